package org.procura.tables.quotes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.procura.sheets.Sheet;
import org.procura.sheets.column.NamedColumns;
import org.procura.sheets.column.PeriodNames;
import org.procura.sheets.file.Spreadsheet;

/** Reads forward prices: a table of period, price and optionally block, or an exchange's sheet. */
public final class ForwardTable {
  private static final NamedColumns.Spec SPEC =
      new NamedColumns.Spec(List.of("period", "block"), List.of("price"), List.of("block"));

  private ForwardTable() {}

  /** The quotes, with their prices per MWh in the wanted currency. */
  public static List<Quote> read(Path file, QuoteOptions options, ReadingNotes notes)
      throws InputException {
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
                : new SettlementSheet(sheet, options, notes).read());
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
    List<WrittenQuote> chosen = new MarketChoice(file, options.rows(), notes).from(all);
    chosen.stream()
        .collect(
            Collectors.groupingBy(WrittenQuote::sheet, LinkedHashMap::new, Collectors.toList()))
        .forEach((sheet, quotes) -> decide(sheet.place(), quotes, options, notes));
    Map<WrittenCurrency, String> currencies = new LinkedHashMap<>();
    chosen.stream()
        .filter(each -> unit(each, options).money() != null)
        .forEach(each -> currencies.putIfAbsent(unit(each, options).money(), each.quote().place()));
    CurrencyExchange.Conversion conversion = options.exchange().convert(currencies, notes);
    return chosen.stream()
        .map(
            each ->
                new Quote(
                    each.quote().place(),
                    each.period(),
                    each.quote().block().isEmpty() && options.profile() != null
                        ? options.profile().label()
                        : each.quote().block(),
                    each.quote().price()
                        * unit(each, options).factor()
                        * conversion.factor(unit(each, options).money())))
        .toList();
  }

  /** The file's unit, or else the user's, or else whole money per MWh. */
  private static Measure unit(WrittenQuote quote, QuoteOptions options) {
    Measure stated = quote.unit() == null ? options.unit() : null;
    if (stated != null) {
      return stated.withMoney(stated.money() == null ? quote.money() : stated.money());
    }
    return new Measure(quote.unit() == null ? Unit.MWH : quote.unit().unit(), true, quote.money());
  }

  /** Enters the quotes of one sheet as used, with the grounds for their unit, money and profile. */
  private static void decide(
      String place, List<WrittenQuote> quotes, QuoteOptions options, ReadingNotes notes) {
    notes
        .account()
        .use(
            place,
            "quote",
            quotes.size(),
            quotes.stream().mapToDouble(each -> each.quote().price()).sum());
    Measure unit = unit(quotes.get(0), options);
    OptionalDouble size =
        quotes.stream()
            .filter(each -> each.unit() == null && options.unit() == null)
            .mapToDouble(each -> Math.abs(each.quote().price()))
            .average();
    notes.decide(
        size.isEmpty()
            ? ReadingDecision.stated(place, Topic.UNIT, "the prices are per " + unit.unit())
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
    List<WrittenQuote> quotes = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String period = table.text("period", row);
      String block = table.text("block", row);
      String named =
          ProductName.of(period)
              .flatMap(ProductName::profile)
              .map(DeliveryProfile::label)
              .orElse("");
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
              true));
    }
    // A column such as "Product" or "Market" may say what each price is for.
    boolean more =
        !table.unread().isEmpty()
            && quotes.stream()
                .allMatch(
                    each ->
                        each.quote().block().isEmpty() && Product.parse(each.period()).isPresent());
    ReadingNotes own = new ReadingNotes();
    List<WrittenQuote> labelled =
        more ? new SettlementSheet(sheet, options, own).read() : List.of();
    if (labelled.size() != quotes.size()) {
      return quotes;
    }
    notes.addAll(own);
    return labelled;
  }
}
