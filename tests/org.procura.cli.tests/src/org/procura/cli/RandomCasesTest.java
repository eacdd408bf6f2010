package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;

/**
 * Small random cases, from their tables through the commands. All formulations agree, and none
 * fails.
 */
class RandomCasesTest {
  @TempDir Path folder;

  @Test
  void contracts() throws IOException {
    agree(RandomTables::contracts, 60 * RandomTables.SEEDS);
  }

  @Test
  void tenders() throws IOException {
    agree(RandomTables::tender, 30 * RandomTables.SEEDS);
  }

  @Test
  void books() throws IOException {
    agree(RandomTables::book, 30 * RandomTables.SEEDS);
  }

  private void agree(LongFunction<PlainTables> draw, int seeds) throws IOException {
    int planned = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Path tables = draw.apply(seed).writeTo(folder.resolve("seed " + seed));
      try {
        planned += agree(tables, seed % 4 == 0) ? 1 : 0;
      } catch (AssertionError failure) {
        throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
      }
    }
    assertTrue(planned > seeds / 2, planned + " have a plan");
  }

  /** Says whether the case has a plan. */
  private static boolean agree(Path tables, boolean compare) {
    Path file = tables.resolve("case.procura");
    Run.of("import", tables, file).exits(ExitCode.OK);
    JsonObject whole = solve(file, "extended", 0);
    boolean feasible = "optimal".equals(whole.get("status").getAsString());
    for (String formulation : List.of("tuned", "tangents", "paper")) {
      double gap = "tuned".equals(formulation) && !compare ? 1e-4 : 0;
      JsonObject other = solve(file, formulation, gap);
      assertEquals(whole.get("status"), other.get("status"), formulation);
      if (feasible) {
        double optimum = whole.get("objective").getAsDouble();
        double noise = 1e-6 * (100 + Math.abs(optimum));
        assertEquals(
            optimum,
            other.get("objective").getAsDouble(),
            noise + gap * Math.abs(optimum),
            formulation);
        assertTrue(other.get("bound").getAsDouble() <= optimum + noise, formulation);
      }
    }
    if (feasible && compare) {
      Run.of("compare", file).exits(ExitCode.OK);
    }
    return feasible;
  }

  private static JsonObject solve(Path file, String formulation, double gap) {
    Run run = Run.of("solve", file, "--json", "--formulation", formulation, "--gap", gap);
    assertTrue(
        run.out().matches("(?s).*\"status\": ?\"(optimal|infeasible)\".*"),
        formulation + ": " + run.err());
    return run.json();
  }
}
