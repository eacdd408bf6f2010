package org.procura.ui.session;

import org.eclipse.swt.widgets.Control;
import org.procura.report.Ink;
import org.procura.ui.Banner;

/** The strip that shows a session's notice until the user closes it. */
public final class NoticeBanner {
  private NoticeBanner() {}

  /** Adds it above a control, whose parent must have a one-column grid layout. */
  public static void create(Control below, CaseSession session) {
    Banner banner = new Banner(below.getParent(), Ink.TEXT, Ink.CONTRACT_TINT);
    banner.button("Close", null, () -> session.setNotice(""));
    banner.strip().moveAbove(below);
    banner.show(session.notice());
    session.listen(banner.strip(), change -> banner.show(session.notice()));
  }
}
