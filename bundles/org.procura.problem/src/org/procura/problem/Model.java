package org.procura.problem;

import java.util.List;
import java.util.stream.Stream;
import org.procura.base.Keywords;

/** Which question a solve answers. */
public enum Model {
  /** Everything is decided in advance, and demand is covered with probability alpha. */
  CHANCE("Cover in advance"),
  /** Contracts and production are decided in advance, and the market balances each scenario. */
  TWO_STAGE("Hedge a part"),
  /** The cheapest plan for mean demand at mean prices. */
  DETERMINISTIC("Mean year only");

  private final String label;

  Model(String label) {
    this.label = label;
  }

  /** Its one name in any text for people. */
  public String label() {
    return label;
  }

  /** That name in the middle of a sentence. */
  public String quoted() {
    return '"' + label + '"';
  }

  public static Model parse(String keyword) {
    return Keywords.parse("model", keyword, List.of(values()));
  }

  /** The name for a result's keyword, which may also be that of perfect information. */
  public static String label(String keyword) {
    return Stream.of(values())
        .filter(model -> model.keyword().equals(keyword))
        .map(Model::label)
        .findAny()
        .orElse("perfect-information".equals(keyword) ? "Perfect information" : keyword);
  }

  public String keyword() {
    return Keywords.of(this);
  }
}
