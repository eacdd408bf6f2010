package org.procura.problem.steps;

/**
 * MWh in some of the steps of one cell. Prices select steps, and sums over them cost next to
 * nothing.
 */
public final class Flow {
  private final Steps steps;
  private final Profile profile;
  private final double scale;
  private final int from;
  private final int to;

  Flow(Steps steps, Profile profile, double scale, int from, int to) {
    this.steps = steps;
    this.profile = profile;
    this.scale = scale;
    this.from = from;
    this.to = Math.max(from, to);
  }

  public double energy() {
    return scale * profile.sum(from, to);
  }

  /** What the energy is worth at the spot price of each step. */
  public double value() {
    return steps.value(energy(), scale * profile.moment(from, to));
  }

  /** The most MWh in any step, of a flow that is nowhere negative and has all its steps. */
  double highest() {
    return scale * profile.highest();
  }

  /** The MWh in one step. */
  public double at(int step) {
    return step < from || step >= to ? 0 : scale * profile.amounts[step];
  }

  /** The first step that it may deliver in. */
  public int firstStep() {
    return from;
  }

  public Flow times(double factor) {
    return factor == 1
        ? this
        : new Flow(steps, profile, scale * factor, from, factor == 0 ? from : to);
  }

  /** The part in steps that cost this much or more. */
  public Flow notBelow(double price) {
    return within(steps.cheaperThan(price - Steps.SAME_PRICE), to);
  }

  public Flow above(double price) {
    return within(steps.cheaperThan(price + Steps.SAME_PRICE), to);
  }

  public Flow below(double price) {
    return within(from, steps.cheaperThan(price - Steps.SAME_PRICE));
  }

  /** Adds a multiple of this flow to an amount for each step. */
  public void addTo(double[] amounts, double factor) {
    double weight = factor * scale;
    double[] own = profile.amounts;
    for (int step = from; step < to; step++) {
      amounts[step] += weight * own[step];
    }
  }

  /** Adds a multiple of it to the first steps, as if no price had taken any of them away. */
  void addWhole(double[] amounts, int end, double factor) {
    double weight = factor * scale;
    for (int step = 0; step < end; step++) {
      amounts[step] += weight * profile.amounts[step];
    }
  }

  Profile profile() {
    return profile;
  }

  double scale() {
    return scale;
  }

  private Flow within(int first, int end) {
    return first <= from && end >= to
        ? this
        : new Flow(steps, profile, scale, Math.max(from, first), Math.min(to, end));
  }
}
