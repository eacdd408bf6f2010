package org.procura.ui.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowCellInViewportCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.procura.report.Ink;
import org.procura.ui.Banner;
import org.procura.ui.Colours;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.Change;

/**
 * A spreadsheet-like table. Each change is one command, and is taken whole or not at all. The Edit
 * menu finds {@link #copy}, {@link #paste} and {@link #selectAll} by their names.
 */
public final class Grid extends NatTable {
  private final CaseSession session;
  private final AtomicReference<GridModel> model;
  private final GridLayers layers;
  private final Banner complaint;
  private final Map<Position, String> typed;
  private List<Object> shape = List.of();

  private Grid(
      Composite parent,
      CaseSession session,
      AtomicReference<GridModel> model,
      GridLayers layers,
      Banner complaint,
      Map<Position, String> typed) {
    super(
        parent,
        SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL,
        layers.top(),
        false);
    this.session = session;
    this.model = model;
    this.layers = layers;
    this.complaint = complaint;
    this.typed = typed;
  }

  /** Adds a grid, under a strip for its complaints, to a parent with a one-column grid layout. */
  public static Grid create(Composite parent, CaseSession session, GridModel first) {
    Banner complaint = new Banner(parent, Ink.ERROR, Ink.ERROR_TINT);
    first.reload();
    AtomicReference<GridModel> model = new AtomicReference<>(first);
    AtomicReference<Grid> grid = new AtomicReference<>();
    Map<Position, String> typed = new LinkedHashMap<>();
    GC gc = new GC(parent);
    int lineHeight = gc.getFontMetrics().getHeight();
    gc.dispose();
    // NatTable hands over a multiple edit cell by cell; waiting a moment makes it one command.
    GridLayers layers =
        new GridLayers(
            model::get,
            (at, text) -> {
              typed.put(at, text);
              Ui.later(() -> grid.get().commitTyped());
            },
            lineHeight);
    grid.set(new Grid(parent, session, model, layers, complaint, typed));
    grid.get().setUp();
    return grid.get();
  }

  public GridModel model() {
    return model.get();
  }

  /** What was wrong with the last change, or nothing. */
  public String complaint() {
    return complaint.text();
  }

  public void setModel(GridModel next) {
    flush();
    complaint.show("");
    next.reload();
    model.set(next);
    reload();
  }

  /** The selected places, row by row. */
  public List<Position> selection() {
    return Arrays.stream(layers.selection().getSelectedCellPositions())
        .map(at -> new Position(at.rowPosition, at.columnPosition))
        .filter(at -> at.row() < model().rows() && at.column() < model().columns())
        .sorted(Comparator.comparingInt(Position::row).thenComparingInt(Position::column))
        .toList();
  }

  public int[] selectedRows() {
    return layers.selection().getSelectedRowPositions().stream()
        .flatMapToInt(range -> IntStream.range(range.start, range.end))
        .toArray();
  }

  /** Selects a block of cells, and scrolls to it. */
  public void select(Position from, Position to) {
    doCommand(new SelectCellCommand(layers.selection(), from.column(), from.row(), false, false));
    doCommand(new SelectCellCommand(layers.selection(), to.column(), to.row(), true, false));
    doCommand(new ShowCellInViewportCommand(from.column(), from.row()));
  }

  public void selectAll() {
    layers.selection().selectAll();
  }

  public void copy() {
    List<Position> selection = selection();
    List<Integer> columns = selection.stream().map(Position::column).distinct().sorted().toList();
    List<List<Object>> rows =
        selection.stream()
            .map(Position::row)
            .distinct()
            .map(
                row ->
                    columns.stream()
                        .map(column -> model().value(new Position(row, column)))
                        .toList())
            .toList();
    if (!rows.isEmpty()) {
      Clipboards.write(text().copy(rows));
    }
  }

  public void cut() {
    copy();
    clear();
  }

  public void paste() {
    Clipboards.read()
        .ifPresent(copied -> apply("Paste", () -> text().paste(copied, model(), selection())));
  }

  /** Empties the selected cells. */
  public void clear() {
    apply("Clear Cells", () -> text().paste("\n", model(), selection()));
  }

