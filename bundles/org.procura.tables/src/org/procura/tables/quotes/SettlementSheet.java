package org.procura.tables.quotes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.history.layout.Headers;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.Quote;
import org.procura.model.notation.DateText;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.NumberColumn;
import org.procura.sheets.column.NumberStyle;

/** A sheet with a column of product names, in one table or in several below each other. */
final class SettlementSheet {
  private static final int MOST_ROWS = 20_000;

  /** The headers of prices, in order of preference. */
  private static final List<Pattern> PRICES =
      Stream.of(
              "settle|abrechnung|liquida|controllo|reference|riferimento|fixing",
              "clos|chiusura|schluss",
              "\\bmid\\b",
              "^(?:price|prezzo|preis|prix|precio|preço|valor|value)(?: ?[(\\[].*)?$",
              "\\blast\\b|ultimo",
              "price|prezz|preis|prix|precio|preço")
          .map(words -> Pattern.compile("(?iu)" + words))
          .toList();

  private static final Pattern NO_PRICE =
      Pattern.compile(
          "(?iu)size|volum|interest|hours|change|varia|prev|trades|lots|\\bmwh?\\)?$(?<!/mwh|/mwh\\))|%");
  private static final Pattern OTHER_GOODS =
      Pattern.compile("(?iu)(?<!\\p{L})(?:solar|wind|gas|(?-i:F[TP]S))(?!\\p{L})");

  /** Products under one header. */
  private record Part(String title, Row header, List<Row> rows) {}

  private final Sheet sheet;
  private final QuoteOptions options;
  private final Consumer<String> notes;
  private final List<String> skipped = new ArrayList<>();
  private final List<String> unpriced = new ArrayList<>();
  private int products;
  private int brief;
  private String top = "";

  SettlementSheet(Sheet sheet, QuoteOptions options, Consumer<String> notes) {
    this.sheet = sheet;
    this.options = options;
    this.notes = notes;
  }

  List<ForwardTable.Written> read() throws InputException {
    List<Row> rows = sheet.head(MOST_ROWS + 1);
    if (rows.size() > MOST_ROWS) {
      throw sheet.refuse("more than " + MOST_ROWS + " rows, which is the limit for quotes");
    }
    products =
        IntStream.range(0, Math.min(30, rows.stream().mapToInt(Row::size).max().orElse(0)))
            .boxed()
            .max(
                Comparator.<Integer, Long>comparing(
                        c ->
                            rows.stream()
                                .filter(row -> Product.parse(row.text(c)).isPresent())
                                .count())
                    .thenComparing(c -> -c))
            .orElse(0);
    NumberStyle style = new NumberStyle(sheet, options.decimalMark());
    NumberColumn prices = style.column();
    List<ForwardTable.Written> quotes = new ArrayList<>();
    for (Part part : parts(rows)) {
      List<Integer> columns = priceColumns(part);
      for (Row row : part.rows) {
        style.overhear(row);
        row.refuseSplitNumber(part.header == null ? row.size() : part.header.size());
        for (int column : columns) {
          if (prices.add(row, column)) {
            quotes.add(quote(part, row, column, prices.lastUnit()));
          } else if (row.text(column).matches("(?!#).*\\d.*")) {
            throw row.refuse("the price " + Row.quote(row.text(column)) + " is not a number");
          } else {
            unpriced.add(row.text(products));
          }
        }
      }
    }
    double[] values = prices.values();
    report(!quotes.isEmpty());
    return IntStream.range(0, values.length)
        .mapToObj(
            i -> {
              Quote quote = quotes.get(i).quote();
              return new ForwardTable.Written(
                  new Quote(
                      quote.place(), quote.period(), quote.block(), quote.price() * values[i]),
                  quotes.get(i).money(),
                  quotes.get(i).words());
            })
        .toList();
  }

  private void report(boolean any) {
    if (any && brief > 0) {
      notes.accept(
          sheet.place()
              + ": left out "
              + Figures.count(brief, "product")
              + " for single days or weekends");
    }
    if (any && !skipped.isEmpty()) {
      notes.accept(
          sheet.place()
              + ": left out, because they are no weeks, months, quarters, seasons or years of base or peak power: "
              + Row.list(skipped));
    }
    if (!unpriced.isEmpty()) {
      notes.accept(sheet.place() + ": left out, because they have no price: " + Row.list(unpriced));
    }
  }

