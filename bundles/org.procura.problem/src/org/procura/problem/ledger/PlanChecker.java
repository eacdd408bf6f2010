package org.procura.problem.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.Corridor;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Rules;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;

/** Tests a plan against the problem's own data. It uses none of the formulations' rows. */
public final class PlanChecker {
  private static final double TOLERANCE = 1e-6;

  private final Problem problem;
  private final Plan plan;
  private final List<String> faults = new ArrayList<>();

  private PlanChecker(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
  }

  /** One sentence for each rule that the plan breaks; none if it is feasible. */
  public static List<String> faults(Problem problem, Plan plan) {
    return plan.fits(problem)
        ? faults(problem, plan, PlanStatistics.of(problem, plan))
        : List.of("The plan is for other sources or cells.");
  }

  /** The same for a plan that fits, given its statistics. */
  public static List<String> faults(Problem problem, Plan plan, PlanStatistics statistics) {
    PlanChecker checker = new PlanChecker(problem, plan);
    Bill bill = statistics.expected();
    checker.checkDecisions(
        index -> bill.source(index).hedge(),
        problem.byPeriod(problem.rules().hedge().offtake().orElse(bill.offtake())));
    plan.trades().ifPresent(trades -> checker.checkCover(trades, statistics));
    return List.copyOf(checker.faults);
  }

  /**
   * The same for a two-stage plan that fits and has not been billed.
   *
   * @param hedges for a source's number, the expected MWh that it hedges in each cell
   * @param offtake what the hedge limits are multiples of, in each period
   */
  public static List<String> faults(
      Problem problem, Plan plan, IntFunction<Values> hedges, double[] offtake) {
    PlanChecker checker = new PlanChecker(problem, plan);
    checker.checkDecisions(hedges, offtake);
    return List.copyOf(checker.faults);
  }

  private void checkDecisions(IntFunction<Values> hedges, double[] offtake) {
    checkSignatures();
    checkGroups();
    checkSizes();
    checkSales();
    if (problem.rules().hedge().isLimited()) {
      checkHedge(IntStream.range(0, plan.signed().size()).mapToObj(hedges).toList(), offtake);
    }
  }

  private void checkSignatures() {
    int count = Collections.frequency(plan.signed(), true);
    if (count > problem.mostSigned()) {
      faults.add(count + " offers are chosen, but the limit is " + problem.mostSigned() + ".");
    }
    for (int index = 0; index < plan.signed().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      boolean signed = plan.signed().get(index);
      if (signed && source.commitment() == SigningChoice.EXCLUDED) {
        faults.add(source.label() + " is excluded, but is chosen.");
      } else if (!signed
          && source.signing().isPresent()
          && source.commitment() == SigningChoice.MUST_SIGN) {
        faults.add(source.label() + " is required, but is not chosen.");
      }
      String deal = source.signing().map(Signing::barredBy).orElse("");
      if (signed && !deal.isEmpty()) {
        faults.add(source.label() + " is chosen, but the deal '" + deal + "' shuts it out.");
      }
    }
  }

  private void checkGroups() {
    Map<String, Integer> counts = new TreeMap<>();
    for (int index = 0; index < plan.signed().size(); index++) {
      int signed = plan.signed().get(index) ? 1 : 0;
      problem
          .sources()
          .get(index)
          .signing()
          .map(Signing::group)
          .filter(group -> !group.isEmpty())
          .ifPresent(group -> counts.merge(group, signed, Integer::sum));
    }
    counts.forEach(
        (group, count) -> {
          if (count > 1 || count == 0 && problem.rules().exactlyOne().contains(group)) {
            faults.add(count + " offers of the group '" + group + "' are chosen.");
          }
        });
  }

  private void checkSizes() {
    double[] shares = new double[problem.cells().size()];
    for (int index = 0; index < plan.signed().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      Sizes sizes = source.sizes();
      Values decided = plan.decisions().get(index);
      boolean used = plan.signed().get(index) || source.signing().isEmpty();
      for (int place = 0; place < sizes.count(); place++) {
        double least = used ? sizes.least().get(place) : 0;
        double most = used ? sizes.most().get(place) : 0;
        if (sizes.byCell()) {
          withinCell(source.label(), place, decided.get(place), least, most);
        } else if (!(decided.get(0) >= least - TOLERANCE && decided.get(0) <= most + TOLERANCE)) {
          faults.add(
              source.label()
                  + ": a size of "
                  + decided.get(0)
                  + " is outside "
                  + least
                  + " to "
                  + most
                  + ".");
        }
      }
      if (sizes.lot() > 0
          && Math.abs(Math.IEEEremainder(decided.get(0), sizes.lot())) > TOLERANCE) {
        faults.add(
            source.label()
                + ": "
                + decided.get(0)
                + " is no whole number of lots of "
                + sizes.lot()
                + ".");
      }
      if (used && outside(decided.sum(), sizes.totalLeast(), sizes.totalMost())) {
        faults.add(
            source.label()
                + ": "
                + decided.sum()
                + " MWh in all is outside "
                + sizes.totalLeast()
                + " to "
                + sizes.totalMost()
                + ".");
      }
      for (int cell = 0; cell < shares.length; cell++) {
        shares[cell] += source.delivery().follows(cell) ? decided.sum() : 0;
      }
    }
    Arrays.stream(shares)
        .filter(sum -> outside(sum, 0, 1))
        .findFirst()
        .ifPresent(sum -> faults.add("The shares of the supplies sum to " + sum + "."));
  }

