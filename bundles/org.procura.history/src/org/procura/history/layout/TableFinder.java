package org.procura.history.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions.Pointing;
import org.procura.model.notation.MonthNames;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/** Finds a table's header and dates, trying each way in which files give a date. */
public final class TableFinder {
  /** Two days of five-minute values, and the titles above them. */
  private static final int ROWS = 700;

  private static final int TITLE_ROWS = 60;
  private static final int TITLE_DATES = 12;
  private static final int WIDEST = 1000;

  /** A table whose values are still to be chosen. */
  public record Found(SheetSample sample, TimeColumns time) {
    /** Whether its values are for whole days or longer. */
    public boolean isCoarse() {
      return time instanceof TimeColumns.WholeDays;
    }
  }

  private final Sheet sheet;
  private final Pointing pointing;
  private final boolean whole;
  private final int width;

  /** The rows down to the header that the user points at; empty if none is pointed at. */
  private final List<Row> top;

  private final List<Row> head;
  private List<Integer> pointed = List.of();

  /** Looks at what stands below a line. */
  public TableFinder(Sheet sheet, long after, Pointing pointing) throws InputException {
    this.sheet = sheet;
    this.pointing = pointing;
    int header = pointing.headerRow() == null ? 0 : pointing.headerRow();
    List<Row> all = sheet.head(Math.max(after, header - TITLE_ROWS - 1), ROWS);
    whole = all.size() < ROWS;
    top = all.stream().filter(row -> header > 0 && row.line() <= header).toList();
    head = all.subList(top.size(), all.size());
    width = Math.min(WIDEST, all.stream().mapToInt(Row::size).max().orElse(0));
    if (header > 0 && (top.isEmpty() || top.get(top.size() - 1).line() != header)) {
      throw new Ambiguity(
          Ambiguity.Topic.LAYOUT,
          sheet.place(header) + ": this was given as the header row, but it is empty");
    }
  }

  /** The table, or nothing if no rows are dated, as in a legend. */
  public Optional<Found> find() throws InputException {
    pointed = pointedColumns();
    if (pointing.timeFormat() != null) {
      return sample(DateColumns.Formatted.of(pointed, pointing.timeFormat()))
          .map(TableFinder::found);
    }
    Optional<Found> written =
        fullest(DateColumns.Written::new).flatMap(this::sample).map(TableFinder::found);
    if (written
        .filter(table -> !table.isCoarse() && table.sample().rows().size() > 2)
        .isPresent()) {
      return written;
    }
    List<Found> tables = new ArrayList<>();
    Stream.of(namedDates(), unnamedParts())
        .flatMap(Optional::stream)
        .flatMap(dates -> sample(dates).stream())
        .map(TableFinder::found)
        .forEach(tables::add);
    written.ifPresent(tables::add);
    if (tables.stream().allMatch(table -> table.isCoarse() || table.sample().rows().size() <= 2)) {
      titled().ifPresent(table -> tables.add(0, table));
    }
    Stream.of(fullest(DateColumns.Periods::new), monthNames())
        .flatMap(Optional::stream)
        .flatMap(dates -> sample(dates).stream())
        .map(sample -> new Found(sample, new TimeColumns.WholeDays(-1)))
        .forEach(tables::add);
    return tables.stream()
        .filter(table -> !table.isCoarse())
        .findFirst()
        .or(
            () ->
                tables.stream()
                    .min(
                        Comparator.comparing(
                            table -> -2 * table.sample().rows().size() + preference(table))));
  }

  /** Names of periods go before as many dates, unless they are as well a reading such as 2020.5. */
  private static int preference(Found table) {
    SheetSample sample = table.sample();
    return !(sample.dates() instanceof DateColumns.Periods)
        ? 0
        : sample.dates().text(sample.rows().get(0)).matches("\\d{4}[.,]\\d") ? 1 : -1;
  }

  /** Says what was seen in the place of a table. */
  public Ambiguity refusal() {
    Optional<Row> data =
        head.stream().filter(SheetSample::hasNumber).max(Comparator.comparing(Row::size));
    String found =
        data.map(
                row ->
                    "There are numbers, as in "
                        + (sheet.name().isEmpty() ? "line " : "row ")
                        + row.line()
                        + ": "
                        + Row.quote(String.join(" | ", row.texts()))
                        + ", but no date "
                        + (pointing.timeFormat() != null
                            ? "in the stated format"
                            : "beside them or in a title"))
            .orElse("There are no numbers either");
    return new Ambiguity(
        Ambiguity.Topic.LAYOUT, sheet.place() + ": no column of dates was found. " + found);
  }

