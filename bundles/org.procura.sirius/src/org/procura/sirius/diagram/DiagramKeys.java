package org.procura.sirius.diagram;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.procura.sirius.bridge.Foremost;
import org.procura.sirius.bridge.Sirius;

/**
 * Gives the keys to the diagram while it is in sight, and otherwise to the grid or form in focus.
 */
final class DiagramKeys {
  /** The canvas has keys of its own for these, or they would pin every node. */
  private static final List<String> LEFT_TO_THE_FOCUS =
      List.of(
          IWorkbenchCommandConstants.EDIT_DELETE,
          IWorkbenchCommandConstants.FILE_RENAME,
          "org.eclipse.sirius.diagram.ui.resetOrigin");

  private DiagramKeys() {}

  /** The page is the tab that holds the diagram. */
  static void bind(IEditorPart editor, DiagramViewer viewer, Control page) {
    BooleanSupplier onDiagram =
        () ->
            !page.isDisposed()
                && page.getVisible()
                && !(page.getDisplay().getFocusControl() instanceof Text);
    // GMF's clipboard actions name no command, and only the IDE's menus supply the names.
    for (ActionFactory kind :
        List.of(
            ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL)) {
      Foremost.activate(
          editor, kind.getCommandId(), new While(onDiagram, () -> run(editor, kind.getId())));
    }
    Foremost.activate(
        editor,
        "org.eclipse.sirius.diagram.ui.command.deselectAll",
        new While(onDiagram, viewer::deselect));
    LEFT_TO_THE_FOCUS.forEach(
        command -> Foremost.activate(editor, command, new While(() -> false, () -> {})));
  }

  /** The action is made anew, since one that is kept misses a copy just made. */
  private static void run(IEditorPart editor, String id) {
    IAction action =
        (IAction)
            Sirius.call(
                Sirius.call(
                    Sirius.gmfType("common.ui.action.actions.global.GlobalActionManager"),
                    "getInstance"),
                "createActionHandler",
                editor,
                id);
    Sirius.call(action, "refresh");
    if (action.isEnabled()) {
      action.run();
    }
    Sirius.call(action, "dispose");
  }

  /** The key of a command that is not handled goes on to the control in focus. */
  private static final class While extends AbstractHandler {
    private final BooleanSupplier condition;
    private final Runnable code;

    While(BooleanSupplier condition, Runnable code) {
      this.condition = condition;
      this.code = code;
    }

    @Override
    public boolean isHandled() {
      return condition.getAsBoolean();
    }

    @Override
    public Object execute(ExecutionEvent event) {
      code.run();
      return null;
    }
  }
}
