package org.procura.cli.offers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.ProcurementCase;
import org.procura.model.Settlement;
import org.procura.model.calendar.Quote;
import org.procura.tables.quotes.QuotedForwards;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "forwards",
    description = "Adds a year's base and peak forwards, or updates their prices.",
    sortOptions = false)
final class ForwardsCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUOTES",
      description = "A sheet of products such as Cal-27. Default: the case's forward curve.")
  Path sheet;

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      description = "The year of delivery. Default: all of the horizon.")
  Integer year;

  @Option(
      names = "--months",
      description = "From the curve, add the months beside the year and its quarters.")
  boolean months;

  @Option(
      names = "--max-mw",
      paramLabel = "MW",
      description = "The largest size of each. Default: the mean load.")
  Double maximum;

  @Option(names = "--lot-mw", paramLabel = "MW", description = "Sizes are whole multiples of this.")
  Double lot;

  @Option(
      names = "--settlement",
      paramLabel = "physical|financial",
      description = "Default: physical.")
  Settlement settlement;

  @Mixin QuoteFileOptions file;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    QuotedForwards.Terms terms = new QuotedForwards.Terms(year, maximum, lot, settlement);
    List<Quote> quotes =
        sheet == null
            ? QuotedForwards.ofCurve(root, months, note -> OptionHints.warn(spec, List.of(note)))
            : file.read(sheet, root, QuotedForwards.sieve(terms, root));
    QuotedForwards forwards = new QuotedForwards(quotes, terms, root);
    OptionHints.warn(spec, forwards.notes());
    forwards.applyTo(root).forEach(spec.commandLine().getOut()::println);
    edited.save(root, spec);
    return ExitCode.OK;
  }
}
