package org.procura.ui.scenarios.page;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.validation.finding.Finding;
import org.procura.ui.Refresher;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** What the pages of this bundle are built from. */
final class PageParts {
  private PageParts() {}

  /** A strip of controls that wraps when the page is narrow. */
  static Composite strip(Composite parent) {
    Composite strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(strip);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(6).applyTo(strip);
    return strip;
  }

  static SashForm split(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    return sash;
  }

  /**
   * Builds a page now, and anew whenever an edit, an undo or a reload replaces what it is bound to.
   *
   * @param subject gives what the page is bound to, compared by {@code equals}
   */
  static void bind(Composite page, CaseSession session, Supplier<Object> subject, Runnable build) {
    AtomicReference<Object> shown = new AtomicReference<>(subject.get());
    session.listen(
        page,
        change -> {
          Object now = change == SessionChange.MODEL ? subject.get() : shown.get();
          if (!Objects.equals(shown.getAndSet(now), now)) {
            boolean focused = hasFocus(page);
            Stream.of(page.getChildren()).forEach(Control::dispose);
            build.run();
            page.layout(true, true);
            if (focused) {
              page.forceFocus();
            }
          }
        });
    build.run();
  }

  /** Refreshes after each edit of the case, but only while a control is on screen. */
  static <T> Refresher<T> follow(Control control, CaseSession session, Refresher<T> refresher) {
    session.listen(
        control,
        change -> {
          if (change == SessionChange.MODEL) {
            refresher.refresh();
          }
        });
    return refresher.whileShown(control);
  }

  /** The first few findings on an element and its parts that pass a test, as one text. */
  static String findings(CaseSession session, Predicate<Finding> wanted) {
    return session.findings().stream()
        .filter(wanted)
        .limit(2)
        .map(finding -> finding.message() + ".")
        .collect(Collectors.joining(" "));
  }

  private static boolean hasFocus(Composite page) {
    Control focus = page.getDisplay().getFocusControl();
    while (focus != null && focus != page) {
      focus = focus.getParent();
    }
    return focus == page;
  }
}
