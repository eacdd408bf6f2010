package org.procura.history.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.procura.sheets.Row;

/** Tells rows of data from titles and headers, by the shape of their fields. */
final class RowShapes {
  private static final int TITLE_DATES = 12;

  private RowShapes() {}

  /** A row of numbers, unless they only count the slots of a day. */
  static boolean isData(Row row) {
    int one = row.texts().indexOf("1");
    // A clock change leaves one number out, or gives one twice.
    boolean counts =
        one >= 0
            && IntStream.range(1, TimeFinder.FEWEST_ACROSS)
                .allMatch(i -> Math.abs(SheetSample.count(row.text(one + i)) - i - 1) <= 1);
    return SheetSample.hasNumber(row) && !counts;
  }

  /** A row with several fractions in it is data, whatever stands in the place of its date. */
  static boolean isValues(Row row) {
    return row.texts().stream()
            .filter(
                text -> text.matches("-?\\d+[.,]\\d+") && !text.matches(".*[.,](0+|15|30|45|50?)"))
            .count()
        > 1;
  }

  /**
   * A title may hold a date too, but then a header comes before the next dated row. {@code headed}
   * says that the user pointed at one above.
   */
  static boolean startsData(List<Row> head, boolean headed, int index, DateColumns dates) {
    if (dates.read(head.get(index)) == null) {
      return false;
    }
    boolean header = false;
    boolean values = headed;
    for (Row row : head.subList(index, Math.min(index + TITLE_DATES, head.size()))) {
      if (dates.read(row) == null) {
        header |=
            !dates.isBlank(row)
                && !isValues(row)
                && !hasNumbersOf(row, head.get(index), dates)
                && row.text(dates.lead()).codePoints().anyMatch(Character::isLetter)
                && !HeaderWords.TOTAL.in(row.text(dates.lead()));
      } else if (header) {
        return values;
      } else {
        values |=
            IntStream.range(0, row.size()).filter(c -> row.isNumber(c)).count()
                >= TimeFinder.FEWEST_ACROSS;
      }
    }
    return true;
  }

  /**
   * A row that has numbers wherever a dated one has them is data with a bad date, and no header.
   */
  private static boolean hasNumbersOf(Row row, Row dated, DateColumns dates) {
    int[] numbers =
        IntStream.range(0, dated.size())
            .filter(c -> dated.isNumber(c) && !dates.columns().contains(c))
            .toArray();
    return numbers.length > 0 && isData(row) && IntStream.of(numbers).allMatch(row::isNumber);
  }

  /** A first row of data whose date does not exist must be refused, not taken for a header. */
  static boolean isMistyped(Row row, DateColumns dates) {
    return row.text(dates.lead()).matches("\\d[-\\d./:T ]{5,}") && SheetSample.hasNumber(row);
  }
}
