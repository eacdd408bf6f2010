package org.procura.problem;

import java.util.List;
import org.procura.base.Keywords;

/** Which question a solve answers. */
public enum Model {
  /** Everything is decided in advance, and demand is covered with probability alpha. */
  CHANCE,
  /** Contracts and production are decided in advance, and the market balances each scenario. */
  TWO_STAGE,
  /** The cheapest plan for mean demand at mean prices. */
  DETERMINISTIC;

  public static Model parse(String keyword) {
    return Keywords.parse("model", keyword, List.of(values()));
  }

  public String keyword() {
    return Keywords.of(this);
  }
}
