package org.procura.scenarios;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.DemandGenerator;
import org.procura.model.Generator;
import org.procura.model.LevelProcess;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.MadeFor;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.table.Quantity;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;

/** A case's generators. It starts those that have no history behind them, and checks them. */
public final class Generators {
  private static final ProcuraFactory FACTORY = ProcuraFactory.eINSTANCE;
  private static final double ROUND_NUMBER = 100;
  private static final String BY_HAND = "Starting values, not fitted to history.";
  private static final double PERSISTENCE = 0.6;

  /** A few years of history cannot show how often markets surge, so no fit changes the surge. */
  private static final Map<EAttribute, Double> WANDERING_STARTS =
      Map.of(
          Literals.PRICE_GENERATOR__SURGE_CHANCE, 0.25,
          Literals.PRICE_GENERATOR__SURGE_SIZE, 4.0,
          Literals.PRICE_GENERATOR__START_ERROR, 0.05,
          Literals.PRICE_GENERATOR__PERIOD_NOISE, 0.05,
          Literals.DEMAND_GENERATOR__DRIFT, 0.02,
          Literals.DEMAND_GENERATOR__OWN_PERSISTENCE, 0.0);

  /** Nor can they show how often a site steps, so a fit keeps the chance. */
  private static final Map<EAttribute, Double> STEPPING_STARTS =
      Map.of(
          Literals.DEMAND_GENERATOR__STEP_CHANCE, 0.3, Literals.DEMAND_GENERATOR__STEP_SIZE, 0.1);

  private final ProcurementCase root;

  public Generators(ProcurementCase root) {
    this.root = root;
  }

  /** The case's demand generator, which is first started from the scenarios' means if need be. */
  public DemandGenerator demand() {
    if (root.getConsumer().getGenerator() == null) {
      DemandGenerator generator = FACTORY.createDemandGenerator();
      generator.setOrigin(BY_HAND);
      generator.setSeed(1);
      generator.setSharedVariation(0.1);
      generator.setOwnVariation(0.05);
      generator.setGrowth(0);
      generator.setGrowthYears(1);
      double[] means = new ScenarioSets(root).mean(Quantity.DEMAND);
      for (Cell cell : Cell.of(root.getHorizon())) {
        DemandCell value = cell.assign(FACTORY.createDemandCell());
        double net = start(means[generator.getCells().size()]);
        value.setMean(Math.max(0, net));
        value.setSolar(Math.max(0, -net));
        generator.getCells().add(value);
      }
      inherit(generator, Quantity.DEMAND);
      root.getConsumer().setGenerator(generator);
    }
    return root.getConsumer().getGenerator();
  }

  /** The case's price generator, which is first started from the scenarios' means if need be. */
  public PriceGenerator prices() {
    if (root.getMarket().getGenerator() == null) {
      PriceGenerator generator = FACTORY.createPriceGenerator();
      generator.setOrigin(BY_HAND);
      generator.setSeed(1);
      generator.setPersistence(PERSISTENCE);
      generator.setVolatility(0.1);
      generator.setNoise(0.03);
      generator.setLead(1);
      generator.setSellShare(0.9);
      double[] means = new ScenarioSets(root).mean(Quantity.BUY_PRICE);
      for (Cell cell : Cell.of(root.getHorizon())) {
        PriceCell value = cell.assign(FACTORY.createPriceCell());
        value.setMean(start(means[generator.getCells().size()]));
        generator.getCells().add(value);
      }
      generator.setShift(
          shiftFor(generator.getCells().stream().mapToDouble(PriceCell::getMean).toArray()));
      inherit(generator, Quantity.BUY_PRICE);
      root.getMarket().setGenerator(generator);
    }
    return root.getMarket().getGenerator();
  }

  /** The processes that a generator of demand or of prices can have. A new fit takes the first. */
  public static List<LevelProcess> processes(Quantity quantity) {
    return quantity == Quantity.DEMAND
        ? List.of(LevelProcess.STEPPING, LevelProcess.WANDERING, LevelProcess.MEAN_REVERTING)
        : List.of(LevelProcess.WANDERING, LevelProcess.MEAN_REVERTING);
  }

  /** Chooses a generator's process, and gives starting values to the numbers that it then lacks. */
  public static void setProcess(Generator generator, LevelProcess process) {
    generator.setProcess(process);
    Map<EAttribute, Double> starts =
        new HashMap<>(
            process == LevelProcess.MEAN_REVERTING
                ? Map.of(Literals.PRICE_GENERATOR__PERSISTENCE, PERSISTENCE)
                : WANDERING_STARTS);
    if (process == LevelProcess.STEPPING) {
      starts.putAll(STEPPING_STARTS);
    }
    starts.forEach(
        (attribute, value) -> {
          if (attribute.getEContainingClass().isInstance(generator)
              && !generator.eIsSet(attribute)) {
            generator.eSet(attribute, value);
          }
        });
  }

  /** Whether the case's demand and prices are drawn together, as one joint set. */
  public boolean areCorrelated() {
    PriceGenerator prices = root.getMarket().getGenerator();
    return prices != null
        && prices.getDemandCorrelation() != 0
        && root.getConsumer().getGenerator() != null;
  }

  /** Periods without dates are taken for months. */
  int periodsInYear() {
    return Calendars.periods(root.getHorizon())
        .flatMap(periods -> periods.stream().findFirst())
        .map(DatedPeriod::length)
        .orElse(PeriodLength.MONTH)
        .perYear();
  }

  /** Nothing while prices stay well above zero; else what lifts the lowest to half their size. */
  public static double shiftFor(double[] prices) {
    double usual = Math.max(1, Arrays.stream(prices).map(Math::abs).average().orElse(0));
    double lowest = Arrays.stream(prices).min().orElse(usual);
    return lowest < usual / 10 ? Math.ceil(usual / 2 - lowest) : 0;
  }

  /** What keeps a generator from being drawn from, whatever else is wrong with its case. */
  public static List<String> faults(Generator generator) {
    return CaseValidator.errors(Cases.of(generator)).stream()
        .filter(finding -> EcoreUtil.isAncestor(generator, finding.element()))
        .map(Finding::message)
        .toList();
  }

  /** Whether a quantity has a generator, and no error among the case's findings is in its way. */
  public boolean canDraw(Quantity quantity, List<Finding> findings) {
    return isSound(get(quantity), findings)
        && (quantity == Quantity.DEMAND
            || !areCorrelated()
            || isSound(get(Quantity.DEMAND), findings));
  }

  private static boolean isSound(Generator generator, List<Finding> findings) {
    return generator != null
        && findings.stream()
            .noneMatch(
                finding -> finding.error() && EcoreUtil.isAncestor(generator, finding.element()));
  }

  /** The generator of demand or of prices, or null. */
  public Generator get(Quantity quantity) {
    return quantity == Quantity.DEMAND
        ? root.getConsumer().getGenerator()
        : root.getMarket().getGenerator();
  }

  /** A new generator is made for whatever the scenarios that it starts from were. */
  private void inherit(Generator generator, Quantity quantity) {
    Cases.setWith(root, quantity)
        .ifPresentOrElse(
            set -> generator.setMadeFor(set.getMadeFor()),
            () -> MadeFor.now(generator, root.getHorizon()));
  }

  /** How far a period of the horizon lies after the last known price; 0 for one that is known. */
  public static double periodsAhead(PriceGenerator generator, int period) {
    return Math.max(0, (double) generator.getLead() + period);
  }

  private static double start(double mean) {
    return Double.isFinite(mean) ? Math.rint(mean * 100) / 100 : ROUND_NUMBER;
  }
}
