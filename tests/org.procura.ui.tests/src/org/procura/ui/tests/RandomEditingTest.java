package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.procura.ui.tests.Widgets.key;
import static org.procura.ui.tests.Widgets.press;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.kind.SourceKinds;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.action.SolveHandler;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridModel;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;

/**
 * The random sequences in the case editor, and others of keys in its grids and forms. There the
 * test keeps its own book of the numbers that it entered, and after each save that book, the screen
 * and the file must agree.
 */
class RandomEditingTest extends RandomEditingKit {
  private static final int STEPS = 70;
  private static final List<String> PAGES = List.of("Contracts", "Production units", "Scenarios");
  private static final List<Integer> LEAVING_KEYS =
      List.of((int) SWT.CR, (int) SWT.TAB, SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.ARROW_LEFT);

  @RegisterExtension final Bench bench = new Bench();
  private final Map<String, Map<GridPosition, Object>> book = new HashMap<>();
  private final List<String> done = new ArrayList<>();
  private Random random;
  private CaseSession session;
  private Control form;
  private String page;
  private Grid grid;
  private double confidence;

  @Override
  protected Desk desk() {
    return bench;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void screenAndFileAgree(long seed) throws Exception {
    random = new Random(seed);
    session = bench.open(Bench.reference("tiny"));
    form = bench.properties();
    confidence = session.root().getRisk().getConfidence();
    book.putAll(screen());
    for (int step = 0; step < STEPS; step++) {
      step();
      if (random.nextBoolean()) {
        Widgets.drain();
      }
    }
    save();
    IFile file = WorkspaceFiles.find(session.file()).orElseThrow();
    Ui.page().closeAllEditors(false);
    bench.open(file);
    assertEquals(book, screen(), done::toString);
  }

  private void step() throws IOException {
    int choice = random.nextInt(12);
    done.add(page + " " + choice);
    switch (choice) {
      case 0, 1 -> type();
      case 2, 3 -> key(type(), 0, LEAVING_KEYS.get(random.nextInt(LEAVING_KEYS.size())));
      case 4 -> {
        select(cell());
        key(Widgets.type(grid, "oops"), 0, SWT.ESC);
      }
      case 5 -> paste();
      case 6 -> fill();
      case 7 -> turnTo(PAGES.get(random.nextInt(PAGES.size())));
      case 8 -> {
        session.select(session.root().getRisk());
        Widgets.drain();
        confidence = (50 + random.nextInt(45)) / 100.0;
        Widgets.after(form, "Confidence β", Text.class).setText(Double.toString(confidence));
      }
      case 9 -> {
        // The random numbers may make the case invalid, which must not lose them either.
        bench.run(session.solver().isRunning() ? SolveHandler.CANCEL : SolveHandler.SOLVE);
      }
      case 10 -> undoAndRedo();
      default -> save();
    }
  }

  private GridPosition cell() {
    int first = "Scenarios".equals(page) ? 2 : 0;
    return new GridPosition(
        random.nextInt(grid.model().rows()),
        first + random.nextInt(grid.model().columns() - first));
  }

  /** A click commits the open cell, as the grid takes the focus from it. */
  private void select(GridPosition at) {
    Widgets.all(grid, Text.class).forEach(open -> Widgets.send(open, SWT.FocusOut));
    grid.select(at, at);
  }

  /** Stays close to the cell's number, so that most cases can be solved. */
  private double enter(GridPosition at) {
    double number = Math.rint((Double) book.get(page).get(at)) + random.nextInt(1, 4) / 4.0;
    book.get(page).put(at, number);
    return number;
  }

  private Text type() {
    GridPosition at = cell();
    select(at);
    return Widgets.type(grid, Double.toString(enter(at)));
  }

  private void paste() {
    GridPosition top = cell();
    select(top);
    StringBuilder text = new StringBuilder();
    for (int row = top.row(); row < Math.min(top.row() + 2, grid.model().rows()); row++) {
      text.append(enter(new GridPosition(row, top.column()))).append('\n');
    }
    Clipboards.write(random.nextBoolean() ? text.toString() : text.toString().replace('.', ','));
    grid.paste();
  }

  private void fill() {
    type();
    GridPosition from = grid.selection().get(0);
    Map<GridPosition, Object> numbers = book.get(page);
    grid.model()
        .across(from, GridModel.Axis.PERIODS)
        .forEach(to -> numbers.put(to, numbers.get(from)));
    press(bench.editor().content(), "Fill Periods");
  }

  private void undoAndRedo() {
    type();
    IActionBars bars = bench.editor().getEditorSite().getActionBars();
    bars.getGlobalActionHandler(ActionFactory.UNDO.getId()).run();
    Widgets.drain();
    bars.getGlobalActionHandler(ActionFactory.REDO.getId()).run();
    Widgets.drain();
  }

  private void save() throws IOException {
    if (bench.editor().isDirty()) {
      Ui.page().saveEditor(bench.editor(), false);
    }
    ProcurementCase saved = CaseFiles.load(session.file());
    assertEquals(Fingerprint.of(session.root()), Fingerprint.of(saved), done::toString);
    assertEquals(confidence, saved.getRisk().getConfidence(), done::toString);
    assertEquals(book, screen(), done::toString);
    assertFalse(bench.editor().isDirty(), done::toString);
  }

  private void turnTo(String name) {
    page = name;
    grid =
        Widgets.first(
            SourceKinds.ALL.stream()
                .filter(kind -> name.equals(kind.label() + "s"))
                .findFirst()
                .map(bench::grids)
                .orElseGet(() -> bench.page(name)),
            Grid.class);
  }

  private Map<String, Map<GridPosition, Object>> screen() {
    Map<String, Map<GridPosition, Object>> pages = new HashMap<>();
    for (String name : PAGES) {
      turnTo(name);
      Map<GridPosition, Object> cells = pages.computeIfAbsent(name, unused -> new HashMap<>());
      for (int row = 0; row < grid.model().rows(); row++) {
        for (int column = 0; column < grid.model().columns(); column++) {
          GridPosition at = new GridPosition(row, column);
          cells.put(at, grid.model().value(at));
        }
      }
    }
    turnTo(PAGES.get(random.nextInt(PAGES.size())));
    return pages;
  }
}
