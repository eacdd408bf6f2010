package org.procura.model.refit;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.DemandGenerator;
import org.procura.model.Generator;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.TimeBlock;
import org.procura.model.TimedData;
import org.procura.model.calendar.CalendarBasis;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.MadeFor;
import org.procura.model.calendar.Overlap;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.table.ShapeTable;

/** Carries one part of a case from what it was made for to the horizon as it is. */
final class PartRefit {
  private static final Map<EAttribute, BlockTransfer.Measure> MEASURES =
      Map.of(
          Literals.DEMAND_CELL__MEAN, BlockTransfer.Measure.DEMAND,
          Literals.DEMAND_CELL__SOLAR, BlockTransfer.Measure.SOLAR,
          Literals.PRICE_CELL__MEAN, BlockTransfer.Measure.PRICE,
          Literals.PRICE_CELL__FORWARD, BlockTransfer.Measure.PRICE,
          Literals.REALISED_VALUE__DEMAND, BlockTransfer.Measure.DEMAND,
          Literals.REALISED_VALUE__BUY_PRICE, BlockTransfer.Measure.PRICE,
          Literals.REALISED_VALUE__SELL_PRICE, BlockTransfer.Measure.PRICE,
          Literals.CELL_HOURS__HOURS, BlockTransfer.Measure.HOURS);

  private final TimedData part;
  private final ProcurementCase root;
  private final CalendarBasis then;
  private final CalendarBasis now;
  private final List<TimeBlock> blocks;
  private final List<PeriodChange> changes;

  PartRefit(TimedData part, CalendarBasis then, CalendarBasis now) {
    this.part = part;
    this.then = then;
    this.now = now;
    root = Cases.of(part);
    blocks = root.getHorizon().getBlocks();
    changes = PeriodChange.all(root.getHorizon(), then, now, filledPeriods());
  }

  List<PeriodChange> changes() {
    return changes;
  }

  void run() {
    if (part instanceof ShapeSet shapes) {
      cut(shapes);
    } else if (part instanceof ScenarioSet set) {
      move(set);
    } else {
      moveCells();
    }
    if (part instanceof Generator generator) {
      moveStart(generator);
    }
  }

  /** The periods that the part has numbers for. A realised year's gaps are not filled. */
  private Set<String> filledPeriods() {
    return Cell.of(root.getHorizon()).stream()
        .filter(filled())
        .map(cell -> cell.period().getId())
        .collect(Collectors.toSet());
  }

  private Predicate<Cell> filled() {
    if (MadeFor.isRealised(part)) {
      return cell -> true;
    } else if (part instanceof ShapeSet shapes) {
      return cell ->
          Cases.table(shapes).names().stream()
              .anyMatch(name -> Cases.table(shapes).cells(name).containsKey(cell.key()));
    } else if (part instanceof ScenarioSet set) {
      return cell ->
          !Double.isNaN(Cases.table(set).mean(Cases.quantities(set.getKind()).get(0), cell.key()));
    }
    return Cell.index(ClassNotes.cellValues(part))::containsKey;
  }

  /** What really happened at one time of year says nothing of another. */
  private boolean isLost(PeriodChange change) {
    return MadeFor.isRealised(part) && change.isOutOfSeason();
  }

  private void cut(ShapeSet shapes) {
    shapes.setTable(
        Cases.table(shapes)
            .edited(
                cells -> {
                  Map<CellKey, ShapeTable.Rows> old = Map.copyOf(cells);
                  for (PeriodChange change : changes) {
                    Map<String, ShapeTable.Rows> own =
                        isLost(change) ? Map.of() : rows(old, change.source());
                    MovedSteps steps =
                        new MovedSteps(
                            own,
                            change.overlap(),
                            Calendars.zone(then.zone()),
                            Calendars.zone(now.zone()));
                    for (TimeBlock block : blocks) {
                      // A block without hours needs a step all the same.
                      cells.compute(
                          new Cell(change.period(), block).key(),
                          (key, any) ->
                              steps
                                  .of(block.getId())
                                  .or(
                                      () ->
                                          own.values().stream()
                                              .findFirst()
                                              .map(PartRefit::firstStep))
                                  .orElse(null));
                    }
                  }
                }));
  }

  private static ShapeTable.Rows firstStep(ShapeTable.Rows rows) {
    return new ShapeTable.Rows(
        1,
        rows.columns().stream()
            .filter(name -> !name.equals(ShapeTable.DEMAND))
            .collect(
                Collectors.toMap(
                    name -> name, name -> new double[] {rows.column(name).orElseThrow()[0]})));
  }

