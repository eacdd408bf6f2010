package org.procura.model.meta;

import org.procura.model.money.MoneyFormat;

/** What a number measures. */
public enum Dimension {
  NONE(""),
  MONEY(""),
  /** Money per MWh that is paid. */
  PRICE(""),
  /** Money per MWh that the spot price is compared with, such as a cap. */
  THRESHOLD(""),
  /** Money per kW of a peak. */
  CAPACITY_PRICE(""),
  ENERGY("MWh"),
  POWER("MW"),
  HOURS("h");

  private final String unit;

  Dimension(String unit) {
    this.unit = unit;
  }

  /** Whether the number changes with the currency. */
  public boolean isMoney() {
    return this == MONEY || this == PRICE || this == THRESHOLD || this == CAPACITY_PRICE;
  }

  /** Such as "€/MWh"; empty for a plain number. */
  public String unit(MoneyFormat money) {
    return switch (this) {
      case MONEY -> money.symbol();
      case PRICE, THRESHOLD -> money.priceUnit();
      case CAPACITY_PRICE -> money.symbol() + "/kW";
      default -> unit;
    };
  }
}