  private void checkSales() {
    double[] sold = new double[problem.cells().size()];
    for (int index = 0; index < plan.signed().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      for (int cell = 0; !source.isDeal() && cell < sold.length; cell++) {
        sold[cell] +=
            Math.max(0, -source.delivery().amounts().get(cell))
                * plan.decisions().get(index).get(source.sizes().decision(cell));
      }
    }
    for (int cell = 0; cell < sold.length; cell++) {
      if (sold[cell] > 0 && outside(sold[cell], 0, problem.unwindable(cell))) {
        faults.add(
            problem.cells().get(cell).label()
                + ": "
                + sold[cell]
                + " MWh are sold back, but the deals hedge only "
                + problem.unwindable(cell)
                + ".");
      }
    }
  }

  private void checkHedge(List<Values> hedges, double[] offtake) {
    Rules.Hedge limits = problem.rules().hedge();
    int cells = problem.cells().size();
    double[] hedged =
        problem.byPeriod(
            Values.generate(
                cells, cell -> hedges.stream().mapToDouble(each -> each.get(cell)).sum()));
    double[] dealt = problem.byPeriod(Values.generate(cells, cell -> dealt(hedges, cell)));
    for (int period = 0; period < hedged.length; period++) {
      Corridor corridor = limits.in(period);
      double least =
          corridor.least() > 0 ? corridor.least() * offtake[period] : Math.min(0, hedged[period]);
      if (outside(hedged[period], least, corridor.ceiling(offtake[period], dealt[period]))) {
        faults.add(
            problem.period(period)
                + ": "
                + hedged[period]
                + " MWh are hedged, which is outside the limits for an offtake of "
                + offtake[period]
                + ".");
      }
    }
  }

  /** What the deals hedge in a cell, at the sizes that were signed. */
  private double dealt(List<Values> hedges, int cell) {
    double sum = 0;
    for (int index = 0; index < plan.signed().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      double size = plan.decisions().get(index).get(source.sizes().decision(cell));
      if (source.isDeal() && size > 0) {
        sum += hedges.get(index).get(cell) * source.dealt(cell) / size;
      }
    }
    return sum;
  }

  private void checkCover(Plan.Trades trades, PlanStatistics statistics) {
    double[] peak = new double[problem.cells().size()];
    for (DemandScenario scenario : problem.scenarios().demand()) {
      Arrays.setAll(peak, cell -> Math.max(peak[cell], scenario.demand().get(cell)));
    }
    double[] produced = new double[peak.length];
    for (int index = 0; index < plan.signed().size(); index++) {
      if (problem.sources().get(index).delivery().route() == Delivery.Route.OWN) {
        Values energy = statistics.expected().source(index).energy();
        Arrays.setAll(produced, cell -> produced[cell] + energy.get(cell));
      }
    }
    for (int cell = 0; cell < peak.length; cell++) {
      withinCell("Market purchase", cell, trades.purchase().get(cell), 0, peak[cell]);
      withinCell("Market sale", cell, trades.sale().get(cell), 0, produced[cell]);
    }
    double missed =
        statistics.uncovered().stream().mapToDouble(PlanStatistics.Uncovered::probability).sum();
    double alpha = problem.risk().alpha();
    if (missed > problem.risk().mayMiss()) {
      faults.add("Demand is covered with probability " + (1 - missed) + ", below " + alpha + ".");
    }
  }

  /** A sum carries the rounding of all its parts, so its tolerance is relative. */
  private static boolean outside(double sum, double least, double most) {
    return sum < least - 2 * TOLERANCE * (1 + Math.abs(least))
        || sum > most + 2 * TOLERANCE * (1 + most);
  }

  private void withinCell(String source, int cell, double value, double least, double most) {
    if (!(value >= least - TOLERANCE && value <= most + TOLERANCE)) {
      faults.add(
          String.format(
              Locale.ROOT,
              "%s, %s: %s MWh is outside %s to %s.",
              source,
              problem.cells().get(cell).label(),
              value,
              least,
              most));
    }
  }
}
