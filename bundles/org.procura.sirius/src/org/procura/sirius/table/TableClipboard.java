package org.procura.sirius.table;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.procura.base.Refusal;
import org.procura.base.text.NumberLocale;
import org.procura.model.ClassNotes;
import org.procura.model.Horizon;
import org.procura.model.Source;
import org.procura.model.edit.Names;
import org.procura.model.money.MoneyFormat;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Foremost;
import org.procura.sirius.bridge.Sirius;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.grid.GridModel;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.GridText;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.session.CaseSession;

/** Copy and Paste in a Sirius table, with the text and the rules of the case editor's grids. */
final class TableClipboard {
  private final TreeViewer viewer;
  private final Tree tree;
  private final CaseSession session;
  private final EObject table;

  private TableClipboard(TreeViewer viewer, CaseSession session, EObject table) {
    this.viewer = viewer;
    this.session = session;
    this.table = table;
    tree = viewer.getTree();
  }

  static void install(IEditorPart editor, TreeViewer viewer, CaseSession session) {
    Supplier<TableClipboard> clipboard =
        () ->
            new TableClipboard(viewer, session, (EObject) Sirius.call(editor, "getRepresentation"));
    bind(editor, ActionFactory.COPY, Text::copy, () -> clipboard.get().copy());
    bind(editor, ActionFactory.PASTE, Text::paste, () -> clipboard.get().paste());
    bind(editor, ActionFactory.SELECT_ALL, Text::selectAll, viewer.getTree()::selectAll);
  }

  /** A cell that is open for typing keeps the keys for its own text. */
  private static void bind(
      IEditorPart editor, ActionFactory kind, Consumer<Text> inCell, Runnable inTable) {
    Runnable either =
        () -> {
          if (Display.getCurrent().getFocusControl() instanceof Text text) {
            inCell.accept(text);
          } else {
            inTable.run();
          }
        };
    Foremost.activate(editor, kind.getCommandId(), either);
  }

  /** The cell in focus; or, where several lines are selected, those lines under their headings. */
  private void copy() {
    ViewerCell focus = viewer.getColumnViewerEditor().getFocusCell();
    if (tree.getSelectionCount() == 1 && focus != null && focus.getColumnIndex() > 0) {
      Clipboards.writeCells(
          List.of(List.of(value(tree.getSelection()[0], focus.getColumnIndex()))));
      return;
    }
    int[] columns = tree.getColumnOrder();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        IntStream.of(columns)
            .<Object>mapToObj(
                column -> Names.clean(tree.getColumn(column).getText().replace("\n", "")))
            .toList());
    for (TreeItem line : tree.getSelection()) {
      rows.add(IntStream.of(columns).mapToObj(column -> value(line, column)).toList());
    }
    Clipboards.writeCells(rows);
  }

  /** A figure goes as a number, so that a spreadsheet can add it up. */
  private Object value(TreeItem line, int column) {
    String text = line.getText(column);
    if (column == 0) {
      return text;
    }
    NumberFormat format = new DecimalFormat("#,##0.#", NumberLocale.symbols());
    String bare =
        text.replace(MoneyFormat.of(session.root()).symbol(), "")
            .replaceFirst("^(-?) ", "$1")
            .strip();
    ParsePosition end = new ParsePosition(0);
    Number number = format.parse(bare, end);
    return number != null && end.getIndex() == bare.length()
        ? (Object) number.doubleValue()
        : text.equals("–") ? "" : text;
  }

  private void paste() {
    EObject source = Features.one(table, "target");
    ViewerCell focus = viewer.getColumnViewerEditor().getFocusCell();
    Optional<String> copied = Clipboards.read();
    try {
      EReference list =
          ClassNotes.cellList(source.eClass())
              .filter(any -> source instanceof Source)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "This table takes no block of cells. Paste on the tab Offers, Data or Setup below the diagram."));
      if (focus == null || focus.getColumnIndex() == 0 || tree.getSelectionCount() == 0) {
        throw new Refusal("First click the cell where the numbers are to start.");
      } else if (copied.isEmpty()) {
        return;
      }
      requireGridOrder();
      GridModel model = new TermsGridModel(session, source, list);
      model.reload();
      int column =
          IntStream.of(tree.getColumnOrder()).boxed().toList().indexOf(focus.getColumnIndex()) - 1;
      List<GridPosition> selection =
          Stream.of(tree.getSelection())
              .map(line -> new GridPosition(tree.indexOf(line), column))
              .toList();
      Map<GridPosition, Object> values =
          new GridText(LocaleNumbers.current())
              .paste(
                  copied.get(),
                  model,
                  selection,
                  number -> Clipboards.decimalMark(copied.get(), number));
      session.edit("Paste", () -> model.set(values));
    } catch (Refusal e) {
      Ui.error("Cannot Paste", e.getMessage());
    }
  }

  /** The numbers go where a grid has them, which is what the table shows unless it was changed. */
  private void requireGridOrder() {
    Horizon horizon = session.root().getHorizon();
    List<EObject> lines = Features.many(table, "lines");
    List<EObject> columns = Features.many(table, "columns");
    boolean same =
        lines.stream()
                .map(line -> Features.one(line, "target"))
                .toList()
                .equals(horizon.getPeriods())
            && IntStream.range(0, columns.size())
                .allMatch(
                    i ->
                        Features.one(columns.get(i), "target")
                            == horizon.getBlocks().get(i % horizon.getBlocks().size()))
            && Stream.concat(lines.stream(), columns.stream())
                .allMatch(each -> (Boolean) Features.value(each, "visible"));
    if (!same) {
      throw new Refusal(
          "Lines or columns are hidden or sorted. Show them all in their own order, or paste on the Offers tab.");
    }
  }
}
