package org.procura.ui.page;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.procura.report.Ink;
import org.procura.ui.Banner;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.NoticeBanner;
import org.procura.ui.session.SessionSolver;

/** The strips that show a running solve, with a way to cancel it, and why one failed. */
final class SolveBanners {
  private SolveBanners() {}

  /** Adds them around the pages, whose parent must have a one-column grid layout. */
  static void create(Control pages, CaseSession session) {
    Composite parent = pages.getParent();
    SessionSolver solver = session.solver();
    Banner running = new Banner(parent, Ink.TEXT, Ink.CONTRACT_TINT);
    ProgressBar bar = new ProgressBar(running.strip(), SWT.INDETERMINATE);
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(bar);
    running.button("Cancel", "Stop, and show the best plan so far", solver::cancel);
    Banner failed = new Banner(parent, Ink.ERROR, Ink.ERROR_TINT);
    failed.button("Close", null, solver::dismissFailure);
    Banner other = new Banner(parent, Ink.TEXT, Ink.CONTRACT_TINT);
    other.button("Show Own Result", null, session.results()::showSaved);
    RefitBanner.create(parent, session);
    StaleBanner.create(parent, session);
    // The running strip stays below, where its coming and going moves nothing under the mouse.
    failed.strip().moveAbove(pages);
    other.strip().moveAbove(pages);
    NoticeBanner.create(pages, session);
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
  }
}
