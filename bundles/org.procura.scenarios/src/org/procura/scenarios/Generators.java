package org.procura.scenarios;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.DemandGenerator;
import org.procura.model.Generator;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.table.Quantity;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.Finding;

/** Starts generators that have no history behind them, and checks those that a case has. */
public final class Generators {
  private static final ProcuraFactory FACTORY = ProcuraFactory.eINSTANCE;
  private static final double ROUND_NUMBER = 100;
  private static final String BY_HAND = "Starting values, not fitted to history.";

  private Generators() {}

  /** The case's demand generator, which is first started from the scenarios' means if need be. */
  public static DemandGenerator demand(ProcurementCase root) {
    if (root.getConsumer().getGenerator() == null) {
      DemandGenerator generator = FACTORY.createDemandGenerator();
      generator.setOrigin(BY_HAND);
      generator.setSeed(1);
      generator.setSharedVariation(0.1);
      generator.setOwnVariation(0.05);
      generator.setGrowth(0);
      generator.setGrowthYears(1);
      double[] means = Realisation.scenarioMean(root, Quantity.DEMAND);
      for (Cell cell : Cell.of(root.getHorizon())) {
        DemandCell value = cell.assign(FACTORY.createDemandCell());
        double net = start(means[generator.getCells().size()]);
        value.setMean(Math.max(0, net));
        value.setSolar(Math.max(0, -net));
        generator.getCells().add(value);
      }
      root.getConsumer().setGenerator(generator);
    }
    return root.getConsumer().getGenerator();
  }

  /** The case's price generator, which is first started from the scenarios' means if need be. */
  public static PriceGenerator prices(ProcurementCase root) {
    if (root.getMarket().getGenerator() == null) {
      PriceGenerator generator = FACTORY.createPriceGenerator();
      generator.setOrigin(BY_HAND);
      generator.setSeed(1);
      generator.setPersistence(0.6);
      generator.setVolatility(0.1);
      generator.setNoise(0.03);
      generator.setLead(1);
      generator.setSellShare(0.9);
      double[] means = Realisation.scenarioMean(root, Quantity.BUY_PRICE);
      for (Cell cell : Cell.of(root.getHorizon())) {
        PriceCell value = cell.assign(FACTORY.createPriceCell());
        value.setMean(start(means[generator.getCells().size()]));
        generator.getCells().add(value);
      }
      generator.setShift(
          shiftFor(generator.getCells().stream().mapToDouble(PriceCell::getMean).toArray()));
      root.getMarket().setGenerator(generator);
    }
    return root.getMarket().getGenerator();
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

  private static double start(double mean) {
    return Double.isFinite(mean) ? Math.rint(mean * 100) / 100 : ROUND_NUMBER;
  }
}
