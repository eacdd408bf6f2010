package org.procura.sirius.bridge;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Always true. A handler that asks about the selection wins over Sirius's own, and the window's.
 */
public final class Foremost extends Expression {
  private Foremost() {}

  /** Has a handler take over a command while an editor is active. */
  public static IHandlerActivation activate(IEditorPart editor, String command, IHandler handler) {
    return editor
        .getSite()
        .getService(IHandlerService.class)
        .activateHandler(command, handler, new Foremost());
  }

  public static void activate(IEditorPart editor, String command, Runnable code) {
    activate(
        editor,
        command,
        new AbstractHandler() {
          @Override
          public Object execute(ExecutionEvent event) {
            code.run();
            return null;
          }
        });
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    return EvaluationResult.TRUE;
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ISources.ACTIVE_CURRENT_SELECTION_NAME);
  }
}
