package org.procura.planning;

import java.util.Optional;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.Rules;
import org.procura.problem.Scenarios;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;

/**
 * The paper's two kinds of source, for problems that are written by hand, and problems in other
 * units.
 */
final class TestSources {
  private TestSources() {}

  static SourceTerms contract(
      String name,
      double fixedCost,
      Values price,
      Values min,
      Values max,
      SigningChoice commitment) {
    return new SourceTerms(
        "Contract",
        name,
        Optional.of(new Signing(commitment, fixedCost, "")),
        Sizes.byCell(min, max),
        Delivery.even(Delivery.Route.PHYSICAL, Values.filled(price.size(), 1)),
        new FixedPrices(price));
  }

  static SourceTerms unit(String name, Values capacity, Values cost) {
    return new SourceTerms(
        "Production unit",
        name,
        Optional.empty(),
        Sizes.byCell(capacity.times(0), capacity),
        Delivery.even(Delivery.Route.OWN, Values.filled(cost.size(), 1)),
        new FixedPrices(cost));
  }

  /** The same problem for a larger buyer, or in a currency with larger numbers. */
  static Problem scaled(Problem problem, double energy, double money) {
    Scenarios scenarios = problem.scenarios();
    Rules rules = problem.rules();
    return new Problem(
        problem.cells(),
        problem.sources().stream().map(source -> scaled(source, energy, money)).toList(),
        new Scenarios(
            scenarios.demand().stream()
                .map(d -> new DemandScenario(d.name(), d.probability(), d.demand().times(energy)))
                .toList(),
            scenarios.prices().stream()
                .map(
                    p ->
                        new PriceScenario(
                            p.name(),
                            p.probability(),
                            p.buy().times(money),
                            p.sell().times(money),
                            p.shape()))
                .toList(),
            scenarios.joint()),
        problem.risk(),
        new Rules(
            rules.model(),
            rules.marketFee() * money,
            rules.exactlyOne(),
            rules.hedge(),
            rules.pairs()));
  }

  private static SourceTerms scaled(SourceTerms source, double energy, double money) {
    Sizes sizes = source.sizes();
    Delivery delivery = source.delivery();
    double size = delivery.form() == Delivery.Form.OFFTAKE ? 1 : energy;
    return new SourceTerms(
        source.kind(),
        source.name(),
        source
            .signing()
            .map(
                old ->
                    new Signing(old.commitment(), old.fixedCost() * energy * money, old.group())),
        new Sizes(
            sizes.byCell(),
            sizes.least().times(size),
            sizes.most().times(size),
            sizes.lot() * size,
            sizes.totalLeast() * size,
            sizes.totalMost() * size),
        new Delivery(
            delivery.form(),
            delivery.route(),
            delivery.amounts(),
            delivery.plant(),
            delivery.stopBelow() * money),
        new FixedPrices(source.tariff().fixedPrices().orElseThrow().times(money)));
  }
}
