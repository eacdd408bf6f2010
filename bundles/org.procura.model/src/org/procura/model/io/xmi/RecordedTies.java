package org.procura.model.io.xmi;

import org.procura.model.ProcurementCase;
import org.procura.model.calendar.MadeFor;
import org.procura.model.refit.ShapeCuts;
import org.procura.model.source.SignedQuotes;

/**
 * From format 2 to 3, which writes down what was only implied: the offer that each deal was signed
 * from, and the calendar that the numbers were made for. That is the file's own, unless its shapes
 * show that it was edited since.
 */
final class RecordedTies implements Migration {
  @Override
  public Tag apply(Tag tag) {
    return tag;
  }

  @Override
  public void finish(ProcurementCase root) {
    SignedQuotes.complete(root);
    ShapeCuts.otherCalendar(root).ifPresent(older -> root.getHorizon().setMadeFor(older.text()));
    MadeFor.begin(root.getHorizon());
  }
}
