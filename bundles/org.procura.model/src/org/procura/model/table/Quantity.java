package org.procura.model.table;

import java.util.List;
import org.procura.model.ScenarioKind;

/** What a scenario gives for each cell. */
public enum Quantity {
  DEMAND("demand", "demand", "MWh"),
  BUY_PRICE("buy_price", "buy price", "€/MWh"),
  SELL_PRICE("sell_price", "sell price", "€/MWh");

  private final String column;
  private final String label;
  private final String unit;

  Quantity(String column, String label, String unit) {
    this.column = column;
    this.label = label;
    this.unit = unit;
  }

  /** The quantities that a set of this kind holds. */
  public static List<Quantity> of(ScenarioKind kind) {
    return switch (kind) {
      case JOINT -> List.of(DEMAND, BUY_PRICE, SELL_PRICE);
      case DEMAND -> List.of(DEMAND);
      case PRICE -> List.of(BUY_PRICE, SELL_PRICE);
    };
  }

  /** The header of its column in files. */
  public String column() {
    return column;
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }
}
