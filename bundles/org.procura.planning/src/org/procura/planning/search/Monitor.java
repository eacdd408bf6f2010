package org.procura.planning.search;

import java.util.function.BooleanSupplier;
import org.procura.problem.Plan;

/** Follows a solve and may stop it. Any thread may call these methods. */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor SILENT = new Monitor() {};

  /** One line of the log, without its line end. */
  default void log(String line) {
    // Most callers need no log.
  }

  /** Called when the best plan or the bound has improved. */
  default void progress(Progress progress) {
    // Most callers need no progress.
  }

  /** Called with a better plan while the search goes on, by an engine that may take long. */
  default void found(Plan plan) {
    // Most callers wait for the last one.
  }

  /** Polled often. Once it is true, the solve returns its best plan so far. */
  default boolean cancelled() {
    return false;
  }

  /** Hears nothing, and cancels once a condition holds. */
  static Monitor cancelledWhen(BooleanSupplier condition) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return condition.getAsBoolean();
      }
    };
  }
}
