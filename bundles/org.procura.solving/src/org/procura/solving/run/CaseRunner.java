package org.procura.solving.run;

import java.io.IOException;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;

/** Somewhere to solve a case: this process, or a worker. */
@FunctionalInterface
public interface CaseRunner {
  Result solve(ProcurementCase root, RunRequest request, Monitor monitor)
      throws IOException, InfeasibleException;
}
