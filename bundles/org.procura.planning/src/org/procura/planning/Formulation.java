package org.procura.planning;

import java.util.List;

/** How a model is put to the solver. All have the same optimum. */
public enum Formulation {
  /** The fastest, and the default. */
  TUNED,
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
