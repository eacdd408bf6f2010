package org.procura.ui.wizard;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;

/** A wizard page of labelled fields. It is complete while its check throws nothing. */
public class FieldsPage extends WizardPage {
  private final Consumer<FieldsPage> fields;
  private Runnable check = () -> {};
  private final List<Runnable> enablers = new ArrayList<>();
  private Composite area;

  /** The last argument adds the fields when the page is made. */
  public FieldsPage(String title, String description, Consumer<FieldsPage> fields) {
    super(title, title, null);
    this.fields = fields;
    setDescription(description);
  }

  @Override
  public final void createControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(area);
    fields.accept(this);
    setControl(area);
    EnterKey.turnsPagesOf(getContainer());
    validate();
    // An empty field is no mistake before the user has typed anything.
    setErrorMessage(null);
  }

  /** Sets what runs after each change. It throws a {@link Refusal} to object. */
  public final void check(Runnable code) {
    check = code;
  }

  /** A text field with a unit or a hint after it. */
  public final Text text(String label, String initial, String after) {
    Text text = field(label, () -> new Text(area, SWT.BORDER));
    text.setText(initial);
    new Label(area, SWT.NONE).setText(after);
    return text;
  }

  /** A field for a number in a range. */
  public final DoubleSupplier number(
      String label, double initial, String unit, double least, double most) {
    LocaleNumbers numbers = LocaleNumbers.current();
    Text text = text(label, numbers.format(initial), unit);
    return () ->
        numbers.parse(text.getText().replace("%", "")).stream()
            .filter(value -> value >= least && value <= most)
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        label
                            + " must be a number from "
                            + numbers.format(least)
                            + " to "
                            + numbers.format(most)
                            + "."));
  }

  /** A list whose first option is chosen. */
  public final <T> Supplier<T> choice(String label, List<T> options, Function<T, String> words) {
    Combo combo = combo(label, SWT.READ_ONLY, options.stream().map(words).toList());
    combo.select(0);
    return () -> options.get(combo.getSelectionIndex());
  }

  /** A question whose answers are all in sight. The first is chosen. */
  public final <T> Supplier<T> question(
      String question, List<T> answers, Function<T, String> words) {
    Composite group = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(group);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(group);
    new Label(group, SWT.NONE).setText(question);
    List<Button> buttons =
        answers.stream()
            .map(
                answer -> {
                  Button button = new Button(group, SWT.RADIO);
                  button.setText(words.apply(answer));
                  button.setSelection(answer == answers.get(0));
                  button.addListener(SWT.Selection, event -> validate());
                  return button;
                })
            .toList();
    return () ->
        answers.get(Math.max(0, buttons.stream().map(Button::getSelection).toList().indexOf(true)));
  }

  public final Combo combo(String label, int style, List<String> items) {
    Combo combo = field(label, () -> new Combo(area, style));
    combo.setItems(items.toArray(String[]::new));
    new Label(area, SWT.NONE);
    return combo;
  }

  /** A field for a folder or a workbook on disk, with a button to browse for each. */
  public final Text folderOrWorkbook(String label, String initial, int fileDialogStyle) {
    Text text = field(label, () -> new Text(area, SWT.BORDER));
    text.setText(initial);
    Composite buttons = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
    browse(buttons, "F&older...", text, () -> new DirectoryDialog(getShell()).open());
    browse(
        buttons,
        "&Workbook...",
        text,
        () -> {
          FileDialog dialog = new FileDialog(getShell(), fileDialogStyle);
          dialog.setFilterExtensions(
              new String[] {fileDialogStyle == SWT.OPEN ? "*.xlsx;*.xls" : "*.xlsx"});
          return dialog.open();
        });
    return text;
  }

  /** Adds fields that are greyed out unless a condition holds, and returns what the code does. */
  public final <T> T enabledWhile(BooleanSupplier condition, Supplier<T> add) {
    int before = area.getChildren().length;
    T added = add.get();
    List<Control> controls = Stream.of(area.getChildren()).skip(before).toList();
    enablers.add(() -> controls.forEach(control -> control.setEnabled(condition.getAsBoolean())));
    return added;
  }

  public final BooleanSupplier tick(String text) {
    Button box = new Button(area, SWT.CHECK);
    box.setText(text);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 4).applyTo(box);
    box.addListener(SWT.Selection, event -> validate());
    return box::getSelection;
  }

  /** A line that the fields below it answer. */
  public final void heading(String text) {
    Label label = new Label(area, SWT.NONE);
    label.setText(text);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(label);
  }

  public final Label note(String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(text);
    Colours.paint(label, Ink.MUTED, null);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 4).hint(480, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** Adds a control that takes all the room that is left. */
  public final <T extends Control> T pane(Function<Composite, T> maker) {
    T control = maker.apply(area);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(control);
    return control;
  }

  private <T extends Control> T field(String label, Supplier<T> maker) {
    new Label(area, SWT.NONE).setText(label);
    T control = maker.get();
    if (control instanceof Text text) {
      Ui.selectOnFocus(text);
    }
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(200, SWT.DEFAULT)
        .applyTo(control);
    control.addListener(SWT.Modify, event -> validate());
    return control;
  }

  private static void browse(Composite parent, String label, Text target, Supplier<String> dialog) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(
        SWT.Selection, event -> Optional.ofNullable(dialog.get()).ifPresent(target::setText));
  }

  /** Runs the check again, as a change of a field does. */
  public final void validate() {
    if (getControl() == null) {
      return;
    }
    enablers.forEach(Runnable::run);
    try {
      check.run();
      setErrorMessage(null);
    } catch (Refusal | InvalidPathException e) {
      setErrorMessage(e.getMessage());
    }
    setPageComplete(getErrorMessage() == null);
  }
}
