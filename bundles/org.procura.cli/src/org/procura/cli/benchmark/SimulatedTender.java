package org.procura.cli.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Values;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.DemandGenerator;
import org.procura.model.Forward;
import org.procura.model.Horizon;
import org.procura.model.LevelProcess;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.PlanningModel;
import org.procura.model.PowerOffer;
import org.procura.model.Ppa;
import org.procura.model.PriceGenerator;
import org.procura.model.PriceIndex;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Settlement;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Hours;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.NewCase;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;
import org.procura.problem.Problem;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Flow;
import org.procura.scenarios.Generators;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.solving.translate.ProblemTranslation;

/**
 * A seeded tender for a site of about 4 MW. Its 44 usual offers are five supplies, of which one may
 * be signed, five PPAs, and base and peak forwards for each year, quarter and month. Further offers
 * are close rivals of those. Each asks a premium of a few percent over what it is expected to be
 * worth.
 *
 * @param years how many scenarios there are, each a pair of demand and prices
 */
record SimulatedTender(int offers, int years, int horizonYears, int stepsAnHour, long seed) {
  private static final ProcuraFactory FACTORY = ProcuraFactory.eINSTANCE;
  private static final double MEAN_LOAD = 4;

  ProcurementCase create() {
    Random random = new Random(seed);
    DatedPeriod first = DatedPeriod.parse("2027-01").orElseThrow();
    ProcurementCase root =
        NewCase.of(
            IntStream.range(0, 12 * horizonYears)
                .mapToObj(month -> first.plus(month).name())
                .toList(),
            StandardCalendar.BASE_PEAK.blocks(),
            new HashSet<>());
    Calendars.install(StandardCalendar.BASE_PEAK, null, root.getHorizon());
    root.getRisk().setModel(PlanningModel.TWO_STAGE);
    root.getRisk().setConfidence(0.9);
    root.getRisk().setCostWeight(0.6);
    root.getRisk().setMaximumHedge(1.1);
    root.getRisk().setPairs(years);
    root.getMarket().setFee(4);
    root.setShapes(FACTORY.createShapeSet());
    root.getShapes().setTable(SimulatedShapes.of(root.getHorizon(), 3, stepsAnHour, random));
    addGenerators(root);
    ScenarioDrawing.draw(root, years);
    List<Offer> usual = usualOffers(root);
    for (int index = 0; index < Math.max(offers, usual.size()); index++) {
      Offer offer = EcoreUtil.copy(usual.get(index % usual.size()));
      SourceEdits.add(root, offer, offer.getName());
    }
    quote(root, random);
    return root;
  }

  private static void addGenerators(ProcurementCase root) {
    ShapeTable shapes = root.getShapes().getTable();
    Values hours = Hours.of(root.getHorizon()).orElseThrow();
    DemandGenerator demand = new Generators(root).demand();
    demand.setSharedVariation(0.12);
    demand.setOwnVariation(0.04);
    PriceGenerator prices = new Generators(root).prices();
    prices.setProcess(LevelProcess.MEAN_REVERTING);
    prices.setPersistence(0.85);
    prices.setVolatility(0.14);
    prices.setNoise(0.05);
    prices.setSellShare(0.95);
    for (int cell = 0; cell < hours.size(); cell++) {
      CellKey key = Cell.of(demand.getCells().get(cell)).key();
      demand
          .getCells()
          .get(cell)
          .setMean(
              Math.rint(MEAN_LOAD * hours.get(cell) * mean(shapes, key, ShapeTable.DEMAND) / 115));
      prices.getCells().get(cell).setMean(Math.rint(mean(shapes, key, ShapeTable.PRICE)));
    }
  }

  private static double mean(ShapeTable shapes, CellKey cell, String column) {
    return shapes.names().stream()
        .flatMapToDouble(
            shape -> Arrays.stream(shapes.cells(shape).get(cell).column(column).orElseThrow()))
        .average()
        .orElseThrow();
  }

