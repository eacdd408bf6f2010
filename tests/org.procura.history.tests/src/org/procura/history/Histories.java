package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Cleaning;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.options.HistoryOptions.Split;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.StandardCalendar;
import org.procura.sheets.CurrencyExchange;

/** Writes small history files and reads them, with options that a test may change first. */
final class Histories {
  private final Path folder;
  Selection selection = Selection.ANY;
  Notation notation = Notation.UNSTATED;
  Cleaning cleaning = Cleaning.NONE;
  CurrencyExchange exchange = CurrencyExchange.OPEN;
  Split split;
  StandardCalendar calendar = StandardCalendar.FLAT;
  PeriodLength length = PeriodLength.MONTH;

  Histories(Path folder) {
    this.folder = folder;
  }

  /** The texts for 0 to count - 1, joined. */
  static String join(int count, String between, IntFunction<Object> text) {
    return IntStream.range(0, count)
        .mapToObj(text)
        .map(String::valueOf)
        .collect(Collectors.joining(between));
  }

  /** A row for each hour of 13 February 2025. */
  static String hours(IntFunction<Object> fields) {
    return join(
        24,
        "",
        hour -> LocalDate.of(2025, 2, 13).atTime(hour, 0) + ";" + fields.apply(hour) + "\n");
  }

  static void assertCell(double value, double hours, History history, String... warnings) {
    assertEquals(value, history.cells().get(0).value(), 1e-9);
    assertEquals(hours, history.cells().get(0).hours(), 1e-9);
    for (String warning : warnings) {
      assertTrue(
          history.warnings().stream().anyMatch(line -> line.contains(warning)),
          history.warnings().toString());
    }
  }

  void unit(String unit) {
    notation = new Notation(Notation.unit(unit), null, null, null, null, null);
  }

  History read(Kind kind, String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve("h" + files.size() + ".csv"), text));
    }
    return read(kind, files);
  }

  History read(Kind kind, List<Path> files) throws IOException {
    return History.read(
        files,
        new HistoryOptions(kind, selection, notation, cleaning, exchange, split),
        calendar.schedule(notation.zone()),
        length);
  }
}
