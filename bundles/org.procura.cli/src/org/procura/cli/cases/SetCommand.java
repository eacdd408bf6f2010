package org.procura.cli.cases;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SignedQuotes;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.tables.cases.FieldChanges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code set} command. */
@Command(
    name = "set",
    sortOptions = false,
    description = "Changes settings of a case, or fields of an offer, by their names in tables.")
public final class SetCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NAME=VALUE",
      description = "Such as budget=1300000. An empty value clears the field.")
  List<String> changes;

  @Option(
      names = "--offer",
      paramLabel = "NAME",
      description = "Change this offer, deal, unit or charge, and not the settings.")
  String offer;

  @Option(names = "--dry-run", description = "Show what would change, and write nothing.")
  boolean dryRun;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    ProcurementCase before = EcoreUtil.copy(root);
    SignedQuotes.complete(root);
    List<String> lines;
    try {
      lines =
          (offer == null
                  ? FieldChanges.of(root)
                  : FieldChanges.of(root, SourceKinds.named(root.getSources(), offer)))
              .apply(changes);
    } catch (Refusal refused) {
      throw new InputException(edited.file, refused.getMessage());
    }
    List<Finding> findings = CaseValidator.broughtBy(before, root);
    CaseFiles.refuseErrors(edited.file, findings);
    OptionHints.warn(spec, findings.stream().map(Finding::message).toList());
    PrintWriter out = spec.commandLine().getOut();
    lines.forEach(out::println);
    if (dryRun) {
      out.println("Nothing was written.");
    } else {
      edited.save(root, spec);
    }
    return ExitCode.OK;
  }
}
