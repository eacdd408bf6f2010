package org.procura.ui.page;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.scenarios.check.CaseChecks;
import org.procura.scenarios.redraw.Redrawing;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/** The strip that says when scenarios no longer match their generator, and draws them again. */
final class StaleBanner {
  private StaleBanner() {}

  static void create(Composite parent, CaseSession session) {
    Banner banner = new Banner(parent, Ink.WARNING, Ink.WARNING_TINT);
    banner.button(
        "Draw Again",
        "Draw as many scenarios as before from the generator as it is now",
        () -> drawAgain(session));
    banner.button(
        "Keep These",
        "Treat the scenarios as your own, whatever their generator says",
        () ->
            session.edit(
                "Keep Scenarios",
                () -> stale(session).forEach(set -> Redrawing.keep((ScenarioSet) set.element()))));
    Runnable update =
        () -> {
          List<String> sets =
              stale(session).stream().map(set -> Labels.name(set.element())).toList();
          banner.show(
              sets.isEmpty()
                  ? ""
                  : String.join(" and ", sets)
                      + ": drawn before a generator changed, so a solve ignores the change.");
        };
    update.run();
    session.listen(banner.strip(), change -> update.run());
  }

  private static List<Finding> stale(CaseSession session) {
    return session.findings().stream().filter(CaseChecks::isStale).toList();
  }

  private static void drawAgain(CaseSession session) {
    if (session.drafts().commit()) {
      ProcurementCase copy = session.snapshot();
      Ui.waitFor("Cannot Draw", () -> Redrawing.of(copy, share -> {}))
          .ifPresent(drawn -> session.edit("Draw Again", () -> drawn.applyTo(session.root())));
    }
  }
}
