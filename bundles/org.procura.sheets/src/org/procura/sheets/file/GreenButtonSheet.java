package org.procura.sheets.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/**
 * One channel of a Green Button file, the Atom feed in which North American utilities give meter
 * readings. Links tie each block of readings to its channel, and that to its unit and direction.
 */
final class GreenButtonSheet extends Sheet {
  private static final int DAY = 86_400;
  private static final int HOUR = 3600;

  /** The standard's codes for the units of active energy and power. */
  private static final Map<String, String> UNITS = Map.of("72", "Wh", "38", "W");

  private static final Map<String, String> FLOWS = Map.of("19", "feed-in", "4", "net");

  private record Interval(long start, long seconds, BigDecimal value) {}

  /** One entry of the feed: its links, its plain fields by name, and any readings. */
  private record Entry(
      String kind,
      Map<String, List<String>> links,
      Map<String, String> fields,
      List<Interval> readings) {
    List<String> linked(String relation) {
      return links.getOrDefault(relation, List.of());
    }

    /** Whether this names the other, or the collection that holds it, as related. */
    boolean relates(Entry other) {
      return Stream.of("self", "up")
          .flatMap(relation -> other.linked(relation).stream())
          .anyMatch(linked("related")::contains);
    }
  }

  private final List<Object[]> rows;

  private GreenButtonSheet(Path file, String name, List<Object[]> rows) {
    super(file, name);
    this.rows = rows;
  }

  static boolean fits(String start) {
    return start.matches("(?s)[^<]{0,8}<.*") && start.contains("naesb.org/espi");
  }

  static Spreadsheet openFeed(Path file, ReadingNotes notes) throws IOException {
    SheetLimits.checkSize(file, SheetLimits.XLS_BYTES);
    List<Entry> entries = new ArrayList<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (XmlWalk xml = new XmlWalk(in); xml.next(); ) {
        if (xml.started().equals("entry")) {
          entries.add(entry(xml));
        }
      }
    }
    List<Entry> types = ofKind(entries, "ReadingType");
    List<Entry> channels = ofKind(entries, "MeterReading");
    Map<List<Entry>, List<Interval>> series = new LinkedHashMap<>();
    for (Entry block : ofKind(entries, "IntervalBlock")) {
      List<Entry> channel = channels.stream().filter(each -> each.relates(block)).limit(1).toList();
      Entry type =
          types.stream()
              .filter(
                  each -> types.size() == 1 || channel.stream().anyMatch(own -> own.relates(each)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file,
                          "a block of readings is linked to no ReadingType, so its unit is unknown"));
      series
          .computeIfAbsent(
              Stream.concat(Stream.of(type), channel.stream()).toList(), key -> new ArrayList<>())
          .addAll(block.readings);
    }
    long offset =
        ofKind(entries, "LocalTimeParameters").stream()
            .mapToLong(entry -> Long.parseLong(entry.fields.getOrDefault("tzOffset", "0")))
            .findFirst()
            .orElse(0);
    List<Sheet> sheets = new ArrayList<>();
    series.forEach(
        (key, readings) -> {
          Map<String, String> type = key.get(0).fields;
          if (UNITS.containsKey(type.getOrDefault("uom", ""))
              && !type.getOrDefault("commodity", "").equals("7")) {
            String flow = FLOWS.getOrDefault(type.getOrDefault("flowDirection", ""), "consumption");
            sheets.add(
                new GreenButtonSheet(
                    file, flow + " " + (sheets.size() + 1), rows(flow, type, readings, offset)));
          } else {
            readings.forEach(
                each ->
                    notes
                        .account()
                        .leaveOut(
                            file.toString(),
                            "not active electricity",
                            "value",
                            "",
                            each.value.doubleValue()));
          }
        });
    if (sheets.isEmpty()) {
      throw new InputException(file, "a Green Button file without readings of electricity");
    }
    return new Spreadsheet(file, sheets, () -> {});
  }

  private static List<Entry> ofKind(List<Entry> entries, String kind) {
    return entries.stream().filter(entry -> entry.kind.equals(kind)).toList();
  }

  private static Entry entry(XmlWalk xml) throws IOException {
    String kind = "";
    Map<String, List<String>> links = new HashMap<>();
    Map<String, String> fields = new HashMap<>();
    List<Interval> readings = new ArrayList<>();
    while (xml.nextWithin("entry")) {
      String element = xml.started();
      switch (element) {
        case "link" ->
            links
                .computeIfAbsent(xml.attribute("rel"), key -> new ArrayList<>())
                .add(xml.attribute("href"));
        case "ReadingType", "MeterReading", "IntervalBlock", "LocalTimeParameters" ->
            kind = kind.isEmpty() ? element : kind;
        case "uom", "powerOfTenMultiplier", "flowDirection", "commodity", "tzOffset" ->
            fields.putIfAbsent(element, xml.text());
        case "IntervalReading" -> interval(xml).ifPresent(readings::add);
        default -> {
          // Costs, summaries and addresses are not needed.
        }
      }
    }
    return new Entry(kind, links, fields, readings);
  }

  /** A reading without a value is a gap. */
  private static Optional<Interval> interval(XmlWalk xml) throws IOException {
    Map<String, String> parts = new HashMap<>();
    while (xml.nextWithin("IntervalReading")) {
      if (xml.started().matches("start|duration|value")) {
        parts.put(xml.started(), xml.text());
      }
    }
    return Optional.ofNullable(parts.get("value"))
        .filter(value -> !value.isEmpty())
        .map(
            value ->
                new Interval(
                    Long.parseLong(parts.get("start")),
                    Long.parseLong(parts.get("duration")),
                    new BigDecimal(value)));
  }

  /** Days and bills are written as the local days that they cover, and shorter steps in UTC. */
  private static List<Object[]> rows(
      String flow, Map<String, String> type, List<Interval> readings, long offset) {
    int power = Integer.parseInt(type.getOrDefault("powerOfTenMultiplier", "0"));
    boolean days = readings.stream().allMatch(each -> each.seconds >= DAY - HOUR);
    List<Object[]> rows = new ArrayList<>();
    rows.add(new Object[] {"From", "To", flow + " (" + UNITS.get(type.get("uom")) + ")"});
    for (Interval each : readings) {
      long end = each.start + each.seconds;
      rows.add(
          new Object[] {
            days
                ? day(each.start + offset).toString()
                : Instant.ofEpochSecond(each.start).toString(),
            days
                ? day(end + offset).minusDays(1).toString()
                : Instant.ofEpochSecond(end).toString(),
            each.value.scaleByPowerOfTen(power).doubleValue()
          });
    }
    return rows;
  }

  /** The day whose midnight is nearest, since summer time moves it by an hour. */
  private static LocalDate day(long localSecond) {
    return LocalDate.ofEpochDay(Math.round((double) localSecond / DAY));
  }

  @Override
  protected Cursor open() {
    return Cursor.over(
        IntStream.range(0, rows.size())
            .mapToObj(i -> new Row(this, i + 1L, rows.get(i)))
            .iterator());
  }
}
