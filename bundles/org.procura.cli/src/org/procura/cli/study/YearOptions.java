package org.procura.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.cli.scenarios.ReadingOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.calendar.StandardCalendar;
import org.procura.scenarios.Realisation;
import org.procura.scenarios.fit.DatedHorizon;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say which realised year to settle plans against. */
final class YearOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--year",
      paramLabel = "NAME",
      description =
          "The realised year. Default: the last whole one that no generator was fitted to.")
  String name;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "Take the year from a table of period, block, demand, buy_price and sell_price.")
  Path table;

  @Option(
      names = "--prices",
      paramLabel = "FILE",
      description = "Take its prices from a history file. May be repeated.")
  List<Path> prices = new ArrayList<>();

  @Option(
      names = "--load",
      paramLabel = "FILE",
      description = "Take its demand from a history file. May be repeated.")
  List<Path> load = new ArrayList<>();

  @Option(
      names = "--calendar",
      paramLabel = "NAME",
      description =
          "The calendar for history files, if not the case's: " + StandardCalendar.NAMES + ".")
  String calendar;

  @Mixin ReadingOptions reading;

  /** A year of a copy of the case, which itself stays as it is. */
  RealisedYear read(ProcurementCase given, Path file) throws IOException {
    ProcurementCase root = EcoreUtil.copy(given);
    boolean history = !prices.isEmpty() || !load.isEmpty();
    if (table != null && history) {
      throw new Refusal("Give the year with --table, or with --prices and --load, but not both.");
    }
    if (table != null || history) {
      root.getRealisedYears().clear();
    }
    if (table != null) {
      root.getRealisedYears().add(reading.realised(table, root));
    } else if (history) {
      readHistory(root, reading.frame(root, file, calendar));
      // A file may spill a few hours into the next year, or cover years that the other does not.
      int fullest = root.getRealisedYears().stream().mapToInt(YearOptions::known).max().orElse(0);
      root.getRealisedYears().removeIf(year -> name == null && known(year) < fullest);
    }
    return choose(root, file);
  }

  private void readHistory(ProcurementCase root, DatedHorizon frame) throws IOException {
    if (!prices.isEmpty()) {
      reading.addRealised(prices, Kind.PRICE, frame, root);
    }
    if (!load.isEmpty()) {
      reading.addRealised(load, Kind.LOAD, frame, root);
    }
  }

  private RealisedYear choose(ProcurementCase root, Path file) throws InputException {
    if (root.getRealisedYears().isEmpty()) {
      throw new InputException(
          file,
          "the case has no realised year. Give one with --table, or with --prices and --load");
    }
    return (name == null
            ? Realisation.fairest(root)
            : root.getRealisedYears().stream()
                .filter(year -> name.equals(year.getName()))
                .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "there is no realised year \""
                        + name
                        + "\". Choose one of "
                        + root.getRealisedYears().stream()
                            .map(Labels::name)
                            .collect(Collectors.joining(", "))));
  }

  private static int known(RealisedYear year) {
    return year.getValues().stream()
        .mapToInt(value -> (value.isSetDemand() ? 1 : 0) + (value.isSetBuyPrice() ? 1 : 0))
        .sum();
  }
}
