package org.procura.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.DemandCell;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.PriceCell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.RealisedYear;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.MadeFor;
import org.procura.model.provenance.Provenance;
import org.procura.model.refit.Refit;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.SignedQuotes;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.table.ShapeTable;

/**
 * Adds, moves and removes periods and blocks, keeping every table complete. A new one starts with
 * the numbers of the one before it. Where a calendar says what the cells mean, the numbers are then
 * carried over to them.
 */
public final class HorizonEdits {
  private HorizonEdits() {}

  /** Adds a period after another, or at the end if that is null. */
  public static Period addPeriod(ProcurementCase root, Period after) {
    boolean fitted = MadeFor.misfits(root).isEmpty();
    Period period = copyPeriod(root, after);
    if (fitted) {
      Refit.ifPossible(root);
    }
    return period;
  }

  /**
   * Adds some periods at the end of a case that fits its calendar. A source that is on offer has
   * nothing in them, and nobody has quoted a forward price for them.
   */
  public static List<Period> append(ProcurementCase root, int count) {
    List<Period> added = new ArrayList<>();
    while (added.size() < count) {
      added.add(copyPeriod(root, null));
    }
    Refit.all(root);
    SignedQuotes.keepThrough(
        root,
        () ->
            root.getSources().stream()
                .filter(Offer.class::isInstance)
                .flatMap(offer -> ClassNotes.cellValues(offer).stream())
                .filter(value -> added.contains(value.getPeriod()))
                .forEach(value -> DealEdits.settle(value, 0)));
    Cases.all(root, PriceCell.class).stream()
        .filter(cell -> added.contains(cell.getPeriod()))
        .forEach(PriceCell::unsetForward);
    return added;
  }

  private static Period copyPeriod(ProcurementCase root, Period after) {
    List<Period> periods = root.getHorizon().getPeriods();
    Period template = after != null || periods.isEmpty() ? after : periods.get(periods.size() - 1);
    String name = template == null ? "Period 1" : following(Labels.name(template));
    Period period =
        Names.christen(ProcuraFactory.eINSTANCE.createPeriod(), Names.free(name, periods), root);
    fixTerms(root);
    periods.add(periods.indexOf(template) + 1, period);
    fill(
        root,
        cell ->
            cell.period() == period && template != null ? new Cell(template, cell.block()) : cell);
    if (template != null) {
      MadeFor.copied(template, period);
    }
    return period;
  }

  /** Adds a time block after another, or at the end if that is null. */
  public static TimeBlock addBlock(ProcurementCase root, TimeBlock after) {
    List<TimeBlock> blocks = root.getHorizon().getBlocks();
    TimeBlock template = after != null || blocks.isEmpty() ? after : blocks.get(blocks.size() - 1);
    String name = template == null ? "Block 1" : Labels.name(template);
    TimeBlock block =
        Names.christen(ProcuraFactory.eINSTANCE.createTimeBlock(), Names.free(name, blocks), root);
    blocks.add(blocks.indexOf(template) + 1, block);
    fill(
        root,
        cell ->
            cell.block() == block && template != null ? new Cell(cell.period(), template) : cell);
    if (root.getHorizon().getCalendar() != null && root.getHorizon().getHours().isEmpty()) {
      clearEnergy(root, block);
    }
    return block;
  }

  /** A block has no hours until the calendar gives it some, so copied demand would count twice. */
  private static void clearEnergy(ProcurementCase root, TimeBlock block) {
    for (ScenarioSet set : root.getScenarioSets()) {
      if (Cases.quantities(set.getKind()).contains(Quantity.DEMAND)) {
        ScenarioTable.Builder table = Cases.table(set).edit();
        root.getHorizon()
            .getPeriods()
            .forEach(
                period ->
                    table.column(
                        Quantity.DEMAND,
                        new Cell(period, block).key(),
                        new double[Cases.table(set).size()]));
        Provenance.carryOver(set, table.build());
      }
    }
    for (CellValue value : Cases.all(root, CellValue.class)) {
      if (value.getBlock() == block && value instanceof DemandCell demand) {
        demand.setMean(0);
        demand.setSolar(0);
      } else if (value.getBlock() == block) {
        DealEdits.settle(value, 0);
      }
    }
  }

