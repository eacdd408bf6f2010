package org.procura.ui.page;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.model.CellHours;
import org.procura.model.HedgeStep;
import org.procura.model.Horizon;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.TimeBlock;
import org.procura.ui.action.Addition;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridModel;
import org.procura.ui.grid.PolicyGridModel;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The periods and the time blocks, their hours, and the hedge policy. */
public final class HorizonPage implements CasePage {
  private ElementList periods;

  @Override
  public boolean shows(EObject element) {
    return element instanceof Horizon
        || element instanceof Period
        || element instanceof TimeBlock
        || element instanceof CellHours
        || element instanceof HedgeStep;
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
        .numColumns(3)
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
    CTabFolder tabs = new CTabFolder(lists, SWT.TOP | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(tabs);
    Grid.create(
        tab(tabs, "Hedge policy", "Limits from so many months ahead, as multiples of the offtake."),
        session,
        new PolicyGridModel(session));
    createHours(tabs, session);
    Runnable follow = () -> tabs.setSelection(session.selection() instanceof CellHours ? 1 : 0);
    follow.run();
    session.listen(
        tabs,
        change -> {
          if (change == SessionChange.REVEAL) {
            follow.run();
          }
        });
  }

  private static Composite tab(CTabFolder parent, String name, String text) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(box);
    Label title = new Label(box, SWT.WRAP);
    title.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(title);
    CTabItem item = new CTabItem(parent, SWT.NONE);
    item.setText(name);
    item.setControl(box);
    return box;
  }

  private static void createHours(CTabFolder parent, CaseSession session) {
    Composite box =
        tab(
            parent,
            "Hours",
            "For offers by the MW. Leave them blank where the calendar tells them.");
    Supplier<GridModel> hours =
        () -> new TermsGridModel(session, session.root().getHorizon(), Literals.HORIZON__HOURS);
    AtomicReference<Horizon> shown = new AtomicReference<>(session.root().getHorizon());
    Grid grid = Grid.create(box, session, hours.get());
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
