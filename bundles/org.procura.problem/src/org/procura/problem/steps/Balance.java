package org.procura.problem.steps;

import java.util.Arrays;

/**
 * The demand of one cell less all that supplies it, step by step. One thread fills it for cell
 * after cell.
 */
public final class Balance {
  /** MWh, and what they are worth at the spot prices of their steps. */
  public record Amount(double energy, double value) {}

  private final Flow[] flows;
  private int count;
  private Steps steps;
  private double flat;
  private double[] room = new double[0];

  /** Takes the most flows that a cell may have. */
  public Balance(int most) {
    flows = new Flow[most];
  }

  /** Turns to a cell, and the MWh that it gets evenly. */
  public void start(Steps next, double even) {
    steps = next;
    flat = even;
    count = 0;
  }

  public void supply(Flow flow) {
    if (flow.scale() != 0) {
      flows[count++] = flow;
    }
  }

  /** Over all steps; negative for a surplus. */
  public Amount net() {
    double energy = steps.demand() - flat;
    double value = steps.load().value() - flat * steps.meanPrice();
    for (int place = 0; place < count; place++) {
      energy -= flows[place].energy();
      value -= flows[place].value();
    }
    return new Amount(energy, value);
  }

  /** Over the steps that fall short. */
  public Amount lacking() {
    double[] net = room(-flat / steps.count(), steps.count());
    steps.load().addTo(net, 1);
    for (int place = 0; place < count; place++) {
      flows[place].addTo(net, -1);
    }
    Flow bought = steps.positivePart(net);
    return new Amount(bought.energy(), bought.value());
  }

  /**
   * The same for one of many scenarios in which a plan meets one shape, mostly without going
   * through the steps.
   *
   * @param shared for each cell, what those scenarios have in common; filled in as needed
   */
  public Amount lacking(Thresholds[] shared, int cell) {
    Profile load = steps.load().profile();
    double open = steps.demand();
    int stopped = 0;
    boolean alike = !load.hasNegatives;
    for (int place = 0; place < count; place++) {
      Flow flow = flows[place];
      open -= flow.profile() == load ? flow.scale() : 0;
      stopped = Math.max(stopped, flow.firstStep());
      alike &= flow.profile().isShared();
    }
    if (!alike || steps.count() == 1) {
      return lacking();
    }
    Thresholds known = shared[cell];
    if (known == null) {
      known = new Thresholds(load, unstopped(load));
      shared[cell] = known;
    }
    double[] lost = room(0, stopped);
    for (int place = 0; place < count; place++) {
      flows[place].addWhole(lost, flows[place].firstStep());
    }
    return known.lacking(steps, open, lost, stopped);
  }

  /** What each step gets whatever the demand is, if no plant stops. */
  private double[] unstopped(Profile load) {
    double[] supply = new double[steps.count()];
    Arrays.fill(supply, flat / supply.length);
    for (int place = 0; place < count; place++) {
      if (flows[place].profile() != load) {
        flows[place].addWhole(supply, supply.length);
      }
    }
    return supply;
  }

  private double[] room(double filling, int size) {
    if (room.length < size) {
      room = new double[size];
    }
    Arrays.fill(room, 0, size, filling);
    return room;
  }
}
