package org.procura.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.analysis.position.AgreedDeals;
import org.procura.analysis.position.Tranche;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.Agreement;
import org.procura.model.edit.DealEdits;
import org.procura.model.io.ResultFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.OfferState;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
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
      description = "The name of an offer. Default: all that the plan has chosen.")
  List<String> names = List.of();

  @Option(
      names = "--date",
      paramLabel = "DAY",
      description =
          "The day of signing, such as 2026-11-30. Default: the date of the case, or else today.")
  LocalDate date;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description =
          "The agreed size of the one OFFER: MW, a share such as 0.5, or a contract's MWh. The rest of the offer stays open.")
  Double size;

  @Option(
      names = "--price",
      paramLabel = "PRICE",
      description = "The agreed price of the one OFFER, per MWh.")
  Double price;

  @Option(names = "--dry-run", description = "Show what would be signed, and change nothing.")
  boolean dryRun;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    LocalDate day = date != null ? date : CaseDate.of(root).day().orElseGet(LocalDate::now);
    if (size != null || price != null) {
      return signAsAgreed(root, day);
    }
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
    new PurchaseTable(solved).full(tranche.tradable()).lines().forEach(out::println);
    new PlanNotes(solved.result())
        .allInclusive(tranche.offers())
        .forEach(note -> TextSummary.wrapped(note).forEach(out::println));
    out.println();
    if (dryRun) {
      out.println("Nothing was signed.");
      return ExitCode.OK;
    }
    SolvedCase after = tranche.sign(root, day);
    edited.save(root, spec);
    out.println("Signed " + Figures.count(tranche.offers().size(), "deal") + " on " + day + ".");
    tranche.whySolveAgain(after).ifPresent(out::println);
    try {
      ResultFiles.save(after.result(), ResultFiles.beside(edited.saved()));
    } catch (IOException e) {
      OptionHints.warn(
          spec, List.of("the plan must be solved again. " + InputException.explain(e)));
    }
    return ExitCode.OK;
  }

  private int signAsAgreed(ProcurementCase root, LocalDate day) throws IOException {
    if (names.size() != 1) {
      throw new InputException("--size and --price are those of one offer, so name just one");
    }
    Agreement agreed =
        new Agreement(
            size == null ? OptionalDouble.empty() : OptionalDouble.of(size),
            price == null ? OptionalDouble.empty() : OptionalDouble.of(price));
    Offer deal;
    try {
      Offer offer = SourceKinds.named(SourceKinds.offers(root), names.get(0));
      deal =
          (DealEdits.needsPlan(offer, agreed)
                  ? Tranche.of(CommandPlan.saved(root, edited.file))
                      .only(names)
                      .sign(root, Map.of(offer.getId(), agreed), day)
                  : AgreedDeals.sign(
                      root,
                      List.of(new AgreedDeals.Order(offer.getId(), Optional.empty(), agreed)),
                      day))
              .get(0);
    } catch (Refusal refused) {
      throw new InputException(edited.file, refused.getMessage());
    }
    OptionHints.warn(
        spec,
        CaseValidator.validate(root).stream()
            .filter(finding -> EcoreUtil.isAncestor(deal, finding.element()))
            .map(Finding::message)
            .toList());
    PrintWriter out = spec.commandLine().getOut();
    out.println(Labels.place(deal) + ": " + SourceKinds.of(deal).caption(deal, root));
    if (OfferState.of(deal.getSignedFrom()) == OfferState.OFFER) {
      out.println("Still open: " + SourceKinds.of(deal).caption(deal.getSignedFrom(), root));
    }
    if (dryRun) {
      out.println("Nothing was signed.");
    } else {
      edited.save(root, spec);
      out.println(
          "Signed 1 deal on " + day + ". Solve the case again, since the plan had other terms.");
    }
    return ExitCode.OK;
  }
}
