package org.procura.model.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.model.notation.DateText;
import org.procura.model.notation.MonthNames;
import org.procura.model.notation.MonthText;

/**
 * The name that an exchange or a broker gives a product: Cal-27, BL Q2-27, FTB M Jul-26, Wk25-26,
 * Q2/Q3-27 or Procura's own 2027-Q2. No word of it is ignored. Each is its delivery, its profile or
 * its market, or else it is listed as unknown.
 *
 * @param rest what the name says beside its delivery, such as "BL" or the code of a market
 * @param unknown the words of that which are not understood, or which contradict the others
 */
public record ProductName(Product product, String rest, List<String> unknown) {
  private static final int LONGEST = 200;
  private static final String GAP = "[-/.'’_ ]{0,3}";
  private static final String YEAR = "(?<year>20\\d\\d|\\d\\d)";
  private static final String PART = "Q[1-4]|\\p{L}{3,10}";

  /** One way to write a delivery. It gives null for a match that is none after all. */
  private record Form(Pattern pattern, BiFunction<Integer, Matcher, Product> days) {
    Form(String regex, BiFunction<Integer, Matcher, Product> days) {
      this(Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:" + regex + ")(?![\\p{L}\\d]|[-/.]\\d)"), days);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form(
              "(?<first>"
                  + PART
                  + ")(?:"
                  + GAP
                  + "(?<since>20\\d\\d|\\d\\d))? ?(?<by>[-–/+&]| to | bis ) ?(?<part>"
                  + PART
                  + ")"
                  + GAP
                  + YEAR,
              ProductName::run),
          new Form("(?<year>20\\d\\d)" + GAP + "[QT](?<part>[1-4])", ProductName::quarter),
          new Form("(?<year>20\\d\\d)" + GAP + "W(?<part>\\d\\d?)", ProductName::week),
          new Form(
              "(?:Q|T|quarter |quartal |trimestre )(?<part>[1-4])" + GAP + YEAR,
              ProductName::quarter),
          new Form(
              "(?<part>[1-4])(?:Q|[º°.]? ?(?:trimestre|quartal))" + GAP + YEAR,
              ProductName::quarter),
          new Form(
              "H(?<part>[12])" + GAP + YEAR,
              (year, found) -> Product.months(year, number(found) * 6 - 5, 6)),
          new Form("(?:wk|week|kw|w) ?(?<part>\\d\\d?)[-/.'’_ ]{1,3}" + YEAR, ProductName::week),
          new Form("(?:sum|summer)" + GAP + YEAR, (year, found) -> Product.months(year, 4, 6)),
          new Form(
              "(?:win|winter)" + GAP + YEAR + "(?:/(?:20)?(?<part>\\d\\d))?",
              (year, found) ->
                  found.group("part") == null || number(found) == (year + 1) % 100
                      ? Product.months(year, 10, 6)
                      : null),
          new Form(
              "(?:cal|calendar|yr|year|y|anno|ano|año|jahr)" + GAP + YEAR,
              (year, found) -> Product.months(year, 1, 12)),
          new Form("(?<!\\d[-/. ])(?<part>\\p{L}{3,10})" + GAP + YEAR, ProductName::month),
          new Form("M(?<part>\\d\\d?)[-/ ]" + YEAR, ProductName::month),
          new Form("(?<![-/.])(?<part>\\d\\d?)[-/](?<year>20\\d\\d)", ProductName::month),
          new Form("(?<year>20\\d\\d)[-/]M?(?<part>\\d\\d?)", ProductName::month),
          new Form(
              "(?<![-/.,])(?<year>20[1-9]\\d)(?![.,]\\d)",
              (year, found) -> Product.months(year, 1, 12)));

