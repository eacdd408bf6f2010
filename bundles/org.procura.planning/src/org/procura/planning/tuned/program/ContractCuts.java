package org.procura.planning.tuned.program;

import java.util.List;
import org.procura.planning.tuned.merit.MeritContract;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.merit.Valuation;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/**
 * The contracts' energy without a variable for each contract and cell. A cell has one total and one
 * cost, and the cost is held up by a cut for each price at which the merit order may end. Together
 * the cuts say exactly what L z <= x <= U z says, but few are ever needed, so they come on demand.
 */
final class ContractCuts {
  private static final int FIRST_NEIGHBOURS = 3;

  private final Milp milp;
  private final List<MeritContract> contracts;
  private final int[] signed;
  private final int[][] byPrice;
  private final boolean[][] present;
  private final int[] total;
  private final int[] cost;

  ContractCuts(Milp milp, SearchState run, SourceRows sources, double[] worth) {
    this.milp = milp;
    contracts = run.problem.contracts();
    signed = sources.signed;
    byPrice = new int[worth.length][];
    present = new boolean[worth.length][signed.length];
    total = new int[worth.length];
    cost = new int[worth.length];
    for (int cell = 0; cell < worth.length; cell++) {
      byPrice[cell] = run.dispatch.contractsByPrice(cell);
      addCell(cell, sources.most[cell]);
      sources.energy[cell].add(1, total[cell]);
      sources.cost.add(1, cost[cell]);
      int place = 0;
      while (place + 1 < signed.length && price(cell, place) < worth[cell]) {
        place++;
      }
      addAround(cell, place, FIRST_NEIGHBOURS);
    }
  }

  /** Adds the cuts that a solution breaks, and says whether there were any. */
  boolean refine(double[] values) {
    boolean added = false;
    for (int cell = 0; cell < total.length && signed.length > 0; cell++) {
      int place = lastPlace(cell, values);
      if (!present[cell][place]
          && cut(cell, place).at(values) < -1e-12 * (1 + Math.abs(values[cost[cell]]))) {
        addAround(cell, place, 1);
        added = true;
      }
    }
    return added;
  }

  private void addCell(int cell, double most) {
    Sum lower = new Sum();
    Sum upper = new Sum();
    double dearest = 0;
    for (int index = 0; index < signed.length; index++) {
      MeritContract contract = contracts.get(index);
      lower.add(-contract.min().get(cell), signed[index]);
      upper.add(-contract.max().get(cell), signed[index]);
      dearest += Math.abs(contract.price().get(cell)) * contract.max().get(cell);
    }
    total[cell] = milp.continuous(SourceRows.name("contracted", cell), 0, most);
    cost[cell] = milp.continuous(SourceRows.name("contract_cost", cell), -dearest, dearest);
    milp.atLeast(SourceRows.name("least", cell), lower.add(1, total[cell]), 0);
    milp.atMost(SourceRows.name("most", cell), upper.add(1, total[cell]), 0);
  }

  /** Where in the merit order the solution's total is reached. */
  private int lastPlace(int cell, double[] values) {
    double need = values[total[cell]];
    for (int index = 0; index < signed.length; index++) {
      need -= contracts.get(index).min().get(cell) * values[signed[index]];
    }
    int last = 0;
    for (int place = 0; place < signed.length; place++) {
      int index = byPrice[cell][place];
      MeritContract contract = contracts.get(index);
      double room = (contract.max().get(cell) - contract.min().get(cell)) * values[signed[index]];
      if (room > 0) {
        last = place;
        need -= room;
        if (need <= 0) {
          break;
        }
      }
    }
    return last;
  }

  private void addAround(int cell, int middle, int neighbours) {
    int last = Math.min(signed.length - 1, middle + neighbours);
    for (int place = Math.max(0, middle - neighbours); place <= last; place++) {
      if (!present[cell][place]) {
        present[cell][place] = true;
        milp.atLeast(SourceRows.name("merit", cell, place), cut(cell, place), 0);
      }
    }
  }

  /**
   * The total costs at least its worth at this price, less what the signed contracts gain on it.
   */
  private Sum cut(int cell, int place) {
    double price = price(cell, place);
    Sum cut = Sum.of(cost[cell]).add(-price, total[cell]);
    for (int index = 0; index < signed.length; index++) {
      cut.add(Valuation.gain(contracts.get(index), cell, price), signed[index]);
    }
    return cut;
  }

  private double price(int cell, int place) {
    return contracts.get(byPrice[cell][place]).price().get(cell);
  }
}
