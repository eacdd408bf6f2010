package org.procura.cli.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.offers.QuoteFileOptions;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.validation.CaseValidator;
import org.procura.scenarios.market.PricePinning;
import org.procura.tables.quotes.QuoteSieve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "forward", description = "Pins the expected prices to a forward curve.")
final class ForwardCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EditedCase edited;
  @Mixin QuoteFileOptions quotes;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CURVE",
      description =
          "An exchange's sheet of products such as Cal-27, or a table with the columns period, price and optionally block.")
  Path table;

  @Option(names = "--clear", description = "Go back to the fitted means.")
  boolean clear;

  @Option(
      names = "--own",
      description = "Pin them to the forwards on offer in the case, and update the scenarios.")
  boolean own;

  @Override
  public Integer call() throws IOException {
    if (Stream.of(table != null, own, clear).filter(given -> given).count() != 1) {
      throw new InputException("Give either a CURVE, or --own, or --clear");
    }
    ProcurementCase root = edited.load();
    PriceGenerator generator = root.getMarket().getGenerator();
    if (own) {
      CaseFiles.refuseErrors(edited.file, CaseValidator.validate(root));
    } else if (generator == null) {
      throw new InputException(edited.file, "the case has no price generator; fit one first");
    }
    if (clear) {
      generator.getCells().forEach(PriceCell::unsetForward);
    } else {
      PricePinning pinning =
          own
              ? PricePinning.toOffers(EcoreUtil.copy(root))
              : PricePinning.toSheet(quotes.read(table, root, QuoteSieve.horizon(root)), root);
      pinning.applyTo(root);
      OptionHints.warn(spec, pinning.warnings());
      spec.commandLine().getOut().println(pinning.summary());
    }
    edited.save(root, spec);
    return ExitCode.OK;
  }
}
