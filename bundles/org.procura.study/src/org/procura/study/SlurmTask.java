package org.procura.study;

import java.io.IOException;
import java.nio.file.Path;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.planning.search.Monitor;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.worker.WorkerOrder;

/** The program that a task of the job array runs: one order, to its result or its failure. */
public final class SlurmTask {
  private SlurmTask() {}

  /** Takes the submission's folder and the number of the order. */
  public static void main(String[] args) throws IOException {
    Monitor toLog =
        new Monitor() {
          @Override
          public void log(String line) {
            System.out.println(line);
          }
        };
    if (!solve(Path.of(args[0]), Integer.parseInt(args[1]), toLog)) {
      System.exit(1);
    }
  }

  /** Says whether the order has a result. */
  static boolean solve(Path scratch, int index, Monitor monitor) throws IOException {
    RunFolder folder = new RunFolder(scratch.getParent());
    WorkerOrder order = WorkerOrder.load(orderFile(scratch, index));
    ProcurementCase root = CaseFiles.loadValid(order.caseFile());
    try {
      folder.save(CaseSolver.solve(root, order.request(), monitor), order.resultFile());
      return true;
    } catch (InfeasibleException
        | IOException
        | RuntimeException
        | LinkageError
        | OutOfMemoryError e) {
      String inputs =
          order.request().digest(Fingerprint.of(root), ProblemTranslation.risk(root.getRisk()));
      folder.saveFailure(order.resultFile(), inputs, InputException.explain(e));
      return false;
    }
  }

  static Path orderFile(Path scratch, int index) {
    return scratch.resolve(index + ".properties");
  }
}
