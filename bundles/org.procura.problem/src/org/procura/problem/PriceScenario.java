package org.procura.problem;

import org.procura.base.Values;
import org.procura.problem.steps.YearShape;

/** The market's buy and sell price in each cell, and the shape that spreads them over its steps. */
public record PriceScenario(
    String name, double probability, Values buy, Values sell, YearShape shape) {
  /** A scenario whose cells are one step each. */
  public PriceScenario(String name, double probability, Values buy, Values sell) {
    this(name, probability, buy, sell, YearShape.NONE);
  }

  public PriceScenario with(String otherName, double otherProbability) {
    return new PriceScenario(otherName, otherProbability, buy, sell, shape);
  }
}
