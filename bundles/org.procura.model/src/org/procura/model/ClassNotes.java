package org.procura.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.ProcuraPackage.Literals;

/** What the annotation of a class says: its label, and the tables that hold its elements. */
public final class ClassNotes {
  private static final String KIND = "urn:procura:kind";

  private ClassNotes() {}

  public static Optional<String> get(EClass type, String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(type, KIND, key));
  }

  /** Whether a note that lists features by name has this one. */
  public static boolean lists(EClass type, String key, EStructuralFeature feature) {
    return get(type, key)
        .filter(names -> List.of(names.split(" ")).contains(feature.getName()))
        .isPresent();
  }

  /** The list in which elements of a class keep their numbers by cell, if they have one. */
  public static Optional<EReference> cellList(EClass type) {
    return type.getEAllContainments().stream()
        .filter(
            list -> list.isMany() && Literals.CELL_VALUE.isSuperTypeOf(list.getEReferenceType()))
        .findFirst();
  }

  /** Whether such a list holds only the cells that differ, and not one entry for each. */
  public static boolean isSparse(EReference cellList) {
    return get(cellList.getEReferenceType(), "sparse").isPresent();
  }

  /** Whether elements of a class have their numbers in every cell. */
  public static boolean isByCell(EClass type) {
    return cellList(type).filter(list -> !isSparse(list)).isPresent();
  }

  /** An element's numbers by cell, as a list that does not write through. */
  public static List<CellValue> cellValues(EObject element) {
    return cellList(element.eClass())
        .map(list -> ((List<?>) element.eGet(list)).stream().map(CellValue.class::cast).toList())
        .orElse(List.of());
  }
}
