package org.procura.ui.session;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.report.Ink;
import org.procura.ui.Banner;

/** The strip that shows a session's notice until the user closes it. */
public final class NoticeBanner {
  private NoticeBanner() {}

  /** Adds it to a parent with a one-column grid layout, and returns it. */
  public static Control create(Composite parent, CaseSession session) {
    Banner banner = new Banner(parent, Ink.TEXT, Ink.CONTRACT_TINT);
    banner.button("Close", null, () -> session.setNotice(""));
    banner.show(session.notice());
    session.listen(banner.strip(), change -> banner.show(session.notice()));
    return banner.strip();
  }
}
