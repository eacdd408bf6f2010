package org.procura.ui.page;

import java.time.LocalDate;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.procura.report.Ink;
import org.procura.review.Advance;
import org.procura.ui.Banner;
import org.procura.ui.Colours;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The quiet strip that offers to advance a case whose date has fallen behind. */
public final class AdvanceBanner {
  public static final String COMMAND = "org.procura.ui.scenarios.advance";

  private final CaseSession session;
  private final Banner banner;
  private String declined = "";

  private AdvanceBanner(Control below, CaseSession session) {
    this.session = session;
    banner = new Banner(below.getParent(), Ink.TEXT, Ink.CARD);
    banner.strip().moveAbove(below);
    link("Advance...", AdvanceBanner::advance);
    link(
        "Not now",
        () -> {
          declined = reason();
          update();
        });
  }

  /** Adds it above a control, whose parent must have a one-column grid layout. */
  public static void create(Control below, CaseSession session) {
    AdvanceBanner made = new AdvanceBanner(below, session);
    made.update();
    session.listen(
        made.banner.strip(),
        change -> {
          if (change == SessionChange.MODEL) {
            made.update();
          }
        });
  }

  private void link(String text, Runnable code) {
    Link link = new Link(banner.strip(), SWT.NONE);
    link.setText("<a>" + text + "</a>");
    Colours.paint(link, Ink.TEXT, Ink.CARD);
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(link);
    link.addListener(SWT.Selection, event -> code.run());
  }

  private String reason() {
    return Advance.reasonOn(LocalDate.now(), session.root()).orElse("");
  }

  private void update() {
    String reason = reason();
    banner.show(reason.equals(declined) ? "" : reason);
  }

  private static void advance() {
    SafeRunner.run(
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(COMMAND, null));
  }
}
