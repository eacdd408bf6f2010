package org.procura.history.options;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.procura.base.text.Figures;

/** The warnings of one import, by kind, so that a flood of one kind cannot hide the others. */
public final class ReadingNotes {
  /** What a warning is about. */
  public enum Kind {
    ASSUMED("notes"),
    SKIPPED("rows left out"),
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

  /** Says what was taken for granted, or left out by choice. A note is given once. */
  public void note(String message) {
    if (!shown.getOrDefault(Kind.ASSUMED, List.of()).contains(message)) {
      add(Kind.ASSUMED, message);
    }
  }

  public void add(Kind kind, String message) {
    if (counts.merge(kind, 1, Integer::sum) <= SHOWN) {
      shown.computeIfAbsent(kind, key -> new ArrayList<>()).add(message);
    }
  }

  public void addAll(ReadingNotes other) {
    other.shown.forEach(
        (kind, messages) -> {
          messages.forEach(message -> add(kind, message));
          counts.merge(kind, other.counts.get(kind) - messages.size(), Integer::sum);
        });
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    shown.forEach(
        (kind, messages) -> {
          lines.addAll(messages);
          if (counts.get(kind) > SHOWN) {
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
