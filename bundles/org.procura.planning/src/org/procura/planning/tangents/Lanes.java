package org.procura.planning.tangents;

import java.util.ArrayList;
import java.util.List;
import org.procura.base.Values;
import org.procura.planning.rows.Expectations;
import org.procura.problem.Problem;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

/** The columns that deliver energy to the site, and so change what it buys in a step. */
final class Lanes {
  /**
   * One of them.
   *
   * @param place its place in a point
   * @param amounts in each cell, as for a delivery
   */
  record Lane(int place, Delivery delivery, Values amounts) {}

  private final List<Lane> all = new ArrayList<>();

  Lanes(Problem problem, Expectations outlook) {
    int cells = problem.cells().size();
    for (int number = 0; number < outlook.columns().size(); number++) {
      Expectations.Column column = outlook.columns().get(number);
      SourceTerms source = problem.sources().get(column.source());
      Delivery delivery = source.delivery();
      if (delivery.isPhysical()
          && delivery.route() != Delivery.Route.BEHIND_METER
          && source.commitment() != SigningChoice.EXCLUDED) {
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
