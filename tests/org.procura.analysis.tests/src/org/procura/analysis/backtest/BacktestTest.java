package org.procura.analysis.backtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.fixtures.SmallCases;
import org.procura.fixtures.WindCase;
import org.procura.model.Ppa;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.RealisedYear;
import org.procura.model.io.CaseFiles;
import org.procura.model.result.RealisedCost;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.solving.CaseSolver;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;
import org.procura.worker.WorkerProcess;

class BacktestTest {
  @Test
  void settlesEachModelAgainstTheYear() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    root.getSources().removeIf(ProductionUnit.class::isInstance);
    RealisedYear year = SmallCases.addYear(root, "2026", 1000, 50, 40);
    RunRequest marketOnly =
        new RunRequest(new RiskOverrides(null, null, null, 0), SolveOptions.DEFAULT);
    Backtest test = Backtest.run(root, year, 2, marketOnly, CaseSolver::solve, Monitor.SILENT);
    assertEquals(
        List.of("chance", "two-stage", "deterministic", Backtest.PERFECT),
        test.entries().stream().map(Backtest.Entry::key).toList());
    // Whoever knows the year, or balances on the market, pays 4 cells of 1,000 MWh at 50.
    assertEquals(200_000, test.entries().get(3).settlement().total(), 1e-4);
    assertEquals(0, test.regret(test.entries().get(1)), 1e-4);
    for (Backtest.Entry ahead : List.of(test.entries().get(0), test.entries().get(2))) {
      double lacking =
          4000
              - IntStream.range(0, 4)
                  .mapToDouble(cell -> SmallCases.supply(ahead.result(), cell))
                  .sum();
      assertEquals(List.of(0, 1, 2, 3), ahead.settlement().cellsShort());
      assertEquals(50 * lacking, test.regret(ahead), 1e-4);
    }
  }

  @Test
  void everyResultIsSettledAgainstTheFairestYear() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    RealisedYear fair = SmallCases.addYear(root, "2025", 120, 50, 40);
    SmallCases.addYear(root, "2026", 90, 70, 60).setFitted(true);
    RealisedCost cost = SmallCases.solve(root, RunRequest.DEFAULT).getRealised();
    Backtest test =
        Backtest.run(
            root,
            fair,
            root.getMarket().getBalancingMultiple(),
            RunRequest.DEFAULT,
            CaseSolver::solve,
            Monitor.SILENT);
    assertEquals("2025", cost.getYear());
    assertEquals(test.entries().get(0).settlement().total(), cost.getTotal(), 1e-6);
    assertEquals(
        cost.getTotal(), cost.getContracts() + cost.getProduction() + cost.getMarket(), 1e-6);
    root.getRealisedYears().get(0).getValues().remove(0);
    assertEquals("2026", SmallCases.solve(root, RunRequest.DEFAULT).getRealised().getYear());
    root.getRealisedYears().get(1).getValues().get(0).unsetDemand();
    assertNull(SmallCases.solve(root, RunRequest.DEFAULT).getRealised());
  }

  @Test
  void oneWorkerGivesTheSameFigures() throws Exception {
    ProcurementCase root = SmallCases.tiny();
    RealisedYear year = SmallCases.addYear(root, "2026", 120.1, 50.3, 40.7);
    Backtest here =
        Backtest.run(root, year, 1.5, RunRequest.DEFAULT, CaseSolver::solve, Monitor.SILENT);
    try (WorkerProcess worker = new WorkerProcess()) {
      Backtest there = Backtest.run(root, year, 1.5, RunRequest.DEFAULT, worker, Monitor.SILENT);
      assertEquals(
          here.entries().stream().map(Backtest.Entry::settlement).toList(),
          there.entries().stream().map(Backtest.Entry::settlement).toList());
    }
  }

  @Test
  void aYearKeepsItsOwnHoursAndAModelThatCannotTakeTheCaseIsLeftOut() throws Exception {
    ProcurementCase root = WindCase.create();
    WindCase.offerWind(root);
    ((Ppa) root.getSources().get(0)).setPrice(60);
    RealisedYear year = WindCase.addContraryYear(root);
    try (WorkerProcess worker = new WorkerProcess()) {
      Backtest test = Backtest.run(root, year, 1.5, RunRequest.DEFAULT, worker, Monitor.SILENT);
      // Wind usually earns 50, so only a buyer who knows that it will earn 150 signs for it.
      assertEquals(
          List.of("two-stage 1000", "deterministic 1000", Backtest.PERFECT + " 640"),
          test.entries().stream()
              .map(entry -> entry.key() + " " + Math.round(entry.settlement().total()))
              .toList());
      assertEquals(
          List.of("The model \"Cover in advance\" is left out, since it cannot take \"Ppa\"."),
          test.notes());
    }
  }

  @Test
  void aSavedBackTestIsFoundByTheContentOfItsCase(@TempDir Path folder) throws Exception {
    ProcurementCase root = SmallCases.tiny();
    RealisedYear year = SmallCases.addYear(root, "2025", 120.1, 50.3, 40.7);
    SmallCases.addYear(root, "2026", 90, 70, 60);
    Backtest test =
        Backtest.run(root, year, 1.5, RunRequest.DEFAULT, CaseSolver::solve, Monitor.SILENT);
    BacktestStore store = new BacktestStore(folder.resolve("store"));
    assertEquals(Optional.empty(), store.load(CaseSnapshot.of(root)));
    store.save(root, year, test);
    CaseFiles.save(root, folder.resolve("renamed.procura"));
    ProcurementCase again = CaseFiles.load(folder.resolve("renamed.procura"));
    again.getRisk().setBudget(5);
    Backtest loaded = store.load(CaseSnapshot.of(again)).orElseThrow();
    assertEquals("2025", loaded.year().name());
    assertEquals(
        test.entries().stream().map(entry -> entry.key() + entry.settlement().total()).toList(),
        loaded.entries().stream().map(entry -> entry.key() + entry.settlement().total()).toList());
    again.getRisk().setCostWeight(0.123);
    assertEquals(Optional.empty(), store.load(CaseSnapshot.of(again)));
  }
}
