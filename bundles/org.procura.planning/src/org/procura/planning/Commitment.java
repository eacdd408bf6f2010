package org.procura.planning;

/** Whether the buyer has already decided on a contract. */
public enum Commitment {
  SOLVER_DECIDES,
  MUST_SIGN,
  EXCLUDED
}
