package org.procura.scenarios.fit;

import java.util.List;
import org.procura.model.ProcurementCase;

/**
 * What a history does to a case. It is worked out on a {@link DatedHorizon} without touching the
 * case, so it can be made on any thread and shown before it is applied.
 */
public interface HistoryFit {
  /** The fitted values in words, a line each. */
  List<String> summary();

  /** What the user should know before trusting them. */
  List<String> notes();

  /** Writes the values into the case whose frame they were fitted to. */
  void applyTo(ProcurementCase root);
}