  /** A day or a weekend, which is shorter than any period, or the rest of a month. */
  private static final Pattern SHORT =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:(?:D |day )?(?:\\p{L}{2,3} ?)?\\d\\d?[-. ]?\\p{L}{3}[-. ]?\\d\\d(?:\\d\\d)?|(?:we|wkend|weekend|bom)(?!\\p{L}).*\\d)(?![\\p{L}\\d])");

  /** Words for a length of delivery, by its months. */
  private static final Map<Integer, Pattern> LENGTHS =
      Map.of(
          0, Pattern.compile("(?i)wk|weeks?|weekly"),
          1, Pattern.compile("(?i)m|months?|monthly|monat|mese|mensile"),
          3, Pattern.compile("(?i)q|quarters?|quarterly|quartale?|trimestr(?:[ei]|ale)"),
          6, Pattern.compile("(?i)seasons?"),
          12, Pattern.compile("(?i)y|yr|cal|calendar|years?|yearly|annual|annuale|jahr"));

  /** Words that change neither the days nor the hours: the goods, the exchange and the country. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?iu)power|electricity|strom|energia|energy|futures?|forwards?|fwd|load|contract|product|delivery|physical|financial"
              + "|eex|gme|mte|omip|nasdaq|tge|pxe|ice|endex|phelix|mibel|spel|ptel|pun|nordic|system|uk|german|austrian|french|italian"
              + "|spanish|portuguese|dutch|belgian|swiss|polish|czech|hungarian|british|germany|austria|france|italy|spain|portugal"
              + "|(?-i:AT|BE|BG|CH|CZ|DE|DK|EE|ES|FI|FR|GB|GR|HR|HU|IE|IT|LT|LU|LV|NL|NO|PL|PT|RO|RS|SE|SI|SK)");

  /** Words that make it something else than a block of power at a price of its own. */
  private static final Pattern OTHER_GOODS =
      Pattern.compile(
          "(?iu)solar|wind|natural|(?:erd)?gas|ttf|psv|nbp|eua|co2|coal|epad|options?|call|put|spreads?|spark|dark|evening|night|weekends?|super|extended");

  /** Words that within a name are no market either. */
  private static final Pattern NO_MARKET =
      Pattern.compile(
          "(?iu)the|cap|base.*|.*peak.*|(?-i:NG|[HN]T|F[TP]S|[A-Z][A-Z0-9][BP][MQSY])|.|.*\\d.*");

  /** Nothing if the name holds no delivery of a week or more. */
  public static Optional<ProductName> of(String written) {
    if (written.length() > LONGEST || written.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String name = ExchangeCodes.spell(written.strip());
    // The middle of "Apr-27 to Aug-27" or "Apr27-Aug27" looks like a day.
    for (Form form : isShort(name) ? FORMS.subList(0, 1) : FORMS) {
      Matcher found = form.pattern.matcher(name);
      for (int from = 0; from < name.length() && found.find(from); from = found.start() + 1) {
        Product product = form.days.apply(DateText.fullYear(found.group("year")), found);
        if (product != null) {
          return Optional.of(
              weigh(
                  product,
                  (name.substring(0, found.start()) + " " + name.substring(found.end()))
                      .replaceAll("[-–_,:/()\\[\\]\\s]+", " ")
                      .strip()));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a name is that of a day or a weekend. */
  public static boolean isShort(String name) {
    return name.length() <= LONGEST && SHORT.matcher(name).find();
  }

  /** Whether a word gives the length of a delivery, as "Quarter" and EEX's DEBQ do. */
  public static boolean isLength(String word) {
    return length(word) >= 0;
  }

  /** The words of a title or a field that give no length, profile, exchange or country. */
  public static List<String> unknownIn(String heading) {
    return of(heading + " Cal-27")
        .map(name -> name.unknown.stream().filter(word -> !isLength(word)).toList())
        .orElse(List.of(heading));
  }

  /**
   * What a title or a field such as "Gas futures" names that is not power. A seller's name may have
   * gas in it.
   */
  public static String otherGoods(String heading) {
    List<String> words =
        OTHER_GOODS.matcher(heading).find()
                && !heading.matches("(?is)(?=.*gas).*(?:power|electricity|strom|british gas).*")
            ? unknownIn(heading)
            : List.of();
    return words.stream().allMatch(OTHER_GOODS.asMatchPredicate()) ? String.join(" ", words) : "";
  }

  /** The months of the products under a heading such as "Base quarters"; 1 if it does not say. */
  public static int lengthUnder(String heading) {
    return of(heading + " Jan-27")
        .filter(name -> name.isWhole() && name.product.start().equals(LocalDate.of(2027, 1, 1)))
        .map(name -> name.product.months())
        .orElse(1);
  }

  public boolean isWhole() {
    return unknown.isEmpty();
  }

  /** Whether its unknown words could be no more than the name of a market or a seller. */
  public boolean mayNameMarket() {
    return unknown.stream()
        .noneMatch(
            word ->
                OTHER_GOODS.matcher(word).matches()
                    || NO_MARKET.matcher(word).matches()
                    || isLength(word)
                    || MonthNames.number(word) > 0
                    || DeliveryProfile.in(word, true).isPresent());
  }

  public Optional<DeliveryProfile> profile() {
    return DeliveryProfile.in(rest, true);
  }

  /** A quarter, a season or a year may go by its first month, as in "DEBQ Apr-27". */
  private static ProductName weigh(Product written, String rest) {
    String others =
        DeliveryProfile.in(rest, true).isPresent() ? DeliveryProfile.without(rest) : rest;
    int length = Stream.of(rest.split(" ")).mapToInt(ProductName::length).max().orElse(-1);
    LocalDate start = written.start();
    Product product =
        written.months() == 1
                && length > 1
                && (start.getMonthValue() - 1) % length == (length == 6 ? 3 : 0)
            ? Product.months(start.getYear(), start.getMonthValue(), length)
            : written;
    return new ProductName(
        product,
        rest,
        Stream.concat(
                Stream.of(rest.split(" "))
                    .filter(word -> isLength(word) && length(word) != product.months()),
                Stream.of(others.split(" +"))
                    .filter(
                        word ->
                            !word.isEmpty() && !isLength(word) && !NEUTRAL.matcher(word).matches()))
            .toList());
  }

  private static int length(String word) {
    Matcher code = ExchangeCodes.EEX.matcher(word);
    String plain = code.matches() ? code.group(1).replace("S", "season") : word;
    return LENGTHS.keySet().stream()
        .filter(months -> LENGTHS.get(months).matcher(plain).matches())
        .findFirst()
        .orElse(-1);
  }

  /** From one month or quarter to another. A stroke or a plus joins only neighbours. */
  private static Product run(int year, Matcher found) {
    Product last = part(year, found.group("part"));
    Product first =
        part(
            found.group("since") == null ? year : DateText.fullYear(found.group("since")),
            found.group("first"));
    return first == null
            || last == null
            || first.end().isAfter(last.start())
            || found.group("by").matches("[/+&]") && !first.end().equals(last.start())
        ? null
        : new Product(first.start(), last.end());
  }

  private static Product part(int year, String part) {
    return part.matches("(?i)Q[1-4]")
        ? Product.months(year, (part.charAt(1) - '0') * 3 - 2, 3)
        : MonthText.number(part) == 0 ? null : Product.months(year, MonthText.number(part), 1);
  }

  private static Product quarter(int year, Matcher found) {
    return part(year, "Q" + found.group("part"));
  }

  private static Product month(int year, Matcher found) {
    return part(year, found.group("part"));
  }

  private static Product week(int year, Matcher found) {
    return DatedPeriod.of(PeriodLength.WEEK, year, number(found))
        .map(week -> new Product(week.start(), week.end()))
        .orElse(null);
  }

  private static int number(Matcher found) {
    return Integer.parseInt(found.group("part"));
  }
}
