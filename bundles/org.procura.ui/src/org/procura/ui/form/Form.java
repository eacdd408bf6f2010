package org.procura.ui.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.procura.base.text.NumberLocale;
import org.procura.model.ProcurementCase;
import org.procura.model.meta.Dimension;
import org.procura.model.money.MoneyFormat;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.FieldWords;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/**
 * A scrolling column of labelled fields that edit a case through commands and follow it. A field
 * commits on Enter, on losing the focus and after a pause in typing.
 */
public final class Form {
  private static final String MANAGED = "showsAndHidesItself";

  private final FormTarget target;
  private final FormFrame frame;
  private final Composite body;

  private final List<Runnable> refreshers = new ArrayList<>();

  private final Set<EStructuralFeature> shown = new HashSet<>();

  /** Whether the controls that are being added are to be seen. */
  private BooleanSupplier wanted = () -> true;

  /** The caller sets the layout data of {@link #control}. */
  public Form(Composite parent, CaseSession session) {
    this(parent, new FormTarget.OpenCase(session));
    session.listen(
        body,
        change -> {
          if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
            refresh();
          }
        });
  }

  Form(Composite parent, FormTarget target) {
    this.target = target;
    frame = new FormFrame(parent);
    body = frame.body();
  }

  public Control control() {
    return frame.control();
  }

  /** Shows the case's present values. Call it once after the last field is added. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
    frame.layOut();
  }

  public void heading(Image icon, String text) {
    CLabel label = new CLabel(body, SWT.NONE);
    label.setMargins(0, body.getChildren().length == 1 ? 0 : 8, 0, 2);
    label.setImage(icon);
    label.setText(text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    FormFrame.wide().applyTo(label);
  }

  /** A line of explanation. */
  public void note(String text) {
    note(() -> NumberLocale.prose(text), Ink.MUTED);
  }

  /** A line that follows the case, and takes no room while it is empty. */
  public void note(Supplier<String> text, Ink ink) {
    note(body, text, ink, null);
  }

  /** The same under the form, where it moves no field as it changes. Results belong here. */
  void footnote(Supplier<String> text, Ink ink) {
    note(frame.foot(), text, ink, Ink.PAPER);
  }

  private void note(Composite parent, Supplier<String> text, Ink ink, Ink background) {
    Label label = new Label(parent, SWT.WRAP);
    FormFrame.wide().applyTo(label);
    Colours.paint(label, ink, background);
    BooleanSupplier visible = wanted;
    label.setData(MANAGED, true);
    refreshers.add(
        () -> {
          String now = visible.getAsBoolean() ? text.get() : "";
          label.setText(Ui.literal(now));
          Ui.show(label, !now.isEmpty());
        });
  }

  /** A one-line or several-line text attribute. */
  public void text(String label, EObject element, EAttribute attribute, boolean lines) {
    Label name = label(label);
    Text text =
        new Text(body, SWT.BORDER | (lines ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
    if (lines) {
      FormFrame.wide().applyTo(name);
      FormFrame.wide().hint(60, element instanceof ProcurementCase ? 160 : 54).applyTo(text);
      text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    } else {
      frame.beside(name, text, 2);
    }
    bind(text, label, element, attribute, new AttributeField.Words(lines));
  }

  /** A day, or a period that is typed or picked from those of the horizon. */
  void dated(FieldWords words, EObject element) {
    Label name = label(words.label());
    Text text = new Text(body, SWT.BORDER);
    frame.beside(name, text, words.isDay() ? 2 : 1);
    if (!words.isDay()) {
      Button list = new Button(body, SWT.ARROW | SWT.DOWN);
      GridDataFactory.swtDefaults().applyTo(list);
      PeriodMenu.install(list, text, words);
    }
    bind(text, words.label(), element, words.field().feature(), new AttributeField.Dated(words));
  }

  /** A number attribute. Where it is optional, an empty field unsets it. */
  public void number(
      String label, String unit, EObject element, EAttribute attribute, boolean optional) {

    number(label, () -> unit, Dimension.NONE, element, attribute, optional);
  }

  /** The same, in a unit that follows the case's currency. */
  public void number(
      String label, Dimension dimension, EObject element, EAttribute attribute, boolean optional) {
    number(
        label,
        () -> dimension.unit(MoneyFormat.of(target.root())),
        dimension,
        element,
        attribute,
        optional);
  }

  private void number(
      String label,
      Supplier<String> unit,
      Dimension dimension,
      EObject element,
      EAttribute attribute,
      boolean optional) {
    Text text =
        number(
            label,
            unit,
            element,
            attribute,
            new AttributeField.Figure(
                attribute.getEAttributeType().getInstanceClass(),
                optional,
                () -> new ExpectedUnit(dimension, MoneyFormat.of(target.root()))));
    if (optional && attribute.getDefaultValueLiteral() != null) {
      text.setMessage(NumberLocale.prose(attribute.getDefaultValueLiteral()));
    }
  }

  /** A number that a converter ties to an attribute. */
  Text number(
      String label,
      Supplier<String> unit,
      EObject element,
      EAttribute attribute,
      AttributeField.Converter converter) {
    Label name = label(label);
    Text text = new Text(body, SWT.BORDER | SWT.RIGHT);
    frame.beside(name, text, unit.get().isEmpty() ? 2 : 1);
    if (!unit.get().isEmpty()) {
      Label after = label("");
      refreshers.add(() -> after.setText(unit.get()));
    }
    bind(text, label, element, attribute, converter);
    return text;
  }

  /**
   * Adds controls that are seen only while a condition holds, or while one of them has the caret.
   */
  public void onlyWhile(BooleanSupplier condition, Runnable add) {
    List<Control> controls = new ArrayList<>();
    BooleanSupplier outer = wanted;
    BooleanSupplier visible =
        () ->
            outer.getAsBoolean() && condition.getAsBoolean()
                || controls.stream()
                    .anyMatch(each -> each instanceof Text && each.isFocusControl());
    wanted = visible;
    controls.addAll(added(add));
    wanted = outer;
    // An inner condition has the last word on its own controls.
    List<Control> own = controls.stream().filter(each -> each.getData(MANAGED) == null).toList();
    own.forEach(each -> each.setData(MANAGED, true));
    refreshers.add(() -> own.forEach(each -> Ui.show(each, visible.getAsBoolean())));
  }

  /** Runs code that adds controls, and returns them. */
  List<Control> added(Runnable add) {
    int before = body.getChildren().length;
    add.run();
    return Stream.of(body.getChildren()).skip(before).toList();
  }

  /** Several choices from a list, each ticked or not. */
  <T> void several(
      String label,
      List<T> options,
      Function<T, String> words,
      Supplier<List<?>> getter,
      Consumer<List<T>> setter) {
    Label name = label(label);
    Composite row = new Composite(body, SWT.NONE);
    RowLayoutFactory.fillDefaults().applyTo(row);
    frame.beside(name, row, 2);
    List<Button> boxes = options.stream().map(option -> Ui.checkBox(row, "")).toList();
    for (T option : options) {
      Button box = boxes.get(options.indexOf(option));
      box.addListener(
          SWT.Selection,
          event -> {
            setter.accept(
                options.stream()
                    .filter(each -> boxes.get(options.indexOf(each)).getSelection())
                    .toList());
            refresh();
          });
      refreshers.add(
          () -> {
            box.setText(Ui.literal(words.apply(option)));
            box.setSelection(getter.get().contains(option));
          });
    }
  }

  /** Lines for what validation says of a feature. */
  void problems(EObject element, EStructuralFeature feature) {
    shown.add(feature);
    for (boolean errors : List.of(true, false)) {
      note(
          () ->
              target.findings().stream()
                  .filter(
                      each ->
                          each.element() == element
                              && each.feature() == feature
                              && each.error() == errors)
                  .map(Finding::sentence)
                  .findFirst()
                  .orElse(""),
          errors ? Ink.ERROR : Ink.WARNING);
    }
  }

  /** Whether a feature's problems have a line of their own. */
  boolean showsProblemsOf(EStructuralFeature feature) {
    return shown.contains(feature);
  }

  FormTarget target() {
    return target;
  }

  /** How high the form is at a width, without scrolling. */
  int heightAt(int width) {
    return frame.heightAt(width);
  }

  /** A choice from a list. The setter makes its own command, if it changes the case. */
  public <T> void choice(
      String label,
      List<T> options,
      Function<T, String> words,
      Supplier<T> getter,
      Consumer<T> setter) {
    choice(label, () -> options, words, getter, setter);
  }

  /** The same, from a list that may change. */
  <T> void choice(
      String label,
      Supplier<List<T>> options,
      Function<T, String> words,
      Supplier<T> getter,
      Consumer<T> setter) {
    Label name = label(label);
    Combo combo = new Combo(body, SWT.READ_ONLY);
    frame.beside(name, combo, 2);
    // The wheel is meant to scroll the form, and would change the choice unseen.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection,
        event -> {
          setter.accept(options.get().get(combo.getSelectionIndex()));
          if (!combo.isDisposed()) {
            refresh();
          }
        });
    refreshers.add(
        () -> {
          String[] items = options.get().stream().map(words).toArray(String[]::new);
          if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
          }
          combo.select(options.get().indexOf(getter.get()));
        });
  }

  /** A checkbox. The setter makes its own command, if it changes the case. */
  public void check(String label, BooleanSupplier getter, Consumer<Boolean> setter) {
    Button box = Ui.checkBox(body, label);
    FormFrame.wide().applyTo(box);
    box.addListener(
        SWT.Selection,
        event -> {
          setter.accept(box.getSelection());
          refresh();
        });
    refreshers.add(() -> box.setSelection(getter.getAsBoolean()));
  }

  public void link(String text, Runnable code) {
    Link link = new Link(body, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    FormFrame.wide().indent(0, 4).applyTo(link);
    link.addListener(SWT.Selection, event -> code.run());
  }

  private void bind(
      Text text,
      String label,
      EObject element,
      EStructuralFeature attribute,
      AttributeField.Converter converter) {
    AttributeField field =
        new AttributeField(target, text, element, attribute, converter, label, this::refresh);
    refreshers.add(field::refresh);
    note(field::complaint, Ink.ERROR);
    if (!showsProblemsOf(attribute)) {
      problems(element, attribute);
    }
  }

  private Label label(String text) {
    Label label = new Label(body, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }
}
