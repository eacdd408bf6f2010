package org.procura.sheets;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.procura.base.text.Figures;

/**
 * All that a reader has to say of some files: the account of their rows, its decisions, and what is
 * amiss with the values. Findings are kept by kind, so that a flood of one cannot hide the others.
 */
public final class ReadingNotes {
  /** What a warning is about. */
  public enum Kind {
    NOTE("notes"),
    CLOCK("notes on the clock"),
    GAP("gaps"),
    DUPLICATE("duplicates"),
    SPIKE("spikes"),
    ZERO("runs of zeros"),
    PARTIAL("partly covered cells");

    private final String plural;

    Kind(String plural) {
      this.plural = plural;
    }
  }

  private static final int SHOWN = 40;
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private final Map<Kind, List<String>> shown = new EnumMap<>(Kind.class);
  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);

  private final RowAccount account = new RowAccount();
  private final Set<ReadingDecision> decisions = new LinkedHashSet<>();

  public RowAccount account() {
    return account;
  }

  public void decide(ReadingDecision decision) {
    decisions.add(decision);
  }

  public List<ReadingDecision> decisions() {
    return List.copyOf(decisions);
  }

  /** The assumptions that could change the result. */
  public List<ReadingDecision> doubts() {
    return decisions.stream().filter(decision -> decision.doubt() != null).toList();
  }

  /** Warns of something that is neither a row left out nor an assumption. A note is given once. */
  public void note(String message) {
    if (!shown.getOrDefault(Kind.NOTE, List.of()).contains(message)) {
      add(Kind.NOTE, message);
    }
  }

  public void add(Kind kind, String message) {
    if (counts.merge(kind, 1, Integer::sum) <= SHOWN || kind == Kind.NOTE) {
      shown.computeIfAbsent(kind, key -> new ArrayList<>()).add(message);
    }
  }

  public void addAll(ReadingNotes other) {
    addAll(other, place -> place);
  }

  /** Takes over the notes on a file that the user knows by another name. */
  public void addAll(ReadingNotes other, UnaryOperator<String> naming) {
    account.addAll(other.account, naming);
    other.decisions.forEach(
        each ->
            decide(
                new ReadingDecision(
                    naming.apply(each.place()),
                    each.topic(),
                    each.basis(),
                    each.taken(),
                    each.evidence(),
                    each.doubt())));
    other.shown.forEach(
        (kind, messages) -> {
          messages.forEach(message -> add(kind, naming.apply(message)));
          counts.merge(kind, other.counts.get(kind) - messages.size(), Integer::sum);
        });
  }

  /** The doubts, then what was left out, then the findings. */
  public List<String> warnings() {
    return Stream.concat(doubts().stream().map(ReadingDecision::warning), remarks().stream())
        .toList();
  }

  /** A line for each place, with what became of its rows and what was decided beyond doubt. */
  public List<String> record() {
    Map<String, List<ReadingDecision>> places = new LinkedHashMap<>();
    account.fates().keySet().forEach(fate -> places.putIfAbsent(fate.place(), new ArrayList<>()));
    decisions.stream()
        .filter(each -> each.doubt() == null)
        .forEach(each -> places.computeIfAbsent(each.place(), key -> new ArrayList<>()).add(each));
    List<String> lines = new ArrayList<>();
    places.forEach(
        (place, own) -> lines.add(place + ": " + (account.balance(place) + grounds(own)).strip()));
    return lines;
  }

  private static String grounds(List<ReadingDecision> own) {
    StringBuilder line = new StringBuilder();
    for (ReadingDecision.Basis basis : ReadingDecision.Basis.values()) {
      List<String> clauses =
          own.stream()
              .filter(each -> each.basis() == basis)
              .map(ReadingDecision::words)
              .distinct()
              .toList();
      if (!clauses.isEmpty()) {
        line.append(' ')
            .append(basis.name().charAt(0))
            .append(basis.name().substring(1).toLowerCase(Locale.ROOT))
            .append(": ")
            .append(String.join("; ", clauses))
            .append('.');
      }
    }
    return line.toString();
  }

  /** The warnings without the doubts, for whoever asks those as questions. */
  public List<String> remarks() {
    List<String> lines = new ArrayList<>(account.warnings());
    shown.forEach(
        (kind, messages) -> {
          lines.addAll(messages);
          if (counts.get(kind) > messages.size()) {
            lines.add("... and " + (counts.get(kind) - SHOWN) + " more " + kind.plural);
          }
        });
    return lines;
  }

  public static String time(long epochSecond, ZoneId zone) {
    return MINUTE.format(Instant.ofEpochSecond(epochSecond).atZone(zone));
  }

  public static String span(long start, long end, ZoneId zone) {
    return "from " + time(start, zone) + " to " + time(end, zone);
  }

  /** A figure to at most three decimals. */
  public static String figure(double value) {
    return Figures.upTo(value, 3);
  }
}
