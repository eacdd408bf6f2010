package org.procura.model.io;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Digests;
import org.procura.model.Cases;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.model.source.SignedQuotes;
import org.procura.model.source.SourceKind;
import org.procura.model.table.ScenarioTable;
import org.procura.model.table.ShapeTable;

/**
 * A digest of all that a result depends on, apart from the settings that a result records one by
 * one. It walks the metamodel, so a new feature is covered without a change here. A feature that is
 * unset leaves no trace, so a new one keeps older results current.
 */
public final class Fingerprint {
  private static final Set<EStructuralFeature> IGNORED =
      Set.of(
          Literals.PROCUREMENT_CASE__FORMAT_VERSION,
          Literals.PROCUREMENT_CASE__NAME,
          Literals.PROCUREMENT_CASE__DESCRIPTION,
          Literals.PROCUREMENT_CASE__RISK,
          Literals.RISK_SETTINGS__BUDGET,
          Literals.PROCUREMENT_CASE__SHOCKS,
          Literals.PROCUREMENT_CASE__REVIEWS,
          Literals.SCENARIO_SET__DRAWN_FROM,
          Literals.NAMED_ELEMENT__DESCRIPTION,
          Literals.DATA_FILE__FILE,
          Literals.SHAPE_SET__ORIGIN,
          Literals.TIMED_DATA__MADE_FOR,
          Literals.OFFER__SIGNED_FROM,
          Literals.OFFER__SIGNED_QUOTE);

  /** The settings that a run may override. */
  private static final Set<EStructuralFeature> RECORDED =
      Set.of(
          Literals.RISK_SETTINGS__RELIABILITY,
          Literals.RISK_SETTINGS__CONFIDENCE,
          Literals.RISK_SETTINGS__COST_WEIGHT,
          Literals.RISK_SETTINGS__MAX_CONTRACTS,
          Literals.RISK_SETTINGS__MODEL,
          Literals.RISK_SETTINGS__GUARANTEE);

  /** The lists that format 1 kept these kinds in. Its results were hashed under their names. */
  private static final Map<EClass, String> FIRST_LISTS =
      Map.of(Literals.CONTRACT, "contracts", Literals.PRODUCTION_UNIT, "productionUnits");

  private Fingerprint() {}

  public static String of(ProcurementCase root) {
    MessageDigest digest = Digests.sha256();
    add(digest, root);
    root.getRisk().eClass().getEAllAttributes().stream()
        .filter(setting -> !RECORDED.contains(setting))
        .forEach(setting -> addFeature(digest, root.getRisk(), setting));
    return HexFormat.of().formatHex(digest.digest());
  }

  /**
   * Code for any thread that digests a case's tables, which is most of the work. They keep the
   * outcome.
   */
  public static Runnable ofTables(ProcurementCase root) {
    List<Object> tables = CaseFiles.numbers(root);
    return () -> tables.forEach(Fingerprint::text);
  }

  private static void add(MessageDigest digest, EObject element) {
    Digests.update(digest, element.eClass().getName());
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (feature == Literals.PROCUREMENT_CASE__SOURCES) {
        SourceKinds.ALL.forEach(kind -> addSources(digest, kind, (ProcurementCase) element));
      } else {
        addFeature(digest, element, feature);
      }
    }
    if (element instanceof Offer offer && isTakenOtherwise(offer)) {
      Digests.update(digest, "taken otherwise");
    }
    Digests.update(digest, "");
  }

  /**
   * A deal's tie matters only by whether it closes an offer. In format 2 the names told that, so it
   * leaves a trace only where they would tell otherwise.
   */
  private static boolean isTakenOtherwise(Offer offer) {
    return Deals.takenAs(offer).isPresent()
        != Cases.of(offer).getSources().stream()
            .anyMatch(
                source -> source instanceof Offer deal && SignedQuotes.isNamedAfter(deal, offer));
  }

  private static void addSources(MessageDigest digest, SourceKind<?> kind, ProcurementCase root) {
    List<? extends Source> sources = kind.in(root);
    if (!sources.isEmpty()) {
      Digests.update(digest, FIRST_LISTS.getOrDefault(kind.eClass(), kind.keyword()));
      sources.forEach(source -> add(digest, source));
    }
  }

  private static void addFeature(
      MessageDigest digest, EObject element, EStructuralFeature feature) {
    boolean euros =
        feature == Literals.PROCUREMENT_CASE__CURRENCY
            && MoneyFormat.of(element).equals(MoneyFormat.EURO);
    if (element.eIsSet(feature) && !IGNORED.contains(feature) && !euros) {
      Digests.update(digest, feature.getName());
      Object value = element.eGet(feature);
      if (value instanceof List<?> values) {
        values.forEach(each -> add(digest, feature, each));
      } else {
        add(digest, feature, value);
      }
    }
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
    } else if (value instanceof ShapeTable table) {
      return table.digest();
    }
    return value instanceof Enumerator literal ? literal.getLiteral() : String.valueOf(value);
  }
}
