package org.procura.ui.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.procura.ui.FieldWords;
import org.procura.ui.Ui;

/** The periods of the horizon, as a menu beside a field in which others can be typed. */
final class PeriodMenu {
  private PeriodMenu() {}

  static void install(Button button, Text field, FieldWords words) {
    Ui.contextMenu(
        button,
        menu ->
            words.options().stream()
                .map(FieldWords::of)
                .forEach(
                    name -> menu.add(Ui.action(Ui.literal(name), null, () -> enter(field, name)))));
    button.addListener(
        SWT.Selection,
        event -> {
          button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
          button.getMenu().setVisible(true);
        });
  }

  private static void enter(Text field, String name) {
    field.setText(name);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }
}
