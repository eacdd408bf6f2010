package org.procura.model.io.xmi;

import org.eclipse.emf.ecore.EObject;
import org.procura.model.ProcurementCase;
import org.procura.model.source.SignedQuotes;

/**
 * From format 2 to 3, which writes down what was only implied: the offer that each deal was signed
 * from, and the calendar that the numbers were made for.
 */
final class RecordedTies implements Migration {
  @Override
  public Tag apply(Tag tag) {
    return tag;
  }

  @Override
  public void finish(EObject root) {
    if (root instanceof ProcurementCase read) {
      SignedQuotes.complete(read);
    }
  }
}
