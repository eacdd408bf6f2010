package org.procura.planning.tangents;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.rows.Expectations;
import org.procura.problem.Problem;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.steps.Steps;

/** The columns that deliver energy to the site, and so change what it buys in a step. */
final class DeliveringColumns {
  /**
   * One of them.
   *
   * @param place its place in a point
   * @param amounts in each cell, as for a delivery
   */
  record Lane(int place, Delivery delivery, Values amounts) {}

  private final List<Lane> all = new ArrayList<>();

  /** The constant sources that do the same. */
  private final List<SourceTerms> held;

  DeliveringColumns(Problem problem, Expectations outlook) {
    held =
        problem.sources().stream()
            .filter(source -> Expectations.isConstant(source) && reachesTheSite(source))
            .toList();
    int cells = problem.cells().size();
    for (int number = 0; number < outlook.columns().size(); number++) {
      Expectations.Column column = outlook.columns().get(number);
      SourceTerms source = problem.sources().get(column.source());
      Delivery delivery = source.delivery();
      if (reachesTheSite(source)) {
        all.add(
            new Lane(
                cells + number,
                delivery,
                Values.generate(
                    cells,
                    cell ->
                        source.sizes().decision(cell) == column.place()
                            ? delivery.amounts().get(cell)
                            : 0)));
      }
    }
  }

  /** The share of a cell's offtake that the constant sources deliver. */
  double heldShare(int cell) {
    return held.stream()
        .filter(source -> source.delivery().follows(cell))
        .mapToDouble(
            source -> source.delivery().amounts().get(cell) * source.settled(cell).getAsDouble())
        .sum();
  }

  /**
   * The MWh that the other constant sources deliver in each step of a cell. They do not depend on
   * its prices.
   */
  double[] heldEnergy(Steps steps, int cell) {
    double[] energy = new double[steps.count()];
    held.stream()
        .filter(source -> source.delivery().form() != Delivery.Form.OFFTAKE)
        .forEach(
            source ->
                source
                    .delivery()
                    .flow(steps, cell)
                    .addTo(energy, source.settled(cell).getAsDouble()));
    return energy;
  }

  private static boolean reachesTheSite(SourceTerms source) {
    return source.delivery().isPhysical()
        && source.delivery().route() != Delivery.Route.BEHIND_METER
        && source.commitment() != SigningChoice.EXCLUDED;
  }

  /** Those that deliver in a cell, and follow the load or do not. */
  List<Lane> in(int cell, boolean following) {
    return all.stream()
        .filter(
            lane ->
                lane.amounts().get(cell) != 0
                    && (lane.delivery().form() == Delivery.Form.OFFTAKE) == following)
        .toList();
  }
}
