package org.procura.git.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Delivered;
import org.procura.model.HedgeStep;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.edit.Names;
import org.procura.model.kind.SourceKinds;
import org.procura.model.table.CellKey;
import org.procura.model.table.ScenarioTable;
import org.procura.model.table.ShapeTable;

/** The differences between two versions of a case, in the modeller's words. */
public final class CaseDiff {
  private static final Set<EStructuralFeature> UNSPOKEN =
      Set.of(
          Literals.NAMED_ELEMENT__ID,
          Literals.PROCUREMENT_CASE__FORMAT_VERSION,
          Literals.SCENARIO_SET__DRAWN_FROM,
          Literals.OFFER__SIGNED_QUOTE,
          Literals.TIMED_DATA__MADE_FOR);

  private final List<String> lines = new ArrayList<>();
  private final List<Cell> sharedCells;
  private final Set<CellKey> sharedKeys;

  CaseDiff(ProcurementCase before, ProcurementCase after) {
    sharedKeys = new HashSet<>(Cell.keys(before.getHorizon()));
    sharedKeys.retainAll(Cell.keys(after.getHorizon()));
    sharedCells =
        Cell.of(after.getHorizon()).stream()
            .filter(cell -> sharedKeys.contains(cell.key()))
            .toList();
  }

  /**
   * One line for each difference. The numbers that come and go with a period or block have none.
   */
  public static List<String> of(ProcurementCase before, ProcurementCase after) {
    ProcurementCase aligned = EcoreUtil.copy(after);
    ElementParts.align(before, aligned);
    return new CaseDiff(before, aligned).between(before, aligned);
  }

  /** The differences within one element of the two cases. */
  List<String> between(EObject before, EObject after) {
    lines.clear();
    compare(before, after);
    return List.copyOf(lines);
  }

  private void compare(EObject before, EObject after) {
    if (before instanceof Review old && after instanceof Review now) {
      if (!EcoreUtil.equals(old, now)) {
        say(now, "recorded anew (" + ChangeWords.outlook(now) + ")");
      }
      return;
    }
    for (EStructuralFeature feature : ElementParts.features(after)) {
      Object from = ChangeWords.orDefault(feature, ElementParts.value(before, feature));
      Object to = ChangeWords.orDefault(feature, ElementParts.value(after, feature));
      if (from instanceof ScenarioTable old && to instanceof ScenarioTable now) {
        lines.addAll(TableDiff.of(ChangeWords.place(after), after, old, now, sharedCells));
      } else if (from instanceof ShapeTable old && to instanceof ShapeTable now) {
        lines.addAll(ShapeDiff.of(ChangeWords.place(after), old, now, sharedCells));
      } else if (!Objects.equals(from, to) && !isUnspoken(after, feature)) {
        say(
            feature == Literals.NAMED_ELEMENT__NAME ? before : after,
            ChangeWords.change(ChangeWords.field(feature), from, to));
      }
    }
    for (EReference containment : after.eClass().getEAllContainments()) {
      if (ElementParts.isKeyed(containment)) {
        compareChildren(before, after, containment);
      } else if (!ElementParts.content(before, containment)
          .equals(ElementParts.content(after, containment))) {
        compareLists(before, after, containment);
      }
    }
  }

  /** Where the numbers are at hand, the name of their file says nothing more. */
  private static boolean isUnspoken(EObject element, EStructuralFeature feature) {
    return UNSPOKEN.contains(feature)
        || ElementParts.isTable(feature)
        || feature == Literals.DATA_FILE__FILE && ElementParts.hasTable(element);
  }

  private void compareChildren(EObject before, EObject after, EReference containment) {
    Map<String, EObject> old = ElementParts.children(before, containment);
    Map<String, EObject> now = ElementParts.children(after, containment);
    old.forEach(
        (key, child) -> {
          if (!isSameKind(child, now.get(key))) {
            sayOfPart(child, false);
          }
        });
    now.forEach(
        (key, child) -> {
          if (isSameKind(child, old.get(key))) {
            compare(old.get(key), child);
          } else {
            sayOfPart(child, true);
          }
        });
    if (Literals.NAMED_ELEMENT.isSuperTypeOf(containment.getEReferenceType())
        && !ElementParts.isSorted(containment)
        && ElementParts.reordered(old.keySet(), now.keySet())) {
      say(after, ChangeWords.field(containment) + " put in another order");
    }
  }

  private void compareLists(EObject before, EObject after, EReference containment) {
    List<String> old =
        ElementParts.list(before, containment).stream().map(ChangeWords::summary).toList();
    List<String> now =
        ElementParts.list(after, containment).stream().map(ChangeWords::summary).toList();
    int size = lines.size();
    old.stream()
        .filter(each -> !now.contains(each))
        .forEach(
            each -> say(after, "removed from its " + ChangeWords.field(containment) + ": " + each));
    now.stream()
        .filter(each -> !old.contains(each))
        .forEach(
            each -> say(after, "added to its " + ChangeWords.field(containment) + ": " + each));
    if (lines.size() == size) {
      say(after, ChangeWords.field(containment) + " put in another order");
    }
  }

  private static boolean isSameKind(EObject element, EObject other) {
    return other != null && other.eClass() == element.eClass();
  }

  private void sayOfPart(EObject part, boolean added) {
    String what = added ? "added" : "removed";
    if (part instanceof CellValue value
        && !sharedKeys.contains(Cell.of(value).key())
        && !(added && part.eContainer() instanceof Delivered)) {
      return;
    }
    if (part instanceof Delivered && !part.eContents().isEmpty()) {
      part.eContents().forEach(each -> sayOfPart(each, added));
    } else if (part instanceof HedgeStep || part.eContainer() instanceof Delivered) {
      say(part, what + ChangeWords.numbers(part));
    } else if (part instanceof Review review) {
      say(part, what + " (" + ChangeWords.outlook(review) + ")");
    } else if (part instanceof CellValue value) {
      sayOfCell(value, added);
    } else if (part instanceof Source || part instanceof ScenarioSet) {
      say(part, Labels.lower(Labels.kind(part)) + " " + what + (added ? terms(part) : ""));
    } else {
      say(part, what);
    }
  }

  /** A number that is given for some cells only comes and goes like any other blank. */
  private void sayOfCell(CellValue value, boolean added) {
    int size = lines.size();
    for (EAttribute attribute : value.eClass().getEAllAttributes()) {
      Object number = ElementParts.value(value, attribute);
      if (number != null) {
        say(
            value,
            ChangeWords.change(
                ChangeWords.field(attribute), added ? null : number, added ? number : null));
      }
    }
    if (lines.size() == size) {
      say(value, added ? "added" : "removed");
    }
  }

  /** A new source is read back, unless its terms are a grid that no line can hold. */
  private static String terms(EObject part) {
    return part instanceof Source source && ClassNotes.cellValues(source).isEmpty()
        ? " (" + Names.clean(SourceKinds.caption(source)) + ")"
        : "";
  }

  private void say(EObject element, String what) {
    lines.add(ChangeWords.place(element) + ": " + what);
  }
}
