package org.procura.history.series;

import java.util.Map;
import java.util.Optional;
import org.procura.sheets.ReadingNotes;

/** Warns of a result whose size suggests another unit than the one that it was read in. */
final class Plausibility {
  /** Mean prices in euros per MWh: below the wettest Nordic month, and above any tariff of 2022. */
  private static final double LOWEST_PRICE = 2;

  private static final double HIGHEST_PRICE = 1500;

  /** Mean loads in MW: below an empty flat, and above any country of Europe. */
  private static final double LOWEST_LOAD = 2e-5;

  private static final double HIGHEST_LOAD = 1e5;

  /** Only the order of magnitude of each currency matters. Any other is near the euro. */
  private static final Map<Integer, String> PER_EURO =
      Map.of(
          5,
          "DKK PLN RON BRL CNY ILS",
          10,
          "SEK NOK HKD",
          25,
          "CZK ZAR MXN TRY UAH",
          100,
          "ISK JPY INR RSD RUB MKD",
          400,
          "HUF",
          1000,
          "KRW CLP");

  private Plausibility() {}

  /** Roughly how many units of a currency make a euro; the code may be null. */
  static double perEuro(String code) {
    return PER_EURO.entrySet().stream()
        .filter(each -> code != null && each.getValue().contains(code))
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(1);
  }

  /** A warning about a mean price per MWh in this currency, or a mean load in MW. */
  static Optional<String> check(double mean, boolean price, String currency) {
    double size = price ? Math.abs(mean) / perEuro(currency) : Math.abs(mean);
    boolean low = size > 0 && size < (price ? LOWEST_PRICE : LOWEST_LOAD);
    if (!low && size <= (price ? HIGHEST_PRICE : HIGHEST_LOAD)) {
      return Optional.empty();
    }
    String figure =
        price
            ? "price of " + ReadingNotes.figure(mean) + " per MWh"
            : "power of "
                + (low
                    ? ReadingNotes.figure(mean * 1e6) + " W"
                    : ReadingNotes.figure(mean) + " MW");
    return Optional.of(
        "a mean " + figure + " is implausibly " + (low ? "low" : "high") + "; check the unit");
  }
}
