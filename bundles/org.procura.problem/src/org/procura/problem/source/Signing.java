package org.procura.problem.source;

/**
 * What makes a source an offer.
 *
 * @param group empty for none
 * @param barredBy the name of a deal of its group that shuts it out; empty for none
 */
public record Signing(
    SigningChoice commitment, double fixedCost, String group, Standing standing, String barredBy) {
  /** What time has made of an offer. */
  public enum Standing {
    OFFER,
    /** It is excluded, though not by the buyer's choice. */
    LAPSED,
    /** It has been signed already, so no limit may forbid it. */
    DEAL,
    /** A deal that has no open period left. It does not count among the signed offers. */
    PAST_DEAL
  }

  /** An offer that is no deal. */
  public Signing(SigningChoice commitment, double fixedCost, String group) {
    this(commitment, fixedCost, group, Standing.OFFER, "");
  }

  /** Whether it can still be signed, if the buyer allows. */
  public boolean isOpen() {
    return standing == Standing.OFFER;
  }

  public boolean isDeal() {
    return standing == Standing.DEAL || standing == Standing.PAST_DEAL;
  }
}
