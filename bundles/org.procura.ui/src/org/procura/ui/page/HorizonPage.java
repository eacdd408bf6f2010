package org.procura.ui.page;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.procura.model.CellHours;
import org.procura.model.Horizon;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.TimeBlock;
import org.procura.report.Ink;
import org.procura.ui.Ui;
import org.procura.ui.action.Addition;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridModel;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.session.CaseSession;

/** The periods and the time blocks, and their hours. */
public final class HorizonPage implements CasePage {
  private ElementList periods;

  @Override
  public boolean shows(EObject element) {
    return element instanceof Horizon
        || element instanceof Period
        || element instanceof TimeBlock
        || element instanceof CellHours;
  }

  @Override
  public void create(Composite parent, CaseSession session) {
    Ui.paragraph(parent, Ink.MUTED)
        .setText(
            "Every table has one cell for each period and time block. A new period or block starts with the numbers of the one before it, and deleting one deletes its numbers. Leave the hours blank where the calendar tells them.");
    Composite lists = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(lists);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .equalWidth(true)
        .margins(8, 4)
        .spacing(10, 0)
        .applyTo(lists);
    periods =
        new ElementList(
            lists,
            session,
            "Periods",
            () -> session.root().getHorizon().getPeriods(),
            Addition.PERIOD);
    new ElementList(
        lists, session, "Blocks", () -> session.root().getHorizon().getBlocks(), Addition.BLOCK);
    Composite column = Ui.column(lists);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
    Supplier<GridModel> hours =
        () -> new TermsGridModel(session, session.root().getHorizon(), Literals.HORIZON__HOURS);
    AtomicReference<Horizon> shown = new AtomicReference<>(session.root().getHorizon());
    Grid grid = Grid.create(column, session, hours.get());
    session.listen(
        grid,
        change -> {
          if (shown.getAndSet(session.root().getHorizon()) != shown.get()) {
            grid.setModel(hours.get());
          }
        });
  }

  @Override
  public void setFocus() {
    periods.setFocus();
  }
}
