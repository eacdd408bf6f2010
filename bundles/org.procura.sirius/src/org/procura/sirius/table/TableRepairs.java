package org.procura.sirius.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.procura.model.Source;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Menus;
import org.procura.sirius.bridge.Sirius;
import org.procura.ui.action.ElementActions;
import org.procura.ui.session.CaseSession;

/** Makes up for faults in how Sirius shows a table or a tree. Other editors are left alone. */
public final class TableRepairs {
  private TableRepairs() {}

  /** When blocks come or go, Sirius moves the headings but leaves the old numbers under them. */
  public static void repaint(IEditorPart editor) {
    viewer(editor).filter(viewer -> !viewer.isCellEditorActive()).ifPresent(TreeViewer::refresh);
    viewer(editor).map(TreeViewer::getTree).ifPresent(TableRepairs::alignNumbers);
  }

  /** Call it once an editor has opened. */
  public static void prepare(IEditorPart editor, CaseSession session) {
    viewer(editor).ifPresent(viewer -> TableClipboard.install(editor, viewer, session));
    viewer(editor).ifPresent(OpenCell::startByTyping);
    viewer(editor).ifPresent(any -> closeQuietly(editor));
    viewer(editor).ifPresent(viewer -> extendMenu(viewer, session));
    viewer(editor, "DTable", "DTree")
        .ifPresent(viewer -> OpenCell.install(viewer, session.drafts()));
    viewer(editor)
        .map(TreeViewer::getTree)
        .ifPresent(
            tree -> {
              showLineNames(tree);
              keepHighlight(tree);
              alignNumbers(tree);
            });
  }

  /** Figures stand on the right, and a column with any word in it on the left. */
  private static void alignNumbers(Tree tree) {
    List<TreeItem> lines =
        Stream.of(tree.getItems())
            .flatMap(line -> Stream.concat(Stream.of(line), Stream.of(line.getItems())))
            .toList();
    // Every heading would have the same icon, and lose its last letters to it.
    Stream.of(tree.getColumns()).forEach(column -> column.setImage(null));
    IntStream.range(1, tree.getColumnCount())
        .forEach(
            column ->
                tree.getColumn(column)
                    .setAlignment(
                        lines.stream()
                                .anyMatch(
                                    line ->
                                        line.getText(column).matches(".*\\p{L}\\p{Ll}{2}.*")
                                            && !line.getText(column)
                                                .matches("(spot|any price|cannot win).*"))
                            ? SWT.LEFT
                            : SWT.RIGHT));
  }

  /** A table that is wider than its editor opens with the names of its lines scrolled away. */
  private static void showLineNames(Tree tree) {
    Optional.ofNullable(tree.getHorizontalBar()).ifPresent(bar -> bar.setSelection(0));
  }

  /** A cell's own background would cover the highlight of the focus, and so hide its white text. */
  private static void keepHighlight(Tree tree) {
    tree.addListener(
        SWT.EraseItem,
        event -> {
          if (List.of(tree.getSelection()).contains(event.item)) {
            event.detail &= ~SWT.BACKGROUND;
          }
        });
  }

  private static Optional<TreeViewer> viewer(IEditorPart editor) {
    return viewer(editor, "DTable");
  }

  private static Optional<TreeViewer> viewer(IEditorPart editor, String... kinds) {

    return Sirius.call(editor, "getRepresentation") instanceof EObject shown
            && List.of(kinds).contains(shown.eClass().getName())
            && Sirius.call(editor, "getViewer") instanceof TreeViewer viewer
        ? Optional.of(viewer)
        : Optional.empty();
  }

  /** The line of a source gets the entries that its card has. */
  private static void extendMenu(TreeViewer viewer, CaseSession session) {
    Menu own = viewer.getTree().getMenu();
    if (own != null && own.getData(MenuManager.MANAGER_KEY) instanceof MenuManager menu) {
      menu.addMenuListener(
          shown -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof EObject line
                && Features.one(line, "target") instanceof Source source
                && session.contains(source)) {
              Menus.prepend(menu, new ElementActions(session, () -> source)::fill);
            }
          });
    }
  }

  /** A table whose source is gone closes without Sirius's dialog about a deleted root element. */
  private static void closeQuietly(IEditorPart editor) {
    Object dialogs = Sirius.call(editor, "getDialogFactory");
    Sirius.call(
        editor,
        "setDialogFactory",
        Sirius.implement(
            "ui.business.api.dialect.DialectEditorDialogFactory",
            (method, arguments) ->
                method.equals("editorWillBeClosedInformationDialog")
                    ? null
                    : Sirius.call(dialogs, method, arguments)));
  }
}
