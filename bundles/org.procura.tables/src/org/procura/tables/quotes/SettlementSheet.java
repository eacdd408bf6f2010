package org.procura.tables.quotes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.layout.Headers;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.ProductName;
import org.procura.model.calendar.Quote;
import org.procura.model.notation.DateText;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.NumberColumn;
import org.procura.sheets.column.NumberStyle;

/** A sheet with a column of product names, in one table or in several below each other. */
final class SettlementSheet {
  static final String UNKNOWN_WORD = "a word of the name is not understood, or means other goods";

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

  /** Products under one header. */
  private record Part(String title, Row header, List<Row> rows) {}

  /** A row with figures that is no quote, under the header that then held. */
  private record Stray(Row row, Row header, String reason) {}

  private final Sheet sheet;
  private final QuoteOptions options;
  private final ReadingNotes notes;
  private final List<Stray> strays = new ArrayList<>();
  private int products;

  private String top = "";

  SettlementSheet(Sheet sheet, QuoteOptions options, ReadingNotes notes) {
    this.sheet = sheet;
    this.options = options;
    this.notes = notes;
  }

  List<WrittenQuote> read() throws InputException {
    List<Row> rows = sheet.head(MOST_ROWS + 1);
    if (rows.size() > MOST_ROWS) {
      throw sheet.refuse("more than " + MOST_ROWS + " rows, which is the limit for quotes");
    }
    products =
        IntStream.range(0, Math.min(30, rows.stream().mapToInt(Row::size).max().orElse(0)))
            .boxed()
            .max(Comparator.<Integer, Long>comparing(c -> products(rows, c)).thenComparing(c -> -c))
            .orElse(0);
    NumberStyle style = new NumberStyle(sheet, options.decimalMark());
    NumberColumn prices = style.column();
    List<WrittenQuote> quotes = new ArrayList<>();
    Map<Row, List<Integer>> priced = new HashMap<>();
    for (Part part : parts(rows)) {
      List<Integer> columns = priceColumns(part);
      priced.put(part.header, columns);
      for (Row row : part.rows) {
        style.overhear(row);
        row.refuseSplitNumber(part.header == null ? row.size() : part.header.size());
        for (int column : columns) {
          if (prices.add(row, column)) {
            quotes.add(quote(part, row, column, prices.lastUnit()));
          } else if (row.text(column).matches("(?!#).*\\d.*")) {
            throw row.refuse("the price " + Row.quote(row.text(column)) + " is not a number");
          } else {
            notes
                .account()
                .leaveOut(
                    sheet.place(), "no price", "quote", Row.quote(row.text(products)), Double.NaN);
          }
        }
      }
    }
    double[] values = prices.values();
    for (Stray stray : strays) {
      notes
          .account()
          .leaveOut(
              sheet.place(),
              stray.reason,
              "row",
              Row.quote(stray.row.text(products)),
              priced.getOrDefault(stray.header, List.of()).stream()
                  .mapToDouble(c -> style.aside(stray.row, c))
                  .filter(Double::isFinite)
                  .reduce(Double::sum)
                  .orElse(Double.NaN));
    }
    if (priced.isEmpty() && strays.isEmpty()) {
      notes.account().leaveOut(sheet, -1, "no products were found");
    }
    return IntStream.range(0, values.length)
        .mapToObj(i -> quotes.get(i).priced(values[i]))
        .toList();
  }

  /** How many products a column names. Among other numbers, 2027 is a number too. */
  private static long products(List<Row> rows, int column) {
    Map<Boolean, Long> counts =
        rows.stream()
            .filter(row -> row.isNumber(column) || ProductName.of(row.text(column)).isPresent())
            .collect(
                Collectors.partitioningBy(
                    row -> ProductName.of(row.text(column)).isPresent(), Collectors.counting()));
    return counts.get(false) >= counts.get(true) ? 0 : counts.get(true);
  }

  /** EEX gives the length in a column of its own, beside the first month of delivery. */
  private String name(Row row) {
    return IntStream.range(0, row.size())
            .filter(
                c -> c != products && row.text(c).length() > 1 && ProductName.isLength(row.text(c)))
            .mapToObj(c -> row.text(c) + " ")
            .findFirst()
            .orElse("")
        + row.text(products);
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
      Optional<ProductName> product = ProductName.of(name(row));
      if (product.filter(ProductName::mayNameMarket).isPresent()
          && (numbers || header != null && product.get().rest().length() < 12)) {
        if (open == null) {
          open = new Part(title, header, new ArrayList<>());
          parts.add(open);
        }
        open.rows.add(row);
      } else if (ProductName.isShort(name) && filled.size() > 1) {
        strays.add(new Stray(row, header, "for single days or weekends"));
      } else if (numbers && (header != null || product.isPresent() || open != null)) {
        strays.add(
            new Stray(
                row,
                header,
                product.isPresent() ? UNKNOWN_WORD : "no week, month, quarter, season or year"));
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
                        : Row.chosen(options.column()) >= 0
                            ? Row.chosen(options.column()) == c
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
      List<String> names =
          all.stream()
              .map(c -> Row.choice(c, part.header == null ? "" : part.header.text(c)))
              .toList();
      throw new Ambiguity(
          Ambiguity.Topic.COLUMN,
          part.rows.get(0).place()
              + ": it is not clear which column holds the prices: "
              + Row.list(names),
          names);
    }
    if (all.size() > 1 && options.column() == null) {
      notes.decide(
          ReadingDecision.inferred(
              sheet.place(),
              Ambiguity.Topic.COLUMN,
              "the prices are in " + Row.quote(header(part, likely.get(0))),
              "its header fits best"));
    }
    return likely;
  }

  /** The quote has no price until the file has shown its style of numbers. */
  private WrittenQuote quote(Part part, Row row, int column, String typed) throws InputException {
    String header = header(part, column);
    String rest = ProductName.of(name(row)).orElseThrow().rest();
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
    if (Measure.isUnclear(header) && options.unit() == null) {
      throw new Ambiguity(
          Ambiguity.Topic.UNIT,
          row.place() + ": the unit in " + Row.quote(header) + " is not understood in full");
    }
    Measure measure =
        around.stream()
            .map(Measure::in)
            .filter(each -> each != null && each.isPrice())
            .findFirst()
            .orElse(null);
    WrittenCurrency money =
        Stream.concat(
                Stream.of(WrittenCurrency.of(typed), measure == null ? null : measure.money()),
                around.stream().map(WrittenCurrency::in))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    // Nobody quotes cents for an MWh.
    Measure unit =
        measure == null && money != null && money.scale() != 1
            ? new Measure(Unit.KWH, true, money)
            : measure;
    return new WrittenQuote(
        sheet, new Quote(row.place(), name(row), block, 0), unit, money, words, false);
  }

  private static String header(Part part, int column) {
    return part.header == null || part.header.text(column).isEmpty()
        ? "column " + (column + 1)
        : part.header.text(column);
  }
}
