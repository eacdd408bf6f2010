package org.procura.problem.steps;

/** The steps of one cell in one scenario, from the cheapest to the dearest. */
public final class Steps {
  /** Scaling leaves a price of 0 at about 1e-14, which must not count as below or above 0. */
  public static final double SAME_PRICE = 1e-9;

  private final CellShape shape;
  private final int count;
  private final double hours;
  private final double demand;
  private final double buy;
  private final double sell;
  private final double swing;

  /** Null without plants behind the meter. */
  private final double[] own;

  private Flow offtake;

  Steps(
      CellShape shape,
      double priceLevel,
      double hours,
      double demand,
      double buy,
      double sell,
      double[] own) {
    this.shape = shape;
    count = shape.steps();
    this.hours = hours;
    this.demand = demand;
    this.buy = buy;
    this.sell = sell;
    this.own = own;
    // Swings grow with the price, so scaling invents no negative prices. A cell whose mean lay
    // near 0 is not blown up.
    double divisor = Math.max(Math.abs(shape.meanPrice), Math.min(Math.abs(buy), priceLevel / 2));
    swing = Double.isNaN(priceLevel) || divisor == 0 ? 1 : Math.abs(buy) / divisor;
  }

  public int count() {
    return count;
  }

  public double hours() {
    return hours;
  }

  /** The cell's demand, before the plants behind the meter. */
  public double demand() {
    return demand;
  }

  public double meanPrice() {
    return buy;
  }

  /** How far the sell price lies below the spot price, in every step. */
  public double discount() {
    return buy - sell;
  }

  public double price(int step) {
    return buy + swing * shape.deviations[step];
  }

  /** One MWh, spread evenly. */
  public Flow even() {
    return new Flow(this, shape.even, 1, 0, count());
  }

  /** What one MW of a plant yields. */
  public Flow output(String plant) {
    return new Flow(this, shape.plant(plant), hours, 0, count());
  }

  /** The demand, before the plants behind the meter. */
  public Flow load() {
    return new Flow(this, shape.load, demand, 0, count());
  }

  Profile loadProfile() {
    return shape.load;
  }

  /** What the site takes from the grid: its demand less its own plants, where that is positive. */
  public Flow offtake() {
    if (offtake == null && own == null && !shape.load.hasNegatives) {
      offtake = new Flow(this, shape.load, Math.max(0, demand), 0, count());
    } else if (offtake == null) {
      double[] amounts = new double[count()];
      double[] load = shape.load.amounts;
      for (int step = 0; step < amounts.length; step++) {
        amounts[step] = positive(demand * load[step] - (own == null ? 0 : own[step]));
      }
      offtake = new Flow(this, Profile.once(amounts, shape.deviations), 1, 0, count());
    }
    return offtake;
  }

  /** The highest offtake of any step, in MW. */
  public double peakOfftake() {
    return offtake().highest() * count() / hours;
  }

  /** The positive parts of an amount for each step, as a flow. It takes the array over. */
  Flow positivePart(double[] amounts) {
    for (int step = 0; step < count(); step++) {
      amounts[step] = positive(amounts[step]);
    }
    return new Flow(this, Profile.once(amounts, shape.deviations), 1, 0, count());
  }

  /** What an amount of energy is worth at spot prices, given its sum and its moment. */
  double value(double energy, double moment) {
    return buy * energy + swing * moment;
  }

  /** How many steps cost less than this. */
  int cheaperThan(double price) {
    int high = count();
    if (price(0) >= price) {
      return 0;
    } else if (price(high - 1) < price) {
      return high;
    }
    int low = 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (price(middle) < price) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Exact, and without the branch that would keep a loop from being vectorised. */
  static double positive(double amount) {
    return (amount + Math.abs(amount)) * 0.5;
  }
}
