package org.procura.ui.form;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.Names;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.FieldWords;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;
import org.procura.ui.session.Draft;

/** Ties a text widget to one attribute. */
final class AttributeField implements Draft {

  /** Between a value and its text. Null stands for an unset value. */
  interface Converter {
    String format(Object value);

    /** Throws a {@link Refusal} that says what is wrong with the text. */
    Object parse(String text);

    default Object get(EObject element, EStructuralFeature feature) {
      return feature.isUnsettable() && !element.eIsSet(feature) ? null : element.eGet(feature);
    }

    default void set(EObject element, EStructuralFeature feature, Object value) {
      if (value == null) {
        element.eUnset(feature);
      } else {
        element.eSet(feature, value);
      }
    }
  }

  record Words(boolean lines) implements Converter {
    @Override
    public String format(Object value) {
      return value == null ? "" : value.toString();
    }

    @Override
    public Object parse(String text) {
      String clean = lines ? Names.cleanText(text) : Names.clean(text);
      return clean.isEmpty() ? null : clean;
    }

    @Override
    public void set(EObject element, EStructuralFeature feature, Object value) {
      if (element instanceof Period period
          && feature == Literals.NAMED_ELEMENT__NAME
          && value instanceof String name) {
        ElementEdits.rename(period, name);
      } else {
        Converter.super.set(element, feature, value);
      }
    }
  }

  /** A day or a period, which may be typed in several ways and is then shown in one. */
  record Dated(FieldWords words) implements Converter {
    @Override
    public String format(Object value) {
      return Objects.toString(value, "");
    }

    @Override
    public Object parse(String text) {
      try {
        return text.isBlank() ? null : words.parse(text);
      } catch (Refusal e) {
        throw new Refusal(e.getMessage().replaceFirst("\\.$", ""), e);
      }
    }

    @Override
    public Object get(EObject element, EStructuralFeature feature) {
      return words.field().isGiven(element) ? words.text(element) : null;
    }

    @Override
    public void set(EObject element, EStructuralFeature feature, Object value) {
      words.set(element, value);
    }
  }

  record Figure(Class<?> type, boolean optional, Supplier<ExpectedUnit> unit) implements Converter {
    @Override
    public String format(Object value) {
      return value instanceof Double number
          ? LocaleNumbers.current().format(number)
          : Objects.toString(value, "");
    }

    @Override
    public Object parse(String text) {
      if (text.isBlank() && optional) {
        return null;
      } else if (text.isBlank()) {
        throw new Refusal("A number is needed");
      }
      double number = unit.get().read(text, LocaleNumbers.current());
      if (type == double.class) {
        return number;
      } else if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
        throw new Refusal("A whole number is needed");
      }
      return type == long.class ? (Object) (long) number : (Object) (int) number;
    }
  }

  private final FormTarget target;
  private final Text text;
  private final EObject element;
  private final EStructuralFeature attribute;
  private final Converter converter;
  private final String label;
  private final Runnable refreshForm;
  private final Runnable afterPause = this::commit;
  private Object shown = new Object();
  private String complaint = "";
  private boolean typed;

  AttributeField(
      FormTarget target,
      Text text,
      EObject element,
      EStructuralFeature attribute,
      Converter converter,
      String label,
      Runnable refreshForm) {
    this.target = target;
    this.text = text;
    this.element = element;
    this.attribute = attribute;
    this.converter = converter;
    this.label = label;
    this.refreshForm = refreshForm;
    if ((text.getStyle() & SWT.MULTI) == 0) {
      Ui.selectOnFocus(text);
    }
    text.addListener(
        SWT.Modify,
        event -> {
          typed = true;
          text.getDisplay().timerExec(target.pauseMillis(), afterPause);
          target.drafts().changed();
        });
    text.addListener(SWT.DefaultSelection, event -> finish());
    text.addListener(SWT.FocusOut, event -> finish());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            discard();
          }
        });
    target.drafts().add(text, this);
  }

  /** Leaves what the user is typing alone unless the value itself has changed. */
  void refresh() {
    if (!Objects.equals(value(), shown)) {
      shown = value();
      text.setText(converter.format(shown));
      typed = false;
      complaint = "";
      target.drafts().changed();
    }
  }

  /** Why the text cannot be taken, or nothing. */
  String complaint() {
    return complaint.isEmpty() ? "" : complaint + ". Correct it, or press Esc.";
  }

  /** Shows how a day or a period was understood, once its typing is over. */
  private void finish() {
    if (commit().isEmpty()
        && converter instanceof Dated
        && !text.isDisposed()
        && target.contains(element)
        && !text.getText().equals(converter.format(value()))) {
      shown = new Object();
      refresh();
    }
  }

  private Object value() {
    return converter.get(element, attribute);
  }

  @Override
  public boolean isOpen() {
    return (typed || !complaint.isEmpty()) && target.contains(element);
  }

  @Override
  public void discard() {
    if (!text.isDisposed() && isOpen()) {
      shown = new Object();
      refreshForm.run();
    }
  }

  @Override
  public void resume() {
    if (!text.isDisposed()) {
      text.setFocus();
    }
  }

  @Override
  public Optional<String> commit() {
    if (!text.isDisposed() && typed && target.contains(element)) {
      take();
    }
    return complaint.isEmpty() ? Optional.empty() : Optional.of(label + ": " + complaint + ".");
  }

  private void take() {
    typed = false;
    complaint = "";
    try {
      Object value = converter.parse(text.getText());
      shown = value;
      target.edit("Set " + label, () -> converter.set(element, attribute, value));
    } catch (Refusal e) {
      complaint = e.getMessage();
    }
    target.drafts().changed();
    if (!text.isDisposed()) {
      refreshForm.run();
    }
  }
}
