package org.procura.git.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.DemandGenerator;
import org.procura.model.HedgeStep;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.OfferGroup;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.MadeFor;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.PeriodField;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.ScenarioTable;

/** Merges two versions of a case against the one that both came from, field by field. */
public final class CaseMerge {
  /** The merged case, and the conflicts that had to be settled for it. */
  public record Outcome(ProcurementCase merged, List<Conflict> conflicts) {}

  private final ProcurementCase base;
  private final Referee referee;

  /** Tables are merged last, once it is known which cells there are. */
  private final List<Consumer<List<Cell>>> tables = new ArrayList<>();

  private CaseMerge(ProcurementCase base, Referee referee) {
    this.base = base;
    this.referee = referee;
  }

  /**
   * Merges, leaving its arguments unchanged.
   *
   * @param base null where each side made the case on its own
   * @param choices asked for each conflict
   */
  public static Outcome of(
      ProcurementCase base,
      ProcurementCase ours,
      ProcurementCase theirs,
      Function<Conflict, Side> choices) {
    Referee referee = new Referee(choices);
    ProcurementCase origin = base == null ? null : EcoreUtil.copy(base);
    ProcurementCase left = EcoreUtil.copy(ours);
    ProcurementCase right = EcoreUtil.copy(theirs);
    if (origin != null) {
      ElementParts.align(origin, left);
      ElementParts.align(origin, right);
      Optional<Conflict> currencies = CurrencyMerge.conflict(origin, left, right);
      if (currencies.isPresent()) {
        Side side = referee.settle(currencies.get());
        return new Outcome(side.pick(left, right), referee.conflicts());
      }
      shareGroupNames(origin, left, right);
      shareGroupNames(origin, right, left);
      HorizonMerge.settle(origin, left, right, referee);
    }
    Stream.of(origin, left, right).filter(Objects::nonNull).forEach(MadeFor::spread);
    CaseMerge merge = new CaseMerge(origin, referee);
    ProcurementCase merged = (ProcurementCase) merge.element(origin, left, right);
    merge.finish(merged);
    ReviewMerge.link(merged, left, right);
    MadeFor.gather(merged);
    return new Outcome(merged, referee.conflicts());
  }

  /** Offers name their group, so one that the other side put into a renamed group must follow. */
  private static void shareGroupNames(
      ProcurementCase origin, ProcurementCase renamer, ProcurementCase other) {
    EReference groups = Literals.PROCUREMENT_CASE__GROUPS;
    for (Map.Entry<String, EObject> entry : ElementParts.children(origin, groups).entrySet()) {
      OfferGroup old = (OfferGroup) entry.getValue();
      if (ElementParts.children(renamer, groups).get(entry.getKey()) instanceof OfferGroup renamed
          && ElementParts.children(other, groups).get(entry.getKey()) instanceof OfferGroup same
          && renamed.getName() != null
          && !renamed.getName().equals(old.getName())
          && Objects.equals(same.getName(), old.getName())) {
        ElementEdits.rename(old, renamed.getName());
        ElementEdits.rename(same, renamed.getName());
      }
    }
  }

  /** Until {@link #finish}, references still point into the two sides. */
  private EObject element(EObject origin, EObject ours, EObject theirs) {
    EObject merged = EcoreUtil.create(ours.eClass());
    Supplier<String> place = () -> ChangeWords.place(origin != null ? origin : ours);
    for (EStructuralFeature feature : ElementParts.features(ours)) {
      if (ElementParts.isTable(feature)) {
        if (ElementParts.hasTable(ours)) {
          tables.add(cells -> merged.eSet(feature, table(merged, cells, origin, ours, theirs)));
        }
        continue;
      }
      if (feature == Literals.TIMED_DATA__MADE_FOR) {
        merged.eSet(
            feature,
            BasisMerge.record(
                (String) ElementParts.value(origin, feature),
                (String) ours.eGet(feature),
                (String) theirs.eGet(feature)));
        continue;
      }
      EObject taken = side(place, feature, origin, ours, theirs).pick(ours, theirs);
      if (taken.eIsSet(feature)) {
        merged.eSet(feature, taken.eGet(feature));
      }
      PeriodField.of(feature).ifPresent(end -> merged.eSet(end.text(), taken.eGet(end.text())));
    }
    for (EReference list : ours.eClass().getEAllContainments()) {
      List<EObject> children =
          ElementParts.isKeyed(list)
              ? children(place.get(), list, origin, ours, theirs)
              : wholeList(place.get(), list, origin, ours, theirs);
      merged.eSet(list, list.isMany() ? children : children.stream().findFirst().orElse(null));
    }
    return merged;
  }

