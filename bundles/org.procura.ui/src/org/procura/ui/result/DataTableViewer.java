package org.procura.ui.result;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.base.text.Figures;
import org.procura.base.text.NaturalOrder;
import org.procura.report.chart.DataTable;
import org.procura.sheets.TableWriter;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** A read-only table of figures that sorts by a click on a header, and copies to a spreadsheet. */
public final class DataTableViewer {
  private static final int WIDEST = 420;

  private final Table table;
  private DataTable data = new DataTable(List.of(), List.of());
  private List<DataTable.Row> rows = List.of();
  private boolean built;

  /** The caller sets the layout data of {@link #control}. */
  public DataTableViewer(Composite parent) {
    table = FigureTables.create(parent, () -> data.header(), row -> rows.get(row).values());

    table.addListener(
        SWT.SetData,
        event -> {
          // While rows are being removed, GTK asks for selected ones that are gone.
          if (event.index >= 0 && event.index < rows.size()) {
            ((TableItem) event.item)
                .setText(
                    rows.get(event.index).values().stream()
                        .map(DataTableViewer::text)
                        .toArray(String[]::new));
          }
        });
  }

  public Control control() {
    return table;
  }

  public DataTable data() {
    return data;
  }

  /** Hears of each row that is selected, and whether by a double click. */
  public void onSelect(BiConsumer<DataTable.Row, Boolean> listener) {
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
      table.addListener(
          type,
          event -> {
            if (table.getSelectionIndex() >= 0) {
              listener.accept(rows.get(table.getSelectionIndex()), type == SWT.DefaultSelection);
            }
          });
    }
  }

  /** Marks the rows of an element, unless one of them is marked already. */
  public void select(String elementId) {
    int[] positions =
        IntStream.range(0, rows.size())
            .filter(row -> elementId != null && elementId.equals(rows.get(row).elementId()))
            .toArray();
    if (positions.length > 0 && IntStream.of(positions).noneMatch(table::isSelected)) {
      table.setSelection(positions);
    }
  }

  /** Takes the numbers. Columns are costly to make, so that waits until the table is to be seen. */
  public void show(DataTable next) {
    table.deselectAll();
    table.removeAll();
    data = next;
    rows = next.rows();
    built = false;
    setVisible(table.getVisible());
  }

  public void setVisible(boolean visible) {
    table.setVisible(visible);
    if (visible && !built) {
      built = true;
      build(data);
    }
  }

  private void build(DataTable next) {
    table.setRedraw(false);
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    GC gc = new GC(table);
    for (int c = 0; c < next.header().size(); c++) {
      int position = c;
      List<Object> sample = rows.stream().limit(50).map(row -> row.values().get(position)).toList();
      TableColumn column =
          new TableColumn(
              table, sample.stream().anyMatch(String.class::isInstance) ? SWT.LEFT : SWT.RIGHT);
      column.setText(Ui.literal(next.header().get(c)));
      column.setWidth(
          26
              + Math.min(
                  WIDEST,
                  sample.stream()
                      .mapToInt(value -> gc.stringExtent(text(value)).x)
                      .reduce(gc.stringExtent(column.getText()).x * 9 / 8, Math::max)));
      column.addListener(SWT.Selection, event -> sort(column, position));
    }
    gc.dispose();
    // GTK stretches the last column, which would push right-aligned figures far from the rest.
    new TableColumn(table, SWT.NONE).setWidth(1);
    table.setItemCount(rows.size());
    table.setRedraw(true);
  }

  /** Writes a workbook where the file's name ends in .xlsx, and CSV otherwise. */
  public void export(Path file, String title) {
    org.procura.sheets.Table sheet =
        new org.procura.sheets.Table(
            title,
            data.header(),
            rows.stream()
                .map(row -> row.values().stream().map(value -> value == null ? "" : value).toList())
                .toList());
    WorkspaceFiles.export(
        file,
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            TableWriter.writeWorkbook(List.of(sheet), out);
          } else {
            TableWriter.writeCsv(sheet, new OutputStreamWriter(out, StandardCharsets.UTF_8));
          }
          return out.toByteArray();
        });
  }

  private void sort(TableColumn column, int position) {
    boolean down = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
    Comparator<DataTable.Row> order =
        Comparator.comparingDouble(
            row -> row.values().get(position) instanceof Double number ? number : 0);
    order = order.thenComparing(row -> text(row.values().get(position)), NaturalOrder::compare);
    rows = data.rows().stream().sorted(down ? order.reversed() : order).toList();
    table.setSortColumn(column);
    table.setSortDirection(down ? SWT.DOWN : SWT.UP);
    table.clearAll();
  }

  private static String text(Object value) {
    return value instanceof Double number ? Figures.fixed(number, 2) : Objects.toString(value, "");
  }
}
