package org.procura.cli.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.ProblemCell;
import org.procura.problem.Rules;
import org.procura.problem.Scenarios;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;

/**
 * Fresh data of the same kind as the paper's case, at any size. Cells and contracts repeat those of
 * the case, and the scenarios follow the recipe in the unical sample's README.
 *
 * @param shared how far the demand of all cells varies together, as a part of its mean
 * @param own how far the demand of each cell varies alone
 */
record RandomTrialCase(
    int contracts, int cells, int scenarios, double shared, double own, long seed) {
  private static final int BLOCKS = 3;

  Problem like(Problem paper) {
    Random random = new Random(seed);
    List<SourceTerms> models =
        paper.sources().stream().filter(source -> source.signing().isPresent()).toList();
    List<SourceTerms> sources = new ArrayList<>();
    for (int index = 0; index < contracts; index++) {
      sources.add(
          contract(models.get(index % models.size()), index, index >= models.size(), random));
    }
    paper.sources().stream()
        .filter(source -> source.signing().isEmpty())
        .forEach(
            unit ->
                sources.add(
                    like(
                        unit,
                        unit.name(),
                        Optional.empty(),
                        repeat(prices(unit)),
                        repeat(unit.sizes().least()),
                        repeat(unit.sizes().most()))));
    Scenarios mean = paper.scenarios().mean();
    Values load = repeat(mean.demand().get(0).demand());
    Values price = repeat(mean.prices().get(0).buy());
    List<DemandScenario> demand = new ArrayList<>();
    List<PriceScenario> prices = new ArrayList<>();
    for (int index = 0; index < scenarios; index++) {
      double level = 1 + vary(random, shared);
      Values loads = Values.generate(cells, cell -> load.get(cell) * (level + vary(random, own)));
      demand.add(new DemandScenario("D" + index, 1.0 / scenarios, loads));
      Values buy = pricePath(price, random);
      Values sell = Values.generate(cells, cell -> 0.9 * buy.get(cell));
      prices.add(new PriceScenario("P" + index, 1.0 / scenarios, buy, sell));
    }
    List<ProblemCell> grid =
        IntStream.range(0, cells)
            .mapToObj(cell -> new ProblemCell("P" + cell / BLOCKS, "F" + cell % BLOCKS))
            .toList();
    return new Problem(
        grid, sources, Scenarios.independent(demand, prices), paper.risk(), Rules.NONE);
  }

  /** Beyond the case's own contracts come close rivals, which makes the choice hard. */
  private SourceTerms contract(SourceTerms model, int index, boolean rival, Random random) {
    double spread = rival ? 1 : 0;
    double dearness = 1 + vary(random, 0.03 * spread);
    double size = 1 + vary(random, 0.2 * spread);
    Values price = repeat(prices(model));
    Values min = repeat(model.sizes().least());
    Values max = repeat(model.sizes().most());
    return like(
        model,
        "Contract " + index,
        Optional.of(
            new Signing(
                SigningChoice.SOLVER_DECIDES,
                model.fixedCost() * size * cells / model.sizes().count(),
                "")),
        Values.generate(cells, cell -> price.get(cell) * (dearness + vary(random, 0.05 * spread))),
        Values.generate(cells, cell -> size * min.get(cell)),
        Values.generate(cells, cell -> size * max.get(cell)));
  }

  private SourceTerms like(
      SourceTerms model,
      String name,
      Optional<Signing> signing,
      Values prices,
      Values least,
      Values most) {
    return new SourceTerms(
        model.kind(),
        name,
        signing,
        Sizes.byCell(least, most),
        Delivery.even(model.delivery().route(), Values.filled(cells, 1)),
        new FixedPrices(prices));
  }

  private static Values prices(SourceTerms source) {
    return source.tariff().fixedPrices().orElseThrow();
  }

  private Values pricePath(Values mean, Random random) {
    double[] path = new double[cells];
    double level = 0;
    for (int cell = 0; cell < cells; cell++) {
      if (cell % BLOCKS == 0) {
        level = 0.6 * level + 0.1 * random.nextGaussian();
      }
      path[cell] = mean.get(cell) * StrictMath.exp(level + 0.03 * random.nextGaussian());
    }
    return Values.of(path);
  }

  private Values repeat(Values year) {
    return Values.generate(cells, cell -> year.get(cell % year.size()));
  }

  private static double vary(Random random, double range) {
    return range * (2 * random.nextDouble() - 1);
  }
}
