package org.procura.planning.search;

import java.util.List;
import org.procura.base.Keywords;

/** How a model is put to the solver. All have the same optimum. */
public enum Formulation {
  /**
   * The default: a search in the merit order where the case fits one, and else the fastest of the
   * others.
   */
  TUNED,
  /** For the two-stage model with any source: a small program, held up by tangents to the bill. */
  TANGENTS,
  /** The strengthened form of Luedtke, Ahmed and Nemhauser (2010). */
  EXTENDED,
  /** The form printed by Beraldi, Violi, Bruni and Carrozzino (2017). */
  PAPER;

  public static Formulation parse(String keyword) {
    return Keywords.parse("formulation", keyword, List.of(values()));
  }

  public String keyword() {
    return Keywords.of(this);
  }
}
