package org.procura.ui.action;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.model.edit.Names;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;

/** Asks for a name and a few numbers. */
final class NumbersDialog extends Dialog {
  /** One number to ask for. */
  record Ask(String label, String unit, double initial) {}

  private final String title;
  private final String intro;
  private final List<Ask> asks;
  private final Function<double[], String> check;
  private final List<Text> fields = new ArrayList<>();
  private final double[] numbers;
  private String name;
  private Text nameField;
  private Label problem;

  /** The check says what is wrong with the numbers, or nothing. A null name is not asked for. */
  NumbersDialog(
      String title, String intro, String name, List<Ask> asks, Function<double[], String> check) {
    super(Ui.shell());
    this.title = title;
    this.intro = intro;
    this.name = name;
    this.asks = asks;
    this.check = check;
    numbers = asks.stream().mapToDouble(Ask::initial).toArray();
  }

  String name() {
    return name;
  }

  double number(int position) {
    return numbers[position];
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    GridDataFactory line = GridDataFactory.fillDefaults().span(3, 1).hint(380, SWT.DEFAULT);
    Label text = new Label(area, SWT.WRAP);
    text.setText(intro);
    line.applyTo(text);
    if (name != null) {
      nameField = field(area, "Name", name, "", SWT.NONE);
    }
    asks.forEach(
        ask ->
            fields.add(
                field(
                    area,
                    ask.label(),
                    LocaleNumbers.current().format(ask.initial()),
                    ask.unit(),
                    SWT.RIGHT)));
    problem = new Label(area, SWT.NONE);
    Colours.paint(problem, Ink.ERROR, null);
    line.applyTo(problem);

    return area;
  }

  private Text field(Composite area, String label, String value, String unit, int style) {
    new Label(area, SWT.NONE).setText(label);
    Text field = new Text(area, SWT.BORDER | style);
    field.setText(value);
    Ui.selectOnFocus(field);

    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    new Label(area, SWT.NONE).setText(unit);
    field.addListener(
        SWT.Modify,
        event -> {
          problem.setText(Ui.literal(read()));
          getButton(OK).setEnabled(problem.getText().isEmpty());
        });
    return field;
  }

  /** Takes over what was typed, and says what is wrong with it. */
  private String read() {
    name = nameField == null ? null : Names.clean(nameField.getText());
    if ("".equals(name)) {
      return "A name is needed.";
    }
    for (int i = 0; i < numbers.length; i++) {
      OptionalDouble number = LocaleNumbers.current().parse(fields.get(i).getText());
      if (number.isEmpty()) {
        return asks.get(i).label() + " must be a number.";
      }
      numbers[i] = number.getAsDouble();
    }
    return check.apply(numbers);
  }
}
