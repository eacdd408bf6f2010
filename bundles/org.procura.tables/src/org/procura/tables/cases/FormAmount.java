package org.procura.tables.cases;

import java.math.BigDecimal;
import java.math.MathContext;
import org.procura.base.Refusal;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Row;

/**
 * A supplier's number in the case's units: MWh, MW, and whole money per MWh.
 *
 * @param unit what is left for the table to judge, which is a currency at most unless it is wrong
 * @param from the unit that it was converted from; empty if it was not
 */
record FormAmount(double value, String unit, String from) {

  /**
   * Converts a number by the unit that stands with it, or else in its header.
   *
   * @throws Refusal if that is no unit of what the field holds
   */
  static FormAmount of(
      Field field, double written, String typed, String header, MoneyFormat money) {
    String unit = typed.isEmpty() ? header : typed;
    Measure measure = Measure.of(unit);
    Dimension dimension = field.dimension();
    if (dimension == Dimension.PRICE || dimension == Dimension.THRESHOLD) {
      Measure price =
          measure != null ? measure : bare(WrittenCurrency.of(unit), Measure.of(header));
      if (price != null && price.unit().isEnergy()) {
        WrittenCurrency named =
            price.money() != null || Measure.of(header) == null
                ? price.money()
                : Measure.of(header).money();
        return scaled(
            written,
            price.withMoney(named).factor(),
            whole(named, money),
            price.withMoney(named).toString());
      }
    } else if (dimension != Dimension.ENERGY && dimension != Dimension.POWER) {
      return new FormAmount(written, unit, "");
    } else if (measure != null
        && !measure.isPrice()
        && measure.unit().isEnergy() == (dimension == Dimension.ENERGY)) {
      return scaled(written, measure.factor(), "", unit);
    }
    if (!unit.isEmpty()) {
      throw new Refusal(
          "the "
              + field.column()
              + " is in "
              + Row.quote(unit)
              + ", which cannot be converted to "
              + dimension.unit(money));
    }
    return new FormAmount(written, "", "");
  }

  /** The field of a row that holds it. */
  Object field() {
    return unit.isEmpty() ? (Object) value : new Row.Dressed(value, unit);
  }

  /** Money alone is for the header's energy, but nobody quotes cents for an MWh. */
  private static Measure bare(WrittenCurrency money, Measure header) {
    return money == null
        ? null
        : new Measure(
            money.scale() != 1 ? Unit.KWH : header == null ? Unit.MWH : header.unit(), true, money);
  }

  private static String whole(WrittenCurrency named, MoneyFormat money) {
    if (named == null) {
      return "";
    }
    return named.scale() == 1
        ? named.written()
        : named.mayBe(money.code()) ? money.code() : named.code();
  }

  /** In decimals, so that 10.1 ct/kWh is 101 and no hair more. */
  private static FormAmount scaled(double written, double factor, String unit, String from) {
    BigDecimal exact = new BigDecimal(factor, MathContext.DECIMAL32);
    return new FormAmount(
        BigDecimal.valueOf(written).multiply(exact).doubleValue(), unit, factor == 1 ? "" : from);
  }
}
