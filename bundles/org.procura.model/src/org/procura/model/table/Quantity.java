package org.procura.model.table;

/** What a scenario gives for each cell. */
public enum Quantity {
  DEMAND("demand", "demand"),
  BUY_PRICE("buy_price", "buy price"),
  SELL_PRICE("sell_price", "sell price");

  private final String column;
  private final String label;

  Quantity(String column, String label) {
    this.column = column;
    this.label = label;
  }

  /** The header of its column in files. */
  public String column() {
    return column;
  }

  public String label() {
    return label;
  }
}
