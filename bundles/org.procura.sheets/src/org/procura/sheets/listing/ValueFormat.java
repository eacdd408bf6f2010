package org.procura.sheets.listing;

import java.math.BigDecimal;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;

/** How a value is written for people, and the number format that does the same in a spreadsheet. */
public enum ValueFormat {
  TEXT("@"),
  PLAIN("General"),
  COUNT("#,##0"),
  MONEY("#,##0"),
  PRICE("#,##0.00"),
  ENERGY("#,##0.0"),
  SHARE("0.00%"),
  SECONDS("0.00");

  private final String pattern;

  ValueFormat(String pattern) {
    this.pattern = pattern;
  }

  String pattern(MoneyFormat currency) {
    return this == MONEY ? '"' + currency.prefix() + '"' + pattern : pattern;
  }

  /** Always two decimals, so that a column lines up, but never rounded to none or all. */
  private static String percent(double share) {
    String text = Figures.percent(share, 2);
    return share > 0 && !Character.isDigit(text.charAt(0))
        ? text
        : Figures.fixed(100 * share, 2) + "%";
  }

  String text(Number number, MoneyFormat currency) {
    double value = number.doubleValue();
    if (this == PLAIN && number instanceof BigDecimal rounded) {
      return Figures.fixed(value, Math.max(0, rounded.scale()));
    }
    return switch (this) {
      case TEXT, PLAIN -> number instanceof Double ? Figures.exact(value) : number.toString();
      case COUNT -> Figures.fixed(value, 0);
      case MONEY -> currency.amount(value);
      case PRICE, SECONDS -> Figures.fixed(value, 2);
      case ENERGY -> Figures.fixed(value, 1);
      case SHARE -> percent(value);
    };
  }
}
