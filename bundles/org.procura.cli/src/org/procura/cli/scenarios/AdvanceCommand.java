package org.procura.cli.scenarios;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.procura.analysis.position.Position;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.shape.PlantOutput;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.io.CaseFiles;
import org.procura.model.validation.CaseValidator;
import org.procura.report.TextSummary;
import org.procura.report.decision.PositionFigures;
import org.procura.review.Advance;
import org.procura.review.AdvanceOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code advance} command. */
@Command(
    name = "advance",
    sortOptions = false,
    description = {
      "Moves a case to a later day: takes the ended periods from your files, fits the generators again, pins prices to the live quotes, and draws again.",
      "It changes all of that or nothing."
    },
    footer =
        "%nThe options of 'procura history', such as --unit or --column, may follow each series of files, and hold for that series alone.")
public final class AdvanceCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin EditedCase edited;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "DAY",
      description = "The new date of the case, such as 2027-04-01.")
  String to;

  @Option(
      names = "--prices",
      paramLabel = "FILE...",
      hideParamSyntax = true,
      parameterConsumer = SeriesFiles.Taker.class,
      description = "Spot prices, by the hour or as monthly means.")
  List<SeriesFiles> prices = List.of();

  @Option(
      names = "--load",
      paramLabel = "FILE...",
      hideParamSyntax = true,
      parameterConsumer = SeriesFiles.Taker.class,
      description = "Meter readings, or monthly bills.")
  List<SeriesFiles> load = List.of();

  @Option(
      names = "--plant",
      paramLabel = "NAME FILE... --capacity MW",
      hideParamSyntax = true,
      parameterConsumer = SeriesFiles.Taker.class,
      description = "The output of a plant of the shapes. May be repeated.")
  List<SeriesFiles> plants = List.of();

  @Option(
      names = "--quotes",
      paramLabel = "FILE",
      hideParamSyntax = true,
      parameterConsumer = SeriesFiles.Taker.class,
      description =
          "Today's forward quotes. They reprice the forwards of the same delivery, and add the others.")
  List<SeriesFiles> quotes = List.of();

  @Option(
      names = "--until",
      paramLabel = "PERIOD",
      description = "Lengthen the horizon to this period, such as 2028-06.")
  String until;

  @Option(
      names = "--from",
      paramLabel = "PERIOD",
      description = "Drop the periods before this one.")
  String from;

  @Mixin CalendarOption calendar;

  @Option(names = "--dry-run", description = "Show what would change, and write nothing.")
  boolean dryRun;

  @Override
  public Integer call() throws IOException {
    LocalDate day =
        CaseDate.parse(to)
            .orElseThrow(
                () ->
                    new InputException("--to takes a day such as 2027-04-01, not \"" + to + "\""));
    if (prices.size() > 1 || load.size() > 1 || quotes.size() > 1) {
      throw new InputException(
          "Give --prices, --load and --quotes once each, with all their files behind them");
    }
    ProcurementCase root = edited.load();
    CaseFiles.refuseErrors(edited.file, CaseValidator.validate(root));
    if (calendar.name != null) {
      Stream.of(prices, load, plants)
          .flatMap(List::stream)
          .map(series -> series.reading)
          .findFirst()
          .orElseGet(ReadingOptions::new)
          .frame(root, edited.file, calendar.name);
    }
    List<PlantOutput> outputs = new ArrayList<>();
    for (SeriesFiles plant : plants) {
      outputs.add(
          new PlantOutput(
              plant.words.get(0), plant.capacity, plant.read(1, Kind.OUTPUT, root, edited.file)));
    }
    AdvanceOrder order =
        new AdvanceOrder(
            day,
            read(prices, Kind.PRICE, root),
            read(load, Kind.LOAD, root),
            outputs,
            quotes.isEmpty() ? List.of() : quotes.get(0).quotes(root),
            period("--until", until),
            period("--from", from));
    Advance advance;
    try {
      advance = new Advance(root, order);
    } catch (Refusal refused) {
      throw new InputException(edited.file, refused.getMessage());
    }

    PrintWriter out = spec.commandLine().getOut();
    OptionHints.warn(spec, advance.warnings());
    advance.changes().forEach(out::println);
    out.println();
    out.println("With the deals alone:");
    new PositionFigures(Position.ofDeals(advance.result()))
        .outlook()
        .forEach(line -> TextSummary.wrapped(line).forEach(out::println));
    out.println();
    if (dryRun) {
      out.println("Nothing was written.");
    } else {
      advance.applyTo(root);
      edited.save(root, spec);
    }
    return ExitCode.OK;
  }

  private Optional<History> read(List<SeriesFiles> series, Kind kind, ProcurementCase root)
      throws IOException {
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(series.get(0).read(0, kind, root, edited.file));
  }

  private static Optional<DatedPeriod> period(String option, String name) throws InputException {
    Optional<DatedPeriod> period = DatedPeriod.parse(name);
    if (name != null && period.isEmpty()) {
      throw new InputException(
          option + " takes a period such as 2028-06, 2028-Q2 or 2028-W26, not \"" + name + "\"");
    }
    return period;
  }
}
