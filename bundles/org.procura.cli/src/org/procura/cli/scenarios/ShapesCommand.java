package org.procura.cli.scenarios;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.shape.PlantOutput;
import org.procura.history.shape.ShapeFit;
import org.procura.history.shape.ShapeSeries;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.edit.ShapeEdits;
import org.procura.model.money.MoneyFormat;
import org.procura.model.shape.ShapeFigures;
import org.procura.model.table.Quantity;
import org.procura.model.table.ShapeTable;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.HistoryFit;
import org.procura.scenarios.fit.RealisedFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "shapes",
    sortOptions = false,
    description = {
      "Makes hourly shapes from prices, load and plant output, or shows those of the case.",
      "A series that is not given stays as the present shapes have it.",
      "Any option of 'procura history' may follow a series' files, and holds for that series alone."
    },
    footer = {
      "",
      "Example:",
      "  procura scenarios shapes site.procura --prices spot.csv --column PT \\",
      "    --load meter.csv --unit kWh --plant solar roof.csv --capacity 0.8"
    })
final class ShapesCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Option(
      names = "--prices",
      paramLabel = "FILE...",
      hideParamSyntax = true,
      parameterConsumer = SeriesFiles.Taker.class,
      description = "Spot prices, hourly or finer.")
  List<SeriesFiles> prices = List.of();

  @Option(
      names = "--load",
      paramLabel = "FILE...",
      hideParamSyntax = true,
      parameterConsumer = SeriesFiles.Taker.class,
      description = "The site's load, of any year.")
  List<SeriesFiles> load = List.of();

  @Option(
      names = "--plant",
      paramLabel = "NAME FILE... --capacity MW",
      hideParamSyntax = true,
      parameterConsumer = SeriesFiles.Taker.class,
      description = "A plant's output, of the same years as the prices. May be repeated.")
  List<SeriesFiles> plants = List.of();

  @Mixin CalendarOption calendar;

  @Option(
      names = "--realised",
      description =
          "Keep the files as realised years with their own hours, and leave the case's shapes.")
  boolean realised;

  @Option(
      names = "--clear",
      description = "Remove the case's shapes, or with files replace them whole.")
  boolean clear;

  @Override
  public Integer call() throws IOException {
    boolean files = !prices.isEmpty() || !load.isEmpty() || !plants.isEmpty();
    if (realised && (clear || !files) || prices.size() > 1 || load.size() > 1) {
      throw new InputException(
          "Give --prices and --load once each, with all their files, and any --plant. --realised needs files, and does not go with --clear");
    }
    ProcurementCase root = edited.load();
    ShapeTable table = files ? fit(root) : clear ? ShapeTable.EMPTY : Cases.table(root.getShapes());
    if (clear && !files) {
      ShapeEdits.replace(root, table, null);
    }
    OptionHints.warn(spec, ShapeEdits.doubts(root, table));
    List<String> summary = ShapeFigures.summary(table, root.getHorizon(), MoneyFormat.of(root));
    (summary.isEmpty() ? List.of("The case has no shapes, so each cell is one step.") : summary)
        .forEach(spec.commandLine().getOut()::println);
    if (files || clear) {
      edited.save(root, spec);
    }
    return ExitCode.OK;
  }

  private ShapeTable fit(ProcurementCase root) throws IOException {
    DatedHorizon frame =
        Stream.of(prices, load, plants)
            .flatMap(List::stream)
            .findFirst()
            .orElseThrow()
            .reading
            .frame(root, edited.file, calendar.name);
    History spot = prices.isEmpty() ? null : prices.get(0).read(0, Kind.PRICE, root, edited.file);
    History demand = load.isEmpty() ? null : load.get(0).read(0, Kind.LOAD, root, edited.file);
    List<PlantOutput> outputs = new ArrayList<>();
    for (SeriesFiles plant : plants) {
      outputs.add(
          new PlantOutput(
              plant.words.get(0), plant.capacity, plant.read(1, Kind.OUTPUT, root, edited.file)));
    }
    ShapeFit fit =
        new ShapeFit(
            frame.periods(),
            frame.schedule(),
            new ShapeSeries(spot, demand, outputs),
            clear || realised ? ShapeTable.EMPTY : Cases.table(root.getShapes()));
    OptionHints.warn(spec, fit.notes());
    if (!realised) {
      fit.kept().ifPresent(spec.commandLine().getOut()::println);
      fit.applyTo(root);
      return Cases.table(root.getShapes());
    }
    keep(spot, Quantity.BUY_PRICE, frame, root);
    keep(demand, Quantity.DEMAND, frame, root);
    List<String> names = fit.applyToRealised(root);
    if (names.isEmpty()) {
      throw new InputException(
          edited.file,
          "the files cover no realised year whole, which it needs to keep its own hours");
    }
    ShapeTable hours = ShapeTable.EMPTY;
    for (RealisedYear year : root.getRealisedYears()) {
      if (names.contains(year.getName())) {
        hours = hours.with(year.getName(), Cases.table(year.getShapes()).cells(year.getName()));
      }
    }
    return hours;
  }

  private void keep(History history, Quantity quantity, DatedHorizon frame, ProcurementCase root) {
    if (history != null) {
      HistoryFit years = new RealisedFit(history.cells(), quantity, frame);
      OptionHints.warn(spec, years.notes());
      years.summary().forEach(spec.commandLine().getOut()::println);
      years.applyTo(root);
    }
  }
}
