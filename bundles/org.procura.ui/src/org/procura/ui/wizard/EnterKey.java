package org.procura.ui.wizard;

import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IPageChangeProvider;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.procura.ui.Ui;

/** Makes Enter turn a wizard's page. Eclipse would finish as soon as the later pages allow it. */
final class EnterKey {
  private static final String INSTALLED = EnterKey.class.getName();

  private EnterKey() {}

  /** Holds for all pages of this dialog, however often it is called. */
  static void turnsPagesOf(IWizardContainer dialog) {
    Shell shell = dialog.getShell();
    if (shell.getData(INSTALLED) == null) {
      shell.setData(INSTALLED, true);
      Runnable preferNext =
          () -> {
            if (!shell.isDisposed() && dialog.getCurrentPage().getNextPage() != null) {
              buttons(shell, IDialogConstants.NEXT_ID).forEach(shell::setDefaultButton);
            }
          };
      shell.addListener(SWT.Traverse, event -> preferNext.run());
      // The dialog makes its buttons after its pages, and tells nobody when it makes Finish the
      // default.
      Ui.later(
          () ->
              buttons(shell, IDialogConstants.FINISH_ID)
                  .forEach(
                      finish ->
                          finish.addListener(
                              SWT.Paint,
                              event -> {
                                if (shell.getDefaultButton() == finish) {
                                  Ui.later(preferNext);
                                }
                              })));
      if (dialog instanceof IPageChangeProvider pages) {
        pages.addPageChangedListener(event -> Ui.later(() -> leaveBack(shell, dialog)));
      }
    }
  }

  /** When Next goes grey, the focus falls on Back, which would then take Enter. */
  private static void leaveBack(Shell shell, IWizardContainer dialog) {
    if (buttons(shell, IDialogConstants.BACK_ID).anyMatch(Button::isFocusControl)
        && dialog.getCurrentPage().getNextPage() == null) {
      dialog.getCurrentPage().getControl().setFocus();
    }
  }

  private static Stream<Button> buttons(Control control, int id) {
    if (control.isDisposed()) {
      return Stream.empty();
    }
    if (control instanceof Composite parent) {
      return Stream.of(parent.getChildren()).flatMap(child -> buttons(child, id));
    }
    return control instanceof Button button && Integer.valueOf(id).equals(button.getData())
        ? Stream.of(button)
        : Stream.empty();
  }
}
