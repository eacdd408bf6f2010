package org.procura.cli.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.cli.cases.StyleOptions;
import org.procura.cli.offers.QuoteFileOptions;
import org.procura.cli.terminal.OptionHints;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.LayoutAnswers;
import org.procura.history.shape.ShapeFit;
import org.procura.history.shape.ShapeSeries;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Quote;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.Quantity;
import org.procura.model.table.ShapeTable;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.HistoryFit;
import org.procura.scenarios.fit.RealisedFit;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.tables.cases.RealisedTable;
import org.procura.tables.quotes.QuoteOptions;
import org.procura.tables.quotes.QuoteSieve;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads history files. */
public final class ReadingOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Mixin public StyleOptions style;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description =
          "Any unambiguous part of the header of the values, or #3 for the third column. Repeat it to add registers up.")
  List<String> columns = List.of();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The one sheet to read.")
  String sheet;

  @Option(
      names = "--rows",
      paramLabel = "TEXT",
      description =
          "Read only rows with these words, such as a meter's number, or the table with them in its title.")
  String rows;

  @Option(
      names = "--header-row",
      paramLabel = "N",
      description = "The line of the headers, or 0 if there are none.")
  Integer headerRow;

  @Option(
      names = "--time",
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns of the date and the time, by header or by number.")
  List<String> time = List.of();

  @Option(
      names = "--time-format",
      paramLabel = "PATTERN",
      description =
          "How the --time columns read when joined by blanks, such as 'dd.MM.yyyy HH:mm'.")
  String timeFormat;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "W, kW, MW, Wh, kWh or MWh for a load. For prices the energy that they are for, or a whole unit such as ct/kWh or GBP/MWh.")
  String unit;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "What 1 of the files' currency is worth in that of the case.")
  Double rate;

  @Option(
      names = "--currency",
      paramLabel = "CODE",
      description =
          "The currency to read prices into, for a case that states none. Default: the files' for a new case, or EUR with --rate.")
  String currency;

  @Option(
      names = "--split",
      paramLabel = "hours|FILE",
      description =
          "Share daily or monthly values out by hours, or by the shape of an hourly file.")
  String split;

  @Option(
      names = "--split-column",
      paramLabel = "NAME",
      description = "The column of the --split file.")
  String splitColumn;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The time zone of the files, such as Asia/Seoul. Default: the calendar's.")
  String zone;

  @Option(
      names = "--clock",
      paramLabel = "ZONE",
      description =
          "The time zone of the files alone. Unlike --zone, it never moves a standard calendar.")
  String clock;

  @Option(
      names = "--profile",
      paramLabel = "base|peak",
      description = "For quotes, the hours of products that name none.")
  String profile;

  @Option(
      names = "--layouts",
      paramLabel = "WORKSPACE|none",
      defaultValue = "${env:PROCURA_WORKSPACE:-${sys:user.home}/procura-workspace}",
      description =
          "The workspace whose remembered answers fill in what no option states. Default: the workbench's.")
  String layouts;

  @Option(
      names = "--stamps",
      paramLabel = "start|end",
      description = "Which end of its interval a time marks.")
  HistoryOptions.Stamps stamps;

  @Option(
      names = "--readings",
      paramLabel = "interval|cumulative",
      description = "Whether energy is that of each interval, or a meter's running total.")
  HistoryOptions.Readings readings;

  @Option(
      names = "--add-repeats",
      description = "Add up loads that have the same time, as for several meters.")
  boolean addRepeats;

  @Option(names = "--drop-zeros", description = "Treat a load of zero as a gap.")
  boolean dropZeros;

  @Option(names = "--drop-spikes", description = "Treat spikes as gaps.")
  boolean dropSpikes;

  /** The case that the files are read for, if any. */
  private ProcurementCase target;

  /** The currency that prices are read into. A case that states none takes that of --currency. */
  private CurrencyExchange exchange(ProcurementCase root) {
    CurrencyExchange stated = new CurrencyExchange(currency, false, rate);
    if (root != null
        && currency != null
        && root.getCurrency() != null
        && !root.getCurrency().equals(stated.currency())) {
      throw new Refusal(
          "The case is in "
              + root.getCurrency()
              + ", which --currency does not change; convert the files with --rate");
    } else if (root != null && currency != null) {
      root.setCurrency(stated.currency());
    }
    return root == null ? stated : CurrencyExchange.into(root, rate);
  }

  /** Null if none is stated. */
  ZoneId zone() {
    return zone == null ? null : Calendars.zone(zone);
  }

  /** The frame of a case, which is first given the named calendar unless that is null. */
  public DatedHorizon frame(ProcurementCase root, Path file, String calendar)
      throws InputException {
    if (calendar != null) {
      Calendars.install(StandardCalendar.require(calendar), zone(), root.getHorizon());
    } else if (root.getHorizon().getCalendar() == null) {
      throw new InputException(
          file, "the case has no calendar. Give it one with --calendar " + StandardCalendar.NAMES);
    }
    target = root;
    return DatedHorizon.of(root);
  }

  /** All the forward quotes in a sheet, since an advance may yet move the horizon. */
  List<Quote> quotes(Path file, ProcurementCase root) throws IOException {
    if (columns.size() > 1) {
      throw new InputException("Quotes take one --column");
    }
    QuoteOptions options =
        new QuoteOptions(
            sheet,
            columns.isEmpty() ? null : columns.get(0),
            rows,
            style.decimalMark,
            style.dateOrder,
            CurrencyExchange.into(MoneyFormat.of(root), rate).near(root),
            unit == null ? null : HistoryOptions.Notation.unit(unit),
            profile == null ? null : DeliveryProfile.require(profile),
            style.encoding());
    return QuoteFileOptions.read(file, options, QuoteSieve.NONE, spec);
  }

  /** The realised year in a table of cells. */
  public RealisedYear realised(Path table, ProcurementCase root) throws IOException {
    exchange(root);
    ReadingNotes notes = new ReadingNotes();
    RealisedYear year =
        OptionHints.asking(() -> RealisedTable.read(table, root, style.options(), rate, notes));
    OptionHints.report(spec, List.of(), notes);
    return year;
  }

  /**
   * Adds the realised years in history files to a case, and returns a line on each. A case with
   * shapes is settled hour by hour, so its years keep the hours of the files.
   */
  public List<String> addRealised(
      List<Path> files, Kind kind, DatedHorizon frame, ProcurementCase root) throws IOException {
    if (kind == Kind.OUTPUT) {
      throw new InputException("A realised year takes --kind price or --kind load");
    }
    History history = read(files, kind, frame.schedule(), frame.length());
    HistoryFit years =
        new RealisedFit(
            history.cells(), kind == Kind.PRICE ? Quantity.BUY_PRICE : Quantity.DEMAND, frame);
    OptionHints.warn(spec, years.notes());
    years.applyTo(root);
    List<String> lines = new ArrayList<>(years.summary());
    if (root.getShapes() != null) {
      ShapeSeries series =
          new ShapeSeries(
              kind == Kind.PRICE ? history : null, kind == Kind.PRICE ? null : history, List.of());
      try {
        List<String> hourly =
            new ShapeFit(frame.periods(), frame.schedule(), series, ShapeTable.EMPTY)
                .applyToRealised(root);
        lines.add(
            hourly.isEmpty()
                ? "Only the sums by cell were kept, as no whole year could take these hours."
                : "With their own hours: " + String.join(", ", hourly));
      } catch (Refusal noHours) {
        OptionHints.warn(spec, List.of(noHours.getMessage() + ". Only the sums by cell were kept"));
      }
    }
    return lines;
  }

  /** Reads the files, and says on standard error how they were read and what is amiss. */
  public History read(List<Path> files, Kind kind, Schedule schedule, PeriodLength length)
      throws IOException {
    HistoryOptions stated =
        new HistoryOptions(
            kind,
            new HistoryOptions.Selection(
                sheet, columns, rows, new HistoryOptions.Pointing(headerRow, time, timeFormat)),
            new HistoryOptions.Notation(
                unit == null ? null : HistoryOptions.Notation.unit(unit),
                clock == null ? zone() : Calendars.zone(clock),
                style.dateOrder,
                style.decimalMark,
                stamps,
                readings,
                style.encoding()),
            new HistoryOptions.Cleaning(addRepeats, dropZeros, dropSpikes),
            exchange(target),
            split == null
                ? null
                : new HistoryOptions.Split(
                    split.equalsIgnoreCase("hours") ? null : Path.of(split), splitColumn));

    HistoryOptions options = withRemembered(stated, files.get(0));
    History history = OptionHints.asking(() -> History.read(files, options, schedule, length));
    OptionHints.report(spec, history.record(), history.notes());
    if (target != null) {
      options.exchange().settle(target, history.currency());
    }
    return history;
  }

  private HistoryOptions withRemembered(HistoryOptions stated, Path file) throws IOException {
    if (layouts.equals("none")) {
      return stated;
    }
    LayoutAnswers answers = LayoutAnswers.remembered(Path.of(layouts), stated.kind(), file, sheet);
    HistoryOptions options = answers.fill(stated);
    if (!options.equals(stated)) {
      OptionHints.warn(
          spec,
          List.of(
              file
                  + ": where no option says otherwise, the wizard's answers for this layout were used: "
                  + answers.texts().entrySet().stream()
                      .map(each -> each.getKey() + " " + Row.quote(each.getValue()))
                      .collect(Collectors.joining(", "))
                  + ". Turn that off with --layouts none"));
    }
    return options;
  }
}
