package org.procura.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.Ui;

/** Where a form's controls lie: a scrolling body of three columns, above a foot that stays. */
final class FormFrame {
  private static final int BAR_WIDTH = 14;

  /** With less room for a field and its unit, labels go above their fields. */
  private static final int NARROWEST_FIELD = 130;

  /** A label, and the control beside it, which spans so many columns there. */
  private record Row(Label label, Control control, int span) {}

  private final Composite frame;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final List<Row> rows = new ArrayList<>();
  private Composite foot;

  FormFrame(Composite parent) {
    frame = Ui.column(parent);
    scroller = new ScrolledComposite(frame, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(scroller);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(10, 2, 8, 8)
        .spacing(6, 4)
        .applyTo(body);
    scroller.setContent(body);
    Ui.scrollToKeyboardFocus(scroller);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  /** Layout data for a control that has a line to itself. */
  static GridDataFactory wide() {
    return GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(60, SWT.DEFAULT);
  }

  Control control() {
    return frame;
  }

  Composite body() {
    return body;
  }

  Composite foot() {
    if (foot == null) {
      foot = new Composite(frame, SWT.NONE);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
      GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 6).spacing(0, 4).applyTo(foot);
      Colours.paint(foot, Ink.TEXT, Ink.PAPER);
    }
    return foot;
  }

  void beside(Label label, Control control, int span) {
    wide().span(span, 1).applyTo(control);
    rows.add(new Row(label, control, span));
  }

  /** How high the body is at a width, without scrolling. */
  int heightAt(int width) {
    placeLabels(width);
    return body.computeSize(width - BAR_WIDTH, SWT.DEFAULT).y;
  }

  /** Lays all out again, after texts have changed. */
  void layOut() {
    if (foot != null) {
      Ui.show(foot, Stream.of(foot.getChildren()).anyMatch(Control::getVisible));
      Ui.layOut(frame);
    }
    reflow();
  }

  private void placeLabels(int width) {
    int labels =
        rows.stream()
            .mapToInt(row -> row.label().computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
            .max()
            .orElse(0);
    boolean above = width - labels < NARROWEST_FIELD;
    for (Row row : rows) {
      ((GridData) row.label().getLayoutData()).horizontalSpan = above ? 3 : 1;
      ((GridData) row.control().getLayoutData()).horizontalSpan = row.span() + (above ? 1 : 0);
    }
  }

  private void reflow() {
    // Room is always left for the scroll bar, so that text does not rewrap as it comes and goes.
    int width =
        Math.max(
            120, scroller.getSize().x - Math.max(BAR_WIDTH, scroller.getVerticalBar().getSize().x));
    placeLabels(width);
    // A body that is scrolled keeps its place when the foot gets lower.
    int least = scroller.getSize().y - body.getLocation().y;
    body.setSize(width, Math.max(least, body.computeSize(width, SWT.DEFAULT).y));
    body.layout(true, true);
  }
}
