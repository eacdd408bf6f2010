package org.procura.ui.page;

import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.report.Ink;
import org.procura.review.Advance;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The quiet strip that offers to advance a case whose date has fallen behind. */
public final class AdvanceBanner {
  public static final String COMMAND = "org.procura.ui.scenarios.advance";

  private AdvanceBanner() {}

  /** Adds it to a parent with a one-column grid layout, and returns it. */
  public static Control create(Composite parent, CaseSession session) {
    Banner banner = new Banner(parent, Ink.TEXT, Ink.CARD);
    AtomicReference<String> declined = new AtomicReference<>("");
    Supplier<String> reason = () -> Advance.reasonOn(LocalDate.now(), session.root()).orElse("");
    Runnable update = () -> banner.show(reason.get().equals(declined.get()) ? "" : reason.get());
    banner.button("Advance...", null, () -> Ui.run(COMMAND));
    banner.button(
        "Not now",
        null,
        () -> {
          declined.set(reason.get());
          update.run();
        });
    update.run();
    session.listen(
        banner.strip(),
        change -> {
          if (change == SessionChange.MODEL) {
            update.run();
          }
        });
    return banner.strip();
  }
}
