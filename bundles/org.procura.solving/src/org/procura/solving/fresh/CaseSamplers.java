package org.procura.solving.fresh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Scenarios;
import org.procura.scenarios.DemandSampler;
import org.procura.scenarios.PriceSampler;
import org.procura.scenarios.Sampler;

/**
 * A case's generators, of which it may have either, both or none. Each use of draws has a stream of
 * its own, so no plan is ever judged on draws that helped to choose it.
 */
public record CaseSamplers(Optional<DemandSampler> demand, Optional<PriceSampler> prices) {
  /** The draws behind the figures that every result shows. */
  static final long FRESH = 1;

  /** The draws that give the cover of a guarantee its shape. */
  static final long SHAPE = 2;

  /** The draws that set its height. */
  static final long HEIGHT = 3;

  /** The draws that certify it. */
  static final long CERTIFY = 4;

  public static CaseSamplers of(ProcurementCase root) {
    return new CaseSamplers(DemandSampler.of(root), PriceSampler.of(root));
  }

  /** As many scenarios as before, equally likely and drawn with this seed; joint if correlated. */
  public Scenarios redraw(Scenarios old, long seed) {
    if (demand.isEmpty() || prices.isEmpty()) {
      throw new Refusal(
          "A seed draws new scenarios, so the case needs a demand generator and a price generator.");
    }
    PriceSampler market = prices.get().withSeed(seed);
    boolean tied = market.isCorrelated();
    int count = tied ? Math.max(old.demand().size(), old.prices().size()) : old.prices().size();
    double[][] rows = market.scenarios(count);
    return new Scenarios(
        demand(
            demand.get().withSeed(seed),
            Sampler.CASE_STREAM,
            0,
            tied ? count : old.demand().size()),
        IntStream.range(0, count)
            .mapToObj(index -> scenario(market, index, count, rows[index], old))
            .toList(),
        tied || old.joint());
  }

  static List<DemandScenario> demand(DemandSampler sampler, long stream, int first, int count) {
    List<DemandScenario> drawn = new ArrayList<>();
    double[] values = new double[sampler.cells()];
    for (int index = first; index < first + count; index++) {
      sampler.draw(stream, index, values);
      drawn.add(new DemandScenario(Integer.toString(index + 1), 1.0 / count, Values.of(values)));
    }
    return drawn;
  }

  /** The draws take the shapes of some scenarios in turn. */
  static List<PriceScenario> prices(
      PriceSampler sampler, long stream, int first, int count, Scenarios shaped) {
    List<PriceScenario> drawn = new ArrayList<>();
    double[] buy = new double[sampler.cells()];
    for (int index = first; index < first + count; index++) {
      sampler.draw(stream, index, buy);
      drawn.add(scenario(sampler, index, count, buy, shaped));
    }
    return drawn;
  }

  private static PriceScenario scenario(
      PriceSampler sampler, int index, int count, double[] buy, Scenarios shaped) {
    return new PriceScenario(
        Integer.toString(index + 1),
        1.0 / count,
        Values.of(buy),
        Values.generate(buy.length, cell -> sampler.sellPrice(buy[cell])),
        shaped.prices().get(index % shaped.prices().size()).shape());
  }
}
