package org.procura.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;
import org.procura.model.io.InputException;
import org.procura.tables.sheet.Ambiguity;

/** What the tests of this bundle share. */
public final class Checks {
  public static final Path ROOT = Path.of(System.getProperty("procura.root"));

  private Checks() {}

  /** Expects a refusal whose message holds all these parts. */
  public static InputException refused(Executable reading, String... parts) {
    InputException refusal = assertThrows(InputException.class, reading);
    for (String part : parts) {
      assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
    }
    return refusal;
  }

  /** Expects a question on one topic. */
  public static Ambiguity asked(Ambiguity.Topic topic, Executable reading) {
    Ambiguity question = assertThrows(Ambiguity.class, reading);
    assertEquals(topic, question.topic(), question.getMessage());
    return question;
  }

  /** Some bytes changed, dropped or repeated. */
  public static byte[] mutate(byte[] original, Random random) {
    byte[] likely = "0123456789,;.:-/\"\n TZe+(".getBytes(StandardCharsets.US_ASCII);
    byte[] bytes = original;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      if (random.nextInt(4) > 0) {
        out.write(
            random.nextInt(5) == 0 ? random.nextInt(256) : likely[random.nextInt(likely.length)]);
      }
      int resume =
          switch (random.nextInt(8)) {
            case 0 -> random.nextInt(bytes.length);
            case 1, 2 -> at;
            default -> at + 1;
          };
      out.write(bytes, resume, bytes.length - resume);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
