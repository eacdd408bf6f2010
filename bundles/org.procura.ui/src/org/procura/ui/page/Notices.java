package org.procura.ui.page;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.ProgressBar;
import org.procura.report.Ink;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.NoticeBanner;
import org.procura.ui.session.SessionSolver;

/**
 * All strips of a case. They lie in the free part of the row of tabs. Where they need more, the
 * page gives up its lower edge, except to a running solve: its end must move nothing.
 */
final class Notices extends Layout {
  private static final int GAP = 16;

  private final CTabFolder tabs;
  private final Composite strips;
  private final Control solving;

  private Notices(CTabFolder tabs, CaseSession session) {
    this.tabs = tabs;
    strips = Ui.column(tabs.getParent());
    strips.moveAbove(tabs);
    // Those that last stand lowest, where the others do not move them.
    solving = addSolving(strips, session);
  }

  /** Takes over the layout of the tabs' parent, which must have no other child. */
  static void create(CTabFolder tabs, CaseSession session, boolean offersAdvance) {
    Notices notices = new Notices(tabs, session);
    tabs.getParent().setLayout(notices);

    NoticeBanner.create(notices.strips, session);
    RefitBanner.create(notices.strips, session);
    StaleBanner.create(notices.strips, session);
    if (offersAdvance) {
      AdvanceBanner.create(notices.strips, session);
    }
  }

  /** Returns the strip of a running solve. */
  private static Control addSolving(Composite parent, CaseSession session) {
    SessionSolver solver = session.solver();
    Banner running = new Banner(parent, Ink.TEXT, Ink.CONTRACT_TINT);
    GridDataFactory.swtDefaults()
        .hint(120, SWT.DEFAULT)
        .applyTo(new ProgressBar(running.strip(), SWT.INDETERMINATE));
    running.button("Cancel", "Stop, and show the best plan so far", solver::cancel);
    Banner failed = new Banner(parent, Ink.ERROR, Ink.ERROR_TINT);
    failed.button("Close", null, solver::dismissFailure);
    Banner other = new Banner(parent, Ink.TEXT, Ink.CONTRACT_TINT);
    other.button("Show Own Result", null, session.results()::showSaved);
    Runnable update =
        () -> {
          other.show(
              session.results().isOther()
                  ? "These figures are from another solve than the case's own."
                  : "");
          running.show(solver.progress());
          failed.show(solver.failure());
        };
    update.run();
    session.listen(running.strip(), change -> update.run());
    return running.strip();
  }

  @Override
  protected Point computeSize(Composite frame, int width, int height, boolean changed) {
    return tabs.computeSize(width, height, changed);
  }

  @Override
  protected void layout(Composite frame, boolean changed) {
    Rectangle area = frame.getClientArea();
    tabs.setBounds(area);
    Rectangle last = tabs.getItem(tabs.getItemCount() - 1).getBounds();
    int width = Math.max(area.width / 2, area.width - last.x - last.width - GAP);
    boolean any = Arrays.stream(strips.getChildren()).anyMatch(Control::getVisible);
    int height = any ? Math.min(area.height, strips.computeSize(width, SWT.DEFAULT, changed).y) : 0;
    strips.setBounds(area.width - width, area.height - height, width, height);
    strips.setVisible(any);
    int lasting = height - (solving.getVisible() ? solving.computeSize(width, SWT.DEFAULT).y : 0);
    Rectangle page = tabs.getClientArea();
    int covered = Math.max(0, lasting - (area.height - page.y - page.height));
    for (CTabItem item : tabs.getItems()) {
      if (item.getControl() instanceof Composite content) {
        indent(content, covered);
      }
    }
  }

  /** Of a page that is split, only the lower part shrinks, so that the split stays where it is. */
  private static void indent(Composite column, int margin) {
    Control[] parts = column.getChildren();
    if (parts.length > 0
        && parts[parts.length - 1] instanceof SashForm sash
        && sash.getOrientation() == SWT.VERTICAL
        && sash.getChildren()[1] instanceof Composite lower) {
      indent(lower, margin);
    } else if (column.getLayout() instanceof GridLayout layout && layout.marginBottom != margin) {
      layout.marginBottom = margin;
      column.layout();
    }
  }
}
