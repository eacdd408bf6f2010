package org.procura.ui.session;

import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.ChangeCommand;

/** Makes any change to a resource undoable by recording it. */
final class EditCommand extends ChangeCommand {
  private final Runnable change;

  EditCommand(String label, Resource resource, Runnable change) {
    super(resource);
    this.change = change;
    setLabel(label);
  }

  @Override
  protected void doExecute() {
    change.run();
  }

  /** A change that fails is taken back, and one that changes nothing stays off the undo stack. */
  @Override
  public void execute() {
    try {
      super.execute();
    } catch (RuntimeException e) {
      getChangeDescription().apply();
      throw e;
    }
    if (getChangeDescription().getObjectChanges().isEmpty()) {
      throw new AbortExecutionException();
    }
  }
}
