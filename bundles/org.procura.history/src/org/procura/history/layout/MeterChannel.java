package org.procura.history.layout;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.history.options.HistoryOptions.Kind;

/** What a meter's channel counts, as far as its name tells. */
public enum MeterChannel {
  REACTIVE(
      "r[ée]acti\\p{L}+|reattiv\\p{L}|reativ\\p{L}|blind\\p{L}*|[km]?varh?|[km]vah?|indu[ct]+i\\p{L}+|capaciti[vef]+\\p{L}?|er"),
  FEED_IN(
      "exports?|exported|exporta\\p{L}+|eksport|inje[cçk]\\p{L}+|inyec\\p{L}+|immess\\p{L}|immission\\p{L}|\\p{L}*einspeis\\p{L}+|r[üu]ck(?:liefer|speis)\\p{L}+|feed.?in|teruglever\\p{L}+|vertid\\p{L}|exc[eé]dent\\p{L}*|surplus|returned|oddan\\p{L}+|a-|2\\.(?:8|29)\\.\\d"),
  CONSUMPTION(
      "consum\\p{L}*|conso|consomm\\p{L}+|imports?|imported|off.?take|afname|pr[eé]l[eèi]+v\\p{L}+|\\p{L}*bezug|\\p{L}*verbrauch|\\p{L}*verbruik|levering|usage|demand|load|withdrawal|soutir\\p{L}+|kulutus|forbru[gk]|förbrukning|pob[óo]r|pobran\\p{L}+|ea|a\\+|1\\.(?:8|29)\\.\\d"),
  GENERATION(
      "generat\\p{L}+|generaci[óo]n|produ(?:ction|ced|zione|ktion|ctie|cción|ção)|prodott[ao]|\\p{L}*erzeugung|solar|pv|output|yield|opwek\\p{L}*|tuotanto"),
  UNKNOWN("(?!)");

  private final Pattern words;

  MeterChannel(String alternatives) {
    words = HeaderWords.pattern(alternatives);
  }

  /** The flow that a name tells. One that names both directions tells none. */
  public static MeterChannel of(String name) {
    List<MeterChannel> named =
        Stream.of(values())
            .filter(flow -> flow.words.matcher(HeaderWords.split(name)).find())
            .toList();
    return named.isEmpty() || named.get(0) == FEED_IN && named.contains(CONSUMPTION)
        ? UNKNOWN
        : named.get(0);
  }

  /** The flow that several names tell, of which the earliest constant decides. */
  public static MeterChannel of(List<String> names) {
    return names.stream().map(MeterChannel::of).min(Comparator.naturalOrder()).orElse(UNKNOWN);
  }

  /**
   * The flows of series that stand side by side. AE is export beside Britain's AI, and the energy
   * that enters beside Spain's AS, so these codes tell only as a pair.
   */
  public static Map<List<String>, MeterChannel> beside(Collection<List<String>> series) {
    Set<String> fields =
        series.stream().flatMap(List::stream).map(MeterChannel::code).collect(Collectors.toSet());
    Map<String, MeterChannel> codes = new HashMap<>();
    for (List<String> pair : List.of(List.of("ai", "ae"), List.of("ae", "as"))) {
      if (codes.isEmpty() && fields.containsAll(pair)) {
        codes.put(pair.get(0), CONSUMPTION);
        codes.put(pair.get(1), FEED_IN);
        Stream.of("ri", "re", "r1", "r2", "r3", "r4").forEach(code -> codes.put(code, REACTIVE));
      }
    }
    return series.stream()
        .distinct()
        .collect(
            Collectors.toMap(
                names -> names,
                names ->
                    names.stream()
                        .map(name -> codes.getOrDefault(code(name), of(name)))
                        .min(Comparator.naturalOrder())
                        .orElse(UNKNOWN)));
  }

  private static String code(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceFirst("[ _(\\[]+[km]?(?:wh|varh).*", "");
  }

  /** The flow for a message. */
  public String words() {
    return this == REACTIVE ? "reactive energy" : name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether this is surely what is asked for. */
  public boolean is(Kind kind) {
    return kind == Kind.LOAD ? this == CONSUMPTION : kind == Kind.OUTPUT && this == GENERATION;
  }

  /** Whether this is not what is asked for, given the flows that stand beside it. */
  public boolean givesWay(Kind kind, Collection<MeterChannel> beside) {
    boolean sure = beside.stream().anyMatch(flow -> flow.is(kind));
    return kind != Kind.PRICE
        && switch (this) {
          case REACTIVE -> true;
          case FEED_IN -> kind == Kind.LOAD || sure;
          case CONSUMPTION -> kind == Kind.OUTPUT;
          case GENERATION -> kind == Kind.LOAD && sure;
          case UNKNOWN -> false;
        };
  }
}
