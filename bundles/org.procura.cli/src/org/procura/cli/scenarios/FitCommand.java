package org.procura.cli.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.Generator;
import org.procura.model.LevelProcess;
import org.procura.model.Limits;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.NewCase;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.DemandFit;
import org.procura.scenarios.fit.HistoryFit;
import org.procura.scenarios.fit.PriceFit;
import org.procura.scenarios.fit.SolarFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    description = "Fits a generator of the case to history files.",
    sortOptions = false)
final class FitCommand implements Callable<Integer> {
  enum Subject {
    PRICE,
    LOAD,
    SOLAR
  }

  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "CSV, .xlsx or .xls files.")
  List<Path> files;

  @Option(
      names = "--kind",
      required = true,
      paramLabel = "price|load|solar",
      description = "What the files hold.")
  Subject subject;

  @Mixin CalendarOption calendar;

  @Option(
      names = "--start",
      paramLabel = "PERIOD",
      description = "Create the case, starting with a period such as 2027-01, 2027-Q1 or 2027-W01.")
  String start;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "The periods of the new case. Default: a year.")
  Integer length;

  @Option(
      names = "--hedge",
      description =
          "Let the new case hedge at most 110%% of its demand, and settle the rest on the market. Default: cover all in advance.")
  boolean hedge;

  @Mixin ProcessOption process;

  @Option(
      names = "--correlation",
      paramLabel = "R",
      description = "The correlation of a year's prices with its demand, from -1 to 1. Default: 0.")
  Double correlation;

  @Option(
      names = "--growth",
      paramLabel = "G",
      description = "The yearly growth of the load, such as 0.02.")
  Double growth;

  @Option(
      names = "--uniform",
      arity = "2",
      paramLabel = "RANGE",
      description =
          "Instead of fitting the load's variation, take these half-widths: shared by all cells, and each cell's own.")
  double[] uniform;

  @Option(
      names = "--sell-share",
      paramLabel = "S",
      description = "The sell price as a share of the buy price. Default: 0.9.")
  Double sellShare;

  @Option(
      names = "--market-fee",
      paramLabel = "F",
      description = "What each MWh from the market costs on top of its price.")
  Double marketFee;

  @Option(
      names = "--leave-out",
      split = ",",
      paramLabel = "PERIOD",
      description = "Periods of the history not to fit to.")
  List<String> leftOut = List.of();

  @Mixin ReadingOptions reading;

  @Override
  public Integer call() throws IOException {
    checkOptions();
    ProcurementCase root = start == null ? edited.load() : create();
    if (subject == Subject.SOLAR && root.getConsumer().getGenerator() == null) {
      throw new InputException(
          edited.file, "fit the load first, since solar output is taken from it");
    }
    DatedHorizon frame = reading.frame(root, edited.file, start == null ? calendar.name : null);
    List<Observation> history =
        reading
            .read(
                files,
                subject == Subject.PRICE
                    ? Kind.PRICE
                    : subject == Subject.LOAD ? Kind.LOAD : Kind.OUTPUT,
                frame.schedule(),
                frame.length())
            .without(leftOut);
    Quantity quantity = subject == Subject.PRICE ? Quantity.BUY_PRICE : Quantity.DEMAND;
    LevelProcess chosen =
        process.or(
            uniform == null ? Generators.processes(quantity).get(0) : LevelProcess.MEAN_REVERTING,
            quantity);
    HistoryFit fit =
        switch (subject) {
          case PRICE -> PriceFit.of(history, leftOut, DatedHorizon.of(root), chosen);
          case LOAD -> new DemandFit(history, leftOut, frame, chosen, growth);
          case SOLAR -> new SolarFit(history, frame);
        };
    fit.applyTo(root);
    List<String> faults = Generators.faults(override(root));
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    OptionHints.warn(spec, fit.notes());
    fit.summary().forEach(spec.commandLine().getOut()::println);
    if (uniform != null) {
      spec.commandLine()
          .getOut()
          .println(
              "Variation as stated: uniform within ±"
                  + Figures.percent(uniform[0], 2)
                  + " shared, and ±"
                  + Figures.percent(uniform[1], 2)
                  + " in each cell");
    }
    edited.save(root, spec);
    spec.commandLine().getOut().println("The scenarios change only with 'procura scenarios draw'.");
    return ExitCode.OK;
  }

  private void checkOptions() throws InputException {
    if (subject != Subject.LOAD && (growth != null || uniform != null)) {
      throw new InputException("--growth and --uniform go with --kind load");
    } else if (subject != Subject.PRICE && sellShare != null) {
      throw new InputException("--sell-share goes with --kind price");
    } else if (marketFee != null
        && (subject != Subject.PRICE || !(marketFee >= 0 && marketFee <= Limits.MAGNITUDE))) {
      throw new InputException(
          "--market-fee goes with --kind price, and takes an amount of 0 or more");
    } else if (start == null && hedge) {
      throw new InputException("--hedge goes with --start");
    } else if (subject != Subject.PRICE && correlation != null) {
      throw new InputException("--correlation goes with --kind price");
    } else if (subject == Subject.SOLAR && process.name != null) {
      throw new InputException("--process goes with --kind price or load");
    } else if (start == null && length != null) {
      throw new InputException("--length goes with --start");
    } else if (start == null && !Files.exists(edited.file)) {
      throw new InputException(
          edited.file, "no such file. To create a case, add --start and --calendar");
    }
  }

  private ProcurementCase create() throws InputException {
    if (Files.exists(edited.file)) {
      throw new InputException(
          edited.file, "already exists. Leave --start out to fit its generators");
    } else if (calendar.name == null) {
      throw new InputException("--start needs --calendar");
    }
    DatedPeriod first =
        DatedPeriod.parse(start)
            .orElseThrow(
                () ->
                    new InputException(
                        "--start takes a period such as 2027-01, 2027-Q1 or 2027-W01, not \""
                            + start
                            + "\""));
    ProcurementCase root =
        DatedHorizon.newCase(
            StandardCalendar.require(calendar.name),
            reading.zone(),
            first,
            length == null ? first.length().perYear() : length);
    if (hedge) {
      NewCase.hedge(root);
    }
    return root;
  }

  /** Puts what the user stated over what was fitted, and returns the generator. */
  private Generator override(ProcurementCase root) {
    if (subject == Subject.PRICE) {
      PriceGenerator prices = root.getMarket().getGenerator();
      prices.setSellShare(sellShare == null ? prices.getSellShare() : sellShare);
      if (correlation != null) {
        prices.setDemandCorrelation(correlation);
      }
      if (marketFee != null) {
        root.getMarket().setFee(marketFee);
      }
      return prices;
    }
    DemandGenerator demand = root.getConsumer().getGenerator();
    if (uniform != null) {
      demand.setDistribution(Distribution.UNIFORM);
      demand.setSharedVariation(uniform[0]);
      demand.setOwnVariation(uniform[1]);
      demand.setOrigin(demand.getOrigin() + " Its range was stated.");
    }
    return demand;
  }
}
