package org.procura.planning;

/** The demand and the market prices that really came about in each cell. */
public record RealisedYear(Values demand, Values buy, Values sell) {
  /** This year as the only scenario. */
  public Scenarios asScenarios() {
    return Scenarios.certain("Realised", demand, buy, sell);
  }
}
