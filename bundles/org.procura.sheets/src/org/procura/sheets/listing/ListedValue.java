package org.procura.sheets.listing;

import java.util.Objects;
import org.procura.model.money.MoneyFormat;

/**
 * One place in a table: a text, a number that is kept unrounded, or null for nothing.
 *
 * @param currency that of an amount of money, and otherwise null
 */
public record ListedValue(Object value, ValueFormat form, MoneyFormat currency) {
  public static final ListedValue EMPTY = new ListedValue(null, ValueFormat.TEXT);

  /** A number that is not finite stands for nothing. */
  public ListedValue {
    if (value instanceof Double number && !Double.isFinite(number)) {
      value = null;
    }
  }

  /** Anything but an amount of money. */
  public ListedValue(Object value, ValueFormat form) {
    this(value, form, null);
  }

  public static ListedValue of(String text) {
    return new ListedValue(text, ValueFormat.TEXT);
  }

  public static ListedValue plain(Number number) {
    return new ListedValue(number, ValueFormat.PLAIN);
  }

  public static ListedValue money(double amount, MoneyFormat currency) {
    return new ListedValue(amount, ValueFormat.MONEY, currency);
  }

  /** Its column names the unit. */
  public static ListedValue price(double perMwh) {
    return new ListedValue(perMwh, ValueFormat.PRICE);
  }

  public static ListedValue energy(double mwh) {
    return new ListedValue(mwh, ValueFormat.ENERGY);
  }

  public static ListedValue share(double share) {
    return new ListedValue(share, ValueFormat.SHARE);
  }

  /** Another number of the same kind. */
  public ListedValue with(double number) {
    return new ListedValue(number, form, currency);
  }

  public String text() {
    return value instanceof Number number
        ? form.text(number, currency)
        : Objects.toString(value, "");
  }

  /** The number format that shows it alike in a spreadsheet. */
  public String pattern() {
    return form.pattern(currency);
  }
}
