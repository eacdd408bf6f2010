package org.procura.planning.tuned.merit;

import java.util.List;
import org.procura.base.Values;

/**
 * What to sign, produce, buy and sell, in MWh for each cell. The lists follow the order of the
 * problem's contracts and production units.
 *
 * @param twoStage whether the market balances each scenario once it is known; {@code purchase} and
 *     {@code sale} are then expected volumes, not commitments
 */
public record MeritPlan(
    List<Boolean> signed,
    List<Values> contractEnergy,
    List<Values> production,
    Values purchase,
    Values sale,
    boolean twoStage) {
  public MeritPlan {
    signed = List.copyOf(signed);
    contractEnergy = List.copyOf(contractEnergy);
    production = List.copyOf(production);
  }

  /** The energy from all contracts in each cell. */
  public Values totalContractEnergy() {
    return total(contractEnergy);
  }

  /** The energy from all production units in each cell. */
  public Values totalProduction() {
    return total(production);
  }

  /** The energy that is settled in advance in each cell, and so stands against demand. */
  public Values supply() {
    Values contracted = totalContractEnergy();
    Values produced = totalProduction();
    return Values.generate(
        purchase.size(),
        cell ->
            contracted.get(cell)
                + produced.get(cell)
                + (twoStage ? 0 : purchase.get(cell) - sale.get(cell)));
  }

  private Values total(List<Values> sources) {
    double[] total = new double[purchase.size()];
    for (Values source : sources) {
      for (int cell = 0; cell < total.length; cell++) {
        total[cell] += source.get(cell);
      }
    }
    return Values.of(total);
  }
}
