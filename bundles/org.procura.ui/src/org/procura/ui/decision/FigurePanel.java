package org.procura.ui.decision;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.procura.report.Ink;
import org.procura.report.TextSummary;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ListingTable;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionView;

/**
 * A line of text and a warning, above a table and a chart side by side; or a hint in their place.
 */
final class FigurePanel {
  private final Composite content;
  private final Label summary;
  private final Composite bar;
  private final Banner warning;
  private final Label hint;
  private final SashForm sash;
  private final ListingTable table;
  private final ChartCanvas chart;

  FigurePanel(Composite parent, CaseSession session, String stem) {
    content = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    content.setLayout(GridLayoutFactory.copyLayout((GridLayout) parent.getLayout()));
    bar = new Composite(content, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 2).applyTo(bar);
    summary = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(summary);
    warning = new Banner(content, Ink.WARNING, Ink.WARNING_TINT);
    hint = SessionView.hint(content, "");
    sash = new SashForm(content, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(sash);
    table = new ListingTable(sash);
    chart = new ChartCanvas(sash);

    chart.offerExport(session::file, stem);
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

  /** Takes up to two more controls, which follow the text. */
  Composite bar() {
    return bar;
  }

  /** Shares out the width, in percent. */
  void giveTable(int width) {
    sash.setWeights(width, 100 - width);
  }

  /**
   * Puts the chart beside the text, with no table, or back below it. That leaves no place for a
   * warning or a hint.
   */
  void chartBesideText(boolean beside) {
    GridLayout layout = (GridLayout) content.getLayout();
    if (layout.makeColumnsEqualWidth != beside) {
      layout.makeColumnsEqualWidth = beside;
      layout.numColumns = beside ? 8 : 1;
      // Text that is too long for the view is cut off, and does not push the chart out of it.
      GridDataFactory.fillDefaults()
          .grab(true, beside)
          .span(beside ? 5 : 1, 1)
          .hint(SWT.DEFAULT, beside ? 50 : SWT.DEFAULT)
          .applyTo(bar);
      ((GridData) sash.getLayoutData()).horizontalSpan = beside ? 3 : 1;
      sash.setMaximizedControl(beside ? chart : null);
      content.layout(true, true);
    }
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
    summary.setToolTipText(Ui.literal(String.join("\n", TextSummary.wrapped(tooltip))));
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
