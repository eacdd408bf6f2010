package org.procura.sheets.file;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.model.notation.TextEncoding;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;

/**
 * Finds the encoding of a text file. A table has few words for a detector to go by, so Windows-1252
 * gives way only where it turns them into nonsense.
 */
final class CodePages {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final int MOST_FIELDS = 200;

  /** Of 100. Below it, the detector's second opinion on a few Latin words is mere chance. */
  private static final int CONFIDENT = 50;

  /** Other scripts come out as runs of accents, and Polish letters as signs within words. */
  private static final Pattern NONSENSE =
      Pattern.compile(
          "[^\\x00-\\x7F\\h€–—•…·]{4}|[a-ln-z]³|[a-z][¹¿¼¾¥¯±]|(?<!\\p{L})[£¯Œ][a-z]{3}|[ƒ‡ˆ˜\\uFFFD]");

  /** The detector names the standards, of which Windows writes supersets. */
  private static final Map<String, String> AS_WRITTEN =
      Map.of(
          "ISO-8859-1",
          "windows-1252",
          "ISO-8859-2",
          "windows-1250",
          "ISO-8859-9",
          "windows-1254",
          "Shift_JIS",
          "windows-31j",
          "ISO-8859-7",
          "windows-1253");

  /** Tried where the detector knows none of the words. */
  private static final List<String> FALLBACKS = List.of("windows-1250", "windows-1251");

  private CodePages() {}

  /** {@code stated} is the user's word, or null. A file that is sound Unicode needs none. */
  static Charset of(Path file, Charset stated, ReadingNotes notes) throws IOException {
    Charset unicode = TextEncoding.unicode(file);
    if (unicode != null) {
      return unicode;
    }
    if (stated != null) {
      if (!TextEncoding.decodes(file, stated)) {
        throw new Ambiguity(Topic.ENCODING, file + ": the text is not in " + stated);
      }
      notes.decide(
          ReadingDecision.stated(file.toString(), Topic.ENCODING, "the text is in " + stated));
      return stated;
    }
    List<byte[]> fields = accented(file);
    String western = text(fields, TextEncoding.WINDOWS_1252);
    boolean sound =
        !NONSENSE.matcher(western).find() && TextEncoding.decodes(file, TextEncoding.WINDOWS_1252);
    TextEncoding.refuseDamagedUtf8(file);
    Map<Charset, Integer> likely = detected(file, fields);
    List<Charset> others =
        likely.keySet().stream()
            .filter(each -> !each.equals(TextEncoding.WINDOWS_1252))
            .sorted(Comparator.comparing(each -> oddities(fields, each)))
            .toList();
    if (!sound && others.isEmpty()) {
      throw TextEncoding.notText(file);
    }
    Charset taken = sound ? TextEncoding.WINDOWS_1252 : others.get(0);
    int confidence = likely.getOrDefault(taken, 0);
    Optional<Charset> rival =
        others.stream()
            .filter(
                each ->
                    !text(fields, each).equals(text(fields, taken))
                        && oddities(fields, each) <= oddities(fields, taken))
            .filter(
                each ->
                    sound
                        ? likely.get(each) >= Math.max(CONFIDENT, confidence + 1)
                        : likely.get(each) >= confidence)
            .findFirst();
    String clause = "the text is in " + taken;
    String reads = Row.quote(text(fields, taken));
    ReadingDecision assumed = ReadingDecision.assumed(file.toString(), Topic.ENCODING, clause);
    notes.decide(
        rival
            .map(
                other ->
                    assumed.unless(
                        taken.name(),
                        other.name(),
                        "In "
                            + other
                            + ", it would read "
                            + Row.quote(text(fields, other))
                            + ", not "
                            + reads))
            .orElse(
                sound
                    ? assumed
                    : ReadingDecision.inferred(
                        file.toString(), Topic.ENCODING, clause, "it then reads " + reads)));
    return taken;
  }

  /**
   * The encodings that can read the file, the likeliest first, each with the detector's confidence.
   */
  private static Map<Charset, Integer> detected(Path file, List<byte[]> fields) throws IOException {
    Map<String, Integer> names = new LinkedHashMap<>();
    byte[] words = text(fields, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.ISO_8859_1);
    for (CharsetMatch match : new CharsetDetector().setText(words).detectAll()) {
      names.putIfAbsent(
          AS_WRITTEN.getOrDefault(match.getName(), match.getName()), match.getConfidence());
    }
    FALLBACKS.forEach(name -> names.putIfAbsent(name, 0));
    Map<Charset, Integer> usable = new LinkedHashMap<>();
    for (Map.Entry<String, Integer> name : names.entrySet()) {
      if (!name.getKey().matches("UTF.*|IBM.*")
          && Charset.isSupported(name.getKey())
          && TextEncoding.decodes(file, Charset.forName(name.getKey()))) {
        usable.put(Charset.forName(name.getKey()), name.getValue());
      }
    }
    return usable;
  }

  /** Counts what no language writes: two scripts in one word, a sign in one, or half-width kana. */
  private static long oddities(List<byte[]> fields, Charset charset) {
    String text = text(fields, charset);
    // GB18030 reads nearly any bytes, but those of other code pages as characters that are rare.
    long rare =
        charset.name().equals("GB18030")
            ? text.chars()
                .filter(c -> !Charset.forName("GB2312").newEncoder().canEncode((char) c))
                .count()
            : 0;
    return rare
        + Pattern.compile(
                "[a-z][\\p{L}&&\\P{IsLatin}]|[\\p{IsCyrillic}\\p{IsGreek}][a-z]|\\p{L}[\\p{No}\\p{Sk}¿]|\\p{Ll}(?=\\p{Lu})[^A-Z]|[\\uFF61-\\uFF9F\\p{Co}\\p{Cc}]|[\\p{IsLatin}&&[^a-zA-Z]]{4}")
            .matcher(text)
            .results()
            .count();
  }

  /** The first fields that are not plain ASCII. Digits would drown them. */
  private static List<byte[]> accented(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Stream.of(
              new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1)
                  .split("[;,\t\r\n\"]"))
          .filter(field -> field.chars().anyMatch(c -> c > 127))
          .distinct()
          .limit(MOST_FIELDS)
          .map(field -> field.getBytes(StandardCharsets.ISO_8859_1))
          .toList();
    }
  }

  private static String text(List<byte[]> fields, Charset charset) {
    return fields.stream()
        .map(field -> new String(field, charset))
        .collect(Collectors.joining(" "));
  }
}
