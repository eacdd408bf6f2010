package org.procura.planning;

/** A bilateral contract: once signed, it delivers between min and max MWh in each cell. */
public record Contract(
    String name, double fixedCost, Values price, Values min, Values max, Commitment commitment) {
  public Contract withCommitment(Commitment other) {
    return new Contract(name, fixedCost, price, min, max, other);
  }
}