  private static Found found(SheetSample sample) {
    return new Found(sample, TimeFinder.find(sample));
  }

  private List<Integer> pointedColumns() throws Ambiguity {
    List<Integer> columns = new ArrayList<>();

    for (String name : pointing.time()) {
      int column =
          Headers.of(List.of(), List.of(), width)
              .numbered(name.matches("\\d+") ? "#" + name : name);
      for (int pass = 0; pass < 2; pass++) {
        for (Row row : headerRows()) {
          for (int c = 0; column < 0 && c < Math.min(width, row.size()); c++) {
            String key = Headers.key(row.text(c));
            column =
                (pass == 0 ? key.equals(Headers.key(name)) : key.contains(Headers.key(name)))
                    ? c
                    : -1;
          }
        }
      }
      if (column < 0) {
        throw new Ambiguity(
            Ambiguity.Topic.LAYOUT,
            sheet.place() + ": there is no column " + Row.quote(name) + " for the time");
      }
      columns.add(column);
    }
    return columns;
  }

  private IntStream columns() {
    return pointed.isEmpty()
        ? IntStream.range(0, width)
        : pointed.stream().mapToInt(Integer::intValue);
  }

  private Optional<SheetSample> sample(DateColumns dates) {
    for (int first = 0; first < head.size(); first++) {
      if (RowShapes.startsData(head, !top.isEmpty(), first, dates)) {
        int start = first;
        while (start > 0
            && (RowShapes.isMistyped(head.get(start - 1), dates)
                || start > 1
                    && RowShapes.isValues(head.get(start - 1))
                    && !SheetSample.hasNumber(head.get(start - 2))
                    && head.get(start - 2).size() >= head.get(start - 1).size())) {
          start--;
        }
        List<Row> rows =
            head.subList(first, head.size()).stream()
                .filter(row -> dates.read(row) != null || dates.isBlank(row))
                .toList();
        return Optional.of(
            new SheetSample(
                sheet, headers(start), dates, head.get(start).line(), rows, pointed, whole));
      }
    }
    return Optional.empty();
  }

  private Headers headers(int firstData) {
    List<Row> above = head.subList(0, firstData);
    if (pointing.headerRow() == null) {
      return Headers.of(above, width);
    }
    return top.isEmpty()
        ? Headers.of(above, List.of(), width)
        : Headers.of(
            top.subList(0, top.size() - 1),
            Stream.concat(
                    Stream.of(top.get(top.size() - 1)),
                    above.stream().filter(Headers::holdsOnlyUnits))
                .toList(),
            width);
  }

  /** The leftmost column of dates that changes, since a date of issue may stand on every row. */
  private Optional<DateColumns> fullest(IntFunction<DateColumns> form) {
    Map<DateColumns, List<String>> found = new LinkedHashMap<>();
    columns()
        .mapToObj(form)
        .forEach(
            dates -> {
              List<String> texts = new ArrayList<>();
              for (int i = 0; i < head.size() && (!texts.isEmpty() || i < TITLE_ROWS); i++) {
                if (dates.read(head.get(i)) != null) {
                  texts.add(dates.text(head.get(i)));
                }
              }
              found.put(dates, texts);
            });
    int most = found.values().stream().mapToInt(List::size).max().orElse(0);
    found
        .values()
        .removeIf(texts -> texts.size() * 2 <= most || texts.size() * 2 < numericRows(texts));
    return found.keySet().stream()
        .filter(dates -> Set.copyOf(found.get(dates)).size() > 1)
        .findFirst()
        .or(() -> found.keySet().stream().findFirst());
  }

  /** A load of 201503 or 10.2024 looks like a month, so such a column must be dated throughout. */
  private long numericRows(List<String> texts) {
    return texts.stream().allMatch(text -> NumberText.parse(text) != null && text.length() < 8)
        ? head.stream().filter(SheetSample::hasNumber).count()
        : 0;
  }

  /** Dates that are only numbers can be told from other numbers by their headers alone. */
  private Optional<DateColumns> namedDates() {
    for (Row row : headerRows()) {
      Headers headers = Headers.of(List.of(), List.of(row), width);
      DateColumns.Parts parts =
          new DateColumns.Parts(
              headers.find(HeaderWords.DAY),
              headers.find(HeaderWords.MONTH),
              headers.find(HeaderWords.YEAR),
              0);
      if (parts.day() >= 0
          && parts.month() >= 0
          && Set.copyOf(parts.columns()).size() == parts.columns().size()
          && dates(parts)) {
        return Optional.of(parts);
      }
      DateColumns counted = new DateColumns.Counted(headers.find(HeaderWords.DATE));
      if (pointed.isEmpty() && counted.lead() >= 0 && isMostlyDated(counted)) {
        return Optional.of(counted);
      }
    }
    return pointed.stream()
        .<DateColumns>map(DateColumns.Counted::new)
        .filter(this::dates)
        .findFirst();
  }

