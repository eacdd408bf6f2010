package org.procura.problem.steps;

import java.util.Arrays;
import java.util.Optional;
import org.procura.base.Values;

/**
 * The demand of one cell less all that supplies it, step by step. One thread fills it for cell
 * after cell.
 */
public final class Balance {
  /** MWh, and what they are worth at the spot prices of their steps. */
  public record Amount(double energy, double value) {}

  private final Flow[] flows;
  private final double[] sizes;
  private int count;
  private Steps steps;
  private double flat;
  private double netEnergy;
  private double netValue;

  /** The demand less the supplies that follow it. */
  private double open;

  /** The number of steps in which some plant stops. */
  private int stopped;

  private double[] room = new double[0];

  /** Takes the most flows that a cell may have. */
  public Balance(int most) {
    flows = new Flow[most];
    sizes = new double[most];
  }

  /** Turns to a cell, and the MWh that it gets evenly. */
  public void start(Steps next, double even) {
    steps = next;
    flat = even;
    count = 0;
    stopped = 0;
    open = next.demand();
    netEnergy = open - flat;
    netValue = next.load().value() - flat * next.meanPrice();
  }

  /** Takes a multiple of a flow. */
  public void supply(Flow flow, double size) {
    if (size * flow.scale() != 0) {
      flows[count] = flow;
      sizes[count++] = size;
      netEnergy -= size * flow.energy();
      netValue -= size * flow.value();
      open -= flow.profile() == steps.loadProfile() ? size * flow.scale() : 0;
      stopped = Math.max(stopped, flow.firstStep());
    }
  }

  /** Over all steps; negative for a surplus. */
  public Amount net() {
    return new Amount(netEnergy, netValue);
  }

  /** Over the steps that fall short. */
  public Amount lacking() {
    double[] net = room(-flat / steps.count(), steps.count());
    steps.load().addTo(net, 1);
    for (int place = 0; place < count; place++) {
      flows[place].addTo(net, -sizes[place]);
    }
    Flow bought = steps.positivePart(net);
    return new Amount(bought.energy(), bought.value());
  }

  /**
   * The same without going through the steps, given the {@link #thresholds} of this shape and cell.
   */
  public Amount lacking(Thresholds known) {
    double[] lost = stopped == 0 ? room : room(0, stopped);
    for (int place = 0; stopped > 0 && place < count; place++) {
      flows[place].addWhole(lost, flows[place].firstStep(), sizes[place]);
    }
    return known.lacking(steps, open, lost, stopped);
  }

  /** What the scenarios of this cell's shape have in common, if that spares them any work. */
  public Optional<Thresholds> thresholds() {
    Profile load = steps.loadProfile();
    boolean alike = !load.hasNegatives && steps.count() > 1;
    double[] supply = Values.filled(steps.count(), flat / steps.count()).toArray();
    for (int place = 0; place < count; place++) {
      alike &= flows[place].profile().isShared();
      if (flows[place].profile() != load) {
        flows[place].addWhole(supply, supply.length, sizes[place]);
      }
    }
    return alike ? Optional.of(new Thresholds(load, supply)) : Optional.empty();
  }

  private double[] room(double filling, int size) {
    if (room.length < size) {
      room = new double[size];
    }
    Arrays.fill(room, 0, size, filling);
    return room;
  }
}
