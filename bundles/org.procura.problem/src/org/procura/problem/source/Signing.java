package org.procura.problem.source;

/**
 * What makes a source an offer.
 *
 * @param group empty for none
 * @param deal whether it has been signed already, so that no limit may forbid it
 */
public record Signing(SigningChoice commitment, double fixedCost, String group, boolean deal) {
  /** An offer that is no deal. */
  public Signing(SigningChoice commitment, double fixedCost, String group) {
    this(commitment, fixedCost, group, false);
  }
}