  private void move(ScenarioSet set) {
    ScenarioTable old = Cases.table(set);
    ScenarioTable.Builder table = old.edit();
    for (PeriodChange change : changes) {
      BlockTransfer transfer = transfer(change);
      for (Quantity quantity : Cases.quantities(set.getKind())) {
        BlockTransfer.Measure measure =
            quantity == Quantity.DEMAND
                ? BlockTransfer.Measure.DEMAND
                : BlockTransfer.Measure.PRICE;
        Map<String, double[]> columns = new HashMap<>();
        for (TimeBlock block : blocks) {
          table.column(
              quantity,
              new Cell(change.period(), block).key(),
              IntStream.range(0, old.size())
                  .mapToDouble(
                      scenario ->
                          rounded(
                              transfer.of(
                                  measure,
                                  block.getId(),
                                  from ->
                                      columns
                                          .computeIfAbsent(
                                              from,
                                              id ->
                                                  old.column(
                                                      quantity, new CellKey(change.source(), id)))[
                                          scenario])))
                  .toArray());
        }
      }
    }
    Provenance.carryOver(set, table.build());
  }

  private void moveCells() {
    EReference list = ClassNotes.cellList(part.eClass()).orElseThrow();
    Map<CellKey, CellValue> old = new HashMap<>();
    ClassNotes.cellValues(part).forEach(value -> old.putIfAbsent(Cell.of(value).key(), value));
    Map<CellKey, CellValue> next = new HashMap<>(old);
    for (PeriodChange change : changes) {
      BlockTransfer transfer = transfer(change);
      for (TimeBlock block : blocks) {
        Cell cell = new Cell(change.period(), block);
        CellValue value = cell.assign((CellValue) EcoreUtil.create(list.getEReferenceType()));
        for (EAttribute attribute :
            isLost(change) ? List.<EAttribute>of() : value.eClass().getEAllAttributes()) {
          double number =
              transfer.of(
                  MEASURES.get(attribute),
                  block.getId(),
                  from -> number(old.get(new CellKey(change.source(), from)), attribute));
          if (!Double.isNaN(number)) {
            value.eSet(attribute, rounded(number));
          }
        }
        next.put(
            cell.key(),
            value.eClass().getEAllAttributes().stream().anyMatch(value::eIsSet) ? value : null);
      }
    }
    part.eSet(
        list,
        Cell.keys(root.getHorizon()).stream().map(next::get).filter(Objects::nonNull).toList());
  }

  /** A blank for solar output means none; any other is unknown. */
  private static double number(CellValue value, EAttribute attribute) {
    return value != null && (value.eIsSet(attribute) || attribute == Literals.DEMAND_CELL__SOLAR)
        ? (Double) value.eGet(attribute)
        : Double.NaN;
  }

  /** A generator counts from its history to the first period, which may be another now. */
  private void moveStart(Generator generator) {
    Optional<DatedPeriod> before =
        then.periods().values().stream().findFirst().flatMap(date -> date);
    Optional<DatedPeriod> after = now.periods().values().stream().findFirst().flatMap(date -> date);
    if (before.isEmpty()
        || after.isEmpty()
        || before.equals(after)
        || before.get().length() != after.get().length()) {
      return;
    }
    int later = before.get().until(after.get());
    if (generator instanceof PriceGenerator prices) {
      prices.setLead(
          Math.max(prices.getLead() < 1 ? Integer.MIN_VALUE : 1, prices.getLead() + later));
    } else if (generator instanceof DemandGenerator demand) {
      demand.setGrowthYears(demand.getGrowthYears() + later / before.get().length().perYear());
    }
  }

  private BlockTransfer transfer(PeriodChange change) {
    Overlap dated =
        change.before().equals(change.after())
            ? change.overlap()
            : new Overlap(now, now, change.after());
    return new BlockTransfer(
        change.overlap(),
        change.overlap().movesHours() ? steps(change) : List.of(),
        dated::hoursAfter);
  }

  /**
   * Shapes that were cut for another calendar than this part tell something only by their dates.
   */
  private List<MovedSteps.Step> steps(PeriodChange change) {
    ShapeSet shapes =
        part instanceof RealisedYear year && year.getShapes() != null
            ? year.getShapes()
            : root.getShapes();
    Optional<CalendarBasis> theirs = Optional.ofNullable(shapes).flatMap(MadeFor::of);
    List<MovedSteps.Step> steps = new ArrayList<>();
    for (String name : theirs.isEmpty() ? List.<String>of() : Cases.table(shapes).names()) {
      Map<String, ShapeTable.Rows> own = rows(Cases.table(shapes).cells(name), change.source());
      if (theirs.get().hasCalendarOf(then)
          || own.values().stream().allMatch(MovedSteps::areDated)) {
        ZoneId zone = Calendars.zone(theirs.get().zone());
        steps.addAll(new MovedSteps(own, change.overlap(), zone, zone).all());
      }
    }
    return steps;
  }

  private Map<String, ShapeTable.Rows> rows(Map<CellKey, ShapeTable.Rows> cells, String period) {
    Map<String, ShapeTable.Rows> rows = new LinkedHashMap<>();
    blocks.forEach(
        block -> rows.computeIfAbsent(block.getId(), id -> cells.get(new CellKey(period, id))));
    rows.values().removeIf(own -> own.size() == 0);
    return rows;
  }

  private static double rounded(double number) {
    return Math.rint(number * 1e4) / 1e4;
  }
}
