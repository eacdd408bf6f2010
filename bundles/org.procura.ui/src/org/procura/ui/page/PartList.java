package org.procura.ui.page;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.report.Ink;
import org.procura.report.overview.CasePart;
import org.procura.report.overview.CasePart.Standing;
import org.procura.ui.Colours;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** Parts of a case, each with a dot and a few words for where it stands. */
final class PartList {
  private static final int MARGIN = 6;
  private static final int DOT = 9;
  private static final int TEXT = 2 * MARGIN + DOT + 4;

  private final Table table;
  private final List<CasePart> parts;

  PartList(Composite parent, CaseSession session, List<CasePart> parts, Consumer<CasePart> chosen) {
    this.parts = parts;
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    int width = new PixelConverter(table).convertWidthInCharsToPixels(20) + TEXT;
    GridDataFactory.fillDefaults().hint(width, 60).applyTo(table);
    new TableColumn(table, SWT.NONE).setWidth(width);
    parts.forEach(part -> new TableItem(table, SWT.NONE));
    // GTK would choose the first row, as if by a click, when a list without a choice gets the
    // focus.
    table.setSelection(0);
    table.addListener(
        SWT.MeasureItem,
        event -> event.height = 2 * (event.gc.getFontMetrics().getHeight() + MARGIN));
    table.addListener(SWT.EraseItem, event -> event.detail &= ~(SWT.FOREGROUND | SWT.FOCUSED));
    table.addListener(SWT.PaintItem, this::paint);
    table.addListener(
        SWT.Selection, event -> chosen.accept(parts.get(table.indexOf((TableItem) event.item))));
    update(session);
    session.listen(
        table,
        change -> {
          if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
            update(session);
          }
        });
  }

  void mark(CasePart part) {
    if (table.getSelectionIndex() != parts.indexOf(part)) {
      table.setSelection(parts.indexOf(part));
    }
  }

  void setFocus() {
    table.setFocus();
  }

  private void update(CaseSession session) {
    for (CasePart part : parts) {
      Standing standing = part.standing(session.root(), session.findings());
      TableItem item = table.getItem(parts.indexOf(part));
      item.setData(standing);
      // This is what a screen reader says.
      item.setText(part.label() + ": " + standing.words());
    }
  }

  private void paint(Event event) {
    Standing standing = (Standing) event.item.getData();
    Color state =
        Colours.of(
            switch (standing.state()) {
              case PRESENT -> Ink.PRODUCTION;
              case MISSING -> Ink.FADED;
              case STALE -> Ink.WARNING;
              case FAULTY -> Ink.ERROR;
            });
    GC gc = event.gc;
    int row = table.indexOf((TableItem) event.item);
    int line = gc.getFontMetrics().getHeight();
    int top = event.y + (event.height - 2 * line) / 2;
    boolean selected = table.isSelected(row);
    Color dot = selected ? gc.getForeground() : state;
    gc.drawString(parts.get(row).label(), TEXT, top, true);
    if (!selected) {
      gc.setForeground(standing.state() == CasePart.State.PRESENT ? Colours.of(Ink.MUTED) : state);
    }
    gc.drawString(standing.words(), TEXT, top + line, true);
    gc.setAntialias(SWT.ON);
    gc.setForeground(dot);
    gc.setBackground(dot);
    gc.drawOval(MARGIN + 2, top + (line - DOT) / 2, DOT, DOT);
    if (standing.state() != CasePart.State.MISSING) {
      gc.fillOval(MARGIN + 2, top + (line - DOT) / 2, DOT + 1, DOT + 1);
    }
  }
}
