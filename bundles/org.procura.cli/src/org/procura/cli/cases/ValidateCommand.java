package org.procura.cli.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.procura.base.text.Figures;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.check.CaseChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code validate} command. */
@Command(name = "validate", description = "Checks a case, and names each problem and its place.")
public final class ValidateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "A .procura file.")
  Path file;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = CaseFiles.load(file);
    List<Finding> findings = CaseChecks.validate(root);
    CaseFiles.refuseErrors(file, findings);
    for (Finding warning : findings) {
      spec.commandLine().getErr().println("warning: " + CaseFiles.describe(file, warning));
    }
    String scenarios =
        root.getScenarioSets().stream()
            .map(set -> Figures.fixed(Cases.table(set).size(), 0))
            .collect(Collectors.joining(" × "));
    String size =
        String.join(
            ", ",
            Figures.count(Cell.of(root.getHorizon()).size(), "cell"),
            String.join(", ", SourceKinds.counts(root, true)),
            String.join(", ", SourceKinds.counts(root, false)),
            scenarios + ("1".equals(scenarios) ? " scenario" : " scenarios"));
    spec.commandLine().getOut().println(file + " is valid: " + size + ".");
    return ExitCode.OK;
  }
}
