package org.procura.model.io;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.model.result.Result;
import org.procura.model.result.ResultPackage;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.UncoveredScenario;

/** Loads and saves results. */
public final class ResultFiles {
  public static final String EXTENSION = "procura-result";

  private ResultFiles() {}

  /** Where the latest result of a case is kept. */
  public static Path beside(Path caseFile) {
    return caseFile.resolveSibling(CaseFiles.stem(caseFile) + "." + EXTENSION);
  }

  public static Result load(Path file) throws IOException {
    Result result = (Result) resource(file).read(file);
    int cells = result.getCells().size();
    for (SourcePlan source : result.getSources()) {
      if (source.getEnergy().size() != cells || source.getCost().size() != cells) {
        throw new InputException(file, source.getName() + " does not have one value a cell");
      }
    }
    for (UncoveredScenario scenario : result.getUncovered()) {
      if (scenario.getCells().size() != scenario.getShortfalls().size()
          || scenario.getCells().stream().anyMatch(cell -> cell < 0 || cell >= cells)) {
        throw new InputException(file, "the cells of " + scenario.getName() + " are damaged");
      }
    }
    return result;
  }

  public static void save(Result result, Path file) throws IOException {
    ProcuraResource resource = resource(file);
    resource.getContents().add(EcoreUtil.copy(result));
    AtomicFiles.write(file, resource.bytes());
  }

  private static ProcuraResource resource(Path file) {
    return new ProcuraResource(ProcuraResource.uriOf(file), ResultPackage.Literals.RESULT);
  }
}
