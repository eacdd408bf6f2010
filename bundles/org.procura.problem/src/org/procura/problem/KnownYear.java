package org.procura.problem;

import java.util.List;
import org.procura.base.Values;
import org.procura.problem.steps.YearShape;

/** The demand and the market prices that really came about in each cell, and the year's hours. */
public record KnownYear(Values demand, Values buy, Values sell, YearShape shape) {
  /** A year whose cells are one step each. */
  public KnownYear(Values demand, Values buy, Values sell) {
    this(demand, buy, sell, YearShape.NONE);
  }

  public PriceScenario prices() {
    return new PriceScenario("Realised", 1, buy, sell, shape);
  }

  /** This year as the only scenario. */
  public Scenarios asScenarios() {
    return Scenarios.joint(List.of(new DemandScenario("Realised", 1, demand)), List.of(prices()));
  }
}
