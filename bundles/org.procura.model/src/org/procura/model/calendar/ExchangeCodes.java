package org.procura.model.calendar;

import java.util.regex.Pattern;

/** Spells the codes of exchanges as words that {@link ProductName} reads like any others. */
final class ExchangeCodes {
  /** EEX's power markets. Its gas starts with G, and its options with O. */
  static final String EEX_MARKET = "[ADFQ][A-Z0-9]";

  /** EEX: a market, B or P for the profile, and the length. */
  static final Pattern EEX = Pattern.compile(EEX_MARKET + "[BP]([MQSY])");

  /** The letters by which futures name the first month of their delivery. */
  private static final String MONTH_LETTERS = "FGHJKMNQUVXZ";

  private static final Pattern EEX_WITH_MONTH =
      Pattern.compile("^(?:/E\\.)?([A-Z][A-Z0-9][BP][MQSY]) ?([" + MONTH_LETTERS + "])(\\d\\d)$");

  /** Nasdaq: ENOFUTBLYR-27 and ENOAFUTBLMJAN-27. SY starts the code of an area's difference. */
  private static final Pattern NASDAQ =
      Pattern.compile(
          "^(?:E([A-Z]{2})|(SY[A-Z]{3}))(?:A?FUT)?(BL|PL)?(?:(YR|Q[1-4]|W\\d\\d)|M([A-Z]{3}))-(\\d\\d)$");

  /** GME numbers a quarter as it does a month: BL-Q-2027-02 is the second quarter. */
  private static final Pattern GME_QUARTER =
      Pattern.compile("(?i)(?<![\\p{L}\\d])Q[-_](20\\d\\d)[-_]0?([1-4])(?!\\d)");

  /** TGE: BASE_Q-1-27, PEAK5_M-02-27 and BASE_W-05-27. */
  private static final Pattern TGE = Pattern.compile("(?i)_([QMW])-(\\d\\d?)-(\\d\\d)$");

  /** The usual hours, which only repeat the profile before them. */
  private static final Pattern HOURS =
      Pattern.compile(
          "(?i)(?:(?<!off.?)(peak(?: ?load)?) ?\\(?0?8(?::00)? ?[-–] ?20|(base(?: ?load)?) ?\\(?0?[01](?::00)? ?[-–] ?24)(?::00)?h?\\)?(?![-/.]?\\d)");

  private ExchangeCodes() {}

  static String spell(String name) {
    String eex =
        EEX_WITH_MONTH
            .matcher(HOURS.matcher(name).replaceFirst("$1$2"))
            .replaceFirst(code -> "$1 20$3-" + (MONTH_LETTERS.indexOf(code.group(2)) + 1));
    String nasdaq =
        NASDAQ
            .matcher(eex)
            .replaceFirst(
                code ->
                    (code.group(2) != null
                            ? "EPAD $2"
                            : code.group(1).equals("NO") ? "Nordic" : "$1")
                        + (code.group(3) == null ? " BL" : " $3")
                        + " $4$5-$6");
    return TGE.matcher(GME_QUARTER.matcher(nasdaq).replaceFirst("Q$2-$1")).replaceFirst(" $1$2-$3");
  }
}
