package org.procura.model.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.procura.base.Refusal;
import org.procura.model.Horizon;

/** The hours in which a forward product delivers, as exchanges define them. */
public enum DeliveryProfile {
  OFF_PEAK("Off-peak", "off[- _]?peak|op|fuori picco"),
  /** The market's {@link TradedPeak}. The codes are those of OMIP, EEX and TGE. */
  PEAK(
      "Peak",
      "peak(?:5|[- ]?load)?|pk|pl|picco|punta|ponta|pointe|spitze(?:nlast)?|(?-i:F[TPFD]K|"
          + ExchangeCodes.EEX_MARKET
          + "P[MQSY])"),
  BASE(
      "Base",
      "base(?:[- ]?load)?|bl|grundlast|(?-i:F[TPFDW]B|" + ExchangeCodes.EEX_MARKET + "B[MQSY])");

  private static final Pattern INITIALS = Pattern.compile("(?i)(?<!\\p{L})(?:pl|op)(?!\\p{L})");

  private final String label;
  private final Pattern words;

  DeliveryProfile(String label, String words) {
    this.label = label;
    this.words = Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:" + words + ")(?![\\p{L}\\d])");
  }

  /** The one profile that a text names. PL counts only in a product's name, being Poland too. */
  public static Optional<DeliveryProfile> in(String text, boolean product) {
    String plain = product ? text : INITIALS.matcher(text).replaceAll("");
    boolean off = OFF_PEAK.words.matcher(plain).find();
    String rest = off ? OFF_PEAK.words.matcher(plain).replaceAll(" ") : plain;
    boolean base = BASE.words.matcher(rest).find();
    boolean peak =
        PEAK.words
            .matcher(base || off ? rest.replaceAll("(?<!\\p{L})PL(?!\\p{L})", "") : rest)
            .find();
    if (off) {
      return base || peak ? Optional.empty() : Optional.of(OFF_PEAK);
    }
    return base == peak ? Optional.empty() : Optional.of(base ? BASE : PEAK);
  }

  /** The profile that makes up all of a text. */
  public static Optional<DeliveryProfile> of(String text) {
    return in(text, true).filter(profile -> without(text).isEmpty());
  }

  /** The same for a field that can only give hours, where "flat" and "all" mean base. */
  public static Optional<DeliveryProfile> ofHours(String text) {
    return text.matches("(?iu)all(?: hours| blocks)?|24/7|flat|band|banda")
        ? Optional.of(BASE)
        : of(text);
  }

  /** The profile that a user typed; a {@link Refusal} if it is none. */
  public static DeliveryProfile require(String text) {
    return of(text)
        .orElseThrow(() -> new Refusal("\"" + text + "\" is neither base, peak nor off-peak"));
  }

  /** Whether two texts each name a profile, and not the same. */
  public static boolean clash(String product, String other) {
    Optional<DeliveryProfile> own = in(product, false);
    return own.isPresent() && in(other, false).filter(each -> each != own.get()).isPresent();
  }

  /** A text without its words for a profile. */
  static String without(String text) {
    String rest = text;
    for (DeliveryProfile profile : values()) {
      rest = profile.words.matcher(rest).replaceAll(" ");
    }
    return rest.strip();
  }

  public String label() {
    return label;
  }

  /**
   * The blocks of a horizon that stand for it: those that are named so, or else those that have
   * most of their hours of a year in it.
   */
  public List<String> blocks(Horizon horizon, TradedPeak traded, int year) {
    List<String> all =
        horizon.getBlocks().stream().map(block -> String.valueOf(block.getName())).toList();
    List<String> named =
        all.stream()
            .filter(name -> this == BASE || in(name, false).equals(Optional.of(this)))
            .toList();
    if (!named.isEmpty() || horizon.getCalendar() == null) {
      return named;
    }
    Schedule schedule = Calendars.schedule(horizon.getCalendar());
    int[] lead = new int[all.size()];
    for (LocalDate day :
        LocalDate.of(year, 1, 1).datesUntil(LocalDate.of(year + 1, 1, 1)).toList()) {
      int[] own = schedule.day(day);
      for (int quarter = 0; quarter < own.length; quarter++) {
        if (own[quarter] != Schedule.NO_BLOCK) {
          lead[own[quarter]] += traded.covers(day, quarter) ? 1 : -1;
        }
      }
    }
    List<String> peak =
        IntStream.range(0, lead.length)
            .filter(block -> lead[block] > 0)
            .mapToObj(all::get)
            .toList();
    return this == PEAK || peak.isEmpty()
        ? peak
        : all.stream().filter(block -> !peak.contains(block)).toList();
  }
}
