package org.procura.ui.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowCellInViewportCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.procura.base.Refusal;
import org.procura.model.money.MoneyFormat;
import org.procura.report.Ink;
import org.procura.ui.Banner;
import org.procura.ui.Colours;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/**
 * A spreadsheet-like table. Each change is one command, and is taken whole or not at all. The Edit
 * menu finds {@link #copy}, {@link #paste} and {@link #selectAll} by their names.
 */
public final class Grid extends NatTable {
  private final CaseSession session;
  private final AtomicReference<GridModel> model;
  private final GridLayers layers;
  private final Banner complaint;
  private final CellEditor editor;
  private boolean restoring;
  private List<Object> shape = List.of();

  private Grid(
      Composite parent,
      CaseSession session,
      AtomicReference<GridModel> model,
      GridLayers layers,
      Banner complaint) {
    super(
        parent,
        SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL,
        layers.top(),
        false);
    this.session = session;
    this.model = model;
    this.layers = layers;
    this.complaint = complaint;
    editor = new CellEditor(this, session.drafts());
  }

  /** Adds a grid, above a strip for its complaints, to a parent with a one-column grid layout. */
  public static Grid create(Composite parent, CaseSession session, GridModel first) {
    Banner complaint = new Banner(parent, Ink.ERROR, Ink.ERROR_TINT);
    first.reload();
    AtomicReference<GridModel> model = new AtomicReference<>(first);

    GC gc = new GC(parent);
    int lineHeight = gc.getFontMetrics().getHeight();
    gc.dispose();
    Grid grid = new Grid(parent, session, model, new GridLayers(model::get, lineHeight), complaint);
    grid.moveAbove(complaint.strip());
    grid.setUp();
    return grid;
  }

  public GridModel model() {
    return model.get();
  }

  /** What was wrong with the last change, or nothing. */
  public String complaint() {
    return complaint.text();
  }

  public void setModel(GridModel next) {
    editor.commit();
    editor.discard();
    complaint.show("");
    next.reload();
    model.set(next);
    reload();
  }

  /** The selected places, row by row. */
  public List<GridPosition> selection() {
    return Arrays.stream(layers.selection().getSelectedCellPositions())
        .map(at -> new GridPosition(at.rowPosition, at.columnPosition))
        .filter(at -> at.row() < model().rows() && at.column() < model().columns())
        .sorted(Comparator.comparingInt(GridPosition::row).thenComparingInt(GridPosition::column))
        .toList();
  }

  public int[] selectedRows() {
    return layers.selection().getSelectedRowPositions().stream()
        .flatMapToInt(range -> IntStream.range(range.start, range.end))
        .toArray();
  }

  /** Selects a block of cells, and scrolls to it. */
  public void select(GridPosition from, GridPosition to) {
    doCommand(new SelectCellCommand(layers.selection(), from.column(), from.row(), false, false));
    doCommand(new SelectCellCommand(layers.selection(), to.column(), to.row(), true, false));
    doCommand(new ShowCellInViewportCommand(from.column(), from.row()));
  }

  /** Hears the row of each cell that the user moves to. */
  public void onRow(IntConsumer listener) {
    layers
        .selection()
        .addLayerListener(
            event -> {
              if (event instanceof ISelectionEvent && !restoring) {
                // The move is not yet whole, and the listener may change the grid.
                Ui.later(
                    () ->
                        anchor()
                            .filter(at -> !isDisposed())
                            .ifPresent(at -> listener.accept(at.row())));
              }
            });
  }

  /** The cell with the frame. */
  public Optional<GridPosition> anchor() {
    PositionCoordinate at = layers.selection().getSelectionAnchor();
    return Optional.of(new GridPosition(at.rowPosition, at.columnPosition)).filter(this::has);
  }

  private boolean has(GridPosition at) {
    return at.row() >= 0
        && at.row() < model().rows()
        && at.column() >= 0
        && at.column() < model().columns();
  }

  public void selectAll() {
    layers.selection().selectAll();
  }

  public void copy() {
    List<GridPosition> selection = selection();
    List<Integer> columns =
        selection.stream().map(GridPosition::column).distinct().sorted().toList();
    List<List<Object>> rows =
        selection.stream()
            .map(GridPosition::row)
            .distinct()
            .map(
                row ->
                    columns.stream()
                        .map(column -> model().value(new GridPosition(row, column)))
                        .toList())
            .toList();
    if (!rows.isEmpty()) {
      Clipboards.writeCells(rows);
    }
  }

  public void cut() {
    copy();
    clear();
  }

  public void paste() {
    Clipboards.read().ifPresent(this::paste);
  }

  /** Empties the selected cells. */
  public void clear() {
    apply("Clear Cells", () -> read("", selection()));
  }

  /** Copies each selected value to all periods, or to all blocks. Of several, the first wins. */
  public void fill(GridModel.Axis axis) {
    apply(
        "Fill",
        () -> {
          Map<GridPosition, Object> values = new HashMap<>();
          for (GridPosition from : selection()) {
            if (!values.containsKey(from)) {
              model().across(from, axis).forEach(to -> values.put(to, model().value(from)));
            }
          }
          return values;
        });
  }

  /** What can be done to the selected numbers, for a toolbar. */
  public List<Action> numberActions() {
    Action raise =
        Ui.action(
            "Raise...", "up", () -> apply("Raise", () -> PercentRaise.ask(model(), selection())));
    raise.setToolTipText("Raise or lower the selected numbers by a percentage");
    Action periods = Ui.action("Fill Periods", "period", () -> fill(GridModel.Axis.PERIODS));
    periods.setToolTipText("Copy the selected values to all periods");
    Action blocks = Ui.action("Fill Blocks", "block", () -> fill(GridModel.Axis.BLOCKS));
    blocks.setToolTipText("Copy the selected values to all blocks");
    return model().spansHorizon() ? List.of(periods, blocks, raise) : List.of(raise);
  }

