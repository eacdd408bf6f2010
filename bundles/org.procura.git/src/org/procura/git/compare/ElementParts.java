package org.procura.git.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.HedgeStep;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.Names;
import org.procura.model.meta.PeriodField;

/**
 * Reads any element of the metamodel alike, so that new features are compared and merged unasked.
 */
final class ElementParts {
  private ElementParts() {}

  /** What a reference points to. Two are equal if their identifiers are, whatever the names. */
  record Targets(List<EObject> elements) {
    private List<String> ids() {
      return elements.stream().map(each -> String.valueOf(EcoreUtil.getID(each))).sorted().toList();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Targets targets && ids().equals(targets.ids());
    }

    @Override
    public int hashCode() {
      return ids().hashCode();
    }
  }

  /**
   * An end of a term. It stays the same when its period is renamed, or leaves or joins the horizon.
   *
   * @param period null where the horizon lacks it
   */
  record TermEnd(Period period, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof TermEnd end
          && (period == null || end.period == null
              ? name.equals(end.name)
              : Objects.equals(period.getId(), end.period.getId()));
    }

    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public String toString() {
      return Names.clean(name);
    }
  }

  /**
   * The attributes and references that an element holds itself, without its children. A period that
   * may lie outside the horizon counts as its reference alone.
   */
  static List<EStructuralFeature> features(EObject element) {
    List<EAttribute> outside = periodFields(element).stream().map(PeriodField::text).toList();
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> !outside.contains(feature))
        .filter(
            feature ->
                !feature.isDerived()
                    && !(feature instanceof EReference list && list.isContainment()))
        .toList();
  }

  static List<PeriodField> periodFields(EObject element) {
    return element.eClass().getEAllReferences().stream()
        .flatMap(reference -> PeriodField.of(reference).stream())
        .toList();
  }

  /** The value of such a feature, or null where it is unset or there is no element. */
  static Object value(EObject element, EStructuralFeature feature) {
    Optional<PeriodField> end = PeriodField.of(feature);
    if (end.isPresent()) {
      return element == null || end.get().name(element).isEmpty()
          ? null
          : new TermEnd(end.get().period(element), end.get().name(element));
    } else if (feature instanceof EReference reference) {
      List<EObject> targets = list(element, reference);
      return targets.isEmpty() ? null : new Targets(targets);
    }
    return element == null || feature.isUnsettable() && !element.eIsSet(feature)
        ? null
        : element.eGet(feature);
  }

  /** Whether the numbers that an element keeps in a file of their own have been read. */
  static boolean hasTable(EObject element) {
    return features(element).stream()
        .anyMatch(feature -> isTable(feature) && element.eIsSet(feature));
  }

  static boolean isTable(EStructuralFeature feature) {
    return feature == Literals.SCENARIO_SET__TABLE || feature == Literals.SHAPE_SET__TABLE;
  }

  /** Where an element lies, in terms that hold across versions. */
  static String path(EObject element) {
    return element.eContainer() == null
        ? ""
        : path(element.eContainer())
            + "/"
            + element.eContainingFeature().getName()
            + " "
            + key(element);
  }

  private static String key(EObject child) {
    if (child instanceof HedgeStep step) {
      return Integer.toString(step.getMonthsAhead());
    }
    return child instanceof CellValue value
        ? Cell.of(value).key().toString()
        : child.eContainingFeature().isMany() ? String.valueOf(EcoreUtil.getID(child)) : "";
  }

  /** Whether the children in this feature have an identity. Others are one ordered whole. */
  static boolean isKeyed(EReference containment) {
    EClass type = containment.getEReferenceType();
    return !containment.isMany()
        || Literals.NAMED_ELEMENT.isSuperTypeOf(type)
        || isSorted(containment);
  }

  /** Whether they stand in the order of their keys, so that their order is nobody's edit. */
  static boolean isSorted(EReference containment) {
    EClass type = containment.getEReferenceType();
    return Literals.CELL_VALUE.isSuperTypeOf(type)
        || type == Literals.HEDGE_STEP
        || type == Literals.REVIEW;
  }

  static List<EObject> list(EObject parent, EReference containment) {
    Object value = parent == null ? null : parent.eGet(containment);
    return value instanceof List<?> many
        ? many.stream().map(EObject.class::cast).toList()
        : Stream.ofNullable((EObject) value).toList();
  }

  /** The children in order, by what identifies each across versions. */
  static Map<String, EObject> children(EObject parent, EReference containment) {
    Map<String, EObject> children = new LinkedHashMap<>();
    for (EObject child : list(parent, containment)) {
      String key = key(child);
      // A faulty case may have a key twice; both must still come through.
      while (children.putIfAbsent(key, child) != null) {
        key += "+";
      }
    }
    return children;
  }

  /** The content of children without an identity, with references by identifier. */
  static List<List<Object>> content(EObject parent, EReference containment) {
    return list(parent, containment).stream().map(ElementParts::content).toList();
  }

  /** All that an element holds, its children included. Null for no element. */
  static List<Object> content(EObject element) {
    if (element == null) {
      return null;
    }
    List<Object> content = new ArrayList<>();
    features(element).forEach(feature -> content.add(value(element, feature)));
    element.eClass().getEAllContainments().forEach(list -> content.add(content(element, list)));
    content.add(element.eClass());
    return content;
  }

  /** Whether the keys that two lists share come in another order. */
  static boolean reordered(Collection<String> one, Collection<String> other) {
    return !shared(one, other).equals(shared(other, one));
  }

  static List<String> shared(Collection<String> ordered, Collection<String> other) {
    return ordered.stream().filter(new HashSet<>(other)::contains).toList();
  }

  /**
   * Gives a source the identifier that it had before, where it was evidently only renamed or made
   * anew. Tables carry no identifiers, so this happens to a case that is imported again.
   */
  static void align(ProcurementCase before, ProcurementCase after) {
    EReference list = Literals.PROCUREMENT_CASE__SOURCES;
    Map<String, EObject> gone = children(before, list);
    Map<String, EObject> added = children(after, list);
    List<String> kept = shared(gone.keySet(), added.keySet());
    kept.forEach(gone::remove);
    kept.forEach(added::remove);
    for (EObject element : added.values()) {
      List<String> same =
          gone.keySet().stream()
              .filter(
                  id ->
                      gone.get(id).eClass() == element.eClass()
                          && (Labels.name(gone.get(id)).equals(Labels.name(element))
                              || sameButForName(gone.get(id), element)))
              .toList();
      if (same.size() == 1) {
        ((NamedElement) element).setId(((NamedElement) gone.remove(same.get(0))).getId());
      }
    }
  }

  private static boolean sameButForName(EObject one, EObject other) {
    return one.eClass().getEAllContainments().stream()
            .allMatch(terms -> content(one, terms).equals(content(other, terms)))
        && features(one).stream()
            .filter(feature -> feature.getEContainingClass() != Literals.NAMED_ELEMENT)
            .allMatch(feature -> Objects.equals(value(one, feature), value(other, feature)));
  }
}
