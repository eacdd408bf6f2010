package org.procura.tables.quotes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
  static final String CLASH = "its name and its row give different profiles";

  private static final int MOST_ROWS = 20_000;
  private static final int MOST_TITLES = 8;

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
  private record Part(String title, Row header, List<ProductRow> rows) {}

  /** A row with figures that is no quote, under the header that then held. */
  private record Stray(Row row, Row header, String reason) {}

  private final Sheet sheet;
  private final QuoteOptions options;
  private final String wanted;
  private final ReadingNotes notes;
  private final List<Stray> strays = new ArrayList<>();
  private int products;

  private String top = "";

  /** {@code wanted} names the column of the prices, or is null. */
  SettlementSheet(Sheet sheet, QuoteOptions options, String wanted, ReadingNotes notes) {
    this.wanted = wanted;
    this.sheet = sheet;
    this.options = options;
    this.notes = notes;
  }

  List<WrittenQuote> read() throws InputException {
    List<Row> rows = sheet.head(MOST_ROWS + 1);
    if (rows.size() > MOST_ROWS) {
      throw sheet.refuse("more than " + MOST_ROWS + " rows, which is the limit for quotes");
    }
    long most = 0;
    for (int c = Math.min(30, rows.stream().mapToInt(Row::size).max().orElse(0)) - 1; c >= 0; c--) {
      long count = products(rows, c);
      products = count >= most ? c : products;
      most = Math.max(most, count);
    }
    NumberStyle style = new NumberStyle(sheet, options.decimalMark());
    NumberColumn prices = style.column();
    List<WrittenQuote> quotes = new ArrayList<>();
    Map<Row, List<Integer>> priced = new HashMap<>();
    for (Part part : parts(rows)) {
      List<Integer> columns = priceColumns(part);
      priced.put(part.header, columns);
      Set<Integer> profiles =
          part.rows.stream()
              .map(ProductRow::row)
              .flatMap(
                  row ->
                      IntStream.range(0, row.size())
                          .filter(
                              c ->
                                  !row.isNumber(c)
                                      && DeliveryProfile.in(row.text(c), false).isPresent()
                                      && DeliveryProfile.of(row.text(c)).isPresent())
                          .boxed())
              .filter(c -> !header(part, c).matches("(?i).*(?:comment|note|remark).*"))
              .collect(Collectors.toSet());
      for (ProductRow product : part.rows) {
        Row row = product.row();
        style.overhear(row);
        row.refuseSplitNumber(part.header == null ? row.size() : part.header.size());
        for (int column : columns) {
          if (prices.add(row, column)) {
            quotes.add(quote(part, product, profiles, column, prices.lastUnit()));
          } else if (row.text(column).matches("(?!#).*\\d.*")) {
            throw row.refuse("the price " + Row.quote(row.text(column)) + " is not a number");
          } else {
            notes
                .account()
                .leaveOut(
                    sheet.place(), "no price", "quote", Row.quote(product.name()), Double.NaN);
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

  /**
   * How well a column names products. Among other numbers, 2027 is a number too, and a column of
   * years gives way to one of full names.
   */
  private static long products(List<Row> rows, int column) {
    Map<String, Boolean> known = new HashMap<>();
    long names = 0;
    long years = 0;
    long numbers = 0;
    for (Row row : rows) {
      boolean number = row.isNumber(column);
      boolean named =
          known.computeIfAbsent(
              row.text(column),
              text ->
                  !text.matches("-?\\d{1,3}(?:[.,]\\d{1,3})?") && ProductName.of(text).isPresent());
      names += named && !number ? 1 : 0;
      years += named && number ? 1 : 0;
      numbers += number && !named ? 1 : 0;
    }
    return numbers >= names + years ? 0 : 2 * names + years;
  }

  private List<Part> parts(List<Row> rows) {
    List<Part> parts = new ArrayList<>();
    String title = "";
    List<String> titles = List.of();
    boolean stacked = false;
    long titled = 0;
    Row header = null;
    Part open = null;
    for (Row row : rows) {
      String name = row.text(products);
      List<String> filled = row.texts().stream().filter(text -> !text.isEmpty()).toList();
      boolean numbers =
          IntStream.range(0, row.size()).anyMatch(c -> c != products && row.isNumber(c));
      List<String> headings = new ArrayList<>(titles);
      if (header != null) {
        headings.add(header.line() > titled ? 0 : titles.size(), header.text(products));
      }
      ProductRow whole = new ProductRow(row, header, products, headings);
      Optional<ProductName> product = ProductName.of(whole.name());
      boolean underTitle = stacked;
      stacked = false;
      if (product.isPresent() && numbers && whole.clashes()) {
        strays.add(new Stray(row, header, CLASH));
      } else if (product.filter(ProductName::mayNameMarket).isPresent()
          && (numbers || header != null && product.get().rest().length() < 12)) {
        if (open == null) {
          open = new Part(title, header, new ArrayList<>());
          parts.add(open);
        }
        open.rows.add(whole);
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
      } else if (!numbers && filled.size() > 1 && header != null && heads(header) && !heads(row)) {
        if (product.isPresent()) {
          strays.add(new Stray(row, header, "no price"));
        } else {
          notes.account().passOver(sheet.place(), "remarks", "row", 1, Double.NaN);
        }
      } else if (!numbers && filled.size() > 1) {
        header = row;
        open = null;
      } else {
        title = String.join(" ", filled);
        // A title such as "Quarters" only divides what the one above it began.
        titles =
            Stream.concat(
                    Stream.of(title),
                    underTitle || ProductName.isLength(title)
                        ? titles.stream().limit(MOST_TITLES)
                        : Stream.empty())
                .toList();
        stacked = true;
        titled = row.line();
        top = parts.isEmpty() && header == null ? top + " " + title : top;
        open = null;
      }
    }
    return parts;
  }

  /** Whether a row has a header's words. One without them does not replace one with them. */
  private static boolean heads(Row row) {
    return row.texts().stream()
        .anyMatch(
            text ->
                ProductName.of(text).isEmpty()
                        && (text.matches("(?i)(?:best )?(?:bid|ask|offer)\\b.*")
                            || DeliveryProfile.in(text, false).isPresent())
                    || PRICES.stream().anyMatch(words -> words.matcher(text).find())
                        && !text.matches("(?i)(?:no price|price (?:up)?on)\\b.*")
                    || Measure.in(text) != null
                    || WrittenCurrency.in(text) != null);
  }

  /** One column of prices, or one for each profile. */
  private List<Integer> priceColumns(Part part) throws InputException {
    int width = part.rows.stream().mapToInt(each -> each.row().size()).max().orElse(0);
    List<Integer> all =
        IntStream.range(0, width)
            .filter(
                c ->
                    c != products
                        && part.rows.stream()
                            .anyMatch(each -> each.row().isNumber(c) && !each.isPart(c)))
            .boxed()
            .toList();
    List<Integer> likely =
        all.stream()
            .filter(
                c ->
                    wanted == null
                        ? !NO_PRICE.matcher(header(part, c)).find()
                        : Row.chosen(wanted) >= 0
                            ? Row.chosen(wanted) == c
                            : header(part, c)
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted.toLowerCase(Locale.ROOT)))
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
          part.rows.get(0).row().place()
              + ": it is not clear which column holds the prices: "
              + Row.list(names),
          names);
    }
    if (all.size() > 1 && wanted == null) {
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
  private WrittenQuote quote(
      Part part, ProductRow product, Set<Integer> profiles, int column, String typed)
      throws InputException {
    Row row = product.row();
    String name = product.name();
    String header = header(part, column);
    String rest = ProductName.of(name).orElseThrow().rest();
    List<String> words = new ArrayList<>(List.of(sheet.name(), part.title, rest));
    IntStream.range(0, row.size())
        .forEach(
            c ->
                words.add(
                    c == products || row.isNumber(c) && DateText.parse(row.text(c)) == null
                        ? ""
                        : row.text(c)));
    List<String> around =
        Stream.of(
                Stream.of(typed, header),
                words.stream().skip(3),
                product.titles().stream(),
                Stream.of(top, sheet.name()))
            .flatMap(texts -> texts)
            .toList();
    Optional<String> listed =
        IntStream.range(0, part.header == null ? 0 : part.header.size())
            .filter(c -> header(part, c).equalsIgnoreCase("block"))
            .mapToObj(row::text)
            .findFirst();
    String block =
        listed
            .filter(text -> !text.isEmpty())
            .or(
                () ->
                    Stream.concat(
                            DeliveryProfile.in(rest, true).stream(),
                            around.stream()
                                .filter(any -> listed.isEmpty())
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
        sheet,
        new Quote(row.place(), name, block, 0),
        unit,
        money,
        words,
        product.strange(profiles, sheet.name()),
        listed.isPresent());
  }

  private static String header(Part part, int column) {
    return part.header == null || part.header.text(column).isEmpty()
        ? "column " + (column + 1)
        : part.header.text(column);
  }
}
