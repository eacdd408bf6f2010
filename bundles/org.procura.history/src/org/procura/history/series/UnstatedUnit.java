package org.procura.history.series;

import java.util.Map;
import java.util.Objects;
import org.procura.base.text.Figures;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;

/** Decides what a price without a unit is for, in history and in quotes alike. */
public final class UnstatedUnit {
  private static final String PER_MWH = "the prices are per MWh";

  /** Even the lowest yearly prices per MWh lie above this, and the highest per kWh below. */
  private static final double LOWEST_EUROS = 1;

  /** No market had a dearer month, even in 2022. */
  private static final double HIGHEST_EUROS = 600;

  /** A price within this factor of the case's own is of the same unit. */
  private static final double NEAR = 3;

  private static final Map<String, String> HUNDREDTHS =
      Map.of(
          "EUR", "ct", "USD", "ct", "AUD", "ct", "GBP", "p", "CHF", "Rp", "NOK", "øre", "DKK",
          "øre", "SEK", "öre", "PLN", "gr");

  private UnstatedUnit() {}

  /** Whether prices of this size cannot be per MWh. The money may be null. */
  static boolean isTooLow(double size, WrittenCurrency money) {
    return size > 0
        && size < LOWEST_EUROS * Plausibility.perEuro(money == null ? null : money.code());
  }

  /**
   * The decision that prices are per MWh.
   *
   * @param size the mean of their magnitudes
   * @param money what they name, or null
   */
  public static ReadingDecision perMwh(
      String place, double size, WrittenCurrency money, CurrencyExchange exchange) {
    String code =
        money != null ? money.code() : Objects.requireNonNullElse(exchange.currency(), "EUR");
    boolean whole =
        money != null
            || !HUNDREDTHS.containsKey(code)
            || isTooLow(size, WrittenCurrency.ofCode(code));
    String unit = (whole ? code : HUNDREDTHS.get(code)) + "/kWh";
    double other = size * (whole ? 1000 : 10);
    double level =
        exchange.rate() == null && code.equals(exchange.currency()) ? exchange.level() : Double.NaN;
    if (size < level * NEAR && size > level / NEAR) {
      return ReadingDecision.inferred(
          place, Topic.UNIT, PER_MWH, "the case's own are about " + ReadingNotes.figure(level));
    } else if (other > HIGHEST_EUROS * Plausibility.perEuro(code)) {
      return ReadingDecision.inferred(
          place,
          Topic.UNIT,
          PER_MWH,
          "in " + unit + " they would be " + Figures.fixed(other, 0) + " per MWh");
    }
    return ReadingDecision.assumed(place, Topic.UNIT, PER_MWH)
        .unless(
            "MWh",
            unit,
            "In "
                + unit
                + ", they would average "
                + ReadingNotes.figure(other)
                + " per MWh, not "
                + ReadingNotes.figure(size)
                + (Double.isNaN(level)
                    ? ""
                    : "; the case's own are about " + ReadingNotes.figure(level)));
  }

  /** The decision on the currency of prices that name this one, or null for none. */
  public static ReadingDecision currency(
      String place, WrittenCurrency money, CurrencyExchange exchange) {
    return money != null
        ? ReadingDecision.stated(place, Topic.CURRENCY, "the money is " + money.label())
        : exchange.rate() != null
            ? ReadingDecision.stated(place, Topic.CURRENCY, "the money is that of the rate")
            : ReadingDecision.assumed(
                place,
                Topic.CURRENCY,
                "the money is " + Objects.requireNonNullElse(exchange.currency(), "EUR"));
  }
}
