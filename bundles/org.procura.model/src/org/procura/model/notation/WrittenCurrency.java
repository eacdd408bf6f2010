package org.procura.model.notation;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A currency as a header or a cell writes it: a symbol, an ISO code, a word, or a hundredth such as
 * pence.
 *
 * @param codes the ISO codes that it may mean, the likeliest first; "$" and "kr" have several
 * @param scale one of these in whole units of the currency: 1, or 0.01
 */
public record WrittenCurrency(String written, List<String> codes, double scale) {
  private static final double CENT = 0.01;
  private static final String DOLLARS = "USD AUD CAD NZD SGD HKD MXN";

  /** The codes that count in the midst of other words. Some of the rest are words, such as ALL. */
  private static final String COMMON_CODES =
      "EUR GBP CHF DKK SEK NOK ISK PLN CZK HUF RON BGN RSD BAM MKD HRK UAH RUB TRY JPY CNY KRW INR BRL ZAR CLP ILS "
          + DOLLARS;

  private static final Map<String, WrittenCurrency> NAMES = new HashMap<>();

  /** Names that mean money only in the place of a unit, as in "p/kWh". */
  private static final Set<String> SHORT =
      Set.of(
          "c", "p", "r", "gr", "fr", "ft", "rp", "ore", "rs", "din", "kn", "won", "lei", "try",
          "ct", "cts", "snt", "lev");

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}{0,2}\\p{Sc}|\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})");

  static {
    name("EUR", 1, "€ euro euros eurot");
    name(
        "EUR",
        CENT,
        "c€ €c €ct ct€ €cent €cents cent€ cts€ eurocent eurocents eurct ceur eurcent snt senttiä senti centesimi céntimos cêntimos");
    name("EUR " + DOLLARS, CENT, "c ct cts cent cents");
    name("EUR CHF", CENT, "centime centimes");
    name(DOLLARS, 1, "$ dollar dollars");
    name(DOLLARS, CENT, "¢");
    name("USD", 1, "us$ $us");
    name("AUD", 1, "a$ au$");
    name("CAD", 1, "c$ ca$");
    name("NZD", 1, "nz$");
    name("BRL", 1, "r$ reais");
    name("GBP", 1, "£ pound pounds sterling");
    name("GBP", CENT, "p pence gbx");
    name("CHF", 1, "fr sfr franken franc francs");
    name("CHF", CENT, "rp rappen");
    name("DKK NOK SEK ISK", 1, "kr krone kroner krona kronor");
    name("DKK NOK", CENT, "øre");
    name("SEK", CENT, "öre");
    name("SEK DKK NOK", CENT, "ore");
    name("PLN", 1, "zł zl złoty zloty złotych");
    name("PLN", CENT, "gr grosz groszy");
    name("CZK", 1, "kč koruna");
    name("HUF", 1, "ft forint");
    name("RON", 1, "lei");
    name("RON", CENT, "bani");
    name("BGN", 1, "лв lev leva");
    name("RSD", 1, "din dinar");
    name("UAH", 1, "₴ грн");
    name("RUB", 1, "₽ руб");
    name("TRY", 1, "₺ tl");
    name("JPY CNY", 1, "¥");
    name("JPY", 1, "円 yen");
    name("CNY", 1, "元 yuan rmb");
    name("KRW", 1, "₩ 원 won");
    name("INR", 1, "₹ rs rupees");
    name("ZAR", 1, "r");
    Stream.of(COMMON_CODES.split(" "))
        .forEach(code -> name(code, 1, code.toLowerCase(Locale.ROOT)));
  }

  /** Whole units of the currency with this ISO code. */
  public static WrittenCurrency ofCode(String code) {
    return new WrittenCurrency(code, List.of(code), 1);
  }

  /** The money that makes up this text, such as "£", "Rp." or "euro cents"; null if none does. */
  public static WrittenCurrency of(String text) {
    if (text.equals("GBp")) {
      return new WrittenCurrency(text, List.of("GBP"), CENT);
    }
    WrittenCurrency known = NAMES.get(text.toLowerCase(Locale.ROOT).replaceAll("[\\h.-]", ""));
    if (known != null) {
      return new WrittenCurrency(text, known.codes, known.scale);
    }
    return text.matches("[A-Z]{3}")
            && Currency.getAvailableCurrencies().stream()
                .anyMatch(each -> each.getCurrencyCode().equals(text))
        ? ofCode(text)
        : null;
  }

  /**
   * The money that a header or a title names among other words, as in "SpotPriceDKK" or "Rate
   * (pence)"; null if it names none, or several that disagree.
   */
  public static WrittenCurrency in(String text) {
    Matcher bracket = Pattern.compile("[(\\[] ?([^()\\[\\]]{1,12}?) ?[)\\]]$").matcher(text);
    // In capitals, FR and CT are places.
    WrittenCurrency found =
        bracket.find() && !bracket.group(1).matches("\\p{Lu}{1,2}") ? of(bracket.group(1)) : null;
    if (found != null && (found.codes.size() > 1 || COMMON_CODES.contains(found.code()))) {
      return found;
    }
    found = null;
    for (String word : WORD.matcher(text).results().map(MatchResult::group).toList()) {
      String key = word.toLowerCase(Locale.ROOT);
      boolean name = word.matches("\\p{Lu}\\p{Ll}{2}") && !key.equals("eur");
      WrittenCurrency next =
          NAMES.containsKey(key) && !name && (!SHORT.contains(key) || word.equals("TRY"))
              ? of(word)
              : null;
      if (next != null) {
        found = found == null ? next : found.and(next);
        if (found == null) {
          return null;
        }
      }
    }
    return found;
  }

  /** The likeliest ISO code. */
  public String code() {
    return codes.get(0);
  }

  public boolean mayBe(String code) {
    return codes.contains(code);
  }

  /** What this and another name say together, as "$" and "AUD" do; null if they disagree. */
  public WrittenCurrency and(WrittenCurrency other) {
    List<String> shared = codes.stream().filter(other::mayBe).toList();
    return shared.isEmpty()
        ? null
        : new WrittenCurrency(
            other.scale < scale ? other.written : written, shared, Math.min(scale, other.scale));
  }

  /** The currency for a message: its code, or its own spelling where that may mean several. */
  public String label() {
    return codes.size() == 1 || mayBe("EUR") ? code() : written;
  }

  private static void name(String codes, double scale, String names) {
    for (String name : names.split(" ")) {
      NAMES.put(name, new WrittenCurrency(name, List.of(codes.split(" ")), scale));
    }
  }
}
