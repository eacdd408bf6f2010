package org.procura.tables.quotes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Product;
import org.procura.model.calendar.ProductName;
import org.procura.sheets.Row;

/**
 * Puts a product together from all that says what it is: its name, the fields beside that, its
 * header and its titles.
 *
 * @param header null if there is none
 * @param products the column of the names
 * @param titles those that hold for the row and the header of its name, the nearest first
 */
record ProductRow(Row row, Row header, int products, List<String> titles) {
  private static final Pattern YEAR = Pattern.compile("20\\d\\d");
  private static final Pattern PART = Pattern.compile("\\p{L}{3,10}|[QH][1-4]");
  private static final Pattern POWER = Pattern.compile("(?i)power|electricity|strom");
  private static final Pattern END =
      Pattern.compile("(?iu)(?:delivery )?(?:to|until|end|bis|ende|al|fine)|last.period");

  /** The name with what the rest adds to its delivery, as EEX gives the length apart. */
  String name() {
    String name = row.text(products);
    Optional<ProductName> own = ProductName.of(name);
    Optional<String> part =
        others().mapToObj(this::part).filter(text -> !text.isEmpty()).findFirst();
    Optional<Product> last =
        others()
            .filter(c -> END.matcher(heading(c)).matches())
            .boxed()
            .flatMap(c -> Product.parse(row.text(c)).stream())
            .findFirst();
    if (part.isPresent()) {
      return part.get() + "-" + name;
    } else if (own.isPresent()
        && last.isPresent()
        && last.get().end().isAfter(own.get().product().end())
        && own.get().product().months() > 0) {
      return (own.get().rest()
              + " "
              + new Product(own.get().product().start(), last.get().end()).name())
          .strip();
    }
    String length =
        others()
            .mapToObj(row::text)
            .filter(text -> text.length() > 1 && ProductName.isLength(text))
            .findFirst()
            .or(
                () ->
                    own.filter(each -> each.product().months() == 1).flatMap(any -> headedLength()))
            .orElse("");
    String polish =
        others().mapToObj(row::text).filter("PEAK5"::equalsIgnoreCase).findFirst().orElse("");
    return (polish + " " + length + " " + name).strip().replace("  ", " ");
  }

  /** Whether a column gives the year, or the month or quarter of the year in the name. */
  boolean isPart(int column) {
    return !part(column).isEmpty()
        || ProductName.isLength(heading(column)) && YEAR.matcher(row.text(column)).matches();
  }

  /** Whether a field gives another profile than the name. */
  boolean clashes() {
    return others()
        .mapToObj(row::text)
        .anyMatch(
            text ->
                DeliveryProfile.of(text).isPresent()
                    && DeliveryProfile.clash(row.text(products), text));
  }

  /**
   * What makes it other goods or other hours; mostly nothing.
   *
   * @param profiles the columns in which some rows say base or peak
   */
  String strange(Set<Integer> profiles, String sheet) {
    List<Integer> own =
        others().filter(c -> !heading(c).equalsIgnoreCase("block")).boxed().toList();
    return Stream.concat(
            Stream.of(
                    own.stream().map(row::text),
                    Stream.concat(titles.stream(), Stream.of(sheet))
                        .takeWhile(title -> !POWER.matcher(title).find()))
                .flatMap(texts -> texts)
                .map(ProductName::otherGoods),
            own.stream()
                .filter(profiles::contains)
                .map(row::text)
                .filter(
                    text ->
                        text.matches(".*\\p{L}.*")
                            && DeliveryProfile.ofHours(text).isEmpty()
                            && !ProductName.unknownIn(text).isEmpty()))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String heading(int column) {
    return header == null ? "" : header.text(column);
  }

  /** Under "Quarters", a month is the first of three. */
  private Optional<String> headedLength() {
    return titles.stream()
        .limit(2)
        .filter(title -> ProductName.isLength(title) || ProductName.lengthUnder(title) > 1)
        .findFirst()
        .map(ProductName::lengthUnder)
        .filter(months -> months > 1)
        .map(months -> months == 3 ? "Quarter" : months == 6 ? "Season" : "Year");
  }

  private String part(int column) {
    if (!YEAR.matcher(row.text(products)).matches()) {
      return "";
    }
    String text = row.text(column);
    if (text.matches("\\d\\d?") && ProductName.isLength(heading(column))) {
      int months = ProductName.lengthUnder(heading(column));
      return (months == 3
              ? "Q"
              : heading(column).matches("(?i)w.*")
                  ? "W"
                  : months == 1 ? "M" : heading(column) + " ")
          + Integer.parseInt(text);
    }
    return PART.matcher(text).matches()
            && Product.parse(text + "-" + row.text(products))
                .filter(product -> product.months() < 12)
                .isPresent()
        ? text
        : "";
  }

  private IntStream others() {
    return IntStream.range(0, row.size()).filter(c -> c != products);
  }
}
