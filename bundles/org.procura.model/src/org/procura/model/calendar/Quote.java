package org.procura.model.calendar;

/**
 * The forward price of one product.
 *
 * @param place where it was read, for messages
 * @param period a period of the case, or the name of a {@link Product} that holds some
 * @param block a block of the case or a {@link DeliveryProfile}; empty for baseload
 */
public record Quote(String place, String period, String block, double price) {
  /** The product in short, such as "Base Cal-27". */
  public String name() {
    return (block.isEmpty() ? DeliveryProfile.BASE.label() : block)
        + " "
        + Product.parse(period).map(Product::name).orElse(period);
  }
}
