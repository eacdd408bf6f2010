package org.procura.ui.result;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.report.Ink;
import org.procura.report.listing.ListedValue;
import org.procura.report.listing.Listing;
import org.procura.ui.Colours;
import org.procura.ui.Ui;

/** Shows a listing, and copies its unrounded numbers for a spreadsheet. */
public final class ListingTable {
  private static final int WIDEST = 600;
  private static final int ROWS_MEASURED = 40;
  private final Table table;
  private Listing listing = new Listing("");
  private IntFunction<Ink> inks = row -> null;
  private IntConsumer headerClicked = column -> {};

  public ListingTable(Composite parent) {
    table =
        FigureTables.create(
            parent,
            () -> listing.header(),
            row -> listing.rows().get(row).stream().map(ListedValue::value).toList());

    GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(table);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
  }

  public Table table() {
    return table;
  }

  public void onHeaderClick(IntConsumer listener) {
    headerClicked = listener;
  }

  public void show(Listing next) {
    show(next, row -> null);
  }

  /** Columns that stay the same keep their place, and only ever grow. An ink may be null. */
  public void show(Listing next, IntFunction<Ink> rowInks) {
    boolean same =
        listing.header().equals(next.header())
            && (!listing.rows().isEmpty() || next.rows().isEmpty());
    if (next.rows().size() < table.getItemCount()) {
      table.deselect(next.rows().size(), table.getItemCount() - 1);
    }
    listing = next;
    inks = rowInks;
    table.setRedraw(false);
    table.setItemCount(next.rows().size());
    if (!same) {
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      for (int c = 0; c < next.header().size(); c++) {
        int position = c;
        TableColumn column = new TableColumn(table, next.isNumeric(c) ? SWT.RIGHT : SWT.LEFT);
        column.setText(Ui.literal(next.header().get(c)));
        column.addListener(SWT.Selection, event -> headerClicked.accept(position));
      }
      // Takes the spare width, which GTK would give to the last column of figures.
      new TableColumn(table, SWT.NONE).setWidth(12);
    }
    widen();
    table.clearAll();
    table.setRedraw(true);
  }

  private void widen() {
    GC gc = new GC(table);
    for (int c = 0; c < listing.header().size(); c++) {
      int position = c;
      int text =
          listing.rows().stream()
              .map(row -> row.get(position))
              .filter(field -> field.value() != null)
              .limit(ROWS_MEASURED)
              .mapToInt(field -> gc.stringExtent(field.text()).x)
              .reduce(gc.stringExtent(listing.header().get(c)).x, Math::max);
      int width = Math.min(WIDEST, text * 9 / 8) + 22;
      if (width > table.getColumn(c).getWidth()) {
        table.getColumn(c).setWidth(width);
      }
    }
    gc.dispose();
  }

  private void fill(TableItem item, int row) {
    if (row >= 0 && row < listing.rows().size()) {
      item.setText(
          listing.rows().get(row).stream()
              .map(field -> field.text().replace('\n', ' '))
              .toArray(String[]::new));
      item.setFont(
          listing.isTotal(row)
              ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
              : null);
      Ink ink = inks.apply(row);
      item.setForeground(ink == null ? null : Colours.of(ink));
    }
  }
}
