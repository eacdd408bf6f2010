package org.procura.report.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.analysis.backtest.Backtest;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.edit.Names;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.sheets.SheetLayout;
import org.procura.solving.CaseSolver;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.RunRequest;
import org.procura.tables.cases.CaseImport;

class PlanReportTest {
  private static final String MARKUP = "</svg><script>alert(1)</script>&";
  private static final String FORMULA = "=1+1";
  private static Result result;
  private static Report report;

  @TempDir Path folder;

  @BeforeAll
  static void solveUnderHostileNames() throws Exception {
    ProcurementCase root =
        CaseImport.read(
                Path.of(System.getProperty("procura.root"), "tests/cases/tiny"),
                CaseImport.Options.UNSTATED)
            .root();
    root.setName(MARKUP);
    root.setDescription(MARKUP);
    root.getHorizon().getBlocks().get(0).setName(MARKUP);
    root.getSources().get(0).setName(FORMULA);
    root.getSources().get(1).setName(MARKUP);
    result = CaseSolver.solve(root, RunRequest.DEFAULT, Monitor.SILENT);
    ProcurementCase withYear = EcoreUtil.copy(root);
    RealisedYear year =
        Names.christen(ProcuraFactory.eINSTANCE.createRealisedYear(), MARKUP, withYear);
    withYear.getRealisedYears().add(year);
    for (var cell : org.procura.model.Cell.of(withYear.getHorizon())) {
      RealisedValue value = cell.assign(ProcuraFactory.eINSTANCE.createRealisedValue());
      value.setDemand(year.getValues().isEmpty() ? 900 : 1);
      value.setBuyPrice(50);
      value.setSellPrice(4);
      year.getValues().add(value);
    }
    report =
        new PlanReport(
            Path.of("tiny.procura"),
            SolvedCase.of(root, result),
            Optional.of(
                Backtest.run(
                    root, year, 2, RunRequest.DEFAULT, CaseSolver::solve, Monitor.SILENT)));
  }

  @Test
  void pageStandsAloneAndKeepsNamesAsText() throws IOException {
    report.save(folder.resolve("plan.html"));
    String page = Files.readString(folder.resolve("plan.html"));
    for (String part :
        List.of(
            "Recommendation",
            "Flow of energy",
            "Cost distribution",
            "Regret",
            "Assumptions",
            "Gap",
            result.getSolver(),
            "These figures are in-sample",
            ">23,664<",
            "&lt;script&gt;")) {
      assertTrue(page.contains(part), part);
    }
    assertFalse(page.contains("<script"));
    assertFalse(
        Pattern.compile("\\s(src|href|xlink:href)=|@import|url\\((?!#)").matcher(page).find());
    List<String> ids =
        Pattern.compile("\\sid=\"(chart[^\"]+)\"")
            .matcher(page)
            .results()
            .map(id -> id.group(1))
            .toList();
    assertEquals(ids.size(), Set.copyOf(ids).size());
  }

  @Test
  void wrappedRowsStateTheirHeightAndSheetsFitThePage() throws IOException {
    report.save(folder.resolve("plan.xlsx"));
    try (ZipFile workbook = new ZipFile(folder.resolve("plan.xlsx").toFile())) {
      String summary =
          new String(
              workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertTrue(summary.contains("fitToPage=\"true\"") && summary.contains("fitToHeight=\"0\""));
      assertFalse(Pattern.compile("<row (?![^>]*ht=)").matcher(summary).find(), summary);
    }
    assertEquals(SheetLayout.height("a\nb\nc", 12), SheetLayout.height("sixsix sixsix sixsix", 12));
    assertTrue(SheetLayout.height("x".repeat(21), 12) > 2 * SheetLayout.height("x", 12));
  }

  @Test
  void workbookHasUnroundedNumbersAndNoFormula() throws IOException {
    report.save(folder.resolve("plan.xlsx"));
    Map<String, List<Row>> sheets = new HashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(folder.resolve("plan.xlsx").toFile())) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(sheet.getName(), sheet.read());
      }
    }
    assertEquals(
        result.getStatistics().getSettledCost(),
        sheets.get("Risk").get(1).getCell(1).asNumber().doubleValue());
    assertEquals(5, sheets.get("Plan").size());
    assertEquals(900, sheets.get("Shortfalls (MWh)").get(1).getCell(1).asNumber().doubleValue());
    assertEquals(FORMULA, sheets.get("Offers").get(1).getCell(0).asString());
    assertTrue(
        sheets.values().stream()
            .flatMap(List::stream)
            .flatMap(Row::stream)
            .filter(Objects::nonNull)
            .map(Cell::getType)
            .noneMatch(CellType.FORMULA::equals));
  }
}
