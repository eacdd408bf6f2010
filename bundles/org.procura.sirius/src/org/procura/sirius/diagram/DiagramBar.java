package org.procura.sirius.diagram;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.report.Ink;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.bridge.Representation;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.diagram.DateTool;
import org.procura.ui.diagram.ScopeSelector;
import org.procura.ui.session.CaseSession;

/**
 * A row above a diagram: which figures and offers it shows, the way to the tables, and its faults.
 */
final class DiagramBar {
  private final CaseSession session;
  private final Button fold;
  private final Banner problem;

  /**
   * Stands above a section of the editor. The listener hears whether the user wants offers folded.
   */
  DiagramBar(
      Control section,
      CaseSession session,
      Consumer<Representation> opener,
      Consumer<Boolean> folding) {
    this.session = session;
    Composite bar = new Composite(section.getParent(), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 0).spacing(4).applyTo(bar);
    DateTool.create(bar, session);
    new ScopeSelector(bar, session);
    Ui.labelledToolBar(
        bar,
        Ui.dropDown(
            "Sirius Tables",
            "table",
            menu -> {
              menu.add(
                  Ui.action(
                      "&Offers and Deals", "contract", () -> opener.accept(Representation.OFFERS)));
              menu.add(Ui.action("&Plan", "plan", () -> opener.accept(Representation.PLAN)));
              menu.add(
                  Ui.action("&Time Blocks", "block", () -> opener.accept(Representation.HOURS)));
              menu.add(
                  Ui.action(
                      "&Scenario Sets",
                      "scenarios",
                      () -> opener.accept(Representation.SCENARIOS)));
              menu.add(
                  Ui.action("&Risk Settings", "risk", () -> opener.accept(Representation.RISK)));
              menu.add(
                  Ui.action(
                      "&Horizon as a Tree",
                      "period",
                      () -> opener.accept(Representation.TIME_BLOCKS)));
            }));
    fold = Ui.checkBox(bar, foldText());
    fold.addListener(SWT.Selection, event -> folding.accept(fold.getSelection()));
    bar.moveAbove(section);
    problem = new Banner(section.getParent(), Ink.ERROR, Ink.ERROR_TINT);
    problem.strip().moveAbove(section);
  }

  private String foldText() {
    return "Fold "
        + (Overlay.hasManyDeals(session.root()) ? "deals, and " : "")
        + "offers that are not chosen";
  }

  void show(boolean folding, String message) {
    fold.setSelection(folding);
    if (!fold.getText().equals(foldText())) {
      fold.setText(foldText());
      fold.requestLayout();
    }
    problem.show(message);
  }
}
