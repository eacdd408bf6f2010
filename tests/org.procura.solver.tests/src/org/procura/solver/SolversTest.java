package org.procura.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.solver.backend.Backend;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;
import org.procura.solver.scip.ScipInstance;
import org.procura.solver.scip.ScipSolver;

/** One set of tests for every back end. */
class SolversTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  static MilpSolver open(String name) {
    Optional<Path> folder = Optional.ofNullable(System.getenv("PROCURA_JSCIPOPT")).map(Path::of);
    assumeTrue(
        !"jscipopt".equals(name) || folder.isPresent(), "PROCURA_JSCIPOPT names no installation");
    return new Backend(name, folder).open();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "jscipopt", "highs"})
  void findsTheOptimumAndBothBounds(String name) {
    MilpSolver solver = open(name);
    MilpResult result = solver.solve(Programs.mixed(), MilpSettings.EXACT, SolverListener.SILENT);

    assertEquals(MilpResult.End.OPTIMAL, result.end());
    assertEquals(Programs.MIXED_OPTIMUM, result.objective(), 1e-7);
    assertEquals(Programs.MIXED_OPTIMUM, result.bound(), 1e-7);
    assertArrayEquals(
        new double[] {1, 0, 1, 0, -2.5, -2.5},
        Arrays.copyOf(result.values().orElseThrow(), 6),
        1e-7);
    assertTrue(solver.version().matches("\\d+\\.\\d+\\.\\d+"), solver.version());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "jscipopt", "highs"})
  void reportsInfeasibility(String name) {
    Milp milp = Programs.mixed();
    milp.atLeast("both", Sum.of(0).add(1, 1), 2);

    MilpResult result = open(name).solve(milp, MilpSettings.EXACT, SolverListener.SILENT);

    assertEquals(MilpResult.End.INFEASIBLE, result.end());
    assertTrue(result.values().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "jscipopt"})
  void returnsItsStartWhenThereIsNoTime(String name) {
    Milp milp = Programs.endless();
    double[] start = new double[milp.variableCount()];
    start[3] = 1;
    start[17] = 1;

    MilpResult result =
        open(name)
            .solve(
                milp, MilpSettings.EXACT.withLimits(0, 0).withStart(start), SolverListener.SILENT);

    assertEquals(MilpResult.End.STOPPED, result.end());
    assertArrayEquals(start, result.values().orElseThrow(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "jscipopt", "highs"})
  void stopsAtTheGapOrTheTimeLimit(String name) {
    MilpSolver solver = open(name);
    MilpResult rough =
        solver.solve(
            Programs.endless(), MilpSettings.EXACT.withLimits(0.1, NEVER), SolverListener.SILENT);
    MilpResult late =
        solver.solve(
            Programs.endless(), MilpSettings.EXACT.withLimits(0, 0.2), SolverListener.SILENT);

    assertEquals(MilpResult.End.OPTIMAL, rough.end());
    assertTrue(rough.bound() < rough.objective());
    assertTrue(rough.objective() - rough.bound() <= 0.1 * -rough.objective());
    assertEquals(MilpResult.End.STOPPED, late.end());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "jscipopt"})
  void logsAndReportsBoundsUntilCancelled(String name) {
    List<String> log = new CopyOnWriteArrayList<>();
    List<Double> bounds = new CopyOnWriteArrayList<>();
    SolverListener listener =
        new SolverListener() {
          @Override
          public void log(String line) {
            log.add(line);
          }

          @Override
          public void bounds(double objective, double bound) {
            if (Double.isFinite(objective - bound)) {
              bounds.add(bound);
            }
          }

          @Override
          public boolean cancelled() {
            return !bounds.isEmpty();
          }
        };

    MilpResult result = open(name).solve(Programs.endless(), MilpSettings.EXACT, listener);

    assertEquals(MilpResult.End.STOPPED, result.end());
    assertTrue(result.values().isPresent());
    assertTrue(bounds.stream().allMatch(bound -> bound <= result.bound()), bounds::toString);
    assertTrue(log.stream().anyMatch(line -> line.contains("user interrupt")), log::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "jscipopt", "highs"})
  void relaxationGivesDualsAndFollowsTheModel(String name) {
    Milp milp = new Milp();
    int cheap = milp.continuous("cheap", 0, 4);
    int dear = milp.continuous("dear", 0, NEVER);
    milp.atLeast("need", Sum.of(cheap).add(1, dear), 10);
    milp.minimise(new Sum().add(2, cheap).add(5, dear).plus(1));
    try (Relaxation relaxation = open(name).relax(milp)) {
      Relaxation.Optimum first = relaxation.solve(NEVER, SolverListener.SILENT).orElseThrow();
      assertEquals(39, first.objective(), 1e-9);
      assertArrayEquals(
          new double[] {5}, relaxation.duals(NEVER, SolverListener.SILENT).orElseThrow(), 1e-9);

      milp.bound(cheap, 0, 20);
      int extra = milp.binary("extra");
      milp.atMost("cap", Sum.of(cheap).add(-10, extra), 1);
      milp.minimise(new Sum().add(2, cheap).add(5, dear).add(10, extra));
      Relaxation.Optimum second = relaxation.solve(NEVER, SolverListener.SILENT).orElseThrow();
      assertArrayEquals(new double[] {10, 0, 0.9}, second.values(), 1e-9);
      assertArrayEquals(
          new double[] {3, -1}, relaxation.duals(NEVER, SolverListener.SILENT).orElseThrow(), 1e-9);

      milp.atMost("impossible", Sum.of(cheap).add(1, dear), 5);
      assertTrue(relaxation.solve(NEVER, SolverListener.SILENT).isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "jscipopt"})
  void anErrorCodeOfScipIsAnException(String name) {
    try (ScipInstance scip = ((ScipSolver) open(name)).create()) {
      assertThrows(SolverException.class, () -> scip.set("no/such/parameter", 1));
    }
  }
}
