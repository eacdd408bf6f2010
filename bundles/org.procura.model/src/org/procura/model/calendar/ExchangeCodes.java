package org.procura.model.calendar;

import java.util.regex.Pattern;

/** Spells the codes of exchanges as words that {@link ProductName} reads like any others. */
final class ExchangeCodes {
  /** EEX: a market, B or P for the profile, and the length. Its gas markets start with G. */
  static final Pattern EEX = Pattern.compile("[A-FH-Z][A-Z0-9][BP]([MQY])");

  /** The letters by which futures name the first month of their delivery. */
  private static final String MONTH_LETTERS = "FGHJKMNQUVXZ";

  private static final Pattern EEX_WITH_MONTH =
      Pattern.compile("^(?:/E\\.)?([A-Z][A-Z0-9][BP][MQY]) ?([" + MONTH_LETTERS + "])(\\d\\d)$");

  /** Nasdaq: ENOFUTBLYR-27 and ENOAFUTBLMJAN-27. SY starts the code of an area's difference. */
  private static final Pattern NASDAQ =
      Pattern.compile(
          "^(?:E([A-Z]{2})|(SY[A-Z]{3}))(?:A?FUT)?(BL|PL)?(?:(YR|Q[1-4]|W\\d\\d)|M([A-Z]{3}))-(\\d\\d)$");

  /** GME numbers a quarter as it does a month: BL-Q-2027-02 is the second quarter. */
  private static final Pattern GME_QUARTER =
      Pattern.compile("(?i)(?<=^|[BP]L-)Q-(20\\d\\d)-0?([1-4])$");

  /** TGE: BASE_Q-1-27, PEAK5_M-02-27 and BASE_W-05-27. */
  private static final Pattern TGE = Pattern.compile("(?i)_([QMW])-(\\d\\d?)-(\\d\\d)$");

  private ExchangeCodes() {}

  static String spell(String name) {
    String eex =
        EEX_WITH_MONTH
            .matcher(name)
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
