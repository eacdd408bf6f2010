package org.procura.ui.git.team;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.procura.ui.Ui;

/** The small dialogs of one entry of the Git menu, under its title. */
record Questions(String title) {
  private static final int MOST_LINES_AT_ONCE = 14;

  void tell(String message) {
    tell(message, List.of());
  }

  void tell(String message, List<String> lines) {
    open(MessageDialog.INFORMATION, message, lines, "OK");
  }

  boolean confirm(String question, List<String> lines, String yes) {
    return open(MessageDialog.QUESTION, question, lines, yes, "Cancel") == 0;
  }

  /** One of a few answers, each on a button. */
  <T> Optional<T> choose(String question, List<T> answers) {
    String[] buttons =
        Stream.concat(
                answers.stream().map(each -> Ui.literal(each.toString())), Stream.of("Cancel"))
            .toArray(String[]::new);
    int pressed = open(MessageDialog.QUESTION, question, List.of(), buttons);
    return pressed >= 0 && pressed < answers.size()
        ? Optional.of(answers.get(pressed))
        : Optional.empty();
  }

  /** One of many names, from a list. */
  Optional<String> pick(String question, List<String> names) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(Ui.shell(), new LabelProvider());
    dialog.setTitle(title);
    dialog.setMessage(question);
    dialog.setHelpAvailable(false);
    dialog.setSize(50, 10);
    dialog.setElements(names.toArray());
    return dialog.open() == Window.OK
        ? Optional.ofNullable((String) dialog.getFirstResult())
        : Optional.empty();
  }

  Optional<String> ask(String question) {
    InputDialog dialog =
        new InputDialog(Ui.shell(), title, question, "", text -> text.isBlank() ? "" : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** The lines stand below the message, and scroll if they are many. */
  private int open(int kind, String message, List<String> lines, String... buttons) {
    return new MessageDialog(Ui.shell(), title, null, Ui.literal(message), kind, 0, buttons) {
      @Override
      protected boolean isResizable() {
        return !lines.isEmpty();
      }

      @Override
      protected boolean customShouldTakeFocus() {
        return false;
      }

      @Override
      protected Control createCustomArea(Composite parent) {
        if (lines.isEmpty()) {
          return null;
        }
        Text text =
            new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setText(String.join("\n", lines));
        int rows = Math.min(MOST_LINES_AT_ONCE, lines.size() + 2);
        GridDataFactory.fillDefaults()
            .grab(true, true)
            .hint(600, rows * text.getLineHeight())
            .applyTo(text);
        return text;
      }
    }.open();
  }
}
