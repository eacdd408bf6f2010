package org.procura.model.validation.finding;

import org.procura.model.ProcurementCase;

/** One kind of check on a case. */
public interface Rule {
  void check(ProcurementCase root, Findings findings);
}