  /** Removes a period or a block with all its numbers, and with all else that needs it. */
  public static void remove(NamedElement element) {
    ProcurementCase root = Cases.of(element);
    boolean fitted = MadeFor.misfits(root).isEmpty();
    if (element instanceof TimeBlock && root.getHorizon().getCalendar() != null) {
      // Its hours fall to other blocks, and its demand must go with them while it is still known.
      root.getHorizon().getCalendar().getRules().removeIf(rule -> rule.getBlock() == element);
      Refit.ifPossible(root);
    }
    if (element instanceof Period && Calendars.periods(root.getHorizon()).isPresent()) {
      fixTerms(root);
    }
    SignedQuotes.keepThrough(root, () -> remove(root, element));
    if (fitted && element instanceof Period) {
      Refit.moveStart(root);
    }
  }

  private static void remove(ProcurementCase root, NamedElement element) {
    String id = element.getId();
    Predicate<CellKey> gone =
        cell -> id.equals(element instanceof Period ? cell.periodId() : cell.blockId());

    for (ScenarioSet set : root.getScenarioSets()) {
      if (set.getTable() != null) {
        Provenance.carryOver(set, Cases.table(set).edit().removeCells(gone).build());
      }
    }
    editShapes(root, cells -> cells.keySet().removeIf(gone));
    List.copyOf(root.getSources()).forEach(source -> release(source, element));
    if (element instanceof Period period) {
      DemandChanges.release(period);
    }
    for (var use : EcoreUtil.UsageCrossReferencer.find(element, root)) {
      if (use.getEStructuralFeature().isRequired()) {
        EcoreUtil.remove(use.getEObject());
      } else {
        EcoreUtil.remove(use, element);
      }
    }
    EcoreUtil.remove(element);
  }

  /** Moves a period or a block by some places, as far as there is room. */
  public static void move(NamedElement element, int places) {
    Horizon horizon = (Horizon) element.eContainer();
    var list = element instanceof Period ? horizon.getPeriods() : horizon.getBlocks();
    int from = list.indexOf(element);
    Map<DeliveryTerm, List<Period>> terms = new HashMap<>();
    Cases.of(horizon).getSources().stream()
        .flatMap(source -> DeliveryTerm.of(source).stream())
        .filter(term -> term.first() == element || term.last() == element)
        // The ends of a dated term say what was agreed, in any order.
        .filter(term -> Calendars.periods(horizon).isEmpty())
        .forEach(term -> terms.put(term, term.periods()));
    list.move(Math.max(0, Math.min(list.size() - 1, from + places)), from);
    terms.forEach((term, periods) -> keepPeriods(term, periods, horizon));
    sortCells(Cases.of(horizon));
  }

  /** Where an end has only changed places with others of its term, the term keeps its periods. */
  private static void keepPeriods(DeliveryTerm term, List<Period> periods, Horizon horizon) {
    int[] places = periods.stream().mapToInt(horizon.getPeriods()::indexOf).sorted().toArray();
    if (places.length > 0
        && places[places.length - 1] - places[0] < places.length
        && !Set.copyOf(term.periods()).equals(Set.copyOf(periods))) {
      term.set(
          horizon.getPeriods().get(places[0]), horizon.getPeriods().get(places[places.length - 1]));
    }
  }

  /** Puts every list of cell values in the order of the horizon. */
  public static void sortCells(ProcurementCase root) {
    copyCells(root, cell -> cell);
  }

  /** The next month, quarter or week; other names are numbered on by {@link Names#free}. */
  private static String following(String name) {
    return DatedPeriod.parse(name).map(period -> period.plus(1).name()).orElse(name);
  }

  /**
   * Writes the horizon into the terms that leave an end blank, before it moves. In a horizon
   * without dates, only deals keep theirs. A charge follows the horizon, but its years go on being
   * counted from the same period.
   */
  public static void fixTerms(ProcurementCase root) {
    List<Period> periods = root.getHorizon().getPeriods();
    Deals.fixTerms(root);
    for (Source source :
        Calendars.periods(root.getHorizon()).isPresent() ? root.getSources() : List.<Source>of()) {
      DeliveryTerm.of(source)
          .ifPresent(
              term -> {
                if (source instanceof Offer) {
                  term.fix(periods);
                } else {
                  term.fixStart(periods);
                }
              });
    }
  }

