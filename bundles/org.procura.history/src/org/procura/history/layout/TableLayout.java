package org.procura.history.layout;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.history.stamp.StampMeaning;
import org.procura.model.notation.DateText;
import org.procura.model.notation.Measure;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * The parts of one table: its dates, its times and the values to read.
 *
 * @param values the columns of the values, of which bands or registers make several; none where
 *     they run across the row
 * @param leftOut the columns of other flows that stand beside them, by their headers
 */
public record TableLayout(
    SheetSample sample,
    TimeColumns time,
    List<Integer> values,
    Map<String, List<Integer>> leftOut) {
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

  /** The columns that could be read as values, each with its number. */
  public List<String> choices() {
    return isAcross() ? List.of() : choices(free().boxed().toList());
  }

  /** Without the numbers of accounts and meters, but with the columns that only start empty. */
  List<String> choices(List<Integer> columns) {
    return columns.stream()
        .filter(c -> sample.hasNumbers(c) ? !isIdentifier(c) : mayFillLater(c))
        .map(c -> Row.choice(c, headers().names().get(c)))
        .toList();
  }

  /** The columns that hold its values, wherever they run. */
  public List<Integer> valueColumns() {
    return isAcross() ? time.columns() : values;
  }

  /**
   * The columns of the table that the values belong to, where tables stand side by side with dates
   * of their own; empty if the dates that were found are theirs.
   */
  public List<Integer> ownTable() {
    int lead = sample.dates().lead();
    if (!(sample.dates() instanceof DateColumns.Written)
        || isAcross()
        || !sample.pointed().isEmpty()) {
      return List.of();
    }
    NavigableSet<Integer> starts = new TreeSet<>(List.of(lead));
    IntStream.range(0, sample.width())
        .filter(
            c -> !stem(c).isEmpty() && stem(c).equals(stem(lead)) && !time.columns().contains(c))
        .filter(c -> sample.rows().stream().anyMatch(row -> DateText.parse(row.text(c)) != null))
        .forEach(starts::add);
    Integer own = starts.floor(values.get(0));
    if (own == null || own == lead) {
      return List.of();
    }
    int end = Objects.requireNonNullElse(starts.higher(own), sample.width());
    return values.stream().allMatch(c -> c >= own && c < end)
        ? IntStream.range(own, end).boxed().toList()
        : List.of();
  }

  /** Whole numbers under a header such as "Serial number", or one long number throughout. */
  boolean isName(int column) {
    String first = sample.rows().get(0).text(column);
    boolean serial =
        first.matches("\\d{8,}")
            && sample.rows().stream().allMatch(row -> row.text(column).equals(first));
    return serial
        || Measure.in(headers().name(column)) == null
            && !headers().says(column, HeaderWords.INDEX)
            && (headers().says(column, HeaderWords.METER)
                || headers().says(column, HeaderWords.STATUS))
            && sample.rows().stream().map(row -> row.text(column)).distinct().count() * 4
                <= Math.max(4, sample.rows().size())
            && sample.rows().stream().noneMatch(row -> row.text(column).matches("-?\\d*[.,]\\d+"));
  }

  /** A column "Meter 2" of zeros may be a name by its header, but is still worth offering. */
  private boolean isIdentifier(int column) {
    return isName(column)
        && (headers().says(column, HeaderWords.STATUS)
            || sample.rows().get(0).text(column).length() > 3);
  }

  private boolean mayFillLater(int column) {
    return !sample.isWhole()
        && !headers().names().get(column).isEmpty()
        && sample.rows().stream().allMatch(row -> row.text(column).matches("(?i)-?|n/?a|nan|null"));
  }

  private String stem(int column) {
    return Headers.key(headers().names().get(column)).replaceAll("[ ._]*\\d$", "");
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

  /** What the times mark, by a column of intervals, their header or a running total; or null. */
  public StampMeaning stamps() {
    int column = time.columns().get(0);
    Stamps shown = time instanceof TimeColumns.Stamped ? TimeFinder.marks(sample, column) : null;
    if (shown != null) {
      return StampMeaning.inferred(shown, "the intervals beside them show it");
    } else if (headers().says(column, HeaderWords.START)
        || headers().says(column, HeaderWords.END)) {
      return StampMeaning.stated(
          headers().says(column, HeaderWords.START) ? Stamps.START : Stamps.END);
    }
    Stamps metered = values.isEmpty() ? null : MeterIndex.marks(sample, values.get(0));
    return metered == null
        ? null
        : StampMeaning.inferred(metered, "the meter readings beside them show it");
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
