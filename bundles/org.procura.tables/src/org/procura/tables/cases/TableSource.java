package org.procura.tables.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ScenarioKind;
import org.procura.model.kind.SourceKinds;
import org.procura.model.notation.WrittenCurrency;
import org.procura.model.source.SourceKind;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.DayColumns;
import org.procura.sheets.column.NamedColumns;
import org.procura.sheets.column.PeriodNames;
import org.procura.sheets.file.Spreadsheet;

/** Finds and reads the tables of a case: the files of a folder, or the sheets of a workbook. */
final class TableSource {
  private static final String WORKBOOK = "(?i).*\\.(xls[xm]?|ods)";

  private final CaseImport.Options options;
  private final ReadingNotes notes;
  private final Map<CaseTable, NamedColumns> tables = new LinkedHashMap<>();
  private final Predicate<CaseTable> wanted;

  private TableSource(CaseImport.Options options, Predicate<CaseTable> wanted, ReadingNotes notes) {
    this.wanted = wanted;
    this.options = options;
    this.notes = notes;
  }

  static Map<CaseTable, NamedColumns> read(
      Path source, CaseImport.Options options, ReadingNotes notes) throws InputException {
    TableSource reader =
        new TableSource(options, table -> options.scenarios() || !table.holdsScenarios(), notes);
    reader.read(source);
    reader.checkComplete(source);
    if (reader.tables.entrySet().stream()
        .noneMatch(each -> each.getKey().hasEveryCell() && each.getValue().size() > 0)) {
      // Then only the scenarios say which periods and blocks there are.
      TableSource cells = new TableSource(options, CaseTable::holdsScenarios, new ReadingNotes());
      cells.read(source);
      reader.tables.putAll(cells.tables);
    }
    return reader.tables;
  }

  /** Reads sheets of sources that were found and tidied elsewhere. */
  static Map<CaseTable, NamedColumns> readSources(
      Path source, Map<CaseTable, Sheet> sheets, CaseImport.Options options, ReadingNotes notes)
      throws InputException {
    TableSource reader = new TableSource(options, table -> true, notes);
    for (Map.Entry<CaseTable, Sheet> sheet : sheets.entrySet()) {
      reader.add(sheet.getKey(), sheet.getValue());
    }
    reader.refuseMissing(source, reader.halves());
    return reader.tables;
  }

  /** Brings the money of all tables into one currency. */
  static CurrencyExchange.Conversion convert(
      Map<CaseTable, NamedColumns> tables, CurrencyExchange exchange, ReadingNotes notes)
      throws InputException {
    Map<WrittenCurrency, String> found = new LinkedHashMap<>();
    CaseTable.ALL.stream()
        .filter(tables::containsKey)
        .forEach(table -> tables.get(table).currencies().forEach(found::putIfAbsent));
    CurrencyExchange.Conversion conversion = exchange.convert(found, notes);
    tables.forEach(
        (table, columns) -> table.money().forEach(column -> columns.convert(column, conversion)));
    return conversion;
  }

  /**
   * Whether a kind is one of the two that the paper has, whose tables are expected where no others
   * are.
   */
  static boolean isOfThePaper(SourceKind<?> kind) {
    return kind.eClass() == Literals.CONTRACT || kind.eClass() == Literals.PRODUCTION_UNIT;
  }

  private void read(Path source) throws InputException {
    if (Files.isDirectory(source)) {
      readFolder(source);
    } else if (Files.exists(source)) {
      readWorkbook(source);
    } else {
      throw new InputException(source, "no such file or folder");
    }
  }

  private void readFile(CaseTable table, Path file) throws InputException {
    try (Spreadsheet spreadsheet = Spreadsheet.open(file, options.encoding(), notes)) {
      add(table, sheetOf(table.spec(), file, spreadsheet.sheets()));
    }
  }