  private Side side(
      Supplier<String> place,
      EStructuralFeature feature,
      EObject origin,
      EObject ours,
      EObject theirs) {
    if (feature == Literals.DATA_FILE__FILE && ElementParts.hasTable(ours)) {
      // With the numbers at hand, their file is only a place to save them.
      return Side.OURS;
    }
    if (feature == Literals.NAMED_ELEMENT__ID && ours instanceof Delivered) {
      // A case has one such part, whichever side started it.
      return Side.OURS;
    }
    Object old = ElementParts.value(origin, feature);
    Object left = ElementParts.value(ours, feature);
    Object right = ElementParts.value(theirs, feature);
    if (feature == Literals.SCENARIO_SET__DRAWN_FROM) {
      // Where both sides drew, the numbers that win decide.
      return Objects.equals(old, left) ? Side.THEIRS : Side.OURS;
    }
    if (feature == Literals.PROCUREMENT_CASE__AS_OF && movesOn(old, left) && movesOn(old, right)) {
      // What either side knew on its day is still known on the later one.
      return movesOn(left, right) ? Side.THEIRS : Side.OURS;
    }
    return referee.side(
        old,
        left,
        right,
        () ->
            Conflict.of(
                place.get(),
                ChangeWords.field(feature),
                ChangeWords.orDefault(feature, old),
                ChangeWords.orDefault(feature, left),
                ChangeWords.orDefault(feature, right)));
  }

  /** Whether the date of a case was set for the first time, or to a later day. */
  private static boolean movesOn(Object from, Object to) {
    return CaseDate.parse((String) to)
        .filter(
            day -> from == null || CaseDate.parse((String) from).filter(day::isAfter).isPresent())
        .isPresent();
  }

  private Object table(
      EObject merged, List<Cell> cells, EObject origin, EObject ours, EObject theirs) {
    if (merged instanceof ScenarioSet set) {
      ScenarioTable old = origin == null ? ScenarioTable.EMPTY : Cases.table((ScenarioSet) origin);
      ScenarioTable table =
          new TableMerge(
                  set,
                  cells,
                  old,
                  Cases.table((ScenarioSet) ours),
                  Cases.table((ScenarioSet) theirs))
              .merge(referee);
      String other = ((ScenarioSet) theirs).getDrawnFrom();
      if (set.getDrawnFrom() != null
          && !Provenance.describes(set.getDrawnFrom(), table)
          && Provenance.describes(other, table)) {
        set.setDrawnFrom(other);
      }
      return table;
    }
    return new ShapeMerge(
            ChangeWords.place(merged),
            cells,
            Cases.table((ShapeSet) origin),
            Cases.table((ShapeSet) ours),
            Cases.table((ShapeSet) theirs))
        .merge(referee);
  }

  /**
   * One identifier may stand for sources of different kinds, whose fields cannot be mixed. Nor can
   * numbers that were made for different calendars, those of two reviews of one day, or those of a
   * generator that two advances have fitted.
   */
  private EObject version(EObject origin, EObject ours, EObject theirs) {
    if (ours instanceof Review) {
      return whole(origin, ours, theirs, side -> ChangeWords.outlook((Review) side));
    }
    Function<EObject, Optional<String>> advanced =
        side -> ReviewMerge.advancedTo(base, Cases.of(side));
    if ((ours instanceof PriceGenerator || ours instanceof DemandGenerator)
        && advanced.apply(ours).isPresent()
        && advanced.apply(theirs).isPresent()) {
      return whole(
          origin,
          ours,
          theirs,
          side -> "fitted in the advance to " + advanced.apply(side).orElseThrow());
    }
    if (BasisMerge.differ(ours, theirs) && isEdited(origin, ours) && isEdited(origin, theirs)) {
      Function<EObject, String> made =
          side ->
              BasisMerge.differ(origin, side)
                  ? "fitted to a changed horizon"
                  : "changed for the horizon as it was";
      return EcoreUtil.copy(
          referee
              .settle(new Conflict(ChangeWords.place(ours), made.apply(ours), made.apply(theirs)))
              .pick(ours, theirs));
    }
    if (ours.eClass() == theirs.eClass()) {
      return element(
          origin != null && origin.eClass() == ours.eClass() ? origin : null, ours, theirs);
    }
    Function<EObject, String> words =
        side ->
            origin != null && origin.eClass() == side.eClass()
                ? "its terms changed"
                : "entered as " + Labels.lower(Labels.kind(side));
    return whole(origin, ours, theirs, words);
  }

  /** One side's element as it is, with one conflict if both have changed it. */
  private EObject whole(
      EObject origin, EObject ours, EObject theirs, Function<EObject, String> words) {
    return EcoreUtil.copy(
        referee
            .side(
                ElementParts.content(origin),
                ElementParts.content(ours),
                ElementParts.content(theirs),
                () -> new Conflict(ChangeWords.place(ours), words.apply(ours), words.apply(theirs)))
            .pick(ours, theirs));
  }

  /**
   * Without its table, a part shows a change of its numbers only by what it was made for or from.
   */
  private boolean isEdited(EObject origin, EObject side) {
    return origin == null
        || BasisMerge.differ(origin, side)
        || !new CaseDiff(base, Cases.of(side)).between(origin, side).isEmpty()
        || side instanceof ScenarioSet set
            && !ElementParts.hasTable(set)
            && !Objects.equals(set.getDrawnFrom(), ((ScenarioSet) origin).getDrawnFrom());
  }

