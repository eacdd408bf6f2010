package org.procura.tables.history;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.tables.history.HistoryOptions.Kind;

/**
 * A unit as a header writes it.
 *
 * @param money the currency of a price; null for a load
 */
record Measure(Unit unit, String money) {
  private static final String MONEY =
      "c€|€c|€ ?cents?|euro ?cents?|cents?|cts?|[öø]re|€|euros?|eur|\\$|£|usd|gbp|chf|[nds][oke]k|pln|czk|huf|ron|c|p";
  private static final Pattern PRICE =
      Pattern.compile("(?iu)(?<!\\p{L})(" + MONEY + ")[ _]*(?:/|per|_)[ _]*([kmg]?wh)(?!\\p{L})");
  private static final Pattern LOAD =
      Pattern.compile(
          "(?i:(?<![\\p{L}/])(?:[kmg]wh?|wh))(?!\\p{L})|(?<=\\p{Ll})(?:KWh?|MWh?|kWh?)(?!\\p{L})|(?<=[(\\[])W(?=[)\\]])");
  private static final Pattern PER_HOUR = Pattern.compile("(?i)([kmg]w)h/h(?!\\p{L})");
  private static final Pattern CENTS = Pattern.compile("(?iu).*cents?|c€|€c|cts?|[öø]re|c|p");
  private static final Pattern EURO = Pattern.compile("(?iu).*(€|eur|cent).*|cts?|c");

  /** The unit in a text, or null if it names none or several. */
  static Measure in(String text) {
    Matcher price = PRICE.matcher(text);
    if (price.find()) {
      return new Measure(unit(price.group(2)), price.group(1));
    }
    List<Unit> units =
        LOAD.matcher(PER_HOUR.matcher(text).replaceAll("$1"))
            .results()
            .map(m -> unit(m.group()))
            .distinct()
            .toList();
    return units.size() == 1 ? new Measure(units.get(0), null) : null;
  }

  Kind kind() {
    return money == null ? Kind.LOAD : Kind.PRICE;
  }

  boolean isForeignMoney() {
    return money != null && !EURO.matcher(money).matches();
  }

  /** What turns a value into money per MWh, or into mean MW over an interval of this length. */
  double factor(int seconds) {
    if (money != null) {
      return (CENTS.matcher(money).matches() ? 0.01 : 1) / unit.mega();
    }
    return unit.isEnergy() ? unit.mega() * 3600 / seconds : unit.mega();
  }

  private static Unit unit(String symbol) {
    return Unit.valueOf(symbol.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return money == null ? unit.toString() : money + "/" + unit;
  }
}
