package org.procura.ui.page;

import org.eclipse.swt.widgets.Composite;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.MadeFor;
import org.procura.model.edit.CaseEdits;
import org.procura.report.Ink;
import org.procura.scenarios.check.Refitting;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/**
 * The strip that says when numbers no longer fit the calendar or the dates, and fits them again.
 */
final class RefitBanner {
  private static final String TITLE = "Fit Again";

  private RefitBanner() {}

  static void create(Composite parent, CaseSession session) {
    Banner banner = new Banner(parent, Ink.ERROR, Ink.ERROR_TINT);
    Banner notes = new Banner(parent, Ink.WARNING, Ink.WARNING_TINT);
    banner.button(
        TITLE,
        "Carry demand, prices and shapes over to the horizon as it is now",
        () -> fitAgain(session, notes));
    banner.button(
        "Keep Numbers",
        "Change no number: they are meant for the horizon as it is now",
        () -> session.edit("Keep Numbers", () -> MadeFor.accept(session.root())));
    notes.button("Close", null, () -> notes.show(""));
    Runnable update =
        () -> {
          String misfit =
              session.findings().stream()
                  .filter(finding -> finding.feature() == Literals.TIMED_DATA__MADE_FOR)
                  .map(finding -> finding.message().replace(MadeFor.ADVICE, "") + ".")
                  .findFirst()
                  .orElse("");
          if (!misfit.isEmpty() && banner.text().isEmpty()) {
            notes.show("");
          }
          banner.show(misfit);
        };
    update.run();
    session.listen(banner.strip(), change -> update.run());
  }

  private static void fitAgain(CaseSession session, Banner notes) {
    if (session.drafts().commit()) {
      ProcurementCase copy = session.snapshot();
      Ui.waitFor("Cannot Fit Again", () -> Refitting.run(copy))
          .ifPresent(
              said -> {
                session.edit(TITLE, () -> CaseEdits.replace(session.root(), copy));
                notes.show(String.join(" ", said));
              });
    }
  }
}
