package org.procura.model.edit;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.FieldChecks;
import org.procura.model.validation.finding.Finding;

/** The price or the size of a source of any kind, as one short text that can be typed over. */
public sealed interface TypedTerm permits SourcePrice, SourceSize {
  Source source();

  /** Such as "Price" or "Spread". */
  String label();

  Dimension dimension();

  /** What typing starts from, with the locale's decimal mark. Empty where nothing is given. */
  String text();

  /** A sentence on what to type, and what that does. */
  String hint();

  /** Whether a card shows it. */
  boolean isShown();

  /**
   * Reads a text, and gives the change that it stands for. Nothing changes until that is run.
   *
   * @param numbers reads one number in this term's dimension, or throws a {@link Refusal}
   * @throws Refusal if the text cannot be read, or would break a rule of the source
   */
  Runnable read(String text, ToDoubleFunction<String> numbers);

  /** What was signed is not changed in passing. */
  default boolean isEditable() {
    return isShown() && !Deals.isDeal(source());
  }

  /** Tries a change on a copy of a source, and refuses it if it brings a new fault. */
  static Runnable checked(Source source, Consumer<Source> change) {
    Source copy = EcoreUtil.copy(source);
    Set<String> known = faults(copy);
    change.accept(copy);
    for (String fault : faults(copy)) {
      if (!known.contains(fault)) {
        throw new Refusal(Finding.sentence(fault));
      }
    }
    return () -> change.accept(source);
  }

  private static Set<String> faults(Source source) {
    Set<String> faults = new LinkedHashSet<>();
    for (EObject part : SourceEdits.parts(source)) {
      Field.of(part.eClass())
          .forEach(field -> FieldChecks.fault(field, part).ifPresent(faults::add));
    }
    SourceKinds.of(source).check(source, (feature, cause) -> faults.add(cause));
    return faults;
  }
}
