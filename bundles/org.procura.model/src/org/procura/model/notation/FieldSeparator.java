package org.procura.model.notation;

import java.util.regex.Pattern;

/** Tells what separates the fields of a text file: the character that sets its numbers free. */
final class FieldSeparator {
  /** In order of preference: a comma beside a semicolon is more likely a decimal mark. */
  private static final String CANDIDATES = "\t;,|";

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern NUMERIC = Pattern.compile("[^\\p{L}\\d;|\t]*+\\d[^\\p{L};|\t]*+");

  // A title or a name can hold any separator, so a line with a number in it counts for more, and
  // for most when it shows neither another separator nor the commas of prose.
  private static final int SPLITS = 1;
  private static final int FREES_NUMBER = 2;
  private static final int FREES_NUMBER_CLEANLY = 8;

  private FieldSeparator() {}

  static char of(String sample) {
    if (CANDIDATES.chars().allMatch(each -> each == ',' || sample.indexOf(each) < 0)) {
      return ',';
    }
    String[] lines =
        QUOTED
            .matcher(sample)
            .replaceAll(field -> NUMERIC.matcher(field.group()).matches() ? "0" : "x")
            .split("[\r\n]+");
    char best = ',';
    long bestScore = 0;
    for (char separator : CANDIDATES.toCharArray()) {
      long score = 0;
      for (String line : lines) {
        score += line.startsWith("# ") ? 0 : score(line, separator);
      }
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static int score(String line, char separator) {
    if (line.indexOf(separator) < 0) {
      return 0;
    }
    for (String field : line.split("\\" + separator, -1)) {
      if (NUMERIC.matcher(field).matches()) {
        boolean clean =
            !(separator == ',' && line.contains(", "))
                && "\t;|".chars().allMatch(c -> c == separator || line.indexOf(c) < 0);
        return clean ? FREES_NUMBER_CLEANLY : FREES_NUMBER;
      }
    }
    return SPLITS;
  }
}
