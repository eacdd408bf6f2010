package org.procura.tables.quotes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.history.layout.HeaderWords;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.Quote;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.NamedColumns;
import org.procura.sheets.column.PeriodNames;
import org.procura.sheets.file.Spreadsheet;

/** Reads forward prices: a table of period, price and optionally block, or an exchange's sheet. */
public final class ForwardTable {
  private static final NamedColumns.Spec SPEC =
      new NamedColumns.Spec(List.of("period", "block"), List.of("price"), List.of("block"));

  /**
   * A quote as it is written.
   *
   * @param money null if none is named
   * @param words what else its row and its title say, which may tell one market from another
   */
  record Written(Quote quote, WrittenCurrency money, List<String> words) {}

  private ForwardTable() {}

  /** The quotes, with their prices per MWh in the wanted currency. */
  public static List<Quote> read(Path file, QuoteOptions options, Consumer<String> notes)
      throws InputException {
    List<Written> all = new ArrayList<>();
    try (Spreadsheet spreadsheet = Spreadsheet.open(file)) {
      for (Sheet sheet : spreadsheet.sheets(options.sheet(), notes)) {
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
          file,
          "no prices of products such as Cal-27, Q2-27 or Jul-26 were found, and no table with the columns period and price");
    }
    List<Written> chosen = oneMarket(file, all, options.rows());
    Map<WrittenCurrency, String> currencies = new LinkedHashMap<>();
    chosen.stream()
        .filter(each -> each.money != null)
        .forEach(each -> currencies.putIfAbsent(each.money, each.quote.place()));
    CurrencyExchange.Conversion conversion = options.exchange().convert(currencies, notes);
    return chosen.stream()
        .map(
            each ->
                new Quote(
                    each.quote.place(),
                    each.quote.period(),
                    each.quote.block(),
                    each.quote.price() * conversion.factor(each.money)))
        .toList();
  }

  private static List<Written> plain(Sheet sheet, QuoteOptions options, Consumer<String> notes)
      throws InputException {
    NamedColumns table = NamedColumns.read(sheet, SPEC, options.decimalMark());
    PeriodNames.normalise(table, "period", options.dateOrder(), notes);
    WrittenCurrency money = table.currency();
    List<Written> quotes = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String period = table.text("period", row);
      String block = table.text("block", row);
      String named =
          Product.parse(period)
              .flatMap(product -> DeliveryProfile.in(product.rest(), true))
              .map(DeliveryProfile::label)
              .orElse("");
      quotes.add(
          new Written(
              new Quote(
                  table.place(row),
                  period,
                  block.isEmpty() ? named : block,
                  table.number("price", row)),
              money,
              List.of(sheet.name())));
    }
    // A column such as "Product" or "Market" may say what each price is for.
    boolean more =
        !table.unread().isEmpty()
            && quotes.stream()
                .allMatch(
                    each ->
                        each.quote.block().isEmpty()
                            && Product.parse(each.quote.period()).isPresent());
    List<Written> labelled =
        more ? new SettlementSheet(sheet, options, note -> {}).read() : List.of();
    return labelled.size() == quotes.size() ? labelled : quotes;
  }

  private static List<Written> oneMarket(Path file, List<Written> all, String wanted)
      throws InputException {
    List<Written> chosen =
        all.stream()
            .filter(
                each ->
                    wanted == null
                        || each.words.stream().anyMatch(word -> HeaderWords.contains(word, wanted)))
            .toList();
    Map<List<Object>, List<Written>> products = new LinkedHashMap<>();
    for (Written each : chosen.isEmpty() ? all : chosen) {
      String block =
          each.quote.block().equalsIgnoreCase(DeliveryProfile.BASE.label())
              ? ""
              : each.quote.block().toLowerCase(Locale.ROOT);
      products
          .computeIfAbsent(
              List.of(
                  Product.parse(each.quote.period()).map(Product::name).orElse(each.quote.period()),
                  block),
              key -> new ArrayList<>())
          .add(each);
    }
    List<Written> rivals =
        products.values().stream().max(Comparator.comparing(List::size)).orElseThrow();
    List<String> markets =
        IntStream.range(0, rivals.stream().mapToInt(each -> each.words.size()).min().orElse(0))
            .mapToObj(i -> rivals.stream().map(each -> each.words.get(i)).distinct().toList())
            .filter(words -> words.size() > 1 && !words.contains(""))
            .findFirst()
            .orElse(List.of());
    if (chosen.isEmpty() || !markets.isEmpty()) {
      throw new Ambiguity(
          Ambiguity.Topic.ROWS,
          file
              + (chosen.isEmpty()
                  ? ": no quote has the words "
                      + Row.quote(wanted)
                      + (markets.isEmpty() ? "" : ". There are ")
                  : ": the same products are quoted several times, for ")
              + Row.list(markets),
          markets);
    }
    if (rivals.size() > 1) {
      throw new InputException(
          rivals.get(1).quote.place(),
          "duplicate: this product is in " + rivals.get(0).quote.place() + " already");
    }
    return chosen;
  }
}
