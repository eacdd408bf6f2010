package org.procura.model.io;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random harm to a text file, of the kinds that hand edits and bad merges do. */
final class DamageGuard {
  private static final List<String> VALUES =
      List.of(
          "", " ", "-1", "1e999", "99999999999", "F1", "Market", "//@risk", "a b", "&#0;", "xmi:x");

  private DamageGuard() {}

  static byte[] of(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = random.nextInt(lines.size());
    int kind = random.nextInt(7);
    switch (kind) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
      case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      case 3, 4 ->
          lines.set(
              at,
              lines
                  .get(at)
                  .replaceFirst(
                      "(?<=[\",])[^\",]+(?=[\",])", VALUES.get(random.nextInt(VALUES.size()))));
      default -> lines.add("");
    }
    byte[] bytes = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    if (kind == 5) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return kind == 6 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
