package org.procura.ui.decision;

import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.procura.report.Ink;
import org.procura.report.TextSummary;
import org.procura.sheets.listing.Listing;
import org.procura.ui.Banner;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ListingTable;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionView;

/** Some text, above a table and a chart side by side or a hint in their place, and a warning. */
final class FigurePanel {

  /** In percent of the width. */
  private static final int MOST_FOR_TABLE = 76;

  /** GTK breaks a longer line once more. */
  private static final int TOOLTIP_LETTERS = 70;

  private final Label summary;
  private final Composite bar;
  private final Banner warning;
  private final Label hint;
  private final SashForm sash;
  private final ListingTable table;
  private final ChartCanvas chart;

  FigurePanel(Composite content, CaseSession session, String stem) {
    bar = new Composite(content, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(bar);
    summary = new Label(bar, SWT.WRAP);
    Colours.paint(summary, Ink.TEXT, null);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(summary);
    hint = SessionView.hint(content, "");
    sash = new SashForm(content, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(sash);
    table = new ListingTable(sash);
    chart = new ChartCanvas(sash);

    chart.offerExport(session::file, stem);
    warning = new Banner(content, Ink.WARNING, Ink.WARNING_TINT);
    bar.addListener(SWT.Resize, event -> share());
  }

  /**
   * Runs code soon, and again whenever a view comes into sight, for as long as its content lives.
   */
  static void whenShown(IViewPart view, Composite content, Runnable code) {
    Runnable guarded =
        () -> {
          if (!content.isDisposed()) {
            code.run();
          }
        };
    IWorkbenchPage page = view.getSite().getPage();
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == view) {
              Ui.later(guarded);
            }
          }
        };
    page.addPartListener(listener);
    content.addDisposeListener(event -> page.removePartListener(listener));
    Ui.later(guarded);
  }

  /** Takes one more control, which follows the text. */
  Composite bar() {
    return bar;
  }

  /**
   * Shows a table. One of another title starts at the given row, and gets the width that it needs.
   * The chart gets the rest.
   */
  void show(Listing listing, IntFunction<Ink> inks, int top) {
    boolean other =
        !listing.title().equals(table.listing().title()) || table.listing().rows().isEmpty();
    int before = table.neededWidth();
    table.show(listing, inks);
    if (other) {
      table.table().setTopIndex(top);
    }
    if (other || table.neededWidth() != before) {
      share();
    }
  }

  private void share() {
    int share =
        Math.min(MOST_FOR_TABLE, 1 + 100 * table.neededWidth() / Math.max(1, bar.getSize().x));
    sash.setWeights(share, 100 - share);
  }

  ListingTable table() {
    return table;
  }

  ChartCanvas chart() {
    return chart;
  }

  void say(String text, String tooltip, String caution) {
    if (!summary.getText().equals(Ui.literal(text))) {
      summary.setText(Ui.literal(text));
      summary.requestLayout();
    }
    summary.setToolTipText(
        Ui.literal(String.join("\n", TextSummary.wrapped(tooltip, TOOLTIP_LETTERS))));
    warning.show(caution);
  }

  /** An empty hint shows the figures. */
  void hint(String text) {
    hint.setText(Ui.literal(text));
    if (Ui.show(hint, !text.isEmpty()) | Ui.show(sash, text.isEmpty())) {
      sash.getParent().layout(true, true);
    }
  }
}
