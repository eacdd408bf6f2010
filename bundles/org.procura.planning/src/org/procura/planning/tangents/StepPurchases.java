package org.procura.planning.tangents;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.Problem;
import org.procura.problem.steps.CellShape;
import org.procura.problem.steps.Steps;
import org.procura.problem.steps.YearShape;

/**
 * What one cell buys on the market, in all the scenarios of one shape at once.
 *
 * <p>Those scenarios differ only in the cell's demand D, and a step buys exactly where D is above a
 * threshold of its own. So each step is filed once, under the first scenario that it buys in, and
 * running sums give every scenario's purchases. That takes steps plus scenarios, not their product.
 * Only the steps in which a plant stops, or whose share of demand is negative, are gone through for
 * each scenario.
 */
final class StepPurchases {
  /**
   * The sums over the steps that buy: their number, load, own output, what the constant sources
   * deliver, and then each plant's output.
   */
  private static final int COUNT = 0;

  private static final int LOAD = 1;
  private static final int OWN = 2;
  private static final int HELD = 3;
  private static final int PLANTS = 4;

  /** A flat supply this little below zero is the noise of a solver. */
  private static final double SHORT = 1e-7;

  final int cell;

  private final double[] load;
  private final double[] own;
  private final double[] held;
  private final double heldShare;
  private final double[][] outputs;

  /** Step after step, what each adds to the sums. */
  private final double[] terms;

  private final int width;

  private final int[] negativeSteps;

  /** The lanes that follow the load, and the others with the plant of each. */
  private final Lane[] shares;

  private final Lane[] yields;

  /** The scenarios from the lowest demand up. */
  private final int[] scenarios;

  private final double[] demands;
  private final Ranks ranks;
  private final double[] extraPrices;

  /** For each yield that can stop: the first step in which it runs, in each scenario. Else null. */
  private final int[][] firstSteps;

  /** What a point delivers in each step, and the first scenario in which the step buys. */
  private record Trial(double[] point, double open, double[] delivered, int[] firstBuyer) {}

  private record Lane(int place, double amount, int plant) {}

  StepPurchases(
      Problem problem, DeliveringColumns lanes, YearShape shape, int cell, List<Integer> members) {
    this.cell = cell;
    CellShape steps = shape.cell(cell);
    load = steps.load();

    own = problem.site().ownOutput(shape, cell);
    negativeSteps = IntStream.range(0, load.length).filter(step -> load[step] < 0).toArray();
    List<DemandScenario> demand = problem.scenarios().demand();
    scenarios =
        members.stream()
            .sorted(Comparator.comparingDouble(scenario -> demand.get(scenario).demand().get(cell)))
            .mapToInt(Integer::intValue)
            .toArray();
    demands =
        IntStream.of(scenarios)
            .mapToDouble(scenario -> demand.get(scenario).demand().get(cell))
            .toArray();
    ranks = new Ranks(demands);
    Steps[] each =
        IntStream.of(scenarios)
            .mapToObj(scenario -> problem.steps(scenario, cell))
            .toArray(Steps[]::new);
    held = lanes.heldEnergy(each[0], cell);
    heldShare = lanes.heldShare(cell);
    extraPrices =
        Stream.of(each).mapToDouble(one -> one.discount() + problem.rules().marketFee()).toArray();
    shares =
        lanes.in(cell, true).stream()
            .map(lane -> new Lane(lane.place(), lane.amounts().get(cell), -1))
            .toArray(Lane[]::new);
    List<DeliveringColumns.Lane> others = lanes.in(cell, false);
    List<String> plants = others.stream().map(lane -> lane.delivery().plant()).distinct().toList();
    outputs =
        plants.stream()
            .map(
                plant ->
                    plant.isEmpty()
                        ? Values.filled(load.length, 1.0 / load.length)
                        : Values.of(steps.output(plant)).times(problem.site().hours(cell)))
            .map(Values::toArray)
            .toArray(double[][]::new);
    width = PLANTS + outputs.length;
    terms = new double[load.length * width];
    for (int step = 0; step < load.length; step++) {

      terms[step * width + LOAD] = load[step];
      terms[step * width + OWN] = own[step];
      terms[step * width + HELD] = held[step];
      for (int plant = 0; plant < outputs.length; plant++) {
        terms[step * width + PLANTS + plant] = outputs[plant][step];
      }
    }
    yields =
        others.stream()
            .map(
                lane ->
                    new Lane(
                        lane.place(),
                        lane.amounts().get(cell),
                        plants.indexOf(lane.delivery().plant())))
            .toArray(Lane[]::new);
    firstSteps =
        others.stream()
            .map(
                lane ->
                    Stream.of(each)
                        .mapToInt(one -> lane.delivery().flow(one, cell).firstStep())
                        .toArray())
            .map(first -> IntStream.of(first).anyMatch(step -> step > 0) ? first : null)
            .toArray(int[][]::new);
  }