  private List<Offer> usualOffers(ProcurementCase root) {
    double volume =
        Math.rint(
            root.getConsumer().getGenerator().getCells().stream()
                .mapToDouble(DemandCell::getMean)
                .sum());
    List<Offer> usual =
        new ArrayList<>(
            List.of(
                supply(
                    "Fixed",
                    fixed -> {
                      fixed.setVolume(volume);
                      fixed.setTolerance(0.1);
                      fixed.setPenalty(5);
                    }),
                supply(
                    "Fixed share",
                    share -> {
                      share.setVolume(volume);
                      share.setTakeOrPay(0.9);
                      share.setMinimumShare(0.1);
                      share.setMaximumShare(0.5);
                    }),
                supply("Indexed hourly", indexed -> indexed.setIndexWeight(1)),
                supply(
                    "Indexed monthly",
                    indexed -> {
                      indexed.setIndexWeight(1);
                      indexed.setIndex(PriceIndex.CELL);
                    }),
                supply(
                    "Collar",
                    collar -> {
                      collar.setIndexWeight(1);
                      collar.setIndex(PriceIndex.CELL);
                      collar.setFloor(48);
                      collar.setCap(108);
                    }),
                ppa("Solar A", "solar", 6, plain -> {}),
                ppa("Solar B", "solar", 4, stopping -> stopping.setStopBelow(0)),
                ppa("Solar C", "solar", 5, virtual -> virtual.setSettlement(Settlement.FINANCIAL)),
                ppa("Wind A", "wind", 5, plain -> {}),
                ppa(
                    "Wind B",
                    "wind",
                    4,
                    virtual -> {
                      virtual.setSettlement(Settlement.FINANCIAL);
                      virtual.setLot(1);
                    })));
    // A longer horizon is quoted by the month only in its first year.
    for (int length : new int[] {12, 3, 1}) {
      for (int first = 0; first < (length == 1 ? 12 : 12 * horizonYears); first += length) {
        usual.add(forward(root.getHorizon(), first, length, false));
        usual.add(forward(root.getHorizon(), first, length, true));
      }
    }
    return usual;
  }

  private static Supply supply(String name, Consumer<Supply> terms) {
    Supply supply = FACTORY.createSupply();
    supply.setName(name);
    supply.setGroup("Supplier");
    supply.setPrice(0);
    terms.accept(supply);
    return supply;
  }

  private static Ppa ppa(String name, String plant, double most, Consumer<Ppa> terms) {
    Ppa ppa = sized(FACTORY.createPpa(), name, 1, most, 15_000);
    ppa.setPlant(plant);
    terms.accept(ppa);
    return ppa;
  }

  static Forward forward(Horizon horizon, int first, int length, boolean peak) {
    Period start = horizon.getPeriods().get(first);
    String product =
        length == 1
            ? start.getName()
            : start.getName().substring(0, 4) + (length == 3 ? "-Q" + (first % 12 / 3 + 1) : "");
    double lot = length == 1 ? 0.1 : 0.5;
    Forward forward =
        sized(FACTORY.createForward(), (peak ? "Peak " : "Base ") + product, lot, 5, 250);
    forward.setLot(lot);
    forward.setFirstPeriod(start);
    forward.setLastPeriod(horizon.getPeriods().get(first + length - 1));
    forward.getBlocks().addAll(horizon.getBlocks().subList(0, peak ? 1 : 0));
    return forward;
  }

  private static <T extends PowerOffer> T sized(
      T offer, String name, double least, double most, double fixedCost) {
    offer.setName(name);
    offer.setPrice(0);
    offer.setMinimum(least);
    offer.setMaximum(most);
    offer.setFixedCost(fixedCost);
    return offer;
  }

  /** Gives each offer the price at which it breaks even on the market, and its premium. */
  static void quote(ProcurementCase root, Random random) {
    root.getSources().forEach(source -> setPrice(source, 0));
    Problem problem = ProblemTranslation.of(root).paired();
    List<Source> sources = SourceKinds.sources(root);
    for (int index = 0; index < sources.size(); index++) {
      SourceTerms terms = problem.sources().get(index);
      double energy = 0;
      double value = 0;
      double paid = 0;
      for (int scenario = 0;
          scenario < Math.min(1000, problem.scenarios().prices().size());
          scenario++) {
        SourceTerms.Unit unit = terms.unit(problem.year(scenario));
        energy += Stream.of(unit.flows()).mapToDouble(Flow::energy).sum();
        value += Stream.of(unit.flows()).mapToDouble(Flow::value).sum();
        paid += terms.delivery().isPhysical() ? Arrays.stream(unit.cost()).sum() : 0;
      }
      Source source = sources.get(index);
      // A supply saves the market's fee on every MWh, and bears the risk of the load.
      double premium =
          source instanceof Supply
              ? 0.06 + 0.08 * random.nextDouble()
              : 0.01 + 0.04 * random.nextDouble();
      setPrice(source, Math.rint(100 * (value * (1 + premium) - paid) / energy) / 100);
    }
  }

  private static void setPrice(Source source, double price) {
    source.eSet(source.eClass().getEStructuralFeature("price"), price);
  }
}
