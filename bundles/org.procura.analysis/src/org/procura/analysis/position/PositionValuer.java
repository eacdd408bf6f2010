package org.procura.analysis.position;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.analysis.outlook.BillChange;
import org.procura.analysis.outlook.DuePurchase;
import org.procura.analysis.outlook.Outlook;
import org.procura.base.Values;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Finding;
import org.procura.problem.Plan;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Bill;
import org.procura.problem.ledger.Ledger;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Year;
import org.procura.scenarios.market.MarketCurve;
import org.procura.solving.translate.Baseline;
import org.procura.solving.translate.ProblemTranslation;

/** Works out the position of a valid case, hour by hour over its scenarios. */
final class PositionValuer {
  private final List<Source> sources;
  private final Problem problem;
  private final Plan plan;
  private final Bill bill;
  private final Outlook outlook;
  private final double[] expected;
  private final double[] forward;

  private PositionValuer(ProcurementCase root, Optional<Plan> proposed) {
    sources = SourceKinds.sources(root);
    problem = ProblemTranslation.of(root).paired();
    Plan given = proposed.orElseGet(() -> Baseline.NO_NEW_OFFERS.least(root, problem));
    plan = new Plan(given.signed(), given.decisions(), Optional.empty());
    Ledger.Account account = new Ledger(problem, plan).settled(problem.scenarios(), 1);
    bill = account.expected();
    outlook =
        Outlook.of(
            root,
            problem,
            given.twoStage()
                ? account
                : new Ledger(problem, given)
                    .settled(problem.scenarios(), root.getMarket().getBalancingMultiple()));
    expected = problem.scenarios().mean().prices().get(0).buy().toArray();
    forward = MarketCurve.of(root, expected).forward();
    // What has been delivered is valued at its own prices.
    Arrays.setAll(forward, cell -> problem.known().has(cell) ? Double.NaN : forward[cell]);
  }

  static Position of(ProcurementCase root, Optional<Plan> proposed) {
    PositionValuer work = new PositionValuer(root, proposed);
    List<Holding> holdings = work.holdings();
    CaseDate date = CaseDate.of(root);
    List<Cell> cells = Cell.of(root.getHorizon());
    List<Position.Period> periods =
        root.getHorizon().getPeriods().stream()
            .map(
                period ->
                    new Position.Period(
                        period.getId(),
                        Labels.name(period),
                        date.hasBegun(period),
                        IntStream.range(0, cells.size())
                            .anyMatch(
                                cell ->
                                    cells.get(cell).period() == period
                                        && work.problem.known().has(cell)),
                        IntStream.range(0, cells.size())
                            .filter(cell -> cells.get(cell).period() == period)
                            .mapToObj(
                                cell ->
                                    new Position.Block(
                                        Labels.name(cells.get(cell).block()), holdings.get(cell)))
                            .toList()))
            .toList();
    return new Position(
        periods,
        work.problem.rules().hedge(),
        proposed.isPresent(),
        work.deals().length,
        (int) Arrays.stream(work.forward).filter(Double::isFinite).count(),
        MarketCurve.outliers(root).stream().map(Finding::sentence).toList(),
        work.outlook,
        BillChange.of(root, work.outlook.whole().expected()),
        DuePurchase.of(
            root,
            periods.stream().mapToDouble(period -> period.holding().cover().offtake()).toArray(),
            periods.stream().mapToDouble(period -> period.holding().deals()).toArray()),
        MoneyFormat.of(root));
  }

  private int[] deals() {
    return IntStream.range(0, sources.size())
        .filter(index -> Deals.isDeal(sources.get(index)))
        .toArray();
  }

  private List<Holding> holdings() {
    double[] values = values();
    double[] byDeals = new double[values.length];
    Holding.Mean[] dealPrices = new Holding.Mean[values.length];
    Arrays.fill(dealPrices, Holding.Mean.NONE);
    Holding.Mean[] allPrices = dealPrices.clone();
    for (int index = 0; index < sources.size(); index++) {
      Values hedge = bill.source(index).hedge();
      List<Holding.Mean> prices = fixedPrices(index);
      for (int cell = 0; cell < values.length; cell++) {
        allPrices[cell] = allPrices[cell].plus(prices.get(cell));
        if (Deals.isDeal(sources.get(index))) {
          byDeals[cell] += hedge.get(cell);
          dealPrices[cell] = dealPrices[cell].plus(prices.get(cell));
        }
      }
    }
    Values offtake = bill.offtake();
    Values hedged = bill.hedge();
    return IntStream.range(0, values.length)
        .mapToObj(
            cell ->
                new Holding(
                    Cover.ofCell(offtake.get(cell), hedged.get(cell)),
                    byDeals[cell],
                    dealPrices[cell],
                    allPrices[cell],
                    Holding.Mean.of(offtake.get(cell), expected[cell] + shift(cell)),
                    values[cell]))
        .toList();
  }

  /** A source whose price floats at times, such as a capped supply, has none. Nor has a charge. */
  private List<Holding.Mean> fixedPrices(int index) {
    Optional<Values> stated = problem.sources().get(index).tariff().fixedPrices();
    Values hedge = bill.source(index).hedge();
    Values energy = bill.source(index).energy();
    Values cost = bill.source(index).cost();
    boolean fixed =
        !problem.sources().get(index).isCharge()
            && Math.abs(hedge.sum()) >= Math.abs(energy.sum()) * (1 - 1e-9);
    return IntStream.range(0, hedge.size())
        .mapToObj(
            cell ->
                stated
                    .map(prices -> Holding.Mean.of(hedge.get(cell), prices.get(cell)))
                    .orElse(
                        fixed
                            ? new Holding.Mean(hedge.get(cell), cost.get(cell))
                            : Holding.Mean.NONE))
        .toList();
  }

  /**
   * Values the deals in the scenarios, moved so that each cell's mean is its forward price. A plant
   * thus earns the prices of its own hours, and a cap has the worth of an option.
   */
  private double[] values() {
    double[] values = new double[expected.length];
    for (boolean certain : new boolean[] {true, false}) {
      int[] deals =
          IntStream.of(deals())
              .filter(index -> problem.sources().get(index).isCertain() == certain)
              .toArray();
      Scenarios scenarios = certain ? problem.scenarios().meanInEachShape() : problem.scenarios();
      for (int s = 0; deals.length > 0 && s < scenarios.prices().size(); s++) {
        PriceScenario prices = scenarios.prices().get(s);
        Year year =
            problem.year(
                scenarios.demand().get(s).demand(),
                new PriceScenario(
                    prices.name(),
                    prices.probability(),
                    moved(prices.buy()),
                    moved(prices.sell()),
                    prices.shape()));
        for (int deal : deals) {
          addValue(deal, year, prices.probability(), values);
        }
      }
    }
    return values;
  }

  /** The cost of a financial deal is net of the spot price already. */
  private void addValue(int deal, Year year, double weight, double[] values) {
    SourceTerms terms = problem.sources().get(deal);
    SourceTerms.Unit unit = terms.unit(year);
    for (int cell = 0; cell < values.length; cell++) {
      double worth = terms.delivery().isPhysical() ? unit.flows()[cell].value() : 0;
      values[cell] +=
          weight
              * plan.decisions().get(deal).get(terms.sizes().decision(cell))
              * (worth - unit.cost()[cell]);
    }
  }

  private Values moved(Values prices) {
    return Values.generate(prices.size(), cell -> prices.get(cell) + shift(cell));
  }

  private double shift(int cell) {
    return Double.isFinite(forward[cell]) ? forward[cell] - expected[cell] : 0;
  }
}