  void paste(String copied) {
    if (!isDisposed()) {
      apply(
          "Paste",
          () ->
              text()
                  .paste(
                      copied,
                      model(),
                      selection(),
                      number -> Clipboards.decimalMark(copied, number)));
    }
  }

  /** A cell's value with all its digits. */
  String textAt(GridPosition at) {
    return text().format(model().value(at));
  }

  /** What to call a cell in a message. */
  String name(GridPosition at) {
    return "Row "
        + model().rowHeader(at.row())
        + ", "
        + model().columnHeader(at.column()).replace('\n', ' ');
  }

  Rectangle boundsOf(GridPosition at) {
    return layers.boundsOf(at);
  }

  void complain(String message) {
    if (!isDisposed()) {
      complaint.show(message);
    }
  }

  /** What typed text would set. Throws a {@link Refusal} that says why it cannot. */
  Map<GridPosition, Object> read(String typed, List<GridPosition> cells) {
    Map<GridPosition, Object> values = new HashMap<>();
    cells.forEach(at -> values.put(at, text().parse(typed, model(), at)));
    return accepted(values);
  }

  /** Makes one command of a change that is worked out once the open cell is committed. */
  void apply(String label, Supplier<Map<GridPosition, Object>> change) {
    if (editor.isOpen() && !session.drafts().commit()) {
      return;
    }
    editor.discard();
    try {
      Map<GridPosition, Object> values = accepted(change.get());
      if (!values.isEmpty()) {
        session.edit(label, () -> model().set(values));
      }
      complain("");
    } catch (Refusal e) {
      complain(e.getMessage() + " Nothing was changed.");
    }
  }

  private Map<GridPosition, Object> accepted(Map<GridPosition, Object> values) {
    String refusal = model().refusal(values);
    if (refusal != null) {
      throw new Refusal(refusal);
    }
    return values;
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
    bind(SWT.NONE, SWT.F2, () -> edit(null));
    bind(SWT.NONE, SWT.BS, () -> edit(""));
    getUiBindingRegistry()
        .registerKeyBinding(
            Grid::isTyping, (table, event) -> edit(String.valueOf(event.character)));
    getUiBindingRegistry()
        .registerDoubleClickBinding(
            MouseEventMatcher.bodyLeftClick(SWT.NONE), (table, event) -> edit(null));
    Ui.contextMenu(
        this,
        menu -> {
          menu.add(Ui.action("&Copy\tCtrl+C", null, this::copy));
          menu.add(Ui.action("&Paste\tCtrl+V", null, this::paste));
          menu.add(Ui.action("C&lear\tDelete", null, this::clear));
          menu.add(new Separator());
          numberActions().forEach(menu::add);
        });
    addListener(SWT.MouseMove, this::explainCell);
    session.listen(
        this,
        change -> {
          if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
            reload();
          }
        });
    reload();
  }

  private void bind(int modifiers, int key, Runnable code) {
    getUiBindingRegistry()
        .registerFirstKeyBinding(new KeyEventMatcher(modifiers, key), (table, event) -> code.run());
  }

  /** Any character, also one that needs AltGr, which Windows reports as Ctrl+Alt. */
  private static boolean isTyping(KeyEvent event) {
    return event.character > ' '
        && event.character != SWT.DEL
        && ((event.stateMask & SWT.MOD1) == 0) == ((event.stateMask & SWT.MOD3) == 0);
  }

  /** Opens the cell with the frame. A single click does not, or a pasted block would land in it. */
  private void edit(String typed) {
    if (editor.isOpen() && !session.drafts().commit()) {
      return;
    }
    editor.discard();
    anchor()
        .ifPresent(
            at -> {
              doCommand(new ShowCellInViewportCommand(at.column(), at.row()));
              editor.open(at, typed);
            });
  }

  private void explainCell(Event event) {
    int column = getColumnPositionByX(event.x);
    int row = getRowPositionByY(event.y);
    String why = null;
    if (column >= 1 && row >= 1) {
      GridPosition at =
          new GridPosition(getRowIndexByPosition(row), getColumnIndexByPosition(column));
      why = model().error(at) != null ? model().error(at) : model().whyIdle(at);
    }
    if (!Objects.equals(why, getToolTipText())) {
      setToolTipText(why);
    }
  }

  /** A refresh drops the selection, so there is one only when rows or columns have changed. */
  private void reload() {
    GridModel shown = model();
    shown.reload();
    List<Object> now =
        List.of(
            shown.rows(),
            IntStream.range(0, shown.columns())
                .map(column -> GridLayers.longestText(shown, column).length())
                .boxed()
                .toList(),
            IntStream.range(0, shown.columns()).mapToObj(shown::columnHeader).toList(),
            IntStream.range(0, Math.min(200, shown.rows())).mapToObj(shown::rowHeader).toList());
    if (!now.equals(shape)) {
      // The open cell may be another one now.
      editor.discard();
      shape = now;
      Optional<GridPosition> anchor = anchor();
      GC gc = new GC(this);
      layers.fit(shown, gc);
      gc.dispose();
      restoring = true;
      refresh();
      anchor.filter(this::has).ifPresent(at -> select(at, at));
      restoring = false;
    }
    redraw();
  }

  private GridText text() {
    return new GridText(LocaleNumbers.current(), MoneyFormat.of(session.root()));
  }
}