  /** The files of a folder in order, without hidden ones and Excel's locks. */
  static List<Path> files(Path folder) throws InputException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !name(file).matches("(\\.|~\\$).*") && !Files.isDirectory(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(InputException.explain(e));
    }
  }

  static String name(Path file) {
    return file.getFileName().toString();
  }

  private void readFolder(Path folder) throws InputException {
    List<Path> files = files(folder);
    for (Path file : files) {
      Optional<CaseTable> table = CaseTable.named(name(file));
      if (table.filter(wanted).isPresent()) {
        readFile(table.get(), file);
      }
    }
    List<Path> workbooks = files.stream().filter(file -> name(file).matches(WORKBOOK)).toList();
    if (tables.isEmpty() && workbooks.size() == 1) {
      readWorkbook(workbooks.get(0));
    }
  }

  /** Reads a file that holds one table of cells, on whichever sheet has its columns. */
  static NamedColumns readOne(
      Path file, NamedColumns.Spec spec, CaseImport.Options options, ReadingNotes notes)
      throws InputException {
    try (Spreadsheet spreadsheet = Spreadsheet.open(file, options.encoding(), notes)) {
      return read(sheetOf(spec, file, spreadsheet.sheets()), spec, options, notes);
    }
  }

  private static NamedColumns read(
      Sheet sheet, NamedColumns.Spec spec, CaseImport.Options options, ReadingNotes notes)
      throws InputException {
    NamedColumns columns = NamedColumns.read(sheet, spec, options.decimalMark());

    for (String column : spec.texts()) {
      if (column.endsWith("period")) {
        PeriodNames.normalise(columns, column, options.dateOrder(), notes::note);
      }
    }
    columns
        .unread()
        .forEach(
            name -> notes.note(sheet.place() + ": the column " + Row.quote(name) + " is not used"));
    return columns;
  }

  private static Sheet sheetOf(NamedColumns.Spec spec, Path file, List<Sheet> sheets)
      throws InputException {
    Sheet found = null;
    for (Sheet sheet : sheets) {
      if (sheets.size() == 1 || NamedColumns.fits(sheet, spec)) {
        if (found != null) {
          throw twice(sheet, found);
        }
        found = sheet;
      }
    }
    if (found == null) {
      throw new InputException(
          file, "no sheet has the columns " + String.join(", ", spec.required()));
    }
    return found;
  }

  private void readWorkbook(Path file) throws InputException {
    try (Spreadsheet workbook = Spreadsheet.open(file, options.encoding(), notes)) {
      for (Sheet sheet : workbook.sheets()) {
        if (sheet.name().isEmpty()) {
          throw sheet.refuse(
              "a case needs several tables; give their folder, or a workbook with a sheet for each");
        }
        Optional<CaseTable> table = CaseTable.named(sheet.name());
        if (table.filter(wanted).isPresent()) {
          add(table.get(), sheet);
        } else if (table.isEmpty()) {
          notes.account().leaveOut(sheet, -1, "no table has the sheet's name");
        }
      }
    }
  }

  private void add(CaseTable table, Sheet sheet) throws InputException {
    if (tables.containsKey(table)) {
      throw twice(sheet, tables.get(table).sheet());
    }
    NamedColumns columns =
        read(
            sheet,
            table.holdsSteps() ? NamedColumns.withAllOthers(sheet, table.spec()) : table.spec(),
            options,
            notes);
    if (table.equals(CaseTable.SETTINGS)) {
      SettingsTable.normaliseDays(columns, options.dateOrder());
    } else if (!table.days().isEmpty()) {
      DayColumns.normalise(columns, table.days(), (column, row) -> column, options.dateOrder());
    }
    tables.put(table, columns);
  }

  private static InputException twice(Sheet one, Sheet other) {
    return one.refuse("this table is also in " + other.place() + "; keep one of the two");
  }

  private void checkComplete(Path source) throws InputException {
    CaseTable joint = CaseTable.of(ScenarioKind.JOINT);
    List<CaseTable> apart =
        List.of(CaseTable.of(ScenarioKind.DEMAND), CaseTable.of(ScenarioKind.PRICE));
    boolean independent = apart.stream().anyMatch(tables::containsKey);
    if (independent && tables.containsKey(joint)) {
      throw new InputException(
          source,
          "give either the table scenarios, or demand-scenarios with price-scenarios, but not both");
    }
    boolean paper =
        SourceKinds.ALL.stream()
            .filter(kind -> !isOfThePaper(kind))
            .flatMap(kind -> CaseTable.of(kind).stream())
            .noneMatch(tables::containsKey);
    List<CaseTable> needed = new ArrayList<>(List.of(CaseTable.SETTINGS));
    needed.addAll(paper ? CaseTable.of(SourceKinds.of(Literals.CONTRACT)) : halves());
    needed.addAll(independent ? apart : List.of(joint));
    refuseMissing(source, needed);
    CaseTable production = CaseTable.cells(Literals.PRODUCTION_UNIT).orElseThrow();
    if (paper && !tables.containsKey(production)) {
      notes.note(
          source
              + ": there is no table "
              + fileName(production, source)
              + ", so the case has no production of its own");
    }
  }

  /** The tables without which another table of the same kind of source is only half. */
  private List<CaseTable> halves() {
    return SourceKinds.ALL.stream()
        .map(CaseTable::of)
        .filter(own -> own.stream().anyMatch(tables::containsKey))
        .flatMap(own -> own.stream().filter(table -> table == own.get(0) || table.hasEveryCell()))
        .toList();
  }

  private void refuseMissing(Path source, List<CaseTable> needed) throws InputException {
    List<String> missing =
        needed.stream()
            .filter(wanted)
            .filter(table -> !tables.containsKey(table))
            .map(table -> fileName(table, source))
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          source,
          (missing.size() == 1 ? "this table is missing: " : "these tables are missing: ")
              + String.join(", ", missing));
    }
  }

  private static String fileName(CaseTable table, Path source) {
    return table.title() + (Files.isDirectory(source) ? ".csv" : "");
  }
}
