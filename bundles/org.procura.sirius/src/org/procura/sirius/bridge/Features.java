package org.procura.sirius.bridge;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads and writes the EMF models of Sirius and GMF by the names of their features. */
public final class Features {
  private Features() {}

  /** The object that a feature holds, or null if there is none or no such feature. */
  public static EObject one(EObject owner, String name) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    return feature != null && owner.eGet(feature) instanceof EObject held ? held : null;
  }

  public static List<EObject> many(EObject owner, String name) {
    return ((List<?>) value(owner, name)).stream().map(EObject.class::cast).toList();
  }

  public static Object value(EObject owner, String name) {
    return owner.eGet(owner.eClass().getEStructuralFeature(name));
  }

  /** An attribute as a file would have it; empty where it has no value. */
  public static String text(EObject owner, String name) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    return Objects.requireNonNullElse(
        EcoreUtil.convertToString((EDataType) feature.getEType(), owner.eGet(feature)), "");
  }

  /** Sets a feature. Text is converted to the type of an attribute. */
  public static void set(EObject owner, String name, Object value) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    Object converted =
        value instanceof String text && feature.getEType() instanceof EDataType type
            ? EcoreUtil.createFromString(type, text)
            : value;
    if (!Objects.equals(converted, owner.eGet(feature))) {
      owner.eSet(feature, converted);
    }
  }

  /** A new object of a class from the same package as another object's. */
  public static EObject create(EObject neighbour, String className) {
    return EcoreUtil.create((EClass) neighbour.eClass().getEPackage().getEClassifier(className));
  }

  /**
   * The name of the mapping in procura.odesign that made a node, a line or a column; or nothing.
   */
  public static String mapping(EObject view) {
    EObject mapping =
        one(view, "actualMapping") != null
            ? one(view, "actualMapping")
            : one(view, "originMapping");
    if (mapping != null && mapping.eIsProxy()) {
      // An earlier version's diagram names mappings that are gone.
      return URI.decode(EcoreUtil.getURI(mapping).fragment()).replaceFirst(".*name='(.*)'.*", "$1");
    }
    return mapping == null ? "" : text(mapping, "name");
  }
}