  int steps() {
    return load.length;
  }

  /** The most that buying one MWh costs extra in any scenario. */
  double mostForOne() {
    return Arrays.stream(extraPrices).max().orElseThrow();
  }

  /** The same for all of the demand. */
  double mostForDemand() {
    double size = Arrays.stream(load).map(Math::abs).sum();
    return IntStream.range(0, demands.length)
        .mapToDouble(rank -> extraPrices[rank] * Math.abs(demands[rank]) * size)
        .max()
        .orElseThrow();
  }

  void addTo(Tangents tangents, double[] point) {
    double open = 1 - heldShare;
    for (Lane share : shares) {
      open -= share.amount() * point[share.place()];
    }
    Trial trial = new Trial(point, open, deliver(point), new int[load.length]);
    if (point[cell] < -SHORT) {
      addShort(tangents, trial);
      return;
    }
    double[] filed = file(trial);
    double[] running = new double[width];
    double[] sums = new double[width];
    double[] stopped = new double[yields.length];
    for (int rank = 0; rank < scenarios.length; rank++) {
      for (int place = 0; place < width; place++) {
        running[place] += filed[rank * width + place];
        sums[place] = running[place];
      }
      correct(rank, trial, sums, stopped);
      add(tangents, rank, sums, stopped, 0);
    }
  }

  /**
   * Sales have left the flat supply negative, so a step may buy although it has no offtake. That is
   * rare, and is gone through step by step.
   */
  private void addShort(Tangents tangents, Trial trial) {
    for (int rank = 0; rank < scenarios.length; rank++) {
      double[] sums = new double[PLANTS + outputs.length];
      double[] stopped = new double[yields.length];
      double surplus = 0;
      for (int step = 0; step < load.length; step++) {
        double demand = demands[rank] * load[step] - own[step];
        if ((demand > 0 ? trial.open * demand : demand) > supply(step, rank, trial)) {
          count(step, 1, sums, 0);
          countStops(step, rank, stopped);
          surplus += Math.max(0, -demand);
        }
      }
      add(tangents, rank, sums, stopped, surplus);
    }
  }

  /** Works out what the point delivers in each step, as if no plant stopped. */
  private double[] deliver(double[] point) {
    double[] delivered = held.clone();
    double flat = point[cell] / load.length;
    for (int step = 0; step < delivered.length; step++) {
      delivered[step] += flat;
    }
    for (Lane lane : yields) {
      double size = lane.amount() * point[lane.place()];
      double[] output = outputs[lane.plant()];
      if (size != 0) {
        for (int step = 0; step < output.length; step++) {
          delivered[step] += size * output[step];
        }
      }
    }
    return delivered;
  }

  /** Files each step under the first scenario in which it buys, as if no plant stopped. */
  private double[] file(Trial trial) {
    double open = trial.open;
    double[] delivered = trial.delivered;
    int[] firstBuyer = trial.firstBuyer;
    double[] filed = new double[scenarios.length * width];
    for (int step = 0; step < load.length; step++) {
      double supply = delivered[step] > 0 ? delivered[step] : 0;
      int first =
          load[step] > 0 && open > 0
              ? ranks.firstAbove((own[step] * open + supply) / (load[step] * open))
              : scenarios.length;
      firstBuyer[step] = first;
      if (first < scenarios.length) {
        count(step, 1, filed, first * width);
      }
    }
    return filed;
  }