  private List<Part> parts(List<Row> rows) {
    List<Part> parts = new ArrayList<>();
    String title = "";
    Row header = null;
    Part open = null;
    for (Row row : rows) {
      String name = row.text(products);
      List<String> filled = row.texts().stream().filter(text -> !text.isEmpty()).toList();
      boolean numbers =
          IntStream.range(0, row.size()).anyMatch(c -> c != products && row.isNumber(c));
      Optional<Product> product = Product.parse(name);
      if (product.isPresent()
          && (numbers || header != null && product.get().rest().length() < 12)
          && !OTHER_GOODS.matcher(name).find()) {
        if (open == null) {
          open = new Part(title, header, new ArrayList<>());
          parts.add(open);
        }
        open.rows.add(row);
      } else if (Product.isShort(name) && filled.size() > 1) {
        brief++;
      } else if (numbers && header != null) {
        skipped.add(name);
      } else if (header != null && open == null && Headers.holdsOnlyUnits(row)) {
        Row names = header;
        header =
            new Row(
                sheet,
                row.line(),
                IntStream.range(0, Math.max(names.size(), row.size()))
                    .mapToObj(
                        c ->
                            names.text(c)
                                + (row.text(c).matches("-?") ? "" : " (" + row.text(c) + ")"))
                    .toArray());
      } else if (!numbers && filled.size() > 1) {
        header = row;
        open = null;
      } else {
        title = String.join(" ", filled);
        top = parts.isEmpty() && header == null ? top + " " + title : top;
        open = null;
      }
    }
    return parts;
  }

  /** One column of prices, or one for each profile. */
  private List<Integer> priceColumns(Part part) throws InputException {
    int width = part.rows.stream().mapToInt(Row::size).max().orElse(0);
    List<Integer> all =
        IntStream.range(0, width)
            .filter(c -> c != products && part.rows.stream().anyMatch(row -> row.isNumber(c)))
            .boxed()
            .toList();
    List<Integer> likely =
        all.stream()
            .filter(
                c ->
                    options.column() == null
                        ? !NO_PRICE.matcher(header(part, c)).find()
                        : header(part, c)
                            .toLowerCase(Locale.ROOT)
                            .contains(options.column().toLowerCase(Locale.ROOT)))
            .toList();
    for (Pattern words : PRICES) {
      List<Integer> named =
          likely.stream().filter(c -> words.matcher(header(part, c)).find()).toList();
      if (!named.isEmpty()) {
        likely = named;
        break;
      }
    }
    List<Integer> profiled =
        likely.stream()
            .filter(c -> DeliveryProfile.in(header(part, c), false).isPresent())
            .toList();
    if (profiled.size() > 1
        && profiled.stream().map(c -> DeliveryProfile.in(header(part, c), false)).distinct().count()
            == profiled.size()) {
      return profiled;
    }
    if (likely.size() != 1 && !all.isEmpty()) {
      List<String> names = all.stream().map(c -> header(part, c)).toList();
      throw new Ambiguity(
          Ambiguity.Topic.COLUMN,
          part.rows.get(0).place()
              + ": it is not clear which column holds the prices: "
              + Row.list(names),
          names);
    }
    return likely;
  }

  /** The quote's price is the factor of its unit, until the numbers are known. */
  private ForwardTable.Written quote(Part part, Row row, int column, String typed)
      throws InputException {
    String header = header(part, column);
    String rest = Product.parse(row.text(products)).orElseThrow().rest();
    List<String> words = new ArrayList<>(List.of(sheet.name(), part.title, rest));
    IntStream.range(0, row.size())
        .forEach(
            c ->
                words.add(
                    c == products || row.isNumber(c) && DateText.parse(row.text(c)) == null
                        ? ""
                        : row.text(c)));
    List<String> around =
        Stream.concat(
                Stream.concat(Stream.of(typed, header), words.stream().skip(3)),
                Stream.of(part.title, top, sheet.name()))
            .toList();
    String block =
        IntStream.range(0, row.size())
            .filter(c -> header(part, c).equalsIgnoreCase("block"))
            .mapToObj(row::text)
            .findFirst()
            .or(
                () ->
                    Stream.concat(
                            DeliveryProfile.in(rest, true).stream(),
                            around.stream()
                                .flatMap(text -> DeliveryProfile.in(text, false).stream()))
                        .findFirst()
                        .map(DeliveryProfile::label))
            .orElse("");
    if (Measure.isUnclear(header)) {
      throw row.refuse("the unit in " + Row.quote(header) + " is not understood in full");
    }
    Measure measure =
        around.stream()
            .map(Measure::in)
            .filter(each -> each != null && each.isPrice())
            .findFirst()
            .orElse(new Measure(Unit.MWH, true, null));
    WrittenCurrency money =
        Stream.concat(
                Stream.of(WrittenCurrency.of(typed), measure.money()),
                around.stream().map(WrittenCurrency::in))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return new ForwardTable.Written(
        new Quote(row.place(), row.text(products), block, measure.withMoney(money).factor()),
        money,
        words);
  }

  private static String header(Part part, int column) {
    return part.header == null || part.header.text(column).isEmpty()
        ? "column " + (column + 1)
        : part.header.text(column);
  }
}
