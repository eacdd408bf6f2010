package org.procura.worker;

import java.io.IOException;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;

/** One solve in a process of its own, so that a native crash or a kill harms nothing else. */
public final class Worker {
  private Worker() {}

  /**
   * Solves a valid case, which no other thread may change meanwhile.
   *
   * @throws IOException if the solve fails or its process dies
   * @throws CancellationException if a cancelled worker had to be killed
   */
  public static Result solve(ProcurementCase root, RunRequest request, Monitor monitor)
      throws IOException, InfeasibleException {
    try (WorkerProcess worker = new WorkerProcess()) {
      return worker.solve(root, request, monitor);
    }
  }
}
