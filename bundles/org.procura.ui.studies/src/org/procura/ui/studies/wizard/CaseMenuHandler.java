package org.procura.ui.studies.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** The commands that open this bundle's wizards. */
public final class CaseMenuHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ("org.procura.ui.studies.newStudy".equals(event.getCommand().getId())
            ? new NewStudyWizard()
            : new ReportWizard())
        .open();
    return null;
  }
}
