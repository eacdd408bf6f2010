package org.procura.git.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.NamedElement;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.Source;
import org.procura.model.calendar.Calendars;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.meta.PeriodField;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/**
 * Settles deleted periods and blocks before all else, because each takes numbers with it from every
 * table. Afterwards none is missing from one side only, unless it is new.
 */
final class HorizonMerge {
  private HorizonMerge() {}

  /** Changes the three cases in place. */
  static void settle(
      ProcurementCase base, ProcurementCase ours, ProcurementCase theirs, Referee referee) {
    Set<String> known =
        ElementParts.children(base.getHorizon(), Literals.HORIZON__PERIODS).keySet();
    if (Stream.of(ours, theirs)
        .flatMap(side -> side.getHorizon().getPeriods().stream())
        .anyMatch(period -> !known.contains(period.getId()))) {
      // A term of one side must not grow into the periods that the other side added.
      Stream.of(base, ours, theirs).forEach(HorizonEdits::fixTerms);
    }
    for (EReference list : List.of(Literals.HORIZON__PERIODS, Literals.HORIZON__BLOCKS)) {
      Map<String, EObject> ourParts = ElementParts.children(ours.getHorizon(), list);
      Map<String, EObject> theirParts = ElementParts.children(theirs.getHorizon(), list);
      ElementParts.children(base.getHorizon(), list)
          .forEach(
              (id, original) -> {
                if (ourParts.containsKey(id) && theirParts.containsKey(id)) {
                  return;
                }
                Side deleter = ourParts.containsKey(id) ? Side.THEIRS : Side.OURS;
                NamedElement kept = (NamedElement) deleter.pick(theirParts, ourParts).get(id);
                if (kept != null
                    && (!isEdited((NamedElement) original, kept)
                        || referee.settle(
                                Conflict.ofDeletion(
                                    ChangeWords.place(original),
                                    deleter,
                                    "its name or numbers changed"))
                            == deleter)) {
                  remove(kept, base);
                }
                // Where it is kept, it now counts as added by the side that kept it.
                HorizonEdits.remove((NamedElement) original);
              });
    }
  }

  /**
   * An offer that goes with it on this side only is no deletion: the other side's version stands.
   */
  private static void remove(NamedElement part, ProcurementCase base) {
    ProcurementCase side = Cases.of(part);
    List<Source> lost = new ArrayList<>(side.getSources());
    HorizonEdits.remove(part);
    lost.removeAll(side.getSources());
    lost.forEach(
        gone ->
            base.getSources().stream()
                .filter(each -> Objects.equals(each.getId(), gone.getId()))
                .toList()
                .forEach(SourceEdits::remove));
  }

  private static boolean isEdited(NamedElement before, NamedElement after) {
    return !facts(before).containsAll(facts(after));
  }

  /** Everything that would go with a period or block. */
  private static Set<List<Object>> facts(NamedElement part) {
    ProcurementCase root = Cases.of(part);
    boolean dated = Calendars.periods(root.getHorizon()).isPresent();
    Set<List<Object>> facts = new HashSet<>();
    facts.add(Arrays.asList(part.getName(), part.getDescription()));
    for (EStructuralFeature.Setting use : EcoreUtil.UsageCrossReferencer.find(part, root)) {
      EObject user = use.getEObject();
      // A dated term keeps an end that the horizon loses.
      if (!dated || PeriodField.of(use.getEStructuralFeature()).isEmpty()) {
        facts.add(List.of(ElementParts.path(user), ElementParts.content(user)));
      }
    }
    for (ShapeSet set : Cases.all(root, ShapeSet.class)) {
      for (String shape : Cases.table(set).names()) {
        Cases.table(set).cells(shape).entrySet().stream()
            .filter(
                cell ->
                    Objects.equals(
                        part.getId(),
                        part instanceof Period
                            ? cell.getKey().periodId()
                            : cell.getKey().blockId()))
            .forEach(cell -> facts.add(List.of(ElementParts.path(set), shape, cell)));
      }
    }
    for (ScenarioSet set : root.getScenarioSets()) {
      ScenarioTable table = Cases.table(set);
      for (Cell cell : Cell.of(root.getHorizon())) {
        for (int s = 0; s < table.size() && (cell.period() == part || cell.block() == part); s++) {
          for (Quantity quantity : Cases.quantities(set.getKind())) {
            facts.add(
                List.of(
                    table.names().get(s),
                    cell.key(),
                    quantity,
                    table.value(quantity, cell.key(), s)));
          }
        }
      }
    }
    return facts;
  }
}
