package org.procura.problem.source;

/** Whether the buyer has already decided on a contract. */
public enum SigningChoice {
  SOLVER_DECIDES,
  MUST_SIGN,
  EXCLUDED
}
