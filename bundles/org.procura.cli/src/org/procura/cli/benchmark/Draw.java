package org.procura.cli.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.procura.planning.Cell;
import org.procura.planning.Commitment;
import org.procura.planning.Contract;
import org.procura.planning.DemandScenario;
import org.procura.planning.PriceScenario;
import org.procura.planning.Problem;
import org.procura.planning.ProductionUnit;
import org.procura.planning.Scenarios;
import org.procura.planning.Values;

/**
 * Fresh data of the same kind as the paper's case, at any size. Cells and contracts repeat those of
 * the case, and the scenarios follow the recipe in the unical sample's README.
 *
 * @param shared how far the demand of all cells varies together, as a part of its mean
 * @param own how far the demand of each cell varies alone
 */
record Draw(int contracts, int cells, int scenarios, double shared, double own, long seed) {
  private static final int BLOCKS = 3;

  Problem like(Problem paper) {
    Random random = new Random(seed);
    List<Contract> offers = new ArrayList<>();
    for (int index = 0; index < contracts; index++) {
      offers.add(contract(paper, index, random));
    }
    List<ProductionUnit> units =
        paper.units().stream()
            .map(
                unit ->
                    new ProductionUnit(unit.name(), repeat(unit.capacity()), repeat(unit.cost())))
            .toList();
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
    List<Cell> grid =
        IntStream.range(0, cells)
            .mapToObj(cell -> new Cell("P" + cell / BLOCKS, "F" + cell % BLOCKS))
            .toList();
    return new Problem(grid, offers, units, Scenarios.independent(demand, prices), paper.risk());
  }

  /** Beyond the case's own contracts come close rivals, which makes the choice hard. */
  private Contract contract(Problem paper, int index, Random random) {
    Contract model = paper.contracts().get(index % paper.contracts().size());
    double spread = index < paper.contracts().size() ? 0 : 1;
    double dearness = 1 + vary(random, 0.03 * spread);
    double size = 1 + vary(random, 0.2 * spread);
    Values price = repeat(model.price());
    Values min = repeat(model.min());
    Values max = repeat(model.max());
    return new Contract(
        "Contract " + index,
        model.fixedCost() * size * cells / paper.cells().size(),
        Values.generate(cells, cell -> price.get(cell) * (dearness + vary(random, 0.05 * spread))),
        Values.generate(cells, cell -> size * min.get(cell)),
        Values.generate(cells, cell -> size * max.get(cell)),
        Commitment.SOLVER_DECIDES);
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