  /** Goes through the steps that the filing may have got wrong for one scenario. */
  private void correct(int rank, Trial trial, double[] sums, double[] stopped) {
    int doubtful = 0;
    for (int lane = 0; lane < yields.length; lane++) {
      stopped[lane] = 0;
      doubtful = firstSteps[lane] == null ? doubtful : Math.max(doubtful, firstSteps[lane][rank]);
    }
    for (int step = 0; step < doubtful; step++) {
      correct(step, rank, trial, sums, stopped);
    }
    for (int place = 0; demands[rank] < 0 && place < negativeSteps.length; place++) {
      if (negativeSteps[place] >= doubtful) {
        correct(negativeSteps[place], rank, trial, sums, stopped);
      }
    }
  }

  private double supply(int step, int rank, Trial trial) {
    double supply = trial.delivered[step];
    for (int lane = 0; lane < yields.length; lane++) {
      if (stops(lane, rank, step)) {
        supply -=
            yields[lane].amount()
                * trial.point[yields[lane].place()]
                * outputs[yields[lane].plant()][step];
      }
    }
    return supply;
  }

  private void correct(int step, int rank, Trial trial, double[] sums, double[] stopped) {
    boolean buys =
        trial.open > 0
            && trial.open * (demands[rank] * load[step] - own[step])
                > Math.max(0, supply(step, rank, trial));
    if (buys != (trial.firstBuyer[step] <= rank)) {
      count(step, buys ? 1 : -1, sums, 0);
    }
    if (buys) {
      countStops(step, rank, stopped);
    }
  }

  private void countStops(int step, int rank, double[] stopped) {
    for (int lane = 0; lane < yields.length; lane++) {
      stopped[lane] += stops(lane, rank, step) ? outputs[yields[lane].plant()][step] : 0;
    }
  }

  private boolean stops(int lane, int rank, int step) {
    return firstSteps[lane] != null && step < firstSteps[lane][rank];
  }

  /**
   * The steps that buy are fixed, so what they buy is linear in the point.
   *
   * @param surplus how far the demand of those steps is below zero in all, which no share follows
   */
  private void add(Tangents tangents, int rank, double[] sums, double[] stopped, double surplus) {
    double[] whole = tangents.ofScenario[scenarios[rank]];
    double[] mean = tangents.ofCell[cell];
    double price = extraPrices[rank];
    double chance = tangents.probabilities[scenarios[rank]];
    double offtake = price * (demands[rank] * sums[LOAD] - sums[OWN]);
    add(
        whole,
        mean,
        chance,
        whole.length - 1,
        offtake - price * sums[HELD] - heldShare * (offtake + price * surplus));
    add(whole, mean, chance, cell, -price * sums[COUNT] / load.length);
    for (Lane share : shares) {
      add(whole, mean, chance, share.place(), -share.amount() * (offtake + price * surplus));
    }
    for (int lane = 0; lane < yields.length; lane++) {
      add(
          whole,
          mean,
          chance,
          yields[lane].place(),
          -price * yields[lane].amount() * (sums[PLANTS + yields[lane].plant()] - stopped[lane]));
    }
  }

  private static void add(double[] whole, double[] mean, double chance, int place, double slope) {
    whole[place] += slope;
    mean[place] += chance * slope;
  }

  private void count(int step, double sign, double[] sums, int first) {
    int from = step * width;
    sums[first + COUNT] += sign;
    sums[first + LOAD] += sign * terms[from + LOAD];
    sums[first + OWN] += sign * terms[from + OWN];
    sums[first + HELD] += sign * terms[from + HELD];
    for (int place = PLANTS; place < width; place++) {
      sums[first + place] += sign * terms[from + place];
    }
  }
}
