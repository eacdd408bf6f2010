package org.procura.tables.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.fixtures.Workbooks;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.RealisedYear;
import org.procura.model.ScenarioKind;
import org.procura.model.calendar.Quote;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.validation.CaseValidator;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.tables.quotes.ForwardTable;
import org.procura.tables.quotes.QuoteOptions;

class CaseImportTest {
  private static final Path CASES = Checks.ROOT.resolve("tests/cases");

  @TempDir Path folder;
  private Path tables;
  private int saves;

  @BeforeEach
  void copyTiny() throws IOException {
    tables = Files.createDirectory(folder.resolve("tàbles 1"));
    for (Path file : TableSource.files(CASES.resolve("tiny"))) {
      Files.copy(file, tables.resolve(file.getFileName()));
    }
  }

  private static ProcurementCase read(Path source) throws InputException {
    return CaseImport.read(source, CaseImport.Options.UNSTATED).root();
  }

  /** The content of the case file and its scenario files, saved in a new folder each time. */
  private List<String> saved(ProcurementCase root) throws IOException {
    Path place = Files.createDirectory(folder.resolve("saved" + ++saves));
    CaseFiles.save(root, place.resolve("a.procura"));
    List<String> contents = new ArrayList<>();
    for (Path file : TableSource.files(place)) {
      contents.add(Files.readString(file));
    }
    return contents;
  }

