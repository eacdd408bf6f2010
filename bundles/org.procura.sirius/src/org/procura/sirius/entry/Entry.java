package org.procura.sirius.entry;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.CalendarRule;
import org.procura.model.Cases;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.edit.Names;
import org.procura.model.meta.Field;
import org.procura.model.validation.finding.FieldChecks;
import org.procura.model.validation.finding.Finding;
import org.procura.ui.FieldWords;
import org.procura.ui.LocaleNumbers;

/**
 * One value as text.
 *
 * @param reader gives the change that a typed text stands for, or throws a {@link Refusal}; null
 *     where nothing can be typed
 */
public record Entry(String text, Function<String, Runnable> reader) {
  static final Entry NONE = fixed("");

  /** The value that goes by this key in procura.odesign. */
  public static Entry of(EObject element, String key) {
    if (element instanceof Source source) {
      return SourceEntries.of(source, key);
    } else if (element instanceof RiskSettings risk) {
      return RiskEntries.of(risk, key);
    } else if (element instanceof ScenarioSet set) {
      return ScenarioEntries.of(set, key);
    } else if (element instanceof CalendarRule rule) {
      return TimeEntries.of(rule, key);
    }
    return NONE;
  }

  static Entry fixed(String text) {
    return new Entry(text, null);
  }

  /** A field of the metamodel, under the rules that its form has. */
  static Entry field(EObject element, EStructuralFeature feature) {
    Field field = Field.of(element.eClass(), feature).orElseThrow();
    FieldWords words = new FieldWords(field, Cases.of(element));
    String number =
        field.isNumber() && field.hasNumber(element)
            ? LocaleNumbers.current().format(field.number(element))
            : "";
    return new Entry(
        field.isNumber() ? number : words.text(element),
        typed -> {
          Object value =
              typed.isBlank()
                  ? null
                  : field.isNumber() ? number(words, typed) : words.parse(completed(words, typed));
          EObject copy = EcoreUtil.copy(element);
          words.set(copy, value);
          FieldChecks.fault(field, copy)
              .ifPresent(
                  fault -> {
                    throw new Refusal(Finding.sentence(fault));
                  });
          return () -> words.set(element, value);
        });
  }

  public boolean isEditable() {
    return reader != null;
  }

  private static Object number(FieldWords words, String typed) {
    double number = words.unit().read(typed, LocaleNumbers.current());
    if (words.field().feature().getEType().getInstanceClass() != int.class) {
      return number;
    } else if (number != (int) number) {
      throw new Refusal("A whole number is needed.");
    }
    return (int) number;
  }

  /** The start of a choice is enough, where no other starts so. */
  private static String completed(FieldWords words, String typed) {
    String start = Names.clean(typed);
    List<String> fitting =
        words.options().stream()
            .map(FieldWords::of)
            .filter(option -> option.regionMatches(true, 0, start, 0, start.length()))
            .toList();
    return fitting.size() == 1 ? fitting.get(0) : start;
  }
}
