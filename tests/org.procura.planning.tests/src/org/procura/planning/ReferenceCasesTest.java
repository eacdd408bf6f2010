package org.procura.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Problem;
import org.procura.problem.Risk;

class ReferenceCasesTest {
  private static final Map<String, Problem> CASES = new HashMap<>();

  /**
   * Every row with the default formulation, and the small cases with all, on both back ends. The
   * extended form also runs where SCIP's default settings lose the optimum.
   */
  static Stream<Arguments> rows() {
    List<Arguments> all = new ArrayList<>();
    for (String[] row : ReferenceCases.rows(ReferenceCases.FOLDER.resolve("expected.csv"))) {
      String text = String.join(",", row);
      for (String backend : List.of("scip", "jscipopt")) {
        for (Formulation formulation : Formulation.values()) {
          if (formulation == Formulation.TUNED
              || (formulation == Formulation.TANGENTS
                  ? text.contains("two-stage")
                  : !text.startsWith("unical"))
              || formulation == Formulation.EXTENDED && text.startsWith("unical,chance,0.85,")) {
            all.add(Arguments.of(text, formulation, backend));
          }
        }
      }
    }
    return all.stream();
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @MethodSource("rows")
  void reachesTheProvedOptimum(String text, Formulation formulation, String backend) {
    String[] row = text.split(",");
    SolveOptions options =
        SolveOptions.DEFAULT
            .withBackend(Solves.backend(backend))
            .withGap(1e-7)
            .withModel(Model.parse(row[1]))
            .withFormulation(formulation);
    Risk risk =
        new Risk(
            Double.parseDouble(row[2]),
            Double.parseDouble(row[3]),
            Double.parseDouble(row[4]),
            Integer.parseInt(row[5]));
    Problem problem = CASES.computeIfAbsent(row[0], ReferenceCases::read).withRisk(risk);

    Solution solution = Solves.optimal(problem, options);

    double expected = Double.parseDouble(row[6]);
    assertEquals(expected, solution.objective(), 0.01 + 1e-7 * expected);
    assertTrue(solution.bound() <= expected + 0.01, "bound " + solution.bound());
    assertTrue(solution.gap() <= 1e-7, "gap " + solution.gap());
    assertTrue(solution.marginalCosts().isPresent());
  }
}
