package org.procura.history.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.layout.DateColumns;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.TableLayout;
import org.procura.history.layout.TimeColumns;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.stamp.DaySlot;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.SheetValue.Label;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.WrittenTime;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.model.notation.Measure;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Rows;
import org.procura.sheets.column.DateStyle;
import org.procura.sheets.column.NumberColumn;
import org.procura.sheets.column.NumberStyle;

/** Reads all the rows of a table by its layout, in one pass. */
public final class ValueReader {
  /** Fifteen years of five-minute values. */
  static final int MOST_VALUES = 1_600_000;

  private static final int MOST_OFFERED = 200;
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?i)[-\u2013\u2014.?*/]*|n[./]?[aedv]\\.?|nan|null|none|missing|#[\\p{L}/0.]+[!?]?");

  /** A value whose date is known once the file has shown the order of day and month. */
  private record Pending(
      long line, DateText date, DateText end, DaySlot slot, Label label, boolean exact) {}

  private final TableLayout layout;
  private final DateColumns dates;
  private final String filter;
  private final boolean titled;
  private final ReadingNotes findings = new ReadingNotes();
  private final UnreadValues unread;
  private final NumberStyle numberStyle;
  private final NumberColumn values;
  private final DateStyle dateStyle;
  private final List<Integer> labelColumns;
  private final List<Pending> pending = new ArrayList<>();
  private final Map<Label, Label> labels = new HashMap<>();
  private final Map<String, Boolean> matches = new HashMap<>();
  private final Map<Integer, String> unitRow = new HashMap<>();
  private final Set<String> offered = new LinkedHashSet<>();
  private final Map<Integer, String> headers = new HashMap<>();
  private final TableEnd end;
  private final int named;
  private Label label;
  private WrittenTime date;
  private String dateField;

  private ValueReader(TableLayout layout, HistoryOptions options, String filter) {
    this.layout = layout;

    this.filter = filter;
    titled =
        filter != null
            && layout.headers().title().stream()
                .anyMatch(row -> HeaderWords.contains(String.join(" ", row), filter));
    dates = layout.sample().dates();
    named = layout.headers().namedWidth();
    labelColumns = layout.labels();
    for (int column : layout.values()) {
      String name = layout.headers().name(column);
      headers.put(column, headers.containsValue(name) ? Row.choice(column, name) : name);
    }
    numberStyle = new NumberStyle(layout.sheet(), options.notation().decimalMark());
    values = numberStyle.column();
    dateStyle = new DateStyle(options.notation().dateOrder());
    end = new TableEnd(layout);
    unread = new UnreadValues(layout, numberStyle, findings.account(), options.isPrice());
  }

  /**
   * Where a day runs across the row, the series are rows, so a column's name picks among those.
   *
   * @param seen the last line that an earlier table has accounted for
   */
  public static TableValues read(
      TableLayout layout, long seen, HistoryOptions options, ReadingNotes notes)
      throws InputException {
    Selection selection = options.selection();
    boolean picks = layout.isAcross() && selection.rows() == null && !selection.columns().isEmpty();
    ValueReader reader =
        new ValueReader(layout, options, picks ? selection.columns().get(0) : selection.rows());
    TableValues values = reader.read(seen);
    if (picks && values.values().isEmpty()) {
      reader = new ValueReader(layout, options, null);
      values = reader.read(seen);
    }
    notes.addAll(reader.findings);
    return values;
  }

  private TableValues read(long before) throws InputException {
    long next = -1;
    long seen = before;
    try (Rows rows = layout.sheet().rows()) {
      long first = layout.sample().firstLine();
      for (Row row = rows.nextAfter(Math.min(before, first - 1));
          row != null && next < 0;
          row = rows.next()) {
        if (row.line() < first) {
          unread.above(row);
        } else {
          next = add(row) ? -1 : end.line();
        }
        seen = row.line() - 1;
      }
    }
    List<String> names =
        Stream.concat(Stream.of(""), labelColumns.stream().map(layout.headers()::name)).toList();
    return new TableValues(layout, values(), names, next, seen, offered);
  }

  /** Returns whether the table goes on. */
  private boolean add(Row row) throws InputException {
    DaySlot slot =
        !layout.headers().isRepeatedBy(row) && readDate(row) ? layout.time().read(row, date) : null;
    if (slot == null) {
      if (end.isOtherHeader(row)) {
        return false;
      }
      if (isRenaming(row)) {
        headers.replaceAll((column, name) -> row.text(column).replaceAll("\\s+", " "));
      }
      skip(row);
      return true;
    }
    List<String> words = new ArrayList<>(labelColumns.size());
    labelColumns.forEach(column -> words.add(row.text(column)));
    if (end.isNext(row, dateField, slot, words)) {
      return false;
    }
    numberStyle.overhear(row);
    boolean exact = filter == null || row.texts().stream().anyMatch(filter::equalsIgnoreCase);
    if (!exact
        && !titled
        && Stream.concat(words.stream(), heading(words))
            .noneMatch(
                word -> matches.computeIfAbsent(word, key -> HeaderWords.contains(key, filter)))) {
      words.stream()
          .filter(word -> !word.isEmpty() && offered.size() < MOST_OFFERED)
          .forEach(offered::add);
      unread.unwanted(row);
      return true;
    }
    unread.beside(row);
    row.refuseSplitNumber(named);
    unread.slipped(row, named);

    DateText last = lastDay(row);
    if (layout.time() instanceof TimeColumns.Across across) {
      for (Map.Entry<Integer, DaySlot> column : across.slots().entrySet()) {
        pending.add(
            new Pending(
                row.line(),
                date.date(),
                null,
                column.getValue(),
                value(row, column.getKey(), across.name(), words),
                exact));
      }
    }
    for (int column : layout.values()) {
      pending.add(
          new Pending(
              row.line(),
              date.date(),
              last,
              slot,
              value(row, column, headers.get(column), words),
              exact));
    }
    return true;
  }

  /**
   * Whether a row heads the same columns anew, as "Usage received" does below "Usage delivered".
   */
  private boolean isRenaming(Row row) {
    List<String> header = layout.headers().row();
    return layout.values().size() == 1
        && layout
            .headers()
            .names()
            .equals(header.stream().map(text -> text.replaceAll("\\s+", " ")).toList())
        && IntStream.range(0, header.size())
            .allMatch(c -> !row.isNumber(c) && row.text(c).isEmpty() == header.get(c).isEmpty())
        && Stream.of(row.text(layout.values().get(0)).split("\\P{L}+"))
            .anyMatch(
                word ->
                    word.length() > 3
                        && HeaderWords.contains(
                            layout.headers().name(layout.values().get(0)), word));
  }

  /** A row without words of its own can be chosen by the header of its one value. */
  private Stream<String> heading(List<String> words) {
    return headers.size() == 1 && words.stream().allMatch(String::isEmpty)
        ? headers.values().stream()
        : Stream.empty();
  }

  /** Merged cells give a date only on the first row of its day, so a blank one carries on. */
  private boolean readDate(Row row) throws InputException {
    if (dates.isBlank(row)) {
      boolean labelled =
          labelColumns.stream()
              .anyMatch(c -> !row.text(c).isEmpty() && !HeaderWords.TOTAL.in(row.text(c)));
      return date != null
          && (layout.isCoarse()
              ? labelled && holdsValue(row)
              : !layout.isAcross() && layout.time().columns().get(0) != dates.lead());
    }
    if (dates.lead() < 0
        && layout.isAcross()
        && layout.time().columns().stream().filter(c -> row.isNumber(c)).count() < 2) {
      return false;
    }
    String field = dates.text(row);
    if (!field.equals(dateField)) {
      date = dates.read(row);
      dateField = field;
      if (date != null) {
        dateStyle.see(date.date(), field, row::place);
      }
    }
    return date != null;
  }

  /** The last day of a daily or longer value, if its row says. */
  private DateText lastDay(Row row) throws InputException {
    if (!(layout.time() instanceof TimeColumns.WholeDays days)) {
      return null;
    }
    WrittenTime last = days.end() < 0 ? date.end() : WrittenTime.parse(row.text(days.end()));
    if (last == null || last.date() == null) {
      if (days.end() >= 0) {
        throw row.refuse(Row.quote(row.text(days.end())) + " is not a date that exists");
      }
      return null;
    }
    dateStyle.see(last.date(), days.end() < 0 ? dateField : row.text(days.end()), row::place);
    return last.date();
  }

  /** Takes the number in a field, and returns its label. */
  private Label value(Row row, int column, String header, List<String> words)
      throws InputException {
    if (pending.size() == MOST_VALUES) {
      throw row.refuse("more than " + MOST_VALUES + " values, which is the limit");
    }
    if (!values.add(row, column)) {
      if (!NO_VALUE.matcher(row.text(column)).matches()) {
        throw row.refuse(
            Row.quote(row.text(column))
                + " under "
                + Row.quote(layout.headers().name(column))
                + " is not a number"
                + (row.text(column).matches("[-\\d., ]*\\d ?\\p{L}{2}.*")
                    ? " with a unit that is understood"
                    : ""));
      }
      values.addMissing();
    }
    String unit =
        values.lastUnit().isEmpty() ? unitRow.getOrDefault(column, "") : values.lastUnit();
    if (label == null
        || !label.unit().equals(unit)
        || !label.fields().get(0).equals(header)
        || !words.equals(label.fields().subList(1, words.size() + 1))) {
      label =
          labels.computeIfAbsent(
              new Label(Stream.concat(Stream.of(header), words.stream()).toList(), unit),
              key -> key);
    }
    return label;
  }

  private boolean holdsValue(Row row) {
    return row.isNumber(layout.valueColumns().get(0));
  }

  /**
   * A total or a repeated header is passed over, and a row of units holds for those below it, but a
   * mistyped date or time is an error.
   */
  private void skip(Row row) throws InputException {
    for (int column : layout.valueColumns()) {
      String text = row.text(column).replaceAll("^[(\\[]|[)\\]]$", "");
      if (Measure.of(text) != null || Measure.isUnclear(text) && !text.contains(" ")) {
        unitRow.put(column, text);
      }
    }
    if (layout.headers().isRepeatedBy(row)) {
      return;
    }
    boolean wanted = filter == null || row.texts().stream().anyMatch(filter::equalsIgnoreCase);
    String field =
        date == null || dates.isBlank(row)
            ? dates.text(row).strip()
            : row.text(layout.time().columns().get(0));
    Optional<String> total = row.texts().stream().filter(HeaderWords.TOTAL::in).findFirst();
    if (wanted
        && holdsValue(row)
        && total.isEmpty()
        && !field.isEmpty()
        && Character.isDigit(field.charAt(0))) {
      throw row.refuse(Row.quote(field) + " is not a date or time that exists");
    }
    unread.comment(row);
    unread.undated(row, total.orElse(field), total.isPresent());
  }

  private List<SheetValue> values() throws InputException {
    DateOrder order = order();
    double[] numbers = values.values();
    boolean anyExact = pending.stream().anyMatch(Pending::exact);
    List<SheetValue> read = new ArrayList<>(numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      Pending each = pending.set(i, null);
      LocalDate day = each.date().in(order);
      DaySlot slot = each.slot();
      if (each.end() != null) {
        long days = ChronoUnit.DAYS.between(day, each.end().in(order)) + 1;
        if (days < 1) {
          throw new InputException(
              layout.sheet().place(each.line()), "the days end before they begin");
        }
        slot = new DaySlot(0, (int) Math.min(days, Short.MAX_VALUE) * TimeOfDay.DAY, null);
      }
      if (each.exact() || !anyExact) {
        read.add(new SheetValue(each.line(), day, slot, numbers[i], each.label()));
      } else {
        unread.unwanted(numbers[i]);
      }
    }
    return read;
  }

  /** Dates without times that are all the first of a month in one order are months. */
  private DateOrder order() throws Ambiguity {
    if (layout.isCoarse() && dateStyle.isOpen()) {
      for (DateOrder order : DateOrder.values()) {
        if (pending.stream().allMatch(each -> each.date().in(order).getDayOfMonth() == 1)
            && !pending.isEmpty()) {
          findings.decide(
              ReadingDecision.inferred(
                  layout.sheet().place(),
                  Ambiguity.Topic.DATE_ORDER,
                  "the dates are months",
                  "only one order makes each the first of a month"));
          return order;
        }
      }
    }
    return dateStyle.order();
  }
}
