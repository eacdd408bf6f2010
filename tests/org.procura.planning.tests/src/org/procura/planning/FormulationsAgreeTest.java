package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Problem;

/** Problems too large to enumerate, on which the search has real branching to do. */
class FormulationsAgreeTest {
  @Test
  void tunedMatchesTheWholeModel() {
    for (int seed = 0; seed < 40 * Solves.SEEDS; seed++) {
      Problem problem = RandomProblems.medium(seed);
      SolveOptions options = Solves.EXACT.withModel(seed % 5 == 0 ? Model.TWO_STAGE : Model.CHANCE);
      double whole =
          Solves.optimal(problem, options.withFormulation(Formulation.EXTENDED)).objective();
      double tolerance = 1e-7 * (100 + Math.abs(whole));

      Solution tuned = Solves.optimal(problem, options);

      assertEquals(whole, tuned.objective(), tolerance, "seed " + seed);
      assertEquals(whole, tuned.bound(), tolerance, "seed " + seed);
    }
  }
}
