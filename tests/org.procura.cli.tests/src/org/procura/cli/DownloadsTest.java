package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.cli.terminal.ExitCode;
import org.procura.history.options.LayoutKeys;
import org.procura.model.Cases;
import org.procura.model.PriceCell;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.io.CaseFiles;
import org.procura.scenarios.fit.DatedHorizon;

/**
 * Small files in the layouts of exchanges, network operators and solar tools, with known values.
 */
class DownloadsTest {
  private static final Path FILES = Run.ROOT.resolve("tests/downloads");

  @TempDir Path folder;

  static Stream<Arguments> histories() throws IOException {
    return Files.readAllLines(FILES.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split(",", -1)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("histories")
  void historyGivesTheRightValue(
      String file,
      String options,
      String period,
      String block,
      double value,
      double hours,
      String warning) {
    Stream<String> words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(options)
            .results()
            .map(word -> word.group(word.group(1) == null ? 0 : 1));
    Run run =
        Run.of(Stream.concat(Stream.<Object>of("history", FILES.resolve(file)), words).toArray())
            .exits(ExitCode.OK);
    String[] cell =
        run.out()
            .lines()
            .filter(line -> line.contains(period.replace("*", "") + "," + block + ","))
            .findFirst()
            .orElseThrow()
            .split(",");
    assertEquals(value, Double.parseDouble(cell[2]), 1.5e-6);
    assertEquals(hours, Double.parseDouble(cell[3]));
    String warnings =
        run.err()
            .lines()
            .filter(line -> line.startsWith("warning") && !line.contains("covered"))
            .collect(Collectors.joining("\n"));
    assertTrue(warning.isEmpty() ? warnings.isEmpty() : warnings.contains(warning), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward-exchange-names.csv", "forward-settlement-sheet.csv"})
  void quotesArePinnedByTheirExchangeNames(String file) throws IOException {
    ProcurementCase root = pin(file);
    assertEquals(91.4, pinned(root, 3, 6), 1e-3);
    assertEquals(97.2, pinned(root, 0, 12), 1e-3);
  }

  @Test
  void poundsInCellsAreRefusedOrConverted() throws IOException {
    Run.of(
            "scenarios",
            "forward",
            Run.ROOT.resolve("samples/turin/turin.procura"),
            FILES.resolve("forward-pound-in-cells.csv"),
            "--output",
            folder.resolve("a.procura"))
        .refuses("the prices are in GBP, but the case is in EUR");
    ProcurementCase root = pin("forward-pound-in-cells.csv", "--rate", "1.2");
    assertEquals(112.3 * 1.2, root.getMarket().getGenerator().getCells().get(0).getForward(), 1e-9);
  }

  @Test
  void dollarsInCellsNeverBecomeEuros() throws IOException {
    Path tables = folder.resolve("tables");
    Run.of("export", Run.imported("tiny", folder), tables).exits(ExitCode.OK);
    Files.writeString(tables.resolve("settings.csv"), "currency,EUR\n", StandardOpenOption.APPEND);
    Files.write(
        tables.resolve("contract-terms.csv"),
        Files.readAllBytes(FILES.resolve("contract-terms-dollar-in-cells.csv")));
    Run.of("import", tables, folder.resolve("dollars.procura"))
        .refuses("contract-terms.csv, line 2");
  }

  @Test
  void aScenarioFileSavedByAnItalianExcelOpensAndIsSavedPlainly() throws IOException {
    Path file = Run.imported("tiny", folder);
    Path scenarios = folder.resolve(CaseFiles.load(file).getScenarioSets().get(0).getFile());
    Files.write(scenarios, Files.readAllBytes(FILES.resolve("scenario-file-italian-excel.csv")));
    Run.of("export", file, folder.resolve("tables")).exits(ExitCode.OK);
    assertTrue(
        Files.readString(folder.resolve("tables/scenarios.csv"))
            .contains("s1,0.5,2027-01,F1,90.5,60,55\n"));
    ProcurementCase root = CaseFiles.load(file);
    CaseFiles.save(root, file);
    assertEquals(
        Cases.table(root.getScenarioSets().get(0)).digest(),
        Cases.table(CaseFiles.load(file).getScenarioSets().get(0)).digest());
  }

  private ProcurementCase pin(String file, String... options) throws IOException {
    Path pinned = folder.resolve("pinned.procura");
    Run.of(
            Stream.concat(
                    Stream.<Object>of(
                        "scenarios",
                        "forward",
                        Run.ROOT.resolve("samples/turin/turin.procura"),
                        FILES.resolve(file),
                        "--output",
                        pinned),
                    Stream.of(options))
                .toArray())
        .exits(ExitCode.OK);
    return CaseFiles.load(pinned);
  }

  /** The mean over the hours of some months. */
  private static double pinned(ProcurementCase root, int from, int to) {
    DatedHorizon frame = DatedHorizon.of(root);
    double sum = 0;
    double all = 0;
    for (int month = from; month < to; month++) {
      double[] hours = frame.schedule().hours(frame.periods().get(month));
      for (int block = 0; block < hours.length; block++) {
        sum +=
            hours[block]
                * root.getMarket()
                    .getGenerator()
                    .getCells()
                    .get(month * hours.length + block)
                    .getForward();
        all += hours[block];
      }
    }
    return sum / all;
  }

  @Test
  void aPeakQuoteForTheYearIsMetBesideTheBaseQuotesOfItsQuarters() throws IOException {
    Path file = folder.resolve("dairy.procura");
    Run.of(
            "scenarios",
            "fit",
            file,
            Run.ROOT.resolve("samples/dairy/prices.csv"),
            "--kind",
            "price",
            "--start",
            "2027-01",
            "--calendar",
            "base-peak")
        .exits(ExitCode.OK);
    for (String quotes :
        List.of("forward-peak-year-over-base-quarters.csv", "forward-peak-year-and-base-q1.csv")) {
      Run.of("scenarios", "forward", file, FILES.resolve(quotes)).exits(ExitCode.OK);
      ProcurementCase root = CaseFiles.load(file);
      assertEquals(100, pinned(root, 0, 3), 1e-3);
      assertEquals(100, pinned(root, 0, 12), 1e-3);
      DatedHorizon frame = DatedHorizon.of(root);
      List<PriceCell> cells = root.getMarket().getGenerator().getCells();
      double[] hours =
          frame.periods().stream().mapToDouble(month -> frame.schedule().hours(month)[0]).toArray();
      assertEquals(
          125,
          IntStream.range(0, 12)
                  .mapToDouble(month -> hours[month] * cells.get(2 * month).getForward())
                  .sum()
              / DoubleStream.of(hours).sum(),
          1e-3);
      assertTrue(
          cells.get(0).getForward() - cells.get(0).getMean()
              > cells.get(1).getForward() - cells.get(1).getMean() + 10,
          "January's peak has its share of the premium");
    }
  }

  @Test
  void aTotalAmongTheTablesOfACaseIsNoSupply() throws IOException {
    Path tables = folder.resolve("tables");
    Path file = folder.resolve("a.procura");
    Run.of("import", Run.ROOT.resolve("tests/tenders/full-supply"), file).exits(ExitCode.OK);
    Run.of("export", file, tables).exits(ExitCode.OK);
    Files.write(
        tables.resolve("supplies.csv"),
        Files.readAllBytes(FILES.resolve("supplies-total-row.csv")));
    assertTrue(
        Run.of("import", tables, file, "--force")
            .exits(ExitCode.OK)
            .err()
            .contains("left out 1 row with a sum of 205"));
    assertEquals(2, Cases.all(CaseFiles.load(file), Supply.class).size());
  }

  @Test
  void theWizardsAnswersFillInWhatNoOptionStates() throws IOException {
    Path file = FILES.resolve("price-cents-without-unit.csv");
    Path store =
        Files.createDirectories(
            folder.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings"));
    Files.writeString(
        store.resolve("org.procura.ui.scenarios.prefs"),
        "layouts/PRICE/"
            + LayoutKeys.chosen(LayoutKeys.top(file, null), null).orElseThrow()
            + "/Unit=ct/kWh\n");
    Function<List<Object>, Run> read =
        more ->
            Run.of(
                    Stream.concat(
                            Stream.of("history", file, "--kind", "price", "--calendar", "flat"),
                            more.stream())
                        .toArray())
                .exits(ExitCode.OK);
    Run recalled = read.apply(List.of("--layouts", folder));
    assertTrue(
        recalled.out().contains(",91.5,") && recalled.err().contains("Unit \"ct/kWh\""),
        recalled.toString());
    assertTrue(read.apply(List.of("--layouts", folder, "--unit", "MWh")).out().contains(",9.15,"));
    assertTrue(read.apply(List.of("--layouts", "none")).out().contains(",9.15,"));
  }
}
