package org.procura.model.io.xmi;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.ProcuraPackage.Literals;

/**
 * The first field in which two versions of a model differ. The numbers that lie in data files, and
 * the names of those files, are left out.
 *
 * @param element of the first version
 */
public record Difference(EObject element, EStructuralFeature feature) {
  /** Compares two roots of one class, in time that is linear in their size. */
  public static Optional<Difference> first(EObject one, EObject other) {
    Map<EObject, EObject> twins = new IdentityHashMap<>();
    return pair(one, other, twins).or(() -> compare(one, twins));
  }

  private static Optional<Difference> pair(
      EObject one, EObject other, Map<EObject, EObject> twins) {
    twins.put(one, other);
    for (EReference parts : one.eClass().getEAllContainments()) {
      List<?> left = values(one, parts);
      List<?> right = values(other, parts);
      if (left.size() != right.size()) {
        return Optional.of(new Difference(one, parts));
      }
      for (int i = 0; i < left.size(); i++) {
        EObject part = (EObject) left.get(i);
        EObject twin = (EObject) right.get(i);
        Optional<Difference> found =
            part.eClass() == twin.eClass()
                ? pair(part, twin, twins)
                : Optional.of(new Difference(one, parts));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Difference> compare(EObject one, Map<EObject, EObject> twins) {
    EObject other = twins.get(one);
    for (EStructuralFeature feature : one.eClass().getEAllStructuralFeatures()) {
      if (counts(feature) && !same(values(one, feature), values(other, feature), twins)) {
        return Optional.of(new Difference(one, feature));
      }
    }
    for (EObject part : one.eContents()) {
      Optional<Difference> found = compare(part, twins);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static boolean counts(EStructuralFeature feature) {
    return !feature.isDerived()
        && !feature.isTransient()
        && feature != Literals.DATA_FILE__FILE
        && !ProcuraResource.isTable(feature);
  }

  private static boolean same(List<?> left, List<?> right, Map<EObject, EObject> twins) {
    return left.size() == right.size()
        && IntStream.range(0, left.size())
            .allMatch(
                i ->
                    left.get(i) instanceof EObject target
                        ? twins.get(target) == right.get(i)
                        : Objects.equals(unsigned(left.get(i)), unsigned(right.get(i))));
  }

  /** Files know only one zero. */
  private static Object unsigned(Object value) {
    return value instanceof Double number ? (Object) (number + 0.0) : value;
  }

  static List<?> values(EObject element, EStructuralFeature feature) {
    Object value =
        feature.isUnsettable() && !element.eIsSet(feature) ? null : element.eGet(feature);
    return value instanceof List<?> many ? many : Stream.ofNullable(value).toList();
  }
}