  /** Year, month and day side by side; in the opposite order only if they are pointed at. */
  private Optional<DateColumns> unnamedParts() {
    int[] columns = columns().limit(TITLE_DATES).toArray();
    return IntStream.range(0, columns.length - 2)
        .boxed()
        .<DateColumns>flatMap(
            i ->
                Stream.of(
                        new DateColumns.Parts(columns[i + 2], columns[i + 1], columns[i], 0),
                        new DateColumns.Parts(columns[i], columns[i + 1], columns[i + 2], 0))
                    .limit(pointed.isEmpty() ? 1 : 2))
        .filter(
            parts ->
                head.stream()
                            .filter(
                                row ->
                                    parts.text(row).matches(".* (19|20)\\d\\d")
                                        && parts.read(row) != null)
                            .count()
                        * 2
                    > head.size())
        .findFirst();
  }

  /** Months by name or number, with the year in another column, in the title or nowhere. */
  private Optional<DateColumns> monthNames() {
    int named =
        columns()
            .filter(
                c -> head.stream().filter(row -> MonthNames.number(row.text(c)) > 0).count() > 1)
            .findFirst()
            .orElse(-1);
    String title =
        head.stream()
            .takeWhile(
                row ->
                    named < 0
                        ? !SheetSample.hasNumber(row)
                        : MonthNames.number(row.text(named)) == 0)
            .flatMap(row -> row.texts().stream())
            .collect(Collectors.joining(" "));
    for (Row row : headerRows()) {
      Headers headers = Headers.of(List.of(), List.of(row), width);
      int month = named >= 0 ? named : headers.find(HeaderWords.MONTH);
      int year = headers.find(HeaderWords.YEAR);
      if (month >= 0 && (named < 0 || year >= 0)) {
        DateColumns parts =
            new DateColumns.Parts(-1, month, year == month ? -1 : year, TitleDate.year(title));
        if (dates(parts)) {
          return Optional.of(parts);
        }
      }
    }
    return named < 0
        ? Optional.empty()
        : Optional.of(new DateColumns.Parts(-1, named, -1, TitleDate.year(title)));
  }

  /** The first run of rows with numbers that has the times of a day, and a date above it. */
  private Optional<Found> titled() throws Ambiguity {
    for (int first = top.isEmpty() ? 1 : 0; first < Math.min(TITLE_ROWS, head.size()); first++) {
      if (!RowShapes.isData(head.get(first))
          || first > 0 && RowShapes.isData(head.get(first - 1))) {
        continue;
      }
      List<Row> rows =
          head.subList(first, head.size()).stream().takeWhile(RowShapes::isData).toList();
      Headers headers = headers(first);
      List<DateColumns.Titled> days =
          TitleDate.in(
              Stream.concat(headers.title().stream(), Stream.of(headers.names())).toList());
      days = days.isEmpty() ? TitleDate.in(List.of(List.of(sheet.name()))) : days;
      if (!days.isEmpty()) {
        Found table =
            found(
                new SheetSample(
                    sheet, headers, days.get(0), rows.get(0).line(), rows, pointed, whole));
        boolean dated =
            IntStream.range(0, width)
                .anyMatch(
                    c ->
                        rows.stream()
                            .allMatch(row -> new DateColumns.Written(c).read(row) != null));
        if (!dated
            && (table.time() instanceof TimeColumns.Across
                || !table.isCoarse() && rows.size() >= TimeFinder.FEWEST_ACROSS)) {
          if (days.size() > 1) {
            throw new Ambiguity(
                Ambiguity.Topic.LAYOUT,
                sheet.place()
                    + ": the rows have times but no date, and the title names several days: "
                    + days.stream()
                        .map(day -> Row.quote(day.written()))
                        .collect(Collectors.joining(", ")));
          }
          return Optional.of(table);
        }
      }
    }
    return Optional.empty();
  }

  private List<Row> headerRows() {
    return top.isEmpty()
        ? head.subList(0, Math.min(TITLE_ROWS, head.size()))
        : top.subList(top.size() - 1, top.size());
  }

  /** Some values of a load look like a count of days too. */
  private boolean isMostlyDated(DateColumns dates) {
    return head.stream().filter(row -> dates.read(row) != null).count() * 4
        > head.stream().filter(row -> row.isNumber(dates.lead())).count() * 3;
  }

  private boolean dates(DateColumns dates) {
    return head.stream().anyMatch(row -> dates.read(row) != null);
  }
}
