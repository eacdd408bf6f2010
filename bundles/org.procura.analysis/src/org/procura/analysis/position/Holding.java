package org.procura.analysis.position;

/**
 * The position in one cell, or summed over several.
 *
 * @param deals the MWh that deals hedge; the rest of the cover's are the proposed plan's
 * @param dealPrice the fixed price of the deals
 * @param fixedPrice that of the deals and the plan together
 * @param forward the forward price, weighted by the offtake
 * @param value what the deals' energy is worth at forward prices, less what it costs
 */
public record Holding(
    Cover cover, double deals, Mean dealPrice, Mean fixedPrice, Mean forward, double value) {
  public static final Holding NONE = new Holding(Cover.NONE, 0, Mean.NONE, Mean.NONE, Mean.NONE, 0);

  /** A price that is weighted by energy. */
  public record Mean(double energy, double money) {
    static final Mean NONE = new Mean(0, 0);

    static Mean of(double energy, double price) {
      return new Mean(energy, energy * price);
    }

    Mean plus(Mean other) {
      return new Mean(energy + other.energy, money + other.money);
    }

    /** NaN where there is no energy. */
    public double price() {
      return energy > Cover.NOTHING ? money / energy : Double.NaN;
    }
  }

  /** The MWh that the proposed plan would hedge on top of the deals; negative if it sells back. */
  public double proposed() {
    return Math.abs(cover.hedged() - deals) > Cover.NOTHING ? cover.hedged() - deals : 0;
  }

  public Holding plus(Holding other) {
    return new Holding(
        cover.plus(other.cover),
        deals + other.deals,
        dealPrice.plus(other.dealPrice),
        fixedPrice.plus(other.fixedPrice),
        forward.plus(other.forward),
        value + other.value);
  }
}
