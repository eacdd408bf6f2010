package org.procura.ui.page;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.procura.model.HedgeStep;
import org.procura.report.Ink;
import org.procura.ui.Ui;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.PolicyGridModel;
import org.procura.ui.session.CaseSession;

/** The limits on hedging, by months ahead. */
public final class PolicyPage implements CasePage {
  private Grid grid;

  @Override
  public boolean shows(EObject element) {
    return element instanceof HedgeStep;
  }

  @Override
  public void create(Composite parent, CaseSession session) {
    Ui.paragraph(parent, Ink.MUTED)
        .setText(
            "Each row limits the hedge from so many months ahead, as a multiple of the offtake. Type into the last row to add one. Where no row holds, the least and the most hedge of the risk settings do.");
    grid = Grid.create(parent, session, new PolicyGridModel(session));
  }

  @Override
  public void setFocus() {
    grid.forceFocus();
  }
}
