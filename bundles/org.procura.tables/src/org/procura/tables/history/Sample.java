package org.procura.tables.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.procura.model.io.InputException;
import org.procura.tables.sheet.NumberText;
import org.procura.tables.sheet.Row;
import org.procura.tables.sheet.Sheet;

/** The top of a sheet, split into headers and dated rows. A layout is told from it. */
record Sample(Sheet sheet, Headers headers, DateColumns dates, long firstLine, List<Row> rows) {
  /** Two days of five-minute values, and the titles above them. */
  private static final int ROWS = 700;

  private static final int TITLE_ROWS = 60;
  private static final int TITLE_DATES = 12;
  private static final int WIDEST = 1000;
  private static final Pattern COUNT =
      Pattern.compile("(?i)(?:(?:he|[hqp]) ?)?(\\d{1,3})(?:[abh*]|[.,]0+)?");

  /** The sample of a sheet, or nothing if the sheet has no dated rows, as a legend has none. */
  static Optional<Sample> of(Sheet sheet) throws InputException {
    List<Row> head = sheet.head(ROWS);
    int width = Math.min(WIDEST, head.stream().mapToInt(Row::size).max().orElse(0));
    int column = dateColumn(head, width);
    DateColumns dates = column < 0 ? namedDates(head, width) : DateColumns.written(column);
    for (int first = 0; dates != null && first < head.size(); first++) {
      if (startsData(head, first, dates)) {
        int top = first;
        while (top > 0 && isMistyped(head.get(top - 1), dates)) {
          top--;
        }
        List<Row> above = head.subList(0, top);
        List<Row> rows =
            head.subList(first, head.size()).stream()
                .filter(row -> dates.read(row) != null || dates.isBlank(row))
                .toList();
        return Optional.of(
            new Sample(sheet, Headers.of(above, width), dates, head.get(top).line(), rows));
      }
    }
    return Optional.empty();
  }

  int width() {
    return headers.names().size();
  }

  /** The stamps in a column, or none unless most rows have one. */
  List<Stamp> stamps(int column) {
    List<Stamp> stamps =
        rows.stream()
            .map(row -> column == dates.day() ? dates.read(row) : written(row, column))
            .filter(Objects::nonNull)
            .toList();
    return stamps.size() * 2 > rows.size() ? stamps : List.of();
  }

  /** The small whole numbers in a column, or none unless most rows have one. */
  int[] counts(int column) {
    int[] counts =
        rows.stream().mapToInt(row -> count(row.text(column))).filter(n -> n >= 0).toArray();
    return counts.length * 10 >= rows.size() * 9 ? counts : new int[0];
  }

  boolean hasNumbers(int column) {
    return rows.stream().anyMatch(row -> isNumber(row, column));
  }

  /** The number of an hour or slot, as in 7, H07 or 3B; -1 for anything else. */
  static int count(String text) {
    Matcher number = COUNT.matcher(text);
    return number.matches() ? Integer.parseInt(number.group(1)) : -1;
  }

  private static Stamp written(Row row, int column) {
    return Stamp.parse(row.text(column));
  }

  private static boolean isNumber(Row row, int column) {
    return row.holdsNumber(column) || NumberText.parse(row.text(column)) != null;
  }

  /** The leftmost column of dates that changes, since a date of issue may stand on every row. */
  private static int dateColumn(List<Row> head, int width) {
    List<Integer> dated = new ArrayList<>();
    int[] counts = new int[width];
    boolean[] varies = new boolean[width];
    for (int column = 0; column < width; column++) {
      Set<String> texts = new HashSet<>();
      int misses = 0;
      for (int i = 0; i < head.size() && (counts[column] > 0 || misses < TITLE_ROWS); i++) {
        Stamp stamp = written(head.get(i), column);
        if (stamp != null && stamp.date() != null) {
          counts[column]++;
          texts.add(head.get(i).text(column));
        } else {
          misses++;
        }
      }
      varies[column] = texts.size() > 1;
    }
    int most = IntStream.of(counts).max().orElse(0);
    IntStream.range(0, width).filter(c -> counts[c] * 2 > most).forEach(dated::add);
    return dated.stream()
        .filter(c -> varies[c])
        .findFirst()
        .orElse(dated.isEmpty() ? -1 : dated.get(0));
  }

  /** Dates that are only numbers can be told from other numbers by their headers alone. */
  private static DateColumns namedDates(List<Row> head, int width) {
    for (Row row : head.subList(0, Math.min(TITLE_ROWS, head.size()))) {
      Headers headers = Headers.of(List.of(row), width);
      int[] parts = {
        headers.find(Headers.DAY), headers.find(Headers.MONTH), headers.find(Headers.YEAR)
      };
      if (IntStream.of(parts).filter(column -> column >= 0).distinct().count() == parts.length) {
        return new DateColumns(parts[0], parts[1], parts[2], false);
      }
      DateColumns counted = new DateColumns(headers.find(Headers.DATE), -1, -1, true);
      if (counted.day() >= 0 && head.stream().anyMatch(each -> counted.read(each) != null)) {
        return counted;
      }
    }
    return null;
  }

  /** A title may hold a date too, but then a header comes between it and the next dated row. */
  private static boolean startsData(List<Row> head, int index, DateColumns dates) {
    if (dates.read(head.get(index)) == null) {
      return false;
    }
    boolean header = false;
    for (Row row : head.subList(index + 1, Math.min(index + TITLE_DATES, head.size()))) {
      if (dates.read(row) == null) {
        header |= !dates.isBlank(row) && isWords(row, dates.day());
      } else if (header) {
        return false;
      }
    }
    return true;
  }

  /** A first row of data whose date does not exist must be refused, not taken for a header. */
  private static boolean isMistyped(Row row, DateColumns dates) {
    return row.text(dates.day()).matches("\\d[-\\d./:T ]{5,}")
        && IntStream.range(0, row.size()).anyMatch(column -> isNumber(row, column));
  }

  private static boolean isWords(Row row, int column) {
    return row.text(column).codePoints().anyMatch(Character::isLetter);
  }
}
