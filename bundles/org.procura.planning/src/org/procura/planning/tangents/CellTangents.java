package org.procura.planning.tangents;

import java.util.function.ToDoubleFunction;
import org.procura.base.Vectors;

/**
 * The tangents to the extra price of one cell's purchases, in the scenarios of one shape. They are
 * kept by term and then by scenario, so that all work on them runs along arrays.
 */
final class CellTangents {
  /** A column of a point, and how much of its form of energy a unit delivers in this cell. */
  record Lane(int place, double amount, int plant) {}

  final int cell;

  /** In each scenario: the constant, and the slopes of the flat supply and of a whole share. */
  final double[] constant;

  final double[] ofFlat;
  final double[] ofShare;

  /** The slopes of the lanes that do not follow the load. */
  final double[][] ofYields;

  private final int[] scenarios;
  private final Lane[] shares;
  private final Lane[] yields;

  CellTangents(int cell, int[] scenarios, Lane[] shares, Lane[] yields) {
    this.cell = cell;
    this.scenarios = scenarios;
    this.shares = shares;
    this.yields = yields;
    constant = new double[scenarios.length];
    ofFlat = new double[scenarios.length];
    ofShare = new double[scenarios.length];
    ofYields = new double[yields.length][scenarios.length];
  }

  /** The part of the offtake that a point has supplied. */
  double share(double[] point) {
    double share = 0;
    for (Lane lane : shares) {
      share += lane.amount() * point[lane.place()];
    }
    return share;
  }

  /** Adds their values at a point to the costs of all scenarios. */
  void addValues(double[] costs, double[] point, double[] room) {
    double flat = point[cell];
    double share = share(point);
    for (int rank = 0; rank < scenarios.length; rank++) {
      room[rank] = constant[rank] + flat * ofFlat[rank] + share * ofShare[rank];
    }
    for (int lane = 0; lane < yields.length; lane++) {
      Vectors.addTo(room, yields[lane].amount() * point[yields[lane].place()], ofYields[lane]);
    }
    for (int rank = 0; rank < scenarios.length; rank++) {
      costs[scenarios[rank]] += room[rank];
    }
  }

  /** Adds their mean to a function, given the probabilities in their own order. */
  void addMean(double[] function, double[] chances) {
    add(function, term -> Vectors.dot(term, chances));
  }

  /** The same under a weight for each of all scenarios, of which most are 0. */
  void addTail(double[] function, double[] weights, int[] ranks, double[] room) {
    int count = 0;
    for (int rank = 0; rank < scenarios.length; rank++) {
      if (weights[scenarios[rank]] != 0) {
        ranks[count] = rank;
        room[count++] = weights[scenarios[rank]];
      }
    }
    int members = count;
    add(function, term -> Vectors.dotAt(term, ranks, room, members));
  }

  private void add(double[] function, ToDoubleFunction<double[]> mean) {
    function[function.length - 1] += mean.applyAsDouble(constant);
    function[cell] += mean.applyAsDouble(ofFlat);
    double share = shares.length == 0 ? 0 : mean.applyAsDouble(ofShare);
    for (Lane lane : shares) {
      function[lane.place()] += lane.amount() * share;
    }
    for (int lane = 0; lane < yields.length; lane++) {
      function[yields[lane].place()] += yields[lane].amount() * mean.applyAsDouble(ofYields[lane]);
    }
  }
}
