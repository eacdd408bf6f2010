package org.procura.model.validation.finding;

import org.procura.model.ProcurementCase;

/** One kind of check on a case. */
public interface ValidationRule {
  void check(ProcurementCase root, Findings findings);

  /** Whether it never finds an error, so that a search for errors may leave it out. */
  default boolean onlyWarns() {
    return false;
  }
}
