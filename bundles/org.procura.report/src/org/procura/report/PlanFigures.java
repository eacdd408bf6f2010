package org.procura.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.model.Labels;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.result.RunSettings;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.model.source.SourceKind;
import org.procura.problem.Corridor;

/** Sums over a result's plan, within a scope. */
public final class PlanFigures {

  private final Result result;
  private final int[] cells;

  public PlanFigures(Result result, Scope scope) {
    this(result, (Predicate<ResultCell>) scope::contains);
  }

  private PlanFigures(Result result, Predicate<ResultCell> counted) {
    this.result = result;
    List<ResultCell> all = result.getCells();
    cells = IntStream.range(0, all.size()).filter(c -> counted.test(all.get(c))).toArray();
  }

  public PlanFigures(Result result) {
    this(result, Scope.ALL);
  }

  /** Over the periods for which something can still be decided. */
  public static PlanFigures ofOpenPeriods(Result result) {
    return new PlanFigures(result, cell -> !cell.isBegun());
  }

  /** The hedge limits that held in a cell's period. */
  public static Corridor limits(Result result, ResultCell cell) {
    RunSettings settings = result.getSettings();
    double most =
        cell.isSetMaximumHedge()
            ? cell.getMaximumHedge()
            : settings.isSetMaximumHedge() ? settings.getMaximumHedge() : -1;
    return cell.isBegun()
        ? Corridor.FREE
        : new Corridor(
            cell.isSetMinimumHedge() ? cell.getMinimumHedge() : settings.getMinimumHedge(),
            most < 0 ? Double.POSITIVE_INFINITY : most);
  }

  /** The name of a source in legends and tables, where the market comes twice. */
  public static String name(SourcePlan source) {
    return switch (source.getRole()) {
      case PURCHASE -> source.getName() + " purchases";
      case SALE -> source.getName() + " sales";
      default -> source.getName();
    };
  }

  public static String label(ResultCell cell) {
    return cell.getPeriod() + " " + cell.getBlock();
  }

  /** Such as "1.5 MW"; empty where the volumes are chosen cell by cell, or nothing is signed. */
  public static String size(SourcePlan source) {
    return source.isSetSize() && !isRejected(source)
        ? SourceKinds.named(source.getKind()).map(kind -> kind.size(source.getSize())).orElse("")
        : "";
  }

  /** Such as "Forward", "Financial PPA" or "Supply deal"; empty for the market. */
  public static String kind(SourcePlan source) {
    String plain = SourceKinds.named(source.getKind()).map(SourceKind::label).orElse("");
    String label = source.isSale() ? "Sell-back " + Labels.lower(plain) : plain;
    return (source.isFinancial() ? "Financial " + Labels.lower(label) : label)
        + (source.isDeal() ? " deal" : "");
  }

  public static boolean isRejected(SourcePlan source) {
    return source.getRole() == SourceRole.OFFER && !source.isSigned();
  }

  /** What a source adds to supply in one cell: nothing if it is financial, and less for a sale. */
  public static double delivery(SourcePlan source, int cell) {
    double energy = source.isFinancial() ? 0 : source.getEnergy().get(cell);
    return source.getRole() == SourceRole.SALE ? 0 - energy : energy;
  }

  /** The plan of a source. For the market, that is its purchases. */
  public Optional<SourcePlan> source(String elementId) {
    return result.getSources().stream()
        .filter(
            source ->
                source.getRole() != SourceRole.SALE
                    && elementId != null
                    && elementId.equals(source.getElementId()))
        .findFirst();
  }

  public Optional<SourcePlan> sale() {
    return result.getSources().stream()
        .filter(source -> source.getRole() == SourceRole.SALE)
        .findFirst();
  }

  /** The charges, which carry no energy and are not among the {@link #used} sources. */
  public List<SourcePlan> charges() {
    return result.getSources().stream()
        .filter(source -> source.getRole() == SourceRole.CHARGE)
        .toList();
  }

  /** All charges, whoever pays them. */
  public double chargeCost() {
    return charges().stream().mapToDouble(this::cost).sum();
  }

  public List<SourcePlan> lapsed() {
    return result.getSources().stream().filter(source -> source.getLapse() != null).toList();
  }

  /** The sources that are signed or carry energy. */
  public List<SourcePlan> used() {
    return result.getSources().stream()
        .filter(source -> source.isSigned() || energy(source) > Cover.NOTHING)
        .toList();
  }

  public List<SourcePlan> signed() {
    return result.getSources().stream().filter(SourcePlan::isSigned).toList();
  }

  /**
   * What the plan does with an offer: "chosen", "not chosen", "lapsed" or "not bought again". Only
   * a deal is "signed".
   */
  public String verdict(SourcePlan offer) {
    return offer.isSigned()
        ? offer.isDeal() ? "signed" : "chosen"
        : offer.getLapse() != null ? "lapsed" : hasDeal(offer) ? "not bought again" : "not chosen";
  }

  /** Whether a deal was made on an offer before. In older results, only its name tells. */
  public boolean hasDeal(SourcePlan offer) {
    return result.getSources().stream()
        .filter(SourcePlan::isDeal)
        .anyMatch(
            deal ->
                deal.getSignedFrom() == null
                    ? deal.getName().startsWith(offer.getName() + " (")
                    : deal.getSignedFrom().equals(offer.getElementId()));
  }

  public double hedge(SourcePlan source) {
    return IntStream.of(cells).mapToDouble(cell -> PeriodHedges.hedge(source, cell)).sum();
  }

  public Cover cover() {
    return IntStream.of(cells)
        .mapToObj(cell -> PeriodHedges.cover(result, cell))
        .reduce(Cover.NONE, Cover::plus);
  }

  /** Expected cost for each MWh delivered; NaN where none is. */
  public double price(SourcePlan source) {
    double energy = delivery(source);
    return Math.abs(energy) > Cover.NOTHING ? cost(source) / energy : Double.NaN;
  }

  /** MWh delivered, or for a financial offer only hedged. */
  public double energy(SourcePlan source) {
    return IntStream.of(cells).mapToDouble(source.getEnergy()::get).sum();
  }

  /** What a source adds to supply, which is negative for a sale. */
  public double delivery(SourcePlan source) {
    return IntStream.of(cells).mapToDouble(cell -> delivery(source, cell)).sum();
  }

  /** Expected cost. A fixed cost belongs to no cell, so it counts only for the whole horizon. */
  public double cost(SourcePlan source) {
    return IntStream.of(cells).mapToDouble(source.getCost()::get).sum()
        + (isWhole() ? source.getFixedCost() : 0);
  }

  public boolean isWhole() {
    return cells.length == result.getCells().size();
  }

  /** All the energy that comes in, before sales. Shares are of this. */
  public double intake() {
    return result.getSources().stream()
        .filter(PlanFigures::isIntake)
        .mapToDouble(this::energy)
        .sum();
  }

  /** Whether a source brings energy in. */
  public static boolean isIntake(SourcePlan source) {
    return source.getRole() != SourceRole.SALE
        && source.getRole() != SourceRole.CHARGE
        && !source.isSale()
        && !source.isFinancial();
  }

  public double supply() {
    return result.getSources().stream().mapToDouble(this::delivery).sum();
  }

  public double supply(int cell) {
    return result.getSources().stream().mapToDouble(source -> delivery(source, cell)).sum();
  }

  public double totalCost() {
    return result.getSources().stream().mapToDouble(this::cost).sum();
  }

  public double meanDemand() {
    return IntStream.of(cells).mapToDouble(c -> result.getCells().get(c).getMeanDemand()).sum();
  }
}
