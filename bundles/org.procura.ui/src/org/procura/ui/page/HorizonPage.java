package org.procura.ui.page;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.model.Horizon;
import org.procura.model.Period;
import org.procura.model.TimeBlock;
import org.procura.ui.action.Addition;
import org.procura.ui.session.CaseSession;

/** The periods and the time blocks. */
public final class HorizonPage implements CasePage {
  private ElementList periods;

  @Override
  public boolean shows(EObject element) {
    return element instanceof Horizon || element instanceof Period || element instanceof TimeBlock;
  }

  @Override
  public void create(Composite parent, CaseSession session) {
    Label note = new Label(parent, SWT.WRAP);
    note.setText(
        "Every table has one cell for each period and time block. A new period or block starts with the numbers of the one before it, and deleting one deletes its numbers.");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(8, 8)
        .hint(100, SWT.DEFAULT)
        .applyTo(note);
    Composite lists = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(lists);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(8, 8)
        .spacing(16, 0)
        .applyTo(lists);
    periods =
        new ElementList(
                lists,
                session,
                "Periods",
                () -> session.root().getHorizon().getPeriods(),
                Addition.PERIOD)
            .movable();
    new ElementList(
            lists,
            session,
            "Time blocks",
            () -> session.root().getHorizon().getBlocks(),
            Addition.BLOCK)
        .movable();
  }

  @Override
  public void setFocus() {
    periods.setFocus();
  }
}
