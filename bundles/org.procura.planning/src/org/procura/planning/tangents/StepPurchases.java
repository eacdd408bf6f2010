package org.procura.planning.tangents;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Order;
import org.procura.base.Values;
import org.procura.base.Vectors;
import org.procura.planning.tangents.CellTangents.Lane;
import org.procura.problem.DemandScenario;
import org.procura.problem.Problem;
import org.procura.problem.source.Delivery;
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
   * deliver, and then each plant's output. After those come what each yield loses there by
   * stopping, and last how far their demand is below zero, which no share follows.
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

  /** For each of the first sums, what each step adds to it. */
  private final double[][] terms;

  /** The sums that some step adds to. */
  private final int[] summed;

  private final int[] negativeSteps;

  /** The lanes that follow the load, and the others with the plant of each. */
  private final Lane[] shares;

  private final Lane[] yields;

  /** The scenarios from the lowest demand up. */
  private final int[] scenarios;

  /** Their probabilities. */
  final double[] chances;

  private final double[] demands;
  private final Ranks ranks;
  private final double[] extraPrices;

  /** For each yield that can stop: the first step in which it runs, in each scenario. Else null. */
  private final int[][] firstSteps;

  /** In each scenario, the number of steps in which some yield stops. */
  private final int[] doubtful;

  /** Whether there are steps that the filing may get wrong. */
  private final boolean irregular;

  /**
   * What a point delivers in each step, the first scenario in which the step buys, and each sum in
   * each scenario.
   */
  private record Trial(
      double[] point, double open, double[] delivered, int[] firstBuyer, double[][] sums) {}

  StepPurchases(
      Problem problem, DeliveringColumns lanes, YearShape shape, int cell, int[] members) {
    this.cell = cell;
    CellShape steps = shape.cell(cell);
    load = steps.load();

    own = problem.site().ownOutput(shape, cell);
    negativeSteps = IntStream.range(0, load.length).filter(step -> load[step] < 0).toArray();
    List<DemandScenario> demand = problem.scenarios().demand();
    double[] unsorted = new double[members.length];
    for (int member = 0; member < members.length; member++) {
      unsorted[member] = demand.get(members[member]).demand().get(cell);
    }
    int[] order = Order.rising(unsorted);
    demands = Order.at(order, unsorted);
    ranks = new Ranks(demands);
    scenarios = new int[order.length];
    chances = new double[order.length];
    extraPrices = new double[order.length];
    Steps[] each = new Steps[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      scenarios[rank] = members[order[rank]];
      chances[rank] = problem.scenarios().prices().get(scenarios[rank]).probability();
      each[rank] = problem.steps(scenarios[rank], cell);
      extraPrices[rank] = each[rank].discount() + problem.rules().marketFee();
    }
    held = lanes.heldEnergy(each[0], cell);
    heldShare = lanes.heldShare(cell);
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
    terms =
        Stream.concat(
                Stream.of(Values.filled(load.length, 1).toArray(), load, own, held),
                Stream.of(outputs))
            .toArray(double[][]::new);
    summed =
        IntStream.range(0, terms.length)
            .filter(sum -> Arrays.stream(terms[sum]).anyMatch(term -> term != 0))
            .toArray();
    yields =
        others.stream()
            .map(
                lane ->
                    new Lane(
                        lane.place(),
                        lane.amounts().get(cell),
                        plants.indexOf(lane.delivery().plant())))
            .toArray(Lane[]::new);
    doubtful = new int[scenarios.length];
    firstSteps =
        others.stream().map(lane -> firstSteps(lane.delivery(), each)).toArray(int[][]::new);
    irregular = negativeSteps.length > 0 || Stream.of(firstSteps).anyMatch(Objects::nonNull);
  }

  /** Null for a yield that never stops. The steps before the first ones become doubtful. */
  private int[] firstSteps(Delivery delivery, Steps[] each) {
    int[] first = new int[each.length];
    boolean stops = false;
    for (int rank = 0; rank < first.length; rank++) {
      first[rank] = delivery.flow(each[rank], cell).firstStep();
      doubtful[rank] = Math.max(doubtful[rank], first[rank]);
      stops |= first[rank] > 0;
    }
    return stops ? first : null;
  }

  int steps() {
    return load.length;
  }

  /** The most that buying one MWh costs extra in any scenario. */
  double mostForOne() {
    double most = extraPrices[0];
    for (double price : extraPrices) {
      most = Math.max(most, price);
    }
    return most;
  }

  /** The same for all of the demand. */
  double mostForDemand() {
    double most = Double.NEGATIVE_INFINITY;
    for (int rank = 0; rank < demands.length; rank++) {
      most = Math.max(most, extraPrices[rank] * Math.abs(demands[rank]));
    }
    return most * Arrays.stream(load).map(Math::abs).sum();
  }

  /** The room that {@link #touch} needs: so many arrays, each longer than there are scenarios. */
  int sums() {
    return terms.length + yields.length + 1;
  }

  CellTangents blank() {
    return new CellTangents(cell, scenarios, shares, yields);
  }

  /** Makes the tangents those of a point. */
  void touch(CellTangents tangents, double[] point, double[][] sums) {
    for (int sum = 0; sum < sums(); sum++) {
      Arrays.fill(sums[sum], 0, scenarios.length + 1, 0);
    }
    double open = 1 - heldShare - tangents.share(point);
    Trial trial = new Trial(point, open, deliver(point), new int[load.length], sums);
    if (point[cell] < -SHORT) {
      sumShort(trial);
    } else {
      rank(trial);
      for (int sum : summed) {
        file(terms[sum], trial.firstBuyer, sums[sum]);
      }
      correct(trial);
    }
    state(tangents, sums);
  }

  /**
   * Sales have left the flat supply negative, so a step may buy although it has no offtake. That is
   * rare, and is gone through step by step.
   */
  private void sumShort(Trial trial) {
    for (int rank = 0; rank < scenarios.length; rank++) {
      for (int step = 0; step < load.length; step++) {
        double demand = demands[rank] * load[step] - own[step];
        if ((demand > 0 ? trial.open * demand : demand) > supply(step, rank, trial)) {
          count(step, 1, rank, trial);
          countStops(step, rank, trial);
          trial.sums[sums() - 1][rank] += Math.max(0, -demand);
        }
      }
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
      Vectors.addTo(delivered, lane.amount() * point[lane.place()], outputs[lane.plant()]);
    }
    return delivered;
  }

  /** Finds the first scenario in which each step buys, as if no plant stopped. */
  private void rank(Trial trial) {
    double open = trial.open;
    double[] thresholds = new double[load.length];
    for (int step = 0; step < load.length; step++) {
      double supply = (trial.delivered[step] + Math.abs(trial.delivered[step])) * 0.5;
      thresholds[step] = (own[step] * open + supply) / (load[step] * open);
    }
    for (int step = 0; step < load.length; step++) {
      trial.firstBuyer[step] =
          load[step] > 0 && open > 0 ? ranks.firstAbove(thresholds[step]) : scenarios.length;
    }
  }

  /** Files each step's term under its first buyer, and passes it on to all later ones. */
  private void file(double[] term, int[] firstBuyer, double[] sum) {
    for (int step = 0; step < term.length; step++) {
      sum[firstBuyer[step]] += term[step];
    }
    double running = 0;
    for (int rank = 0; rank < scenarios.length; rank++) {
      running += sum[rank];
      sum[rank] = running;
    }
  }

  /** Goes through the steps that the filing may have got wrong. */
  private void correct(Trial trial) {
    for (int rank = 0; irregular && rank < scenarios.length; rank++) {
      for (int step = 0; step < doubtful[rank]; step++) {
        correct(step, rank, trial);
      }
      for (int place = 0; demands[rank] < 0 && place < negativeSteps.length; place++) {
        if (negativeSteps[place] >= doubtful[rank]) {
          correct(negativeSteps[place], rank, trial);
        }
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

  private void correct(int step, int rank, Trial trial) {
    boolean buys =
        trial.open > 0
            && trial.open * (demands[rank] * load[step] - own[step])
                > Math.max(0, supply(step, rank, trial));
    if (buys != (trial.firstBuyer[step] <= rank)) {
      count(step, buys ? 1 : -1, rank, trial);
    }
    if (buys) {
      countStops(step, rank, trial);
    }
  }

  private void count(int step, double sign, int rank, Trial trial) {
    for (int sum : summed) {
      trial.sums[sum][rank] += sign * terms[sum][step];
    }
  }

  private void countStops(int step, int rank, Trial trial) {
    for (int lane = 0; lane < yields.length; lane++) {
      if (stops(lane, rank, step)) {
        trial.sums[terms.length + lane][rank] += outputs[yields[lane].plant()][step];
      }
    }
  }

  private boolean stops(int lane, int rank, int step) {
    return firstSteps[lane] != null && step < firstSteps[lane][rank];
  }

  /** The steps that buy are fixed, so what they buy is linear in the point. */
  private void state(CellTangents tangents, double[][] sums) {
    double[] surplus = sums[sums() - 1];
    double ofOne = 1.0 / load.length;
    for (int rank = 0; rank < scenarios.length; rank++) {
      double price = extraPrices[rank];
      double offtake = demands[rank] * sums[LOAD][rank] - sums[OWN][rank];
      double followed = offtake + surplus[rank];
      tangents.constant[rank] = price * (offtake - sums[HELD][rank] - heldShare * followed);
      tangents.ofFlat[rank] = -price * sums[COUNT][rank] * ofOne;
      tangents.ofShare[rank] = -price * followed;
    }
    for (int lane = 0; lane < yields.length; lane++) {
      double[] slopes = tangents.ofYields[lane];
      double[] output = sums[PLANTS + yields[lane].plant()];
      double[] lost = sums[terms.length + lane];
      for (int rank = 0; rank < slopes.length; rank++) {
        slopes[rank] = extraPrices[rank] * (lost[rank] - output[rank]);
      }
    }
  }
}
