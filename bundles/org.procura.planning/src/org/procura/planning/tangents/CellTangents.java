package org.procura.planning.tangents;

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

  /** Adds their mean under a weight for each of all scenarios to a function. */
  void addMean(double[] function, double[] weights, double[] room) {
    for (int rank = 0; rank < scenarios.length; rank++) {
      room[rank] = weights[scenarios[rank]];
    }
    function[function.length - 1] += Vectors.dot(constant, room);
    function[cell] += Vectors.dot(ofFlat, room);
    double share = shares.length == 0 ? 0 : Vectors.dot(ofShare, room);
    for (Lane lane : shares) {
      function[lane.place()] += lane.amount() * share;
    }
    for (int lane = 0; lane < yields.length; lane++) {
      function[yields[lane].place()] += yields[lane].amount() * Vectors.dot(ofYields[lane], room);
    }
  }
}
