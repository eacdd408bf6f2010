package org.procura.history.layout;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.model.notation.Measure;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * The parts of one table: its dates, its times and the values to read.
 *
 * @param values the columns of the values, of which bands or registers make several; none where
 *     they run across the row
 * @param leftOut the headers of other flows that stand beside them
 */
public record TableLayout(
    SheetSample sample, TimeColumns time, List<Integer> values, List<String> leftOut) {
  /** More different numbers than this in a column are values, and name no series. */
  private static final int MOST_NUMBERED_SERIES = 50;

  /**
   * Chooses the values of a table.
   *
   * @param blocks those of the calendar, which the columns of a bill may name
   */
  public static TableLayout of(TableFinder.Found table, HistoryOptions options, List<String> blocks)
      throws InputException {
    return new ValueFinder(table, options, blocks).find();
  }

  public Sheet sheet() {
    return sample.sheet();
  }

  public Headers headers() {
    return sample.headers();
  }

  public boolean isAcross() {
    return time instanceof TimeColumns.Across;
  }

  public boolean isCoarse() {
    return time instanceof TimeColumns.WholeDays;
  }

  /** The headers of the columns that could be read as values. */
  public List<String> choices() {
    return isAcross()
        ? List.of()
        : free().filter(sample::hasNumbers).mapToObj(headers()::name).toList();
  }

  /** The values, for a message. */
  public String subject() {
    return isAcross()
        ? "one row a day"
        : (values.size() == 1 ? "the column " : "the columns ")
            + Row.list(values.stream().map(headers()::name).toList());
  }

  /** The columns whose words or numbers may tell one series from another. */
  public List<Integer> labels() {
    return free()
        .filter(c -> !values.contains(c) && !headers().says(c, HeaderWords.STATUS) && isLabel(c))
        .boxed()
        .toList();
  }

  /** The zone that the sheet names for its times, or null. */
  public ZoneId zone() {
    return Stream.of(
            headers().zone(time.columns().get(0)),
            headers().zone(sample.dates().lead()),
            Headers.zoneIn(headers().titleText().replaceAll("\\d:\\d\\d\\S* ?\\(?\\p{Lu}+", "")))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** What a column of intervals, or else the header of the times, says they mark; or null. */
  public Stamps stamps() {
    int column = time.columns().get(0);
    Stamps shown = time instanceof TimeColumns.Stamped ? TimeFinder.marks(sample, column) : null;
    if (shown != null) {
      return shown;
    }
    return headers().says(column, HeaderWords.START)
        ? Stamps.START
        : headers().says(column, HeaderWords.END) ? Stamps.END : null;
  }

  /** The columns that hold neither date nor time. */
  IntStream free() {
    Set<Integer> taken = new HashSet<>(time.columns());
    taken.addAll(sample.pointed());
    return sample.others().filter(column -> !taken.contains(column));
  }

  private boolean isLabel(int column) {
    Set<String> texts =
        sample.rows().stream().map(row -> row.text(column)).collect(Collectors.toSet());
    if (!sample.hasNumbers(column)) {
      return sample.stamps(column).isEmpty();
    }
    return Measure.in(headers().name(column)) == null
        && !headers().says(column, HeaderWords.TOTAL)
        && texts.size() <= Math.min(MOST_NUMBERED_SERIES, Math.max(2, sample.rows().size() / 2))
        && texts.stream().noneMatch(text -> text.matches("-?\\d*[.,]\\d+"));
  }
}