  private static void fill(ProcurementCase root, UnaryOperator<Cell> template) {
    SignedQuotes.keepThrough(root, () -> copyCells(root, template));
  }

  /** Copies each new cell's numbers from its template, and puts all lists in the cells' order. */
  private static void copyCells(ProcurementCase root, UnaryOperator<Cell> template) {
    List<Cell> cells = Cell.of(root.getHorizon());
    List<Cell> added = cells.stream().filter(cell -> !template.apply(cell).equals(cell)).toList();
    for (ScenarioSet set : added.isEmpty() ? List.<ScenarioSet>of() : root.getScenarioSets()) {
      ScenarioTable.Builder table = Cases.table(set).edit();
      added.forEach(cell -> table.copyCell(template.apply(cell).key(), cell.key()));
      Provenance.carryOver(set, table.build());
    }
    if (!added.isEmpty() && root.getShapes() != null && root.getShapes().getTable() != null) {
      root.getShapes()
          .setTable(
              root.getShapes()
                  .getTable()
                  .edited(
                      steps ->
                          added.forEach(
                              cell ->
                                  steps.computeIfAbsent(
                                      cell.key(), key -> steps.get(template.apply(cell).key())))));
    }
    Map<Cell, Integer> order = new HashMap<>();
    cells.forEach(cell -> order.put(cell, order.size()));
    for (EObject owner : Cases.all(root, EObject.class)) {
      for (EReference list : owner.eClass().getEAllContainments()) {
        if (list.isMany() && Literals.CELL_VALUE.isSuperTypeOf(list.getEReferenceType())) {
          List<CellValue> values = new ArrayList<>();
          ((List<?>) owner.eGet(list)).forEach(value -> values.add((CellValue) value));
          Map<Cell, CellValue> index = Cell.index(values);
          added.stream()
              // What really happened is never made up.
              .filter(cell -> !(owner instanceof RealisedYear))
              .filter(cell -> index.containsKey(template.apply(cell)))
              .forEach(cell -> values.add(cell.assign(copy(index.get(template.apply(cell))))));
          values.sort(Comparator.comparing(value -> order.get(Cell.of(value))));
          owner.eSet(list, values);
        }
      }
    }
  }

  /** A deal has bought nothing in a new cell, and a unit has produced nothing. */
  private static CellValue copy(CellValue template) {
    CellValue copy = EcoreUtil.copy(template);
    if (template.eContainer() instanceof Source source && Deals.isDeal(source)) {
      DealEdits.settle(copy, 0);
    } else if (copy instanceof ProductionTerm term) {
      term.unsetProduced();
    }
    return copy;
  }

  private static void editShapes(
      ProcurementCase root, Consumer<Map<CellKey, ShapeTable.Rows>> change) {
    Cases.all(root, ShapeSet.class).stream()
        .filter(set -> set.getTable() != null)
        .forEach(set -> set.setTable(set.getTable().edited(change)));
  }

  /**
   * Narrows an offer to what is left of its delivery, or removes it if nothing is. Merely losing
   * the reference would widen it, since a blank stands for all periods or all blocks.
   */
  private static void release(Source source, NamedElement gone) {
    boolean dated =
        Cases.of(source).getHorizon().getPeriods().size() > 1
            && Calendars.periods(Cases.of(source).getHorizon()).isPresent();

    boolean onlyBlock =
        source.eClass().getEAllReferences().stream()
            .anyMatch(reference -> List.of(gone).equals(source.eGet(reference)));
    DeliveryTerm term = DeliveryTerm.of(source).orElse(null);
    if (term != null && gone instanceof Period period && dated) {
      // Moving the horizon never changes a term, so the end that goes is written down.
      Stream.of(term.from(), term.to())
          .filter(end -> end.period(source) == period)
          .forEach(
              end -> end.setOutside(source, DatedPeriod.parse(period.getName()).orElseThrow()));
    } else if (term != null && gone instanceof Period) {
      List<Period> left = new ArrayList<>(term.periods());
      if (left.remove(gone) && left.isEmpty()) {
        SourceEdits.remove(source);
      } else if (!left.isEmpty()) {
        term.set(
            term.first() == gone ? left.get(0) : term.first(),
            term.last() == gone ? left.get(left.size() - 1) : term.last());
      }
    } else if (onlyBlock) {
      SourceEdits.remove(source);
    }
  }
}
