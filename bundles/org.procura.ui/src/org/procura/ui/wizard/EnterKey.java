package org.procura.ui.wizard;

import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Makes Enter turn a wizard's page. Eclipse would finish as soon as the later pages allow it. */
final class EnterKey {
  private static final String INSTALLED = EnterKey.class.getName();

  private EnterKey() {}

  /** Holds for all pages of this dialog, however often it is called. */
  static void turnsPagesOf(IWizardContainer dialog) {
    Shell shell = dialog.getShell();
    if (shell.getData(INSTALLED) == null) {
      shell.setData(INSTALLED, true);
      shell.addListener(
          SWT.Traverse,
          event -> {
            if (event.detail == SWT.TRAVERSE_RETURN
                && dialog.getCurrentPage().getNextPage() != null) {
              next(shell).findAny().ifPresent(shell::setDefaultButton);
            }
          });
    }
  }

  private static Stream<Button> next(Control control) {
    if (control instanceof Composite parent) {
      return Stream.of(parent.getChildren()).flatMap(EnterKey::next);
    }
    return control instanceof Button button
            && Integer.valueOf(IDialogConstants.NEXT_ID).equals(button.getData())
        ? Stream.of(button)
        : Stream.empty();
  }
}
