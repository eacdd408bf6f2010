package org.procura.history.view;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.history.stamp.WrittenTime;
import org.procura.model.notation.Measure;
import org.procura.model.notation.MonthNames;
import org.procura.model.notation.MonthText;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * A sheet with its days or months across the page, turned so that each is a row. Titles stay above
 * their tables. Rows are numbered anew, and messages name the column of the original.
 */
final class TurnedView extends SheetView {
  /** A day of five-minute values, with room for sums. */
  private static final int TALLEST = 400;

  private final Sheet original;
  private final List<String> places = new ArrayList<>();

  TurnedView(Sheet original) {
    super(original);
    this.original = original;
  }

  /** Whether a row of dates has numbers right below them. */
  static boolean fits(List<Row> head) {
    for (int i = 0; i + 1 < head.size(); i++) {
      int[] dates = dates(head.get(i));
      List<Row> below = head.subList(i + 1, Math.min(i + 4, head.size()));
      if (dates.length > 0
          && below.stream().noneMatch(row -> dates(row).length > 0 || isDate(row.text(0)))
          && below.stream()
              .anyMatch(
                  row ->
                      IntStream.of(dates)
                          .limit(2)
                          .allMatch(c -> row.isNumber(c) && !isDate(row.text(c))))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String place(long line) {
    return line >= 1 && line <= places.size() ? places.get((int) line - 1) : place();
  }

  @Override
  Rewriter rewriter() {
    places.clear();
    List<Row> table = new ArrayList<>();
    return (row, out) -> {
      boolean header = row != null && dates(row).length > 0;
      if (!table.isEmpty() && (row == null || header || isTitle(row))) {
        turn(table, out);
        table.clear();
      }
      if (row != null && (header || !table.isEmpty())) {
        table.add(row);
        if (table.size() > TALLEST) {
          throw row.refuse("with days across the page, a table may have " + TALLEST + " rows");
        }
      } else if (row != null) {
        out.add(next(row.place(), fields(row)));
      }
    };
  }

  private static boolean isTitle(Row row) {
    List<String> filled = row.texts().stream().filter(text -> !text.isEmpty()).toList();
    return filled.size() == 1
        && filled.get(0).matches(".*\\p{L}{3}.*")
        && !filled.get(0).matches(".{0,8}\\d.{0,3}");
  }

  /** The columns before the first date become one header, of which a unit is the last part. */
  private void turn(List<Row> table, Deque<Row> out) {
    Row top = table.get(0);
    int[] dates = dates(top);
    List<Row> body =
        table.stream()
            .skip(1)
            .filter(row -> IntStream.range(0, dates[0]).anyMatch(c -> !row.text(c).isEmpty()))
            .toList();
    Object[] header = new Object[body.size() + 1];
    header[0] = ("Date " + String.join(" ", top.texts().subList(0, dates[0]))).strip();
    for (int i = 0; i < body.size(); i++) {
      header[i + 1] = name(body.get(i).texts().subList(0, Math.min(dates[0], body.get(i).size())));
    }
    out.add(next(top.place(), header));
    for (int column : dates) {
      Object[] fields =
          Stream.concat(Stream.of(top), body.stream()).map(row -> row.field(column)).toArray();
      out.add(next(original.place(top.line()) + ", column " + (column + 1), fields));
    }
  }

  /** A time is preferred to the number of its slot, and two times are an interval. */
  private static String name(List<String> fields) {
    List<String> times = fields.stream().filter(text -> WrittenTime.parse(text) != null).toList();
    Stream<String> units =
        fields.stream().filter(text -> Measure.of(text) != null).map(text -> " (" + text + ")");
    return times.isEmpty()
        ? fields.stream()
            .map(text -> Measure.of(text) == null ? text : "(" + text + ")")
            .collect(Collectors.joining(" "))
            .strip()
        : String.join("-", times) + units.collect(Collectors.joining());
  }

  private Row next(String place, Object[] fields) {
    places.add(place);
    return row(places.size(), fields);
  }

  /** The columns of a row's dates, if they follow a label and make up most of the row. */
  private static int[] dates(Row row) {
    if (row.size() < 3 || isDate(row.text(0))) {
      return new int[0];
    }
    int[] dates = IntStream.range(1, row.size()).filter(c -> isDate(row.text(c))).toArray();
    long filled =
        dates.length < 2
            ? 0
            : IntStream.range(dates[0], row.size()).filter(c -> !row.text(c).isEmpty()).count();
    boolean numbers =
        dates.length >= 2
            && IntStream.range(0, row.size())
                .anyMatch(c -> row.isNumber(c) && !isDate(row.text(c)));
    return dates.length >= 2 && !numbers && dates.length * 2L >= filled - 1 ? dates : new int[0];
  }

  private static boolean isDate(String text) {
    WrittenTime stamp = WrittenTime.parse(text);
    return stamp != null
        ? stamp.date() != null && stamp.minutes() <= 0
        : MonthText.parse(text).isPresent() && NumberText.parse(text) == null
            || MonthNames.number(text) > 0;
  }
}
