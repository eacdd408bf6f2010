package org.procura.history.layout;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the calendar's blocks in the header or the label of a daily or monthly value. */
public final class BlockNames {
  /** Italian bills join two bands as F23. */
  private static final Pattern JOINED =
      Pattern.compile("(?<![\\p{L}\\d])(\\p{L})(\\d)(\\d)(?!\\d)");

  private BlockNames() {}

  /** The blocks that a text names, in the calendar's order. */
  public static List<String> in(String text, List<String> blocks) {
    String rest = plain(JOINED.matcher(text).replaceAll("$0 $1$2 $1$3"));
    Set<String> found = new HashSet<>();
    for (String block :
        blocks.stream().sorted(Comparator.comparing(String::length).reversed()).toList()) {
      String name =
          Stream.of(plain(block).split(" ")).map(Pattern::quote).collect(Collectors.joining(" ?"));
      Matcher match = Pattern.compile("(?<![\\p{L}\\d])" + name + "(?![\\p{L}\\d])").matcher(rest);
      if (match.find()) {
        found.add(block);
        rest = match.replaceAll(" ");
      }
    }
    return blocks.stream().filter(found::contains).toList();
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceAll("[-_\\s]+", " ")
        .replaceAll("(?:fascia|band) ?(?=\\d)", "f");
  }
}
