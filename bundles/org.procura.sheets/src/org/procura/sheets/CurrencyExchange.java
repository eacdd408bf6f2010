package org.procura.sheets;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.PriceCell;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.ScenarioKind;
import org.procura.model.money.MoneyFormat;
import org.procura.model.notation.WrittenCurrency;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/**
 * The currency that prices are wanted in, and the user's rate for those that are in another.
 *
 * @param currency an ISO code, or null to take that of the files
 * @param assumed whether the case states no currency, and so is in euros
 * @param rate what one unit of the files' currency is worth in the wanted one, or null
 * @param level the case's own mean price per MWh, as evidence of a unit; NaN if it has none
 */
public record CurrencyExchange(String currency, boolean assumed, Double rate, double level) {
  /** Leaves the currency to the files. */
  public static final CurrencyExchange OPEN = new CurrencyExchange(null, false, null);

  private static final String EURO = "EUR";

  /**
   * What becomes of the prices.
   *
   * @param currency the ISO code of the result, or null if nothing names one
   * @param unnamed what multiplies a price that names no currency
   */
  public record Conversion(String currency, double rate, double unnamed) {
    /** What multiplies a price in whole units of this money, which may be null. */
    public double factor(WrittenCurrency money) {
      return money == null ? unnamed : money.mayBe(currency) ? 1 : rate;
    }
  }

  /** Throws a {@link Refusal} for a code or a rate that cannot be. */
  public CurrencyExchange {
    if (rate != null && !(rate > 0 && Double.isFinite(rate))) {
      throw new Refusal("The exchange rate must be a number above 0");
    }
    if (currency != null) {
      currency = currency.toUpperCase(Locale.ROOT);
      if (!MoneyFormat.isCode(currency)) {
        throw new Refusal(
            Row.quote(currency) + " is no ISO code of a currency, such as EUR or GBP");
      }
    }
  }

  public CurrencyExchange(String currency, boolean assumed, Double rate) {
    this(currency, assumed, rate, Double.NaN);
  }

  /** The same, knowing what power costs in a case. */
  public CurrencyExchange near(ProcurementCase root) {
    return new CurrencyExchange(currency, assumed, rate, level(root));
  }

  /**
   * The mean market price of a case in whole units, by its scenarios or its generator; NaN without
   * either.
   */
  public static double level(ProcurementCase root) {
    ScenarioTable table =
        Cases.setWith(root, Quantity.BUY_PRICE).map(Cases::table).orElse(ScenarioTable.EMPTY);
    return Math.rint(
        Cell.keys(root.getHorizon()).stream()
            .flatMapToDouble(cell -> Arrays.stream(table.column(Quantity.BUY_PRICE, cell)))
            .filter(Double::isFinite)
            .average()
            .orElseGet(
                () ->
                    Cases.all(root, PriceCell.class).stream()
                        .mapToDouble(PriceCell::getMean)
                        .average()
                        .orElse(Double.NaN)));
  }

  /** Into the currency of a case. One that states none and holds no money yet takes any. */
  public static CurrencyExchange into(ProcurementCase root, Double rate) {
    if (root.getCurrency() != null && !root.getCurrency().isBlank()) {
      return new CurrencyExchange(root.getCurrency(), false, rate).near(root);
    }
    boolean priced =
        !root.getSources().isEmpty()
            || root.getMarket().getGenerator() != null
            || root.getScenarioSets().stream().anyMatch(set -> set.getKind() != ScenarioKind.DEMAND)
            || root.getRealisedYears().stream()
                .flatMap(year -> year.getValues().stream())
                .anyMatch(RealisedValue::isSetBuyPrice);
    return new CurrencyExchange(priced ? EURO : null, priced, rate).near(root);
  }

  /**
   * Gives a case that was open to any currency the one that its prices came in, if that is known.
   */
  public void settle(ProcurementCase root, String found) {
    if (currency == null && found != null) {
      root.setCurrency(found);
    }
  }

  /** Into this currency, refusing any other that has no rate. */
  public static CurrencyExchange into(MoneyFormat money, Double rate) {
    return new CurrencyExchange(money.code(), false, rate);
  }

  /**
   * Decides on the currencies that some files name.
   *
   * @param found each with the place of its first mention
   */
  public Conversion convert(Map<WrittenCurrency, String> found, ReadingNotes notes)
      throws InputException {
    if (found.isEmpty()) {
      if (rate != null) {
        notes.note(
            "The prices name no currency; all were multiplied by the rate of "
                + Figures.exact(rate));
      }
      return new Conversion(currency, 1, rate == null ? 1 : rate);
    }
    if (currency == null && rate == null) {
      return new Conversion(own(found, notes), 1, 1);
    }
    String wanted = currency == null ? EURO : currency;
    Map<WrittenCurrency, String> foreign = new LinkedHashMap<>(found);
    foreign.keySet().removeIf(money -> money.mayBe(wanted));
    if (foreign.isEmpty()) {
      if (rate != null) {
        notes.note("The rate was not used, because the prices are in " + wanted + " already");
      }
      return new Conversion(wanted, 1, 1);
    }
    WrittenCurrency other = common(foreign);
    if (other == null) {
      throw new InputException(
          mixed(foreign) + ". One rate converts only one of them to " + wanted);
    }
    String start = foreign.values().iterator().next() + ": the prices are in " + other.label();
    if (rate != null) {
      notes.note(
          start
              + ", and were converted at "
              + Figures.exact(rate)
              + " "
              + wanted
              + " for 1 "
              + other.label());
      return new Conversion(wanted, rate, 1);
    }
    if (!assumed || foreign.size() < found.size()) {
      throw new Ambiguity(
          Ambiguity.Topic.RATE,
          (foreign.size() < found.size() ? mixed(found) : start)
              + ", but the case is in "
              + wanted);
    }
    notes.note(
        start
            + " and are not converted, but the case states no currency and so is in euros. State its currency, or give a rate");
    return new Conversion(wanted, 1, 1);
  }

  private static String own(Map<WrittenCurrency, String> found, ReadingNotes notes)
      throws Ambiguity {
    WrittenCurrency money = common(found);
    if (money == null) {
      throw new Ambiguity(Ambiguity.Topic.RATE, mixed(found));
    }
    String place = found.values().iterator().next();
    if (!money.mayBe(EURO)) {
      notes.note(
          place + ": the prices are in " + money.label() + " and are not converted to euros");
      if (money.codes().size() > 1) {
        notes.decide(
            ReadingDecision.assumed(
                    place, Ambiguity.Topic.CURRENCY, money.label() + " stands for " + money.code())
                .unless(
                    money.code(),
                    money.codes().get(1),
                    "The same figures may be in "
                        + String.join(" or ", money.codes().subList(1, money.codes().size()))));
      }
    }
    return money.code();
  }

  /** What all the names may mean, or null if they disagree. */
  private static WrittenCurrency common(Map<WrittenCurrency, String> found) {
    WrittenCurrency common = found.keySet().iterator().next();
    for (WrittenCurrency money : found.keySet()) {
      common = common == null ? null : common.and(money);
    }
    return common;
  }

  private static String mixed(Map<WrittenCurrency, String> found) {
    Map<String, String> places = new LinkedHashMap<>();
    found.forEach((money, place) -> places.putIfAbsent(money.label(), place));
    return "The prices mix currencies: "
        + places.entrySet().stream()
            .map(each -> each.getKey() + " in " + each.getValue())
            .collect(Collectors.joining("; "));
  }
}
