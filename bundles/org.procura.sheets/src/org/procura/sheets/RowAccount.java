package org.procura.sheets;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.text.Figures;

/**
 * What became of the rows and sheets of some files. Each is used, or left out for a named reason.
 * History, quotes and offers all keep this one account.
 */
public final class RowAccount {
  private static final int EXAMPLES = 8;
  private static final String WORDS_ONLY = "without figures";

  /**
   * What met the same fate in one place.
   *
   * @param reason why they were left out; null if they were used
   * @param noun what is counted, such as "value" or "offer"
   * @param expected whether the user asked for this, or loses nothing by it
   */
  public record Fate(String place, String reason, String noun, boolean expected) {}

  /**
   * How many met a fate.
   *
   * @param sum of their numbers as the file writes them; NaN if none has one
   * @param examples the first few, and one more if there are further ones
   */
  public record Tally(long count, double sum, List<String> examples) {
    private Tally plus(Tally other) {
      return new Tally(
          count + other.count,
          Double.isNaN(sum) ? other.sum : Double.isNaN(other.sum) ? sum : sum + other.sum,
          other.examples.isEmpty() || examples.size() > EXAMPLES
              ? examples
              : Stream.concat(examples.stream(), other.examples.stream()).distinct().toList());
    }
  }

  private final Map<Fate, Tally> fates = new LinkedHashMap<>();

  public void use(String place, String noun, long count, double sum) {
    enter(new Fate(place, null, noun, true), count, sum, "");
  }

  /** Leaves one out, with a warning. The example may be empty, and the number NaN. */
  public void leaveOut(String place, String reason, String noun, String example, double number) {
    enter(new Fate(place, reason, noun, false), 1, number, example);
  }

  /** Leaves some out that the user did not ask for, or that hold nothing. */
  public void passOver(String place, String reason, String noun, long count, double sum) {
    enter(new Fate(place, reason, noun, true), count, sum, "");
  }

  /** Leaves out all of a sheet below a line. Rows without a number need no warning. */
  public void leaveOut(Sheet sheet, long after, String reason) {
    try (Rows rows = sheet.rows()) {
      long words = 0;
      boolean figures = false;
      for (Row row = rows.nextAfter(after); row != null; row = rows.next()) {
        double sum = row.sum(IntStream.range(0, row.size()));
        words += Double.isNaN(sum) ? 1 : 0;
        figures |= !Double.isNaN(sum);
        enter(new Fate(sheet.place(), reason, "row", false), Double.isNaN(sum) ? 0 : 1, sum, "");
      }
      if (figures || after >= 0) {
        passOver(sheet.place(), WORDS_ONLY, "row", words, Double.NaN);
      } else {
        passOver(sheet.file(), WORDS_ONLY, "sheet", 1, Double.NaN);
      }
    } catch (InputException damaged) {
      leaveOut(sheet.place(), reason, "sheet", "", Double.NaN);
    }
  }

  public Map<Fate, Tally> fates() {
    return Collections.unmodifiableMap(fates);
  }

  void addAll(RowAccount other, UnaryOperator<String> naming) {
    other.fates.forEach(
        (fate, tally) ->
            fates.merge(
                new Fate(naming.apply(fate.place), fate.reason, fate.noun, fate.expected),
                tally,
                Tally::plus));
  }

  /** A line for each reason that the user did not ask for. */
  List<String> warnings() {
    return fates.keySet().stream()
        .filter(fate -> !fate.expected)
        .map(fate -> fate.place + ": " + words(fate) + examples(fates.get(fate).examples))
        .toList();
  }

  /** The fates of one place, in a sentence; empty if it has none. */
  String balance(String place) {
    String all =
        fates.keySet().stream()
            .filter(fate -> fate.place.equals(place))
            .sorted(Comparator.comparing(fate -> fate.reason != null))
            .map(fate -> (fate.reason == null ? "used " : "left out ") + counted(fate) + why(fate))
            .collect(Collectors.joining("; "));
    return all.isEmpty() ? all : Character.toUpperCase(all.charAt(0)) + all.substring(1) + ".";
  }

  private void enter(Fate fate, long count, double sum, String example) {
    if (count > 0) {
      fates.merge(
          fate,
          new Tally(count, sum, example.isEmpty() ? List.of() : List.of(example)),
          Tally::plus);
    }
  }

  private String words(Fate fate) {
    Tally tally = fates.get(fate);
    return "left out "
        + counted(fate)
        + (Double.isNaN(tally.sum) ? "" : " with a sum of " + Figures.upTo(tally.sum, 3))
        + why(fate);
  }

  private String counted(Fate fate) {
    return Figures.count(fates.get(fate).count, fate.noun);
  }

  private static String why(Fate fate) {
    return fate.reason == null ? "" : " (" + fate.reason + ")";
  }

  private static String examples(List<String> examples) {
    return examples.isEmpty()
        ? ""
        : examples.stream()
            .limit(EXAMPLES)
            .collect(Collectors.joining(", ", ": ", examples.size() > EXAMPLES ? ", ..." : ""));
  }
}
