package org.procura.model.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of load, or of a price for energy. It is read whole: a text that has more to it than is
 * understood, such as "kWh/m²" or "1000 kWh", gives none.
 *
 * @param money what a price is in; null for a load, and for a price that names no currency
 */
public record Measure(Unit unit, boolean isPrice, WrittenCurrency money) {
  private static final int LONGEST = 400;

  /** A watt or a watt-hour with its prefix, once {@link #spelt} has put it in one form. */
  private static final Pattern WATTS =
      Pattern.compile(
          "(?i:(?<![\\p{L}])(?:[kmg]wh?|wh))(?!\\p{L})|(?<=\\p{Ll})(?:KWh?|MWh?|kWh?|GWh?|Kwh|Mwh)(?!\\p{L})"
              + "|(?<=^|[(\\[_]|\\b(?:in|en) )W(?=$|[)\\]/])");

  /** What looks like a unit of energy or power, or of something else that meters count. */
  private static final Pattern UNIT_LIKE =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:[kmgt]w\\p{L}{0,4}|[kmg]?va(?:rh?|h)|[km]va|[kmg]j|therms?|(?:mm)?btu|n?m[3³]|w/m[2²]?)(?![\\p{L}])");

  private static final Pattern PER =
      Pattern.compile(
          "(?iu)(?:/|(?<!\\p{L})(?:per|pro|par|por|pr\\.?|je|al|za)|(?<=\\p{L})(?-i:Per))[ _]*$");
  private static final Pattern MONEYLESS =
      Pattern.compile(
          "(?iu)(?:.*[(\\[])?|.*(?:price|rate|cost|prezzo|preis|prix|precio|preço|prijs|pris|tariff?)");
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?iu)(?<![\\p{L}\\d:./-])(?:[x×*] ?10+|10+ ?[x×*]|10\\^\\d|10[³⁶]|'?000s?|thousands?|millions?|migliaia|tausend|tsd|mio)(?![\\p{L}\\d])"
              + "|(?<![\\p{L}\\d:.-])(?:1[,. ]?0{2,}|10|0[.,]0*1) ?(?=[kmg]?w)");
  private static final Pattern PER_STEP =
      Pattern.compile(
          "(?iu) ?(?:/|per ) ?(?:(?:5|10|15|30|60) ?min\\p{L}*|qh|hh|interval|half.?hour|month|mese|monat|mois|mes)(?!\\p{L})");

  public static Measure load(Unit unit) {
    return new Measure(unit, false, null);
  }

  /**
   * The unit that a header or title names, or null if it names none, several, or an unclear one.
   */
  public static Measure in(String text) {
    if (text.length() > LONGEST || !mayNameOne(text)) {
      return null;
    }
    String plain = spelt(text);
    if (FACTOR.matcher(plain).find()) {
      return null;
    }
    List<Measure> found = new ArrayList<>();
    for (Matcher watts = WATTS.matcher(plain); watts.find(); ) {
      Measure next =
          at(
              plain.substring(0, watts.start()),
              Unit.valueOf(watts.group().toUpperCase(Locale.ROOT)),
              plain.substring(watts.end()));
      if (next == null) {
        return null;
      }
      found.add(next);
    }
    List<Measure> prices = found.stream().filter(Measure::isPrice).toList();
    List<Measure> meant = prices.isEmpty() ? found : prices;
    return meant.stream().distinct().count() == 1 ? meant.get(0) : null;
  }

  /** The unit that makes up all of this text, brackets aside; null if none does. */
  public static Measure of(String text) {
    String bare = text.replaceAll("^[(\\[ ]+|[)\\] ]+$", "");
    Measure measure = in(bare.equals("w") ? "W" : bare);
    if (measure == null) {
      return null;
    }
    String rest = spelt(bare).replaceFirst("(?i)[kmg]?wh?$", "");
    rest = PER.matcher(rest).replaceFirst("").replaceAll("[ _]+$", "");
    return rest.isEmpty() || measure.money != null && WrittenCurrency.of(rest) != null
        ? measure
        : null;
  }

  /** Whether a text speaks of a unit that {@link #in} does not understand. */
  public static boolean isUnclear(String text) {
    return in(text) == null
        && (UNIT_LIKE.matcher(spelt(text)).find() || WATTS.matcher(spelt(text)).find());
  }

  /** What turns a value into whole money per MWh, or into MW or MWh. */
  public double factor() {
    return isPrice ? (money == null ? 1 : money.scale()) / unit.mega() : unit.mega();
  }

  /** The same for the mean MW over an interval of this length. */
  public double factor(int seconds) {
    return !isPrice && unit.isEnergy() ? factor() * 3600 / seconds : factor();
  }

  public Measure withMoney(WrittenCurrency other) {
    return new Measure(unit, true, other);
  }

  private static boolean mayNameOne(String text) {
    return text.indexOf('w') >= 0 || text.indexOf('W') >= 0 || text.indexOf('т') >= 0;
  }

  /** Spells kW h, kW·h, kW/h, K Wh, kWhr and kilowatt-hours as kWh, and kWh/h as kW. */
  private static String spelt(String text) {
    return text.replaceAll("\\h+", " ")
        .replace('（', '(')
        .replace('）', ')')
        .replace("кВт", "kW")
        .replace("МВт", "MW")
        .replaceAll("(?<=W)[·⋅*. ]?(?:ч|год)", "h")
        .replaceAll(
            "(?iu)(?<!\\p{L})(?:([kmg])(?:ilo|ega|iga)[ -]?)?watt?s?[ -]?(?:hours?|stunden?|or[ae]|heures?|uur)(?!\\p{L})",
            "$1Wh")
        .replaceAll("(?i)(?<!\\p{L})([kmg])(?:ilo|ega|iga)[ -]?watts?(?!\\p{L})", "$1W")
        .replaceAll("(?i)(?<!\\p{L})watts?(?!\\p{L})", "(W)")
        .replaceAll("(?i)(?<![\\p{L}\\d])([kmg])[ ._-](wh?)(?!\\p{L})", "$1$2")
        .replaceAll(
            "(?i)((?:[kmg]|(?<!\\p{L}))w)(?: ?[·⋅∙•×*./_-] ?| )?(?:h|hrs?|hours?)(?![\\p{L}\\d])",
            "$1h")
        .replaceAll("(?i)([kmg]wh)(?:e|el|s)(?!\\p{L})", "$1")
        .replaceAll("(?i)([kmg]w)(?:e|el|ac)(?!\\p{L})", "$1")
        .replaceAll("(?i)(w)h(?: ?/ ?| per )(?:h|hr|hour)(?!\\p{L})", "$1");
  }

  /** The measure around a unit of energy or power, given the text on either side of it. */
  private static Measure at(String before, Unit unit, String after) {
    if (after.matches("(?i) ?(?:/|per |[²³^]).*")
        && !(unit.isEnergy() && PER_STEP.matcher(after).lookingAt())) {
      return null;
    }
    Matcher per = PER.matcher(before);
    boolean divided = per.find();
    String lead = (divided ? before.substring(0, per.start()) : before).replaceAll("[ _]+$", "");
    WrittenCurrency money = moneyAtEnd(lead);
    boolean beside =
        money != null
            && WrittenCurrency.in(money.written()) != null
            && !before.matches(".*[(\\[] ?");
    // In "Energy / kWh", the stroke only sets the unit apart.
    boolean apart =
        money == null && before.matches("[^(\\[]* / ") && !MONEYLESS.matcher(lead).matches();
    if (!divided && !beside || apart) {
      return load(unit);
    }
    if (!unit.isEnergy()) {
      return null;
    }
    WrittenCurrency named = WrittenCurrency.in(lead + " " + after);
    if (money != null) {
      WrittenCurrency both = named == null ? null : money.and(named);
      return new Measure(unit, true, both == null ? money : both);
    }
    return MONEYLESS.matcher(lead).matches() ? new Measure(unit, true, named) : null;
  }

  /** The money that a text ends in: its last two words, its last, or the end of "PriceEUR". */
  private static WrittenCurrency moneyAtEnd(String text) {
    String[] words = text.split("[ _(\\[,:;]+", -1);
    String last = words[words.length - 1];
    WrittenCurrency pair =
        words.length < 2
                || last.isEmpty()
                || words[words.length - 2].length() < 2 && !words[words.length - 2].equals("€")
            ? null
            : WrittenCurrency.of(words[words.length - 2] + " " + last);
    if (pair != null || last.isEmpty()) {
      return pair;
    }
    WrittenCurrency alone = WrittenCurrency.of(last);
    return alone != null
        ? alone
        : WrittenCurrency.of(last.replaceFirst("^\\p{L}{2,}\\p{Ll}(?=\\p{Lu}|\\p{Sc})", ""));
  }

  @Override
  public String toString() {
    return !isPrice
        ? unit.toString()
        : money == null ? "money per " + unit : money.written() + "/" + unit;
  }
}
