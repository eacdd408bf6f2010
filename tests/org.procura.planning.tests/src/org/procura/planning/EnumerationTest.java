package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;

class EnumerationTest {

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource({
    "CHANCE, TUNED, scip, 400",
    "CHANCE, EXTENDED, scip, 80",
    "CHANCE, PAPER, scip, 80",
    "TWO_STAGE, TUNED, scip, 80",
    "TWO_STAGE, EXTENDED, scip, 30",
    "TWO_STAGE, TANGENTS, scip, 40",
    "CHANCE, EXTENDED, highs, 10",
    "CHANCE, TUNED, jscipopt, 30",
    "CHANCE, EXTENDED, jscipopt, 20",
    "TWO_STAGE, TUNED, jscipopt, 10"
  })
  void agreesWithEnumeration(Model model, Formulation formulation, String backend, int seeds) {
    SolveOptions options =
        Solves.EXACT
            .withModel(model)
            .withFormulation(formulation)
            .withBackend(Solves.backend(backend));
    for (int seed = 0; seed < Solves.SEEDS * seeds; seed++) {
      assertTrue(Solves.agreesWithEnumeration(RandomProblems.small(seed), options, "seed " + seed));
    }
  }
}
