package org.procura.study.batch;

import java.io.IOException;
import java.nio.file.Path;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.io.InputException;
import org.procura.planning.Monitor;
import org.procura.study.CaseSolver;
import org.procura.study.InfeasibleException;
import org.procura.study.Problems;
import org.procura.study.worker.Order;

/** The program that a task of the job array runs: one order, to its result or its failure. */
public final class SlurmTask {
  private SlurmTask() {}

  /** Takes the submission's folder and the number of the order. */
  public static void main(String[] args) throws IOException {
    Path scratch = Path.of(args[0]);
    RunFolder folder = new RunFolder(scratch.getParent());
    Order order = Order.load(orderFile(scratch, Integer.parseInt(args[1])));
    ProcurementCase root = CaseFiles.loadValid(order.caseFile());
    Monitor toLog =
        new Monitor() {
          @Override
          public void log(String line) {
            System.out.println(line);
          }
        };
    try {
      folder.save(CaseSolver.solve(root, order.request(), toLog), order.resultFile());
    } catch (InfeasibleException
        | IOException
        | RuntimeException
        | LinkageError
        | OutOfMemoryError e) {
      String inputs = order.request().digest(Fingerprint.of(root), Problems.risk(root.getRisk()));
      folder.saveFailure(order.resultFile(), inputs, InputException.explain(e));
      System.exit(1);
    }
  }

  static Path orderFile(Path scratch, int index) {
    return scratch.resolve(index + ".properties");
  }
}
