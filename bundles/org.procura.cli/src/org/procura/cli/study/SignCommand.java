package org.procura.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.analysis.position.Tranche;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.report.PlanNotes;
import org.procura.report.TextSummary;
import org.procura.report.Warnings;
import org.procura.report.decision.PurchaseTable;
import org.procura.solving.current.SolvedCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code sign} command. */
@Command(
    name = "sign",
    description = "Turns offers of the current plan into deals, with their size and price fixed.",
    sortOptions = false)
public final class SignCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin EditedCase edited;

  @Parameters(
      index = "1..*",
      paramLabel = "OFFER",
      description = "The name of an offer. Default: all that the plan signs.")
  List<String> names = List.of();

  @Option(
      names = "--date",
      paramLabel = "DAY",
      description =
          "The day of signing, such as 2026-11-30. Default: the date of the case, or else today.")
  LocalDate date;

  @Option(names = "--dry-run", description = "Show what would be signed, and change nothing.")
  boolean dryRun;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    SolvedCase solved = CommandPlan.saved(root, edited.file);
    Tranche tranche = names.isEmpty() ? Tranche.of(solved) : Tranche.of(solved).only(names);
    PrintWriter out = spec.commandLine().getOut();
    if (tranche.offers().isEmpty()) {
      out.println("The plan has no offer left to sign.");
      return ExitCode.OK;
    }
    OptionHints.warn(spec, Warnings.beforeSigning(solved));
    try {
      tranche.requireWithinLimits();
    } catch (Refusal broken) {
      throw new Refusal(edited.file + ": " + broken.getMessage());
    }
    new PurchaseTable(solved).full(tranche.offers()).lines().forEach(out::println);
    new PlanNotes(solved.result())
        .allInclusive(tranche.offers())
        .forEach(note -> TextSummary.wrapped(note).forEach(out::println));
    out.println();
    if (dryRun) {
      out.println("Nothing was signed.");
      return ExitCode.OK;
    }
    LocalDate day = date != null ? date : CaseDate.of(root).day().orElseGet(LocalDate::now);
    Result after = tranche.sign(root, day).result();
    edited.save(root, spec);
    out.println("Signed " + Figures.count(tranche.offers().size(), "deal") + " on " + day + ".");
    try {
      ResultFiles.save(after, ResultFiles.beside(edited.saved()));
    } catch (IOException e) {
      OptionHints.warn(
          spec, List.of("the plan must be solved again. " + InputException.explain(e)));
    }
    return ExitCode.OK;
  }
}
