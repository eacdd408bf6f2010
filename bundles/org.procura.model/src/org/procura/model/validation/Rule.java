package org.procura.model.validation;

import org.procura.model.ProcurementCase;

/** One kind of check on a case. */
interface Rule {
  void check(ProcurementCase root, Findings findings);
}
