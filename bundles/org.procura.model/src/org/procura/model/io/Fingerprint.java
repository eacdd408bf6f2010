package org.procura.model.io;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.table.ScenarioTable;
import org.procura.model.text.Digests;

/**
 * A digest of all that a result depends on, apart from the risk settings, which a result records
 * one by one. It walks the metamodel, so a new feature is covered without a change here.
 */
public final class Fingerprint {
  private static final Set<EStructuralFeature> IGNORED =
      Set.of(
          Literals.PROCUREMENT_CASE__FORMAT_VERSION,
          Literals.PROCUREMENT_CASE__NAME,
          Literals.PROCUREMENT_CASE__DESCRIPTION,
          Literals.PROCUREMENT_CASE__RISK,
          Literals.NAMED_ELEMENT__DESCRIPTION,
          Literals.SCENARIO_SET__FILE);

  private Fingerprint() {}

  public static String of(ProcurementCase root) {
    MessageDigest digest = Digests.sha256();
    add(digest, root);
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void add(MessageDigest digest, EObject element) {
    Digests.update(digest, element.eClass().getName());
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (element.eIsSet(feature) && !IGNORED.contains(feature)) {
        Digests.update(digest, feature.getName());
        Object value = element.eGet(feature);
        if (value instanceof List<?> values) {
          values.forEach(each -> add(digest, feature, each));
        } else {
          add(digest, feature, value);
        }
      }
    }
    Digests.update(digest, "");
  }

  private static void add(MessageDigest digest, EStructuralFeature feature, Object value) {
    if (feature instanceof EReference reference && reference.isContainment()) {
      add(digest, (EObject) value);
    } else {
      Digests.update(digest, text(value));
    }
  }

  private static String text(Object value) {
    if (value instanceof EObject target) {
      return String.valueOf(EcoreUtil.getID(target));
    } else if (value instanceof Double number) {
      return Long.toString(Double.doubleToLongBits(number + 0.0));
    } else if (value instanceof ScenarioTable table) {
      return table.digest();
    }
    return value instanceof Enumerator literal ? literal.getLiteral() : String.valueOf(value);
  }
}
