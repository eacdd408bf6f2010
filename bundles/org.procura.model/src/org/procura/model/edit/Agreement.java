package org.procura.model.edit;

import java.util.OptionalDouble;

/**
 * What was agreed with a supplier, where that is not the plan's size or the quoted price.
 *
 * @param size MW, a share of the load, or a contract's MWh in all
 */
public record Agreement(OptionalDouble size, OptionalDouble price) {
  public static final Agreement AS_PLANNED =
      new Agreement(OptionalDouble.empty(), OptionalDouble.empty());
}
