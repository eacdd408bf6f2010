package org.procura.cli.scenarios;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.InputException;
import org.procura.cli.solve.ResultJson;
import org.procura.cli.terminal.ExitCode;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.LevelProcess;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.io.CaseFiles;
import org.procura.model.table.Quantity;
import org.procura.report.TextSummary;
import org.procura.report.risk.TrackTables;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.track.TrackRecord;
import org.procura.scenarios.track.TrackedYear;
import org.procura.sheets.listing.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "record",
    description =
        "Fits to a few years of history at a time, and says how often the next left the 90%% band.",
    sortOptions = false)
final class RecordCommand implements Callable<Integer> {
  enum Subject {
    PRICE,
    LOAD
  }

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "CASE", description = "A .procura file. It is not changed.")
  Path file;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "History files to roll over, in place of the case's realised years.")
  List<Path> files = List.of();

  @Option(
      names = "--kind",
      paramLabel = "price|load",
      description = "What to roll over. Default, without files: both.")
  Subject subject;

  @Option(
      names = "--years",
      paramLabel = "N",
      description = "The most years that each fit takes. Default: 3.")
  int window = TrackRecord.WINDOW;

  @Mixin ProcessOption process;

  @Option(
      names = "--calendar",
      paramLabel = "NAME",
      description = "The calendar, if not the case's: " + StandardCalendar.NAMES + ".")
  String calendar;

  @Option(names = "--json", description = "Print one JSON object instead of the tables.")
  boolean json;

  @Mixin ReadingOptions reading;

  @Override
  public Integer call() throws IOException {
    if (window < 1) {
      throw new InputException("--years must be at least 1");
    } else if (!files.isEmpty() && subject == null) {
      throw new InputException("Say what the files hold, with --kind price or --kind load");
    }
    ProcurementCase root = CaseFiles.load(file);
    DatedHorizon frame = reading.frame(root, file, calendar);
    List<TrackRecord> records = new ArrayList<>();
    for (Subject each : subject == null ? List.of(Subject.values()) : List.of(subject)) {
      records.add(roll(root, frame, each));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(json(records));
      return ExitCode.OK;
    }
    for (TrackRecord each : records) {
      if (!each.years().isEmpty()) {
        Listing years = TrackTables.years(each, root);
        out.println(years.title() + ", with a " + each.process().getLiteral() + " level");
        years.lines().forEach(out::println);
      }
      TextSummary.wrapped(each.line()).forEach(out::println);
      out.println();
    }
    TextSummary.wrapped(TrackTables.METHOD).forEach(out::println);
    return ExitCode.OK;
  }

  private TrackRecord roll(ProcurementCase root, DatedHorizon frame, Subject what)
      throws IOException {
    Quantity quantity = what == Subject.PRICE ? Quantity.BUY_PRICE : Quantity.DEMAND;
    LevelProcess chosen = process.or(TrackRecord.process(root, quantity), quantity);
    if (files.isEmpty()) {
      return TrackRecord.of(root, quantity, chosen, window);
    }
    History history =
        reading.read(
            files,
            what == Subject.PRICE ? Kind.PRICE : Kind.LOAD,
            frame.schedule(),
            frame.length());
    return TrackRecord.of(history.cells(), frame, quantity, chosen, window);
  }

  private static String json(List<TrackRecord> records) {
    JsonArray all = new JsonArray();
    for (TrackRecord each : records) {
      JsonArray years = new JsonArray();
      for (TrackedYear tracked : each.years()) {
        JsonObject year = new JsonObject();
        year.addProperty("year", tracked.name());
        year.addProperty("fittedTo", tracked.fittedTo());
        year.addProperty("low", tracked.low());
        year.addProperty("median", tracked.median());
        year.addProperty("expected", tracked.expected());
        year.addProperty("high", tracked.high());
        year.addProperty("real", tracked.real());
        year.addProperty("place", tracked.place().word());
        year.addProperty("cellsMissing", tracked.missing());
        year.addProperty("covered", tracked.covered().orElse(null));
        years.add(year);
      }
      JsonObject one = new JsonObject();
      one.addProperty("kind", each.quantity() == Quantity.DEMAND ? "load" : "price");
      one.addProperty("process", each.process().getLiteral());
      one.addProperty("summary", each.line());
      one.add("years", years);
      all.add(one);
    }
    JsonObject whole = new JsonObject();
    whole.add("records", all);
    return ResultJson.print(whole);
  }
}
