package org.procura.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tests a plan against the problem's own data. It shares no code with the formulations. */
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
    if (!fits(problem, plan)) {
      return List.of("The plan is for other contracts, production units or cells.");
    }
    PlanChecker checker = new PlanChecker(problem, plan);
    checker.checkSignatures();
    checker.checkVolumes();
    if (!plan.twoStage()) {
      checker.checkMarket();
      checker.checkReliability();
    }
    return List.copyOf(checker.faults);
  }

  /** Whether the plan has the problem's numbers of contracts, production units and cells. */
  public static boolean fits(Problem problem, Plan plan) {
    return plan.signed().size() == problem.contracts().size()
        && plan.contractEnergy().size() == problem.contracts().size()
        && plan.production().size() == problem.units().size()
        && Stream.of(
                plan.contractEnergy(), plan.production(), List.of(plan.purchase(), plan.sale()))
            .flatMap(List::stream)
            .allMatch(values -> values.size() == problem.cells().size());
  }

  private void checkSignatures() {
    int count = Collections.frequency(plan.signed(), true);
    if (count > problem.risk().maxContracts()) {
      faults.add(
          count + " contracts are signed, but the limit is " + problem.risk().maxContracts() + ".");
    }
    for (int index = 0; index < plan.signed().size(); index++) {
      Contract contract = problem.contracts().get(index);
      boolean signed = plan.signed().get(index);
      if (signed && contract.commitment() == Commitment.EXCLUDED) {
        faults.add("Contract '" + contract.name() + "' is excluded, but is signed.");
      } else if (!signed && contract.commitment() == Commitment.MUST_SIGN) {
        faults.add("Contract '" + contract.name() + "' must be signed, but is not.");
      }
    }
  }

  private void checkVolumes() {
    Values none = Values.filled(problem.cells().size(), 0);
    for (int index = 0; index < plan.signed().size(); index++) {
      Contract contract = problem.contracts().get(index);
      boolean signed = plan.signed().get(index);
      within(
          "Contract '" + contract.name() + "'",
          plan.contractEnergy().get(index),
          signed ? contract.min() : none,
          signed ? contract.max() : none);
    }
    for (int index = 0; index < plan.production().size(); index++) {
      ProductionUnit unit = problem.units().get(index);
      within(
          "Production unit '" + unit.name() + "'",
          plan.production().get(index),
          none,
          unit.capacity());
    }
  }

  private void checkMarket() {
    double[] peak = new double[problem.cells().size()];
    for (DemandScenario scenario : problem.scenarios().demand()) {
      for (int cell = 0; cell < peak.length; cell++) {
        peak[cell] = Math.max(peak[cell], scenario.demand().get(cell));
      }
    }
    Values none = Values.filled(peak.length, 0);
    within("Market purchase", plan.purchase(), none, Values.of(peak));
    within("Market sale", plan.sale(), none, plan.totalProduction());
  }

  private void checkReliability() {
    Values supply = plan.supply();
    double missed =
        problem.scenarios().demand().stream()
            .filter(scenario -> !Statistics.cellsShort(scenario.demand(), supply).isEmpty())
            .mapToDouble(DemandScenario::probability)
            .sum();
    double alpha = problem.risk().alpha();
    if (missed > 1 - alpha + Scenarios.TOLERANCE) {
      faults.add("Demand is covered with probability " + (1 - missed) + ", below " + alpha + ".");
    }
  }

  private void within(String source, Values energy, Values least, Values most) {
    for (int cell = 0; cell < energy.size(); cell++) {
      double value = energy.get(cell);
      if (!Double.isFinite(value)
          || value < least.get(cell) - TOLERANCE
          || value > most.get(cell) + TOLERANCE) {
        faults.add(
            String.format(
                Locale.ROOT,
                "%s, %s: %s MWh is outside %s to %s.",
                source,
                problem.cells().get(cell).label(),
                value,
                least.get(cell),
                most.get(cell)));
      }
    }
  }
}
