package org.procura.model.validation.scenarios;

import java.util.Arrays;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ScenarioChecks;
import org.procura.model.validation.finding.ValidationRule;

/** Each scenario set is a probability distribution. */
public final class ProbabilityRule implements ValidationRule {
  /** Lets three times 0.333333 pass. Solving scales such probabilities to sum to 1. */
  private static final double TOLERANCE = 1.001e-6;

  @Override
  public void check(ProcurementCase root, Findings findings) {
    for (ScenarioSet set : root.getScenarioSets()) {
      String cause = cause(Cases.table(set));
      if (cause != null) {
        findings.error(set, Literals.SCENARIO_SET__TABLE, cause);
      }
    }
  }

  private static String cause(ScenarioTable table) {
    if (table.size() == 0) {
      return "at least one scenario is needed";
    }
    for (int s = 0; s < table.size(); s++) {
      String fault = ScenarioChecks.probability(table.probability(s));
      if (fault != null) {
        return "in scenario \"" + table.names().get(s) + "\", " + fault;
      }
    }
    double sum = Arrays.stream(table.probabilities()).sum();
    return Math.abs(sum - 1) > TOLERANCE
        ? "the probabilities sum to " + Figures.upTo(sum, 9) + ", not to 1"
        : null;
  }
}
