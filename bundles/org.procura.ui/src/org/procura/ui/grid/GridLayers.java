package org.procura.ui.grid;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** NatTable's stack of layers over a grid model, with headers, selection and scrolling. */
final class GridLayers {
  static final String ERROR = "error";
  static final String WARNING = "warning";
  static final String TEXT = "text";
  static final String IDLE = "idle";

  private final DataLayer body;
  private final DataLayer rowHeaders;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private final GridLayer top;

  GridLayers(Supplier<GridModel> model, int lineHeight) {
    IDataProvider cells =
        new Provider(
            () -> model.get().columns(),
            () -> model.get().rows(),
            (column, row) -> model.get().value(new GridPosition(row, column)));
    body = new DataLayer(cells, 80, lineHeight + 6);
    body.setConfigLabelAccumulator(
        (labels, column, row) -> {
          if (row < model.get().rows() && column < model.get().columns()) {
            GridPosition at = new GridPosition(row, column);
            if (model.get().error(at) != null) {
              labels.addLabel(model.get().isWarning(at) ? WARNING : ERROR);
            } else if (model.get().whyIdle(at) != null) {
              labels.addLabel(IDLE);
            }
            if (model.get().isText(column)) {
              labels.addLabel(TEXT);
            }
          }
        });
    selection = new SelectionLayer(body);
    viewport = new ViewportLayer(selection);
    IDataProvider columnNames =
        new Provider(
            () -> model.get().columns(),
            () -> 1,
            (column, row) -> model.get().columnHeader(column));
    IDataProvider rowNames =
        new Provider(
            () -> 1, () -> model.get().rows(), (column, row) -> model.get().rowHeader(row));
    rowHeaders = new DataLayer(rowNames, 60, lineHeight + 6);
    ILayer columns =
        new ColumnHeaderLayer(
            new DataLayer(columnNames, 80, 2 * lineHeight + 8), viewport, selection);
    ILayer rows = new RowHeaderLayer(rowHeaders, viewport, selection);
    ILayer corner =
        new CornerLayer(
            new DataLayer(new DefaultCornerDataProvider(columnNames, rowNames)), rows, columns);
    top = new GridLayer(viewport, columns, rows, corner, false);
  }

  ILayer top() {
    return top;
  }

  SelectionLayer selection() {
    return selection;
  }

  /** Where a cell is on screen; nowhere if it is scrolled out of sight. */
  Rectangle boundsOf(GridPosition at) {
    int column = viewport.underlyingToLocalColumnPosition(selection, at.column());
    int row = viewport.underlyingToLocalRowPosition(selection, at.row());
    Rectangle bounds = column < 0 || row < 0 ? null : top.getBoundsByPosition(column + 1, row + 1);
    return bounds == null ? new Rectangle(0, 0, 0, 0) : bounds;
  }

  /** The longest of a text column's first values; nothing for a column of numbers. */
  static String longestText(GridModel model, int column) {
    return IntStream.range(0, model.isText(column) ? Math.min(200, model.rows()) : 0)
        .mapToObj(row -> Objects.toString(model.value(new GridPosition(row, column)), ""))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** Makes columns wide enough for their headers and texts. */
  void fit(GridModel model, GC gc) {
    int digits = gc.stringExtent("0000.000").x;
    for (int column = 0; column < model.columns(); column++) {
      int wanted =
          Math.max(
              gc.textExtent(model.columnHeader(column)).x,
              gc.stringExtent(longestText(model, column)).x + 6);
      body.setColumnWidthByPosition(
          column, 12 + Math.max(digits, Math.min(4 * digits, wanted)), false);
    }
    int names =
        IntStream.range(Math.max(0, model.rows() - 200), model.rows())
            .map(row -> gc.stringExtent(model.rowHeader(row)).x)
            .max()
            .orElse(0);
    rowHeaders.setDefaultColumnWidth(Math.min(3 * digits, names) + 20);
  }

  private static final class Provider implements IDataProvider {
    private final IntSupplier columns;
    private final IntSupplier rows;
    private final BiFunction<Integer, Integer, Object> values;

    Provider(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, Object> values) {
      this.columns = columns;
      this.rows = rows;
      this.values = values;
    }

    @Override
    public Object getDataValue(int column, int row) {
      return column < 0 || row < 0 || column >= getColumnCount() || row >= getRowCount()
          ? null
          : values.apply(column, row);
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      throw new UnsupportedOperationException("The grid edits its model itself");
    }

    @Override
    public int getColumnCount() {
      return columns.getAsInt();
    }

    @Override
    public int getRowCount() {
      return rows.getAsInt();
    }
  }
}