  private void edit(String table, String from, String to) throws IOException {
    Path file = tables.resolve(table + ".csv");
    Files.writeString(file, Files.readString(file).replaceFirst(from, to));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiny", "negative-prices", "unical-independent"})
  void exportGivesTheReferenceTablesBack(String name) throws IOException {
    Path out = folder.resolve("out");
    CaseExport.prepare(read(CASES.resolve(name)), out).write();
    assertEquals(TableSource.files(CASES.resolve(name)).size(), TableSource.files(out).size());
    for (Path file : TableSource.files(out)) {
      assertEquals(
          Files.readString(CASES.resolve(name).resolve(file.getFileName())),
          Files.readString(file));
    }
  }

  @Test
  void theSameTablesGiveTheSameBytesHoweverTheyAreSaved() throws IOException {
    List<String> expected = saved(read(tables));
    Random random = new Random(2);
    for (int run = 0; run < 25; run++) {
      for (Path file : TableSource.files(CASES.resolve("tiny"))) {
        Files.write(tables.resolve(file.getFileName()), resave(Files.readAllLines(file), random));
      }
      assertEquals(expected, saved(read(tables)));
    }
  }

  private static byte[] resave(List<String> lines, Random random) throws IOException {
    List<Integer> columns =
        new ArrayList<>(IntStream.range(0, lines.get(0).split(",").length).boxed().toList());
    Collections.shuffle(columns, random);
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    String mark = separator.equals(",") || random.nextBoolean() ? "." : ",";
    String month = List.of("2027-$1", "01.$1.2027", "2027-$1-01").get(random.nextInt(3));
    List<String> rows = new ArrayList<>();
    for (String line : lines) {
      rows.add(
          columns.stream()
              .map(c -> line.split(",")[c].replace(".", mark).replaceAll("2027-(..)", month))
              .collect(Collectors.joining(separator)));
    }
    rows.set(0, rows.get(0).toUpperCase(Locale.ROOT).replace('_', ' '));
    rows.addAll(List.of("", separator.repeat(columns.size() - 1)));
    Collections.shuffle(rows.subList(1, rows.size()), random);
    rows.add(0, random.nextBoolean() ? "Offers for 2027, in €" : "");
    return String.join("\r\n", rows)
        .getBytes(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xlsx", "a.xls"})
  void readsAWorkbookInWhichMonthsBecameDates(String name) throws IOException {
    Map<String, List<List<Object>>> sheets =
        new HashMap<>(Map.of("Read me", List.of(List.of("Notes"))));
    for (Path file : TableSource.files(tables)) {
      sheets.put(
          CaseFiles.stem(file).replace('-', ' ').toUpperCase(Locale.ROOT),
          Files.readAllLines(file).stream()
              .map(line -> Stream.of(line.split(",")).map(CaseImportTest::typed).toList())
              .toList());
    }
    assertEquals(saved(read(tables)), saved(read(Workbooks.write(folder.resolve(name), sheets))));
  }

  private static Object typed(String field) {
    if (field.startsWith("2027-")) {
      return YearMonth.parse(field).atDay(1).atStartOfDay();
    }
    return field.matches("[\\d.]+") ? Double.valueOf(field) : field;
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out.xlsx"})
  void aRoundTripKeepsUnitsCommitmentsAndOddNames(String target) throws IOException {
    ProcurementCase root = read(tables);
    root.getRisk().unsetMaxContracts();
    Cases.all(root, Contract.class).get(0).setName("=1+1; è");
    Cases.all(root, Contract.class).get(0).setCommitment(Commitment.MUST_SIGN);
    Cases.all(root, Contract.class).get(0).getTerms().get(0).setPrice(0.1 + 0.2);
    SourceEdits.addUnit(root, "Turbine", 1.125, -3);
    CaseExport.prepare(root, folder.resolve(target)).write();
    ProcurementCase back = read(folder.resolve(target));
    assertFalse(back.getRisk().isSetMaxContracts());
    assertEquals("=1+1; è", Cases.all(back, Contract.class).get(0).getName());
    assertEquals(Commitment.MUST_SIGN, Cases.all(back, Contract.class).get(0).getCommitment());
    assertEquals(0.1 + 0.2, Cases.all(back, Contract.class).get(0).getTerms().get(0).getPrice());
    assertEquals(
        List.of("Own production", "Turbine"),
        Cases.all(back, ProductionUnit.class).stream().map(Labels::name).toList());
    assertEquals(
        1.125, Cases.all(back, ProductionUnit.class).get(1).getTerms().get(3).getCapacity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "contract-terms|44,6,36|44,60,36|contract-terms.csv, line 2|above the maximum",
        "contract-terms|44,6,36|abc,6,36|contract-terms.csv, line 2|not a number",
        "contract-terms|44,6,36|44,,36|contract-terms.csv, line 2|min is missing",
        "contract-terms|A,2027-01,F2|A,2027-01,F1|contract-terms.csv, line 3|in line 2 already",
        "contract-terms|Offer B,2027-01,F2.*|''|contract-terms.csv|2027-01 F2 of contract \"Offer B\" is missing",
        "contract-terms|Offer B|Offer X|contract-terms.csv, line 6|missing from",
        "contract-terms|price|cost|contract-terms.csv, line 1|lacks price",
        "contracts|Offer B|Offer A|contracts.csv, line 3|duplicate name",
        "contracts|700|-1|contracts.csv, line 3|negative",
        "production|F2|F22|production.csv, line 3|\"F22\" is missing from",
        "scenarios|57,54|57,58|scenarios.csv, line 2|above the buy price",
        "scenarios|s1,0.2,2027-01,F2|s1,0.3,2027-01,F2|scenarios.csv, line 3|0.3 here but 0.2 in line 2",
        "scenarios|(?s)s6.*|''|scenarios.csv|probabilities sum to",
        "settings|0.7|1.5|settings.csv, line 2|alpha",
        "settings|beta.*|''|settings.csv|(beta) is missing",
        "settings|lambda|lamda|settings.csv, line 4|no setting",
        "settings|,2|,2.5|settings.csv, line 5|whole number"
      })
  void refusesWithFileLineAndCause(String table, String from, String to, String place, String cause)
      throws IOException {
    edit(table, from, to);
    refused(() -> read(tables), place, cause);
  }

  @Test
  void saysWhichTablesAreMissingOrTooMany() throws IOException {
    Files.copy(CASES.resolve("tiny/scenarios.csv"), tables.resolve("Demand_Scenarios.CSV"));
    refused(() -> read(tables), "not both");
    Files.delete(tables.resolve("scenarios.csv"));
    refused(() -> read(tables), "missing: price-scenarios.csv");
    Files.delete(tables.resolve("production.csv"));
    CaseImport offers = CaseImport.read(tables, CaseImport.Options.UNSTATED.with(false, null));
    assertEquals(3, Cases.all(offers.root(), Contract.class).size());
    assertTrue(offers.notes().get(0).contains("no production"));
  }

  @Test
  void exportNamesWhatWouldBeLostAndLeavesOtherFilesAlone() throws IOException {
    ProcurementCase root = read(tables);
    Path notes = Files.writeString(tables.resolve("notes.csv"), "mine");
    assertEquals(List.of(), CaseExport.prepare(root, tables).losses());
    root.getRisk().setReliability(1);
    ScenarioEdits.addSet(root, ScenarioKind.DEMAND);
    CaseExport export = CaseExport.prepare(root, tables);
    assertEquals(
        List.of(tables.resolve("scenarios.csv"), tables.resolve("settings.csv")), export.losses());
    export.write();
    assertEquals(2, read(tables).getScenarioSets().size());
    assertEquals("mine", Files.readString(notes));
    refused(() -> CaseExport.prepare(root, notes), "folder");
  }

  @Test
  void readsARealisedYearOfAnotherYearAndAForwardCurve() throws IOException {
    ProcurementCase root = read(tables);
    Path file =
        Files.writeString(
            folder.resolve("real.csv"), "period;block;buy price\n2025-02;F1;50,5\n2025-01;F2;-3\n");
    RealisedYear year =
        RealisedTable.read(file, root, CaseImport.Options.UNSTATED, null, new ReadingNotes());
    assertEquals(
        List.of("2027-01 F2 -3.0", "2027-02 F1 50.5"),
        year.getValues().stream().map(v -> Cell.of(v).label() + " " + v.getBuyPrice()).toList());
    Files.writeString(file, "period,block,demand\n2027-01,F9,1\n");
    refused(
        () -> RealisedTable.read(file, root, CaseImport.Options.UNSTATED, null, new ReadingNotes()),
        "line 2",
        "no cell");
    Files.writeString(file, "Period;Price (€/MWh)\nJan-27;81,5\n");
    assertEquals(
        List.of(new Quote(file + ", line 2", "2027-01", "", 81.5)),
        ForwardTable.read(file, QuoteOptions.of(null, CurrencyExchange.OPEN), new ReadingNotes()));
  }

  @Test
  void damagedTablesGiveAValidCaseOrAMessage() throws IOException {
    Random random = new Random(3);
    List<Path> files = TableSource.files(tables);
    int accepted = 0;
    for (int run = 0; run < 600; run++) {
      Path file = files.get(run % files.size());
      byte[] original = Files.readAllBytes(file);
      Files.write(file, Checks.mutate(original, random));
      try {
        assertEquals(List.of(), CaseValidator.errors(read(tables)));
        accepted++;
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(tables.toString()), e.getMessage());
      }
      Files.write(file, original);
    }
    assertTrue(accepted > 0 && accepted < 600);
  }
}
