package org.procura.analysis.position;

/**
 * Expected offtake against the MWh that have a fixed price, over some cells. A surplus in one cell
 * does not make up for what is open in another.
 *
 * @param open the offtake whose price still floats
 * @param surplus what is hedged beyond the offtake
 */
public record Cover(double offtake, double hedged, double open, double surplus) {
  public static final Cover NONE = new Cover(0, 0, 0, 0);

  /** Less energy than this is rounding. */
  public static final double NOTHING = 1e-6;

  /** A hedge above this multiple of the offtake is a bet on resale prices. */
  private static final double WELL_ABOVE = 1.2;

  public static Cover ofCell(double offtake, double hedged) {
    return new Cover(offtake, hedged, Math.max(0, offtake - hedged), Math.max(0, hedged - offtake));
  }

  public Cover plus(Cover other) {
    return new Cover(
        offtake + other.offtake, hedged + other.hedged, open + other.open, surplus + other.surplus);
  }

  /** The hedged MWh as a multiple of the offtake; NaN where there is no offtake. */
  public double ratio() {
    return share(hedged);
  }

  /** Some MWh as a multiple of the offtake; NaN where there is no offtake. */
  public double share(double energy) {
    return offtake > NOTHING ? energy / offtake : Double.NaN;
  }

  public boolean isWellAboveDemand() {
    return hedged > WELL_ABOVE * offtake * (1 + NOTHING) + NOTHING;
  }
}
