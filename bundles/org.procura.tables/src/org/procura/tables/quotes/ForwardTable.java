package org.procura.tables.quotes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.series.UnstatedUnit;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.ProductName;
import org.procura.model.calendar.Quote;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.NamedColumns;
import org.procura.sheets.column.PeriodNames;
import org.procura.sheets.file.Spreadsheet;

/** Reads forward prices: a table of period, price and optionally block, or an exchange's sheet. */
public final class ForwardTable {
  private static final NamedColumns.Spec SPEC =
      new NamedColumns.Spec(List.of("period", "block"), List.of("price"), List.of("block"));

  /** Further columns that are no mere comments. */
  private static final Pattern TELLING =
      Pattern.compile("(?iu)units?|currency|commodity|market|product|einheit|währung|unità|valuta");

  private ForwardTable() {}

  /** All the quotes, with their prices per MWh in the wanted currency. */
  public static List<Quote> read(Path file, QuoteOptions options, ReadingNotes notes)
      throws InputException {
    return read(file, options, QuoteSieve.NONE, notes);
  }

  /** Those that pass a sieve. If none does, all are given, for their user to refuse. */
  public static List<Quote> read(
      Path file, QuoteOptions options, QuoteSieve sieve, ReadingNotes notes) throws InputException {
    if (options.unit() != null && !options.unit().unit().isEnergy()) {
      throw new Ambiguity(
          Topic.UNIT, "A price is for a kWh or an MWh, not for a " + options.unit());
    }
    List<WrittenQuote> all = new ArrayList<>();
    try (Spreadsheet spreadsheet = Spreadsheet.open(file, options.encoding(), notes)) {
      for (Sheet sheet : spreadsheet.sheets(options.sheet(), notes.account())) {
        boolean plain =
            options.rows() == null && options.column() == null && NamedColumns.fits(sheet, SPEC);
        all.addAll(
            plain
                ? plain(sheet, options, notes)
                : new SettlementSheet(sheet, options, options.column(), notes).read());
      }
    }
    if (all.isEmpty()) {
      throw new InputException(
          Stream.concat(
                  Stream.of(
                      file
                          + ": no prices of products such as Cal-27, Q2-27 or Jul-26 were found, and no table with the columns period and price"),
                  notes.remarks().stream())
              .toList());
    }
    List<WrittenQuote> market = new MarketChoice(file, options.rows(), notes).from(all);
    List<WrittenQuote> chosen = sift(market, options, sieve, notes);
    chosen.stream()
        .collect(
            Collectors.groupingBy(WrittenQuote::sheet, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (sheet, quotes) -> {
              notes
                  .account()
                  .use(
                      sheet.place(),
                      "quote",
                      quotes.size(),
                      quotes.stream().mapToDouble(each -> each.quote().price()).sum());
              decide(
                  sheet.place(),
                  market.stream().filter(each -> each.sheet() == sheet).toList(),
                  options,
                  notes);
              quotes.forEach(each -> doubt(each.quote(), market, notes));
            });
    Map<WrittenCurrency, String> currencies = new LinkedHashMap<>();
    chosen.stream()
        .filter(each -> unit(each, options).money() != null)
        .forEach(each -> currencies.putIfAbsent(unit(each, options).money(), each.quote().place()));
    CurrencyExchange.Conversion conversion = options.exchange().convert(currencies, notes);
    return chosen.stream()
        .map(
            each ->
                each.tidy(
                    options.profile(),
                    unit(each, options).factor(),
                    conversion.factor(unit(each, options).money())))
        .toList();
  }

  private static List<WrittenQuote> sift(
      List<WrittenQuote> quotes, QuoteOptions options, QuoteSieve sieve, ReadingNotes notes)
      throws InputException {
    List<WrittenQuote> kept = new ArrayList<>();
    ReadingNotes own = new ReadingNotes();
    for (WrittenQuote each : quotes) {
      Quote quote = each.tidy(options.profile(), 1, 1);
      String reason = sieve.reason(quote);
      if (reason == null) {
        kept.add(each);
      } else {
        own.account().leaveOut(each.sheet().place(), reason, "quote", quote.name(), quote.price());
      }
    }
    if (kept.isEmpty()) {
      return quotes;
    }
    notes.addAll(own);
    return kept;
  }

  /** Questions a price of 0, and a PL that no BL stands beside. */
  private static void doubt(Quote quote, List<WrittenQuote> all, ReadingNotes notes) {
    if (quote.price() == 0) {
      notes.decide(
          ReadingDecision.assumed(
                  quote.place(), Topic.TERMS, quote.name() + " really has a price of 0")
              .unless(
                  "",
                  "",
                  "Exchanges also write 0 for a product that was not traded; if so, clear it"));
    }
    if (quote.period().startsWith("PL ")
        && DeliveryProfile.in(quote.period(), false).isEmpty()
        && quote.block().equals(DeliveryProfile.PEAK.label())
        && all.stream().anyMatch(each -> each.quote().period().matches("(?![BP]L)[A-Z]{2} .*"))) {
      notes.decide(
          ReadingDecision.assumed(quote.place(), Topic.TERMS, "PL means peak")
              .unless("", "", "If it means Poland, write Base after it"));
    }
  }

  /** The file's unit, or else the user's, or else whole money per MWh. */
  private static Measure unit(WrittenQuote quote, QuoteOptions options) {
    Measure stated = quote.unit() == null ? options.unit() : null;
    if (stated != null) {
      return stated.withMoney(stated.money() == null ? quote.money() : stated.money());
    }
    return new Measure(quote.unit() == null ? Unit.MWH : quote.unit().unit(), true, quote.money());
  }

  /** Enters the grounds for the unit, the money and the profile of one sheet. */
  private static void decide(
      String place, List<WrittenQuote> quotes, QuoteOptions options, ReadingNotes notes) {
    Measure unit = unit(quotes.get(0), options);
    OptionalDouble size =
        quotes.stream()
            .filter(each -> each.unit() == null && options.unit() == null)
            .mapToDouble(each -> Math.abs(each.quote().price()))
            .average();
    notes.decide(
        size.isEmpty()
            ? ReadingDecision.stated(
                place,
                Topic.UNIT,
                "the prices are per "
                    + quotes.stream()
                        .map(each -> unit(each, options).unit().toString())
                        .distinct()
                        .collect(Collectors.joining(" or ")))
            : UnstatedUnit.perMwh(place, size.getAsDouble(), unit.money(), options.exchange()));
    notes.decide(UnstatedUnit.currency(place, unit.money(), options.exchange()));
    List<WrittenQuote> open =
        quotes.stream()
            .filter(
                each ->
                    each.quote().block().isEmpty() && !each.listed() && options.profile() == null)
            .toList();
    if (open.isEmpty()) {
      notes.decide(ReadingDecision.stated(place, Topic.PROFILE, "which products are base or peak"));
    } else if (quotes.stream()
        .anyMatch(each -> each.quote().block().equals(DeliveryProfile.PEAK.label()))) {
      notes.decide(
          ReadingDecision.inferred(
              place,
              Topic.PROFILE,
              "products without a profile are baseload",
              "the peak ones say so"));
    } else {
      Quote first = open.get(0).quote();
      notes.decide(
          ReadingDecision.assumed(place, Topic.PROFILE, "the products are baseload")
              .unless(
                  "base",
                  "peak",
                  "As peak, the "
                      + ReadingNotes.figure(first.price())
                      + " of "
                      + first.period()
                      + " would hold only for weekdays' daytime"));
    }
  }

  private static List<WrittenQuote> plain(Sheet sheet, QuoteOptions options, ReadingNotes notes)
      throws InputException {
    NamedColumns table = NamedColumns.read(sheet, SPEC, options.decimalMark());
    PeriodNames.normalise(table, "period", options.dateOrder(), notes::note);
    WrittenCurrency money = table.currency();
    Measure unit = table.namesEnergy() ? new Measure(Unit.MWH, true, money) : null;
    ReadingNotes clashes = new ReadingNotes();
    List<WrittenQuote> quotes = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String period = table.text("period", row);
      String block = table.text("block", row);
      String named =
          ProductName.of(period)
              .flatMap(ProductName::profile)
              .map(DeliveryProfile::label)
              .orElse("");
      if (DeliveryProfile.clash(period, block)) {
        clashes
            .account()
            .leaveOut(
                sheet.place(),
                SettlementSheet.CLASH,
                "row",
                Row.quote(period),
                table.number("price", row));
        continue;
      }
      quotes.add(
          new WrittenQuote(
              sheet,
              new Quote(
                  table.place(row),
                  period,
                  block.isEmpty() ? named : block,
                  table.number("price", row)),
              unit,
              money,
              List.of(sheet.name()),
              "",
              true));
    }
    // A column such as "Product" or "Market" may say what each price is for.
    boolean blocks = quotes.stream().anyMatch(each -> !each.quote().block().isEmpty());
    boolean more =
        table.unread().stream().anyMatch(header -> !blocks || TELLING.matcher(header).matches())
            && quotes.stream().allMatch(each -> Product.parse(each.period()).isPresent());
    ReadingNotes own = new ReadingNotes();
    List<WrittenQuote> labelled =
        more
            ? new SettlementSheet(
                    sheet, options, blocks ? Row.choice(table.column("price"), "") : null, own)
                .read()
            : List.of();
    boolean fits = more && labelled.size() == quotes.size();
    notes.addAll(fits ? own : clashes);
    return fits ? labelled : quotes;
  }
}
