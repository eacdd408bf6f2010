package org.procura.solving.run;

import static java.util.Objects.requireNonNullElse;

import org.procura.problem.Risk;

/** Risk settings for one run. Where one is null, the case's own holds. */
public record RiskOverrides(Double alpha, Double beta, Double lambda, Integer maxContracts) {
  public static final RiskOverrides NONE = new RiskOverrides(null, null, null, null);

  /** Throws a {@link Refusal} that names a setting which is out of range. */
  public Risk applyTo(Risk risk) {
    return new Risk(
        requireNonNullElse(alpha, risk.alpha()),
        requireNonNullElse(beta, risk.beta()),
        requireNonNullElse(lambda, risk.lambda()),
        requireNonNullElse(maxContracts, risk.maxContracts()));
  }
}
