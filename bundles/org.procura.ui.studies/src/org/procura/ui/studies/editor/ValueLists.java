package org.procura.ui.studies.editor;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.ui.LocaleNumbers;

/** Lists of numbers as they are typed: "0.9 0.95 1", "0.9; 0.95" or "0 to 1 by 0.1". */
public final class ValueLists {
  private static final Pattern RANGE =
      Pattern.compile("(\\S+)\\s+to\\s+(\\S+)(?:\\s+by\\s+(\\S+))?", Pattern.CASE_INSENSITIVE);
  private static final int MOST_IN_RANGE = 1000;

  private ValueLists() {}

  static String text(List<? extends Number> values) {
    return values.stream()
        .map(
            value ->
                value instanceof Double real
                    ? LocaleNumbers.current().format(real)
                    : value.toString())
        .collect(Collectors.joining("; "));
  }

  /** Throws a {@link Refusal} that says what cannot be read. */
  public static <T> List<T> parse(String text, Function<BigDecimal, T> kind) {
    Matcher range = RANGE.matcher(text.strip());
    Stream<BigDecimal> values =
        range.matches()
            ? steps(
                number(range.group(1)),
                number(range.group(2)),
                range.group(3) == null ? BigDecimal.ONE : number(range.group(3)))
            : Stream.of(text.split(",?(\\s+|;|$)"))
                .filter(word -> !word.isEmpty())
                .map(ValueLists::number);
    try {
      return values.map(kind).distinct().toList();
    } catch (ArithmeticException e) {
      throw new Refusal("only whole numbers fit here, with spaces between them", e);
    }
  }

  private static Stream<BigDecimal> steps(BigDecimal from, BigDecimal to, BigDecimal step) {
    if (step.signum() <= 0
        || to.compareTo(from) < 0
        || to.subtract(from).doubleValue() / step.doubleValue() > MOST_IN_RANGE) {
      throw new Refusal("a range must rise, in " + MOST_IN_RANGE + " steps at most");
    }
    return Stream.iterate(from, value -> value.compareTo(to) <= 0, step::add);
  }

  private static BigDecimal number(String word) {
    LocaleNumbers numbers = LocaleNumbers.current();
    // A seed may have more digits than a double holds.
    return word.matches("-?\\d{1,19}")
        ? new BigDecimal(word)
        : BigDecimal.valueOf(
            numbers.parse(word).orElseThrow(() -> new Refusal(numbers.complaint(word))));
  }
}
