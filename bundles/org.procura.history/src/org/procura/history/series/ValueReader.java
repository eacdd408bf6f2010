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
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.layout.DateColumns;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.TableLayout;
import org.procura.history.layout.TimeColumns;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.options.ReadingNotes;
import org.procura.history.stamp.DaySlot;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.SheetValue.Label;
import org.procura.history.stamp.TimeOfDay;
import org.procura.history.stamp.WrittenTime;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.model.notation.Measure;
import org.procura.sheets.Ambiguity;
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
  private final ReadingNotes findings;
  private final NumberStyle numberStyle;
  private final NumberColumn values;
  private final DateStyle dateStyle;
  private final List<Integer> labelColumns;
  private final List<Pending> pending = new ArrayList<>();
  private final Map<Label, Label> labels = new HashMap<>();
  private final Map<String, Boolean> matches = new HashMap<>();
  private final Map<Integer, String> unitRow = new HashMap<>();
  private final Set<String> offered = new LinkedHashSet<>();
  private final TableEnd end;
  private final int named;
  private Label label;
  private WrittenTime date;
  private String dateField;

  private ValueReader(
      TableLayout layout, HistoryOptions options, String filter, ReadingNotes findings) {
    this.layout = layout;
    this.findings = findings;
    this.filter = filter;
    titled =
        filter != null
            && layout.headers().title().stream()
                .anyMatch(row -> HeaderWords.contains(String.join(" ", row), filter));
    dates = layout.sample().dates();
    named = layout.headers().namedWidth();
    labelColumns = layout.labels();
    numberStyle = new NumberStyle(layout.sheet(), options.notation().decimalMark());
    values = numberStyle.column();
    dateStyle = new DateStyle(options.notation().dateOrder());
    end = new TableEnd(layout);
  }

  /** Where a day runs across the row, the series are rows, so a column's name picks among those. */
  public static TableValues read(TableLayout layout, HistoryOptions options, ReadingNotes findings)
      throws InputException {
    Selection selection = options.selection();
    if (layout.isAcross() && selection.rows() == null && selection.column() != null) {
      TableValues picked = new ValueReader(layout, options, selection.column(), findings).read();
      if (!picked.values().isEmpty()) {
        return picked;
      }
    }
    return new ValueReader(layout, options, selection.rows(), findings).read();
  }

  private TableValues read() throws InputException {
    long next = -1;
    try (Rows rows = layout.sheet().rows()) {
      for (Row row = rows.nextAfter(layout.sample().firstLine() - 1);
          row != null && next < 0;
          row = rows.next()) {
        next = add(row) ? -1 : end.line();
      }
    }
    List<String> names =
        Stream.concat(Stream.of(""), labelColumns.stream().map(layout.headers()::name)).toList();
    return new TableValues(layout, values(), names, next, offered);
  }

  /** Returns whether the table goes on. */
  private boolean add(Row row) throws InputException {
    DaySlot slot =
        !layout.headers().isRepeatedBy(row) && readDate(row) ? layout.time().read(row, date) : null;
    if (slot == null) {
      if (end.isOtherHeader(row)) {
        return false;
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
        && words.stream()
            .noneMatch(
                word -> matches.computeIfAbsent(word, key -> HeaderWords.contains(key, filter)))) {
      words.stream()
          .filter(word -> !word.isEmpty() && offered.size() < MOST_OFFERED)
          .forEach(offered::add);
      return true;
    }
    row.refuseSplitNumber(named);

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
              value(row, column, layout.headers().name(column), words),
              exact));
    }
    return true;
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
    return row.isNumber(
        layout.isAcross() ? layout.time().columns().get(0) : layout.values().get(0));
  }

  /**
   * A total or a repeated header is passed over, and a row of units holds for those below it, but a
   * mistyped date or time is an error.
   */
  private void skip(Row row) throws InputException {
    for (int column : layout.isAcross() ? layout.time().columns() : layout.values()) {
      String text = row.text(column).replaceAll("^[(\\[]|[)\\]]$", "");
      if (Measure.of(text) != null || Measure.isUnclear(text) && !text.contains(" ")) {
        unitRow.put(column, text);
      }
    }
    if (!holdsValue(row)
        || layout.headers().isRepeatedBy(row)
        || filter != null && row.texts().stream().noneMatch(filter::equalsIgnoreCase)) {
      return;
    }
    String field =
        date == null || dates.isBlank(row)
            ? dates.text(row).strip()
            : row.text(layout.time().columns().get(0));
    Optional<String> total = row.texts().stream().filter(HeaderWords.TOTAL::in).findFirst();
    if (total.isEmpty() && !field.isEmpty() && Character.isDigit(field.charAt(0))) {
      throw row.refuse(Row.quote(field) + " is not a date or time that exists");
    }
    findings.add(
        ReadingNotes.Kind.SKIPPED,
        row.place()
            + ": left out, because "
            + Row.quote(total.orElse(field))
            + " is no date or time");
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
          findings.note(
              layout.sheet().place()
                  + ": the dates could be read day first or month first. Only one way makes each the first of a month, so they were read as months");
          return order;
        }
      }
    }
    return dateStyle.order();
  }
}