  /** Copies each selected value to all periods, or to all blocks. Of several, the first wins. */
  public void fill(GridModel.Axis axis) {
    apply(
        "Fill",
        () -> {
          Map<Position, Object> values = new HashMap<>();
          for (Position from : selection()) {
            if (!values.containsKey(from)) {
              model().across(from, axis).forEach(to -> values.put(to, model().value(from)));
            }
          }
          return values;
        });
  }

  /** The two fill actions, for a toolbar. */
  public List<Action> fillActions() {
    Action periods = Ui.action("Fill Periods", "period", () -> fill(GridModel.Axis.PERIODS));
    periods.setToolTipText("Copy the selected values to all periods");
    Action blocks = Ui.action("Fill Blocks", "block", () -> fill(GridModel.Axis.BLOCKS));
    blocks.setToolTipText("Copy the selected values to all blocks");
    return List.of(periods, blocks);
  }

  private void setUp() {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(this);
    Colours.paint(this, Ink.TEXT, Ink.PAPER);
    addConfiguration(new GridStyle());
    configure();
    bind(SWT.MOD1, 'c', this::copy);
    bind(SWT.MOD1, 'x', this::cut);
    bind(SWT.MOD1, 'v', this::paste);
    bind(SWT.NONE, SWT.DEL, this::clear);
    Ui.contextMenu(
        this,
        menu -> {
          menu.add(Ui.action("&Copy\tCtrl+C", null, this::copy));
          menu.add(Ui.action("&Paste\tCtrl+V", null, this::paste));
          menu.add(Ui.action("C&lear\tDelete", null, this::clear));
          menu.add(new Separator());
          fillActions().forEach(menu::add);
        });
    addListener(SWT.MouseMove, this::explainCell);
    session.listen(
        this,
        change -> {
          if (change == Change.FLUSH) {
            flush();
          } else if (change == Change.MODEL || change == Change.ANNOTATIONS) {
            reload();
          }
        });
    reload();
  }

  private void bind(int modifiers, int key, Runnable code) {
    getUiBindingRegistry()
        .registerFirstKeyBinding(new KeyEventMatcher(modifiers, key), (table, event) -> code.run());
  }

  private void explainCell(Event event) {
    int column = getColumnPositionByX(event.x);
    int row = getRowPositionByY(event.y);
    String error =
        column < 1 || row < 1
            ? null
            : model()
                .error(new Position(getRowIndexByPosition(row), getColumnIndexByPosition(column)));
    if (!Objects.equals(error, getToolTipText())) {
      setToolTipText(error);
    }
  }

  /** A refresh drops the selection, so there is one only when rows or columns have changed. */
  private void reload() {
    GridModel shown = model();
    shown.reload();
    List<Object> now =
        List.of(
            shown.rows(),
            IntStream.range(0, shown.columns()).mapToObj(shown::columnHeader).toList(),
            IntStream.range(0, Math.min(200, shown.rows())).mapToObj(shown::rowHeader).toList());
    if (!now.equals(shape)) {
      shape = now;
      GC gc = new GC(this);
      layers.fit(shown, gc);
      gc.dispose();
      refresh();
    }
    redraw();
  }

  private void flush() {
    commitAndCloseActiveCellEditor();
    commitTyped();
  }

  private void commitTyped() {
    Map<Position, String> texts = Map.copyOf(typed);
    typed.clear();
    if (!texts.isEmpty() && !isDisposed()) {
      apply(
          "Edit Cell",
          () -> {
            Map<Position, Object> values = new HashMap<>();
            texts.forEach((at, each) -> values.put(at, text().parse(each, model(), at)));
            return values;
          });
    }
  }

  private void apply(String label, Supplier<Map<Position, Object>> change) {
    String refusal;
    try {
      Map<Position, Object> values = change.get();
      refusal = model().refusal(values);
      if (refusal == null && !values.isEmpty()) {
        session.edit(label, () -> model().set(values));
      }
    } catch (IllegalArgumentException e) {
      refusal = e.getMessage();
    }
    complaint.show(refusal == null ? "" : refusal + " Nothing was changed.");
  }

  private static GridText text() {
    return new GridText(LocaleNumbers.current());
  }
}
