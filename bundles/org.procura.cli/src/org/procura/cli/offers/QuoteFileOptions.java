package org.procura.cli.offers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.procura.cli.cases.StyleOptions;
import org.procura.cli.terminal.OptionHints;
import org.procura.history.options.HistoryOptions;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Quote;
import org.procura.model.money.MoneyFormat;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.tables.quotes.ForwardTable;
import org.procura.tables.quotes.QuoteOptions;
import org.procura.tables.quotes.QuoteSieve;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads forward quotes. */
public final class QuoteFileOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Mixin StyleOptions style;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The one sheet to read.")
  String sheet;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description =
          "Any part of the header of the prices, or #3 for the third column. Default: the settlement price.")
  String column;

  @Option(
      names = "--rows",
      paramLabel = "TEXT",
      description = "The market to read, by words in its title, its product codes or its rows.")
  String rows;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "What 1 of the file's currency is worth in that of the case.")
  Double rate;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of prices that name none, such as MWh or ct/kWh.")
  String unit;

  @Option(
      names = "--profile",
      paramLabel = "base|peak",
      description = "The hours of products that name none.")
  String profile;

  /** Reads the quotes for a case. What is left out goes to standard error. */
  public List<Quote> read(Path file, ProcurementCase root, QuoteSieve sieve) throws IOException {
    return read(
        file,
        new QuoteOptions(
            sheet,
            column,
            rows,
            style.decimalMark,
            style.dateOrder,
            CurrencyExchange.into(MoneyFormat.of(root), rate).near(root),
            unit == null ? null : HistoryOptions.Notation.unit(unit),
            profile == null ? null : DeliveryProfile.require(profile),
            style.encoding()),
        sieve,
        spec);
  }

  /** The same for a command that takes the options in another way. */
  public static List<Quote> read(
      Path file, QuoteOptions options, QuoteSieve sieve, CommandSpec spec) throws IOException {
    ReadingNotes notes = new ReadingNotes();
    List<Quote> quotes = OptionHints.asking(() -> ForwardTable.read(file, options, sieve, notes));
    OptionHints.report(spec, notes.record(), notes);
    return quotes;
  }
}
