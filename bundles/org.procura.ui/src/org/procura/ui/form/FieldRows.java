package org.procura.ui.form;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.Refusal;
import org.procura.base.text.NumberLocale;
import org.procura.model.Cases;
import org.procura.model.Source;
import org.procura.model.edit.SourcePrice;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.FieldWords;

/** Adds the controls for a field of the metamodel to a form, as its type and annotations say. */
final class FieldRows {
  /** Stands for a blank in a list. */
  private static final Object BLANK = "";

  /** A blank or 0 would give the other answer to a field's question, which is left to its list. */
  private record Answered(Field field) implements AttributeField.Converter {
    private static final AttributeField.Figure NUMBER =
        new AttributeField.Figure(
            double.class, true, () -> new ExpectedUnit(Dimension.NONE, MoneyFormat.EURO));

    @Override
    public String format(Object value) {
      return NUMBER.format(value);
    }

    @Override
    public Object parse(String text) {
      if (NUMBER.parse(text) instanceof Double number && number != 0) {
        return number;
      }
      throw new Refusal(
          "It must be above 0. \""
              + field.answers().get(0)
              + "\" is a choice under "
              + field.question().orElseThrow());
    }
  }

  private final Form form;
  private final FormTarget target;
  private final EObject element;
  private final boolean explained;

  /** Help is a line under each field where they are explained, and otherwise a tooltip. */
  FieldRows(Form form, EObject element, boolean explained) {
    this.form = form;
    this.element = element;
    this.explained = explained;
    target = form.target();
  }

  /** A question comes before all fields, since its answer says what they mean. */
  void add(List<Field> fields) {
    fields.forEach(field -> field.question().ifPresent(question -> ask(question, field)));
    fields.forEach(this::add);
  }

  void add(EStructuralFeature feature, String help) {
    add(Field.of(element.eClass(), feature).orElseThrow(), help);
  }

  void add(Field field) {
    add(field, field.help());
  }

  private void add(Field field, String help) {
    form.onlyWhile(
        () ->
            field
                .shownWith()
                .map(other -> other.number(element) != 0 || hasProblem(field))
                .orElse(true),
        () -> {
          form.added(() -> control(field))
              .forEach(each -> each.setToolTipText(NumberLocale.prose(help)));
          if (explained) {
            form.note(help);
          }
        });
  }

  private boolean hasProblem(Field field) {
    return target.findings().stream()
        .anyMatch(each -> each.element() == element && each.feature() == field.feature());
  }

  private void ask(String question, Field field) {
    List<String> answers = field.answers();
    form.choice(
        question,
        answers,
        Function.identity(),
        () -> answers.get(field.number(element) == 0 ? 0 : 1),
        answer -> {
          boolean blank = answer.equals(answers.get(0));
          if (blank != (field.number(element) == 0)) {
            target.edit(
                "Set " + question,
                () ->
                    new SourcePrice((Source) element)
                        .acrossPricing(
                            () ->
                                new FieldWords(field, target.root())
                                    .set(element, blank ? null : 1.0)));
          }
        });
  }

  private void control(Field field) {
    FieldWords words = new FieldWords(field, target.root());
    EStructuralFeature feature = field.feature();
    String label = words.label();
    Class<?> type = feature.getEType().getInstanceClass();
    if (field.question().isPresent()) {
      form.number(label, () -> "", element, (EAttribute) feature, new Answered(field));
    } else if (field.isNumber()) {
      form.number(label, field.dimension(), element, (EAttribute) feature, !field.isRequired());
    } else if (words.isDay() || field.period().isPresent()) {
      form.dated(words, element);
    } else if (type == String.class && !field.namesPlant()) {
      form.text(label, element, (EAttribute) feature, false);
    } else {
      if (type == boolean.class) {
        form.check(
            label,
            () -> (Boolean) element.eGet(feature),
            on -> set(label, field, on ? true : null));
      } else if (feature.isMany()) {
        form.several(
            label,
            words.options(),
            FieldWords::of,
            () -> (List<?>) element.eGet(feature),
            chosen -> set(label, field, chosen));
      } else {
        form.choice(
            label,
            () -> options(words),
            FieldWords::of,
            () -> Objects.requireNonNullElse(element.eGet(feature), BLANK),
            chosen -> set(label, field, chosen == BLANK ? null : chosen));
      }
      form.problems(element, feature);
    }
  }

  /** The present value is always among them, so that even a wrong one is seen. */
  private List<Object> options(FieldWords words) {
    Field field = words.field();
    boolean optional = !field.isRequired() && !(field.feature().getEType() instanceof EEnum);
    List<?> known =
        field.namesPlant() ? Cases.table(target.root().getShapes()).plants() : words.options();
    Set<Object> options = new LinkedHashSet<>(optional ? List.of(BLANK) : List.of());
    options.addAll(known);
    options.add(Objects.requireNonNullElse(element.eGet(field.feature()), BLANK));
    return List.copyOf(options);
  }

  private void set(String label, Field field, Object value) {
    target.edit("Set " + label, () -> new FieldWords(field, target.root()).set(element, value));
  }
}