  private List<EObject> children(
      String place, EReference list, EObject origin, EObject ours, EObject theirs) {
    Map<String, EObject> old = ElementParts.children(origin, list);
    Map<String, EObject> left = ElementParts.children(ours, list);
    Map<String, EObject> right = ElementParts.children(theirs, list);
    List<String> order = ElementParts.isSorted(list) ? List.of() : List.copyOf(old.keySet());
    List<EObject> merged = new ArrayList<>();
    for (String key :
        referee.order(
            place,
            ChangeWords.field(list),
            order,
            List.copyOf(left.keySet()),
            List.copyOf(right.keySet()))) {
      Side deleter = left.containsKey(key) ? Side.THEIRS : Side.OURS;
      EObject kept = deleter.pick(right, left).get(key);
      if (left.containsKey(key) && right.containsKey(key)) {
        merged.add(version(old.get(key), left.get(key), right.get(key)));
      } else if (!old.containsKey(key) || survives(old.get(key), kept, deleter)) {
        merged.add(EcoreUtil.copy(kept));
      }
    }
    return merged;
  }

  private boolean survives(EObject origin, EObject kept, Side deleter) {
    List<String> edits =
        origin.eClass() == kept.eClass()
            ? new CaseDiff(base, Cases.of(kept)).between(origin, kept)
            : List.of("entered as " + Labels.lower(Labels.kind(kept)));
    if (edits.isEmpty()) {
      return false;
    }
    String place = ChangeWords.place(origin);
    String first =
        edits.get(0).startsWith(place)
            ? edits.get(0).substring(place.length()).replaceFirst("^[,:] ", "")
            : edits.get(0);
    String more =
        edits.size() == 1 ? "" : ", and " + Figures.count(edits.size() - 1, "more change");
    return referee.settle(Conflict.ofDeletion(place, deleter, first + more)) != deleter;
  }

  /**
   * Where order is meaning, as with a calendar's rules, entries pair up only if none came or went.
   */
  private List<EObject> wholeList(
      String place, EReference list, EObject origin, EObject ours, EObject theirs) {
    List<List<Object>> old = ElementParts.content(origin, list);
    List<List<Object>> left = ElementParts.content(ours, list);
    List<List<Object>> right = ElementParts.content(theirs, list);
    List<EObject> ourParts = ElementParts.list(ours, list);
    List<EObject> theirParts = ElementParts.list(theirs, list);
    if (left.size() == old.size()
        && right.size() == old.size()
        && sameTargets(old, left)
        && sameTargets(old, right)) {
      return IntStream.range(0, old.size())
          .mapToObj(
              i ->
                  element(
                      ElementParts.list(origin, list).get(i), ourParts.get(i), theirParts.get(i)))
          .toList();
    }
    Function<List<EObject>, String> words =
        parts ->
            ChangeWords.field(list)
                + " "
                + parts.stream().map(ChangeWords::summary).collect(Collectors.joining("; "));
    return List.copyOf(
        EcoreUtil.copyAll(
            referee
                .side(
                    old,
                    left,
                    right,
                    () -> new Conflict(place, words.apply(ourParts), words.apply(theirParts)))
                .pick(ourParts, theirParts)));
  }

  /** A rule's first feature is its block. */
  private static boolean sameTargets(List<List<Object>> one, List<List<Object>> other) {
    return IntStream.range(0, one.size())
        .allMatch(i -> Objects.equals(one.get(i).get(0), other.get(i).get(0)));
  }

  private void finish(ProcurementCase merged) {
    Map<List<Object>, EObject> targets = new HashMap<>();
    Cases.all(merged, NamedElement.class)
        .forEach(each -> targets.put(Arrays.asList(each.eClass(), each.getId()), each));
    for (EObject element : Cases.all(merged, EObject.class)) {
      for (EReference reference : element.eClass().getEAllReferences()) {
        if (!reference.isContainment() && !reference.isDerived()) {
          List<EObject> own =
              ElementParts.list(element, reference).stream()
                  .map(
                      target ->
                          targets.get(Arrays.asList(target.eClass(), EcoreUtil.getID(target))))
                  .filter(Objects::nonNull)
                  .toList();
          element.eSet(reference, reference.isMany() ? own : own.stream().findFirst().orElse(null));
        }
      }
    }
    tables.forEach(table -> table.accept(Cell.of(merged.getHorizon())));
    HorizonEdits.sortCells(merged);
    ECollections.sort(merged.getHedgePolicy(), Comparator.comparingInt(HedgeStep::getMonthsAhead));
    merged.getSources().forEach(source -> linkEnds(source, merged.getHorizon()));
    SourceKinds.offers(merged).stream()
        .filter(deal -> deal.getSignedFrom() == null)
        .forEach(deal -> deal.setSignedQuote(null));
  }

  /** One side may have added a period that the other names as lying beyond the horizon. */
  private static void linkEnds(Source source, Horizon horizon) {
    for (PeriodField end : ElementParts.periodFields(source)) {
      horizon.getPeriods().stream()
          .filter(period -> end.isOutside(source) && end.name(source).equals(period.getName()))
          .findFirst()
          .ifPresent(period -> end.set(source, period));
    }
  }
}
