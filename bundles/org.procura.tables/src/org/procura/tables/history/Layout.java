package org.procura.tables.history;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.model.io.InputException;
import org.procura.tables.history.HistoryOptions.Kind;
import org.procura.tables.history.HistoryOptions.Stamps;
import org.procura.tables.sheet.Ambiguity;
import org.procura.tables.sheet.Row;

/**
 * The parts of one sheet: its dates, its times and the values to read.
 *
 * @param value the column of the values, or -1 where they run across the row
 */
record Layout(Sample sample, TimeColumns time, int value) {
  private static final int LISTED = 30;

  /** Daily values may come in a few rows each, such as one for every band. */
  private static final int MOST_ROWS_A_DAY = 10;

  static Layout of(Sample sample, HistoryOptions options) throws InputException {
    Optional<TimeColumns> time = TimeFinder.find(sample);
    long days = sample.rows().stream().map(row -> sample.dates().read(row)).distinct().count();
    if (time.isEmpty() && days * MOST_ROWS_A_DAY < sample.rows().size()) {
      throw sample
          .sheet()
          .refuse(
              "each date has many rows, but no column was recognised as the time of day; write it like 08:15, or as the number of the hour under the header Hour");
    }
    if (time.isEmpty()) {
      throw sample
          .sheet()
          .refuse(
              "the rows have a date but no time of day. Daily or longer values cannot be split"
                  + " into blocks; use a file with a value for each hour or quarter hour");
    }
    if (time.get() instanceof TimeColumns.Across across) {
      refuseHole(sample, across.columns());
    }
    Layout open = new Layout(sample, time.get(), -1);
    return time.get() instanceof TimeColumns.Across
        ? open
        : new Layout(sample, time.get(), open.choose(options));
  }

  /** A column of numbers amid those of a day is a slot too, and must not be passed over. */
  private static void refuseHole(Sample sample, List<Integer> slots) throws InputException {
    for (int column = slots.get(0); column < slots.get(slots.size() - 1); column++) {
      if (!slots.contains(column) && sample.hasNumbers(column)) {
        throw sample
            .sheet()
            .refuse(
                "the header "
                    + Row.quote(sample.headers().name(column))
                    + " stands among the times of a day, but is none");
      }
    }
  }

  /** The headers of the columns that could be read as values. */
  List<String> choices() {
    return names(candidates().filter(sample::hasNumbers).boxed().toList());
  }

  String valueName() {
    return value < 0 ? "" : sample.headers().name(value);
  }

  /** The unit that the sheet gives its values: in their header, on their rows or in its title. */
  Measure measure(Kind kind) {
    Headers headers = sample.headers();
    Measure own = Measure.in(headers.name(value < 0 ? time.columns().get(0) : value));
    if (own != null) {
      return own;
    }
    List<Measure> onRows =
        sample.rows().stream()
            .flatMap(row -> row.texts().stream())
            .filter(text -> text.length() < 40 && text.toLowerCase(Locale.ROOT).contains("w"))
            .distinct()
            .map(Measure::in)
            .filter(measure -> measure != null && measure.kind() == kind)
            .distinct()
            .toList();
    Measure above =
        Measure.in(headers.title() + (value < 0 ? " " + headers.name(sample.dates().day()) : ""));
    if (!onRows.isEmpty()) {
      return onRows.size() == 1 ? onRows.get(0) : null;
    }
    return above != null && above.kind() == kind ? above : null;
  }

  /** The zone that the sheet names for its times, or null. */
  ZoneId zone() {
    Headers headers = sample.headers();
    return Stream.of(
            headers.zone(time.columns().get(0)),
            headers.zone(sample.dates().day()),
            Headers.zoneIn(headers.title().replaceAll("\\d:\\d\\d\\S* ?\\(?\\p{Lu}+", "")))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** What the header of the times says they mark, or null. */
  Stamps stamps() {
    int column = time.columns().get(0);
    if (sample.headers().says(column, Headers.START)) {
      return Stamps.START;
    }
    return sample.headers().says(column, Headers.END) ? Stamps.END : null;
  }

  private int choose(HistoryOptions options) throws InputException {
    String wanted = options.selection().column();
    if (wanted != null) {
      return named(wanted);
    }
    List<Integer> columns = candidates().filter(sample::hasNumbers).boxed().toList();
    if (columns.isEmpty()) {
      columns =
          candidates().filter(c -> Measure.in(sample.headers().name(c)) != null).boxed().toList();
    }
    if (columns.isEmpty()) {
      throw sample.sheet().refuse("no column of numbers stands beside the dates and times");
    }
    List<Integer> likely = narrow(columns, column -> isIn(column, options.kind()));
    if (options.kind() == Kind.PRICE) {
      likely = narrow(likely, column -> sample.headers().says(column, Headers.PRICE));
    }
    if (likely.size() > 1) {
      throw ask("several columns could hold the values", columns);
    }
    return likely.get(0);
  }

  private int named(String wanted) throws Ambiguity {
    String key = Headers.key(wanted);
    List<Integer> all = candidates().boxed().toList();
    List<Integer> found = all.stream().filter(column -> key(column).contains(key)).toList();
    found = narrow(narrow(found, column -> key(column).equals(key)), sample::hasNumbers);
    if (found.isEmpty()) {
      throw ask(
          "no column has " + Row.quote(wanted) + " in its header. There are",
          narrow(all, sample::hasNumbers));
    }
    if (found.size() > 1) {
      throw ask("several columns have " + Row.quote(wanted) + " in their header", found);
    }
    return found.get(0);
  }

  private String key(int column) {
    return Headers.key(sample.headers().name(column));
  }

  private boolean isIn(int column, Kind kind) {
    Measure measure = Measure.in(sample.headers().name(column));
    return measure != null && measure.kind() == kind;
  }

  private IntStream candidates() {
    List<Integer> taken = time.columns();
    return IntStream.range(0, sample.width())
        .filter(column -> !sample.dates().includes(column) && !taken.contains(column));
  }

  private Ambiguity ask(String question, List<Integer> columns) {
    List<String> names = names(columns);
    String listed = String.join(", ", names.stream().limit(LISTED).map(Row::quote).toList());
    return new Ambiguity(
        Ambiguity.Topic.COLUMN,
        sample.sheet().place()
            + ": "
            + question
            + ": "
            + listed
            + (names.size() > LISTED ? ", ..." : ""),
        names);
  }

  private List<String> names(List<Integer> columns) {
    return columns.stream().map(sample.headers()::name).toList();
  }

  /** The columns that pass a test, or all of them if none does. */
  private static List<Integer> narrow(List<Integer> columns, IntPredicate test) {
    List<Integer> passing = columns.stream().filter(test::test).toList();
    return passing.isEmpty() ? columns : passing;
  }
}
