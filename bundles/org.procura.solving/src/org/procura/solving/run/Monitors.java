package org.procura.solving.run;

import java.util.function.BooleanSupplier;
import org.procura.planning.search.Monitor;

/** Monitors that callers need again and again. */
public final class Monitors {
  private Monitors() {}

  /** Hears nothing, and cancels once a condition holds. */
  public static Monitor cancelledWhen(BooleanSupplier condition) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return condition.getAsBoolean();
      }
    };
  }
}
