package org.procura.tables.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.procura.model.io.InputException;
import org.procura.tables.history.HistoryOptions.Kind;
import org.procura.tables.history.HistoryOptions.Readings;
import org.procura.tables.history.HistoryOptions.Stamps;
import org.procura.tables.sheet.Ambiguity;
import org.procura.tables.sheet.Row;
import org.procura.tables.sheet.Sheet;

/** The readings of one sheet in time order, as money per MWh or as mean MW. */
final class SheetSeries {
  /** Even the lowest yearly prices per MWh lie above this, and the highest per kWh below. */
  private static final double LOWEST_USUAL_PRICE = 1;

  private static final int FEWEST_TO_JUDGE = 48;

  private final Layout layout;
  private final Sheet sheet;
  private final HistoryOptions options;
  private final Findings findings;
  private final ZoneId zone;
  private final ZoneId calendarZone;
  private final Measure measure;
  private Stamps stamps = Stamps.START;
  private List<Reading> readings;

  SheetSeries(Layout layout, HistoryOptions options, ZoneId calendarZone, Findings findings)
      throws InputException {
    this.layout = layout;
    this.options = options;
    this.findings = findings;
    sheet = layout.sample().sheet();
    ZoneId stated = options.notation().zone();
    zone = layout.zone() != null ? layout.zone() : stated != null ? stated : calendarZone;
    this.calendarZone = calendarZone;
    List<Entry> entries = EntryReader.read(layout, options, findings);
    if (entries.stream().noneMatch(Entry::hasValue)) {
      throw sheet.refuse(subject() + " holds no numbers");
    }
    place(entries);
    checkZone();
    measure = measure();
    if (isCumulative()) {
      takeDifferences();
    }
    readings.replaceAll(each -> each.with(each.value() * measure.factor(each.seconds())));
  }

  List<Reading> readings() {
    return readings;
  }

  Layout layout() {
    return layout;
  }

  Source source() {
    List<Reading> known = readings.stream().filter(each -> !Double.isNaN(each.value())).toList();
    double sum = known.stream().mapToDouble(each -> each.value() * each.seconds()).sum();
    double seconds = known.stream().mapToDouble(Reading::seconds).sum();
    String steps =
        known.stream()
            .map(each -> each.seconds() / 60)
            .distinct()
            .map(String::valueOf)
            .limit(4)
            .collect(Collectors.joining(" or "));
    String times =
        layout.time().isCounted()
            ? "numbered through the day"
            : "stamped at " + (stamps == Stamps.END ? "their end" : "their start");
    boolean converted =
        known.stream()
            .map(each -> Instant.ofEpochSecond(each.start()))
            .anyMatch(
                at -> !zone.getRules().getOffset(at).equals(calendarZone.getRules().getOffset(at)));
    return new Source(
        sheet.place(),
        subject()
            + " in "
            + measure
            + ", steps of "
            + steps
            + " minutes "
            + times
            + ", zone "
            + name(zone)
            + (converted ? ", converted to " + name(calendarZone) : ""),
        layout.value() < 0 ? List.of() : layout.choices(),
        known.size(),
        sum / (options.kind() == Kind.PRICE ? seconds : 3600),
        options.kind());
  }

  private static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }

  private String subject() {
    return layout.value() < 0 ? "one row a day" : "the column " + Row.quote(layout.valueName());
  }

  private void place(List<Entry> entries) throws InputException {
    if (layout.time().isCounted()) {
      readings = CountedTimes.place(entries, layout, zone);
    } else {
      StampedTimes times = new StampedTimes(entries, sheet, findings);
      stamps = times.stamps(options.notation().stamps(), layout.stamps());
      readings = times.place(zone, stamps);
    }
    readings.sort(Comparator.comparingLong(Reading::start));
  }

  private void checkZone() throws Ambiguity {
    Optional<LocalDate> foreign = ZoneCheck.foreignChange(readings, zone);
    if (foreign.isPresent()) {
      String message =
          sheet.place()
              + ": the file's clock changes on "
              + foreign.get()
              + ", but that of the zone "
              + zone
              + " does not";
      if (options.notation().zone() == null) {
        throw new Ambiguity(Ambiguity.Topic.ZONE, message);
      }
      findings.add(Findings.Kind.CLOCK, message);
    }
    List<String> days =
        readings.stream()
            .filter(Reading::phantom)
            .map(each -> Findings.time(each.start(), zone).substring(0, 10))
            .distinct()
            .toList();
    if (!days.isEmpty()) {
      findings.add(
          Findings.Kind.CLOCK,
          sheet.place()
              + ": values stand in the hour that the clocks of "
              + zone
              + " skip on "
              + String.join(", ", days)
              + (options.kind() == Kind.LOAD
                  ? "; their energy counts in the hour before"
                  : "; they are left out")
              + ". If the file's clock never changes, state its zone, such as UTC+1");
    }
  }

  private Measure measure() throws InputException {
    Measure written = layout.measure(options.kind());
    Unit stated = options.notation().unit();
    if (written != null && written.kind() != options.kind()) {
      throw sheet.refuse(
          subject()
              + " is in "
              + written
              + ", so it holds "
              + (written.kind() == Kind.LOAD ? "a load, not prices" : "prices, not a load"));
    }
    if (written != null && written.isForeignMoney()) {
      findings.add(
          Findings.Kind.ASSUMED,
          sheet.place() + ": the prices are in " + written + " and are not converted to euros");
    }
    if (stated == null) {
      return written != null ? written : unstatedMeasure();
    }
    if (options.kind() == Kind.PRICE && !stated.isEnergy()) {
      throw new Ambiguity(
          Ambiguity.Topic.UNIT, "A price is for a kWh or an MWh, not for a " + stated);
    }
    if (written != null && written.unit() != stated) {
      findings.add(
          Findings.Kind.ASSUMED,
          sheet.place() + ": read in " + stated + " as stated, although the file says " + written);
    }
    String money = options.kind() == Kind.PRICE ? "€" : null;
    return new Measure(stated, written == null ? money : written.money());
  }

  private Measure unstatedMeasure() throws Ambiguity {
    if (options.kind() == Kind.LOAD) {
      throw new Ambiguity(
          Ambiguity.Topic.UNIT,
          sheet.place()
              + ": the unit of "
              + subject()
              + " is not given; it may be kW, MW, kWh or MWh");
    }
    double mean =
        readings.stream()
            .mapToDouble(each -> Math.abs(each.value()))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    if (mean > 0 && mean < LOWEST_USUAL_PRICE) {
      throw new Ambiguity(
          Ambiguity.Topic.UNIT,
          sheet.place()
              + ": the prices have no unit and average "
              + Findings.figure(mean)
              + "; they may be for a kWh or an MWh");
    }
    return new Measure(Unit.MWH, "€");
  }

  private boolean isCumulative() throws Ambiguity {
    Readings stated = options.notation().readings();
    if (options.kind() == Kind.PRICE || !measure.unit().isEnergy()) {
      return false;
    }
    if (stated != null) {
      return stated == Readings.CUMULATIVE;
    }
    double[] values =
        readings.stream().mapToDouble(Reading::value).filter(Double::isFinite).toArray();
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < values.length; i++) {
      rises += values[i] > values[i - 1] ? 1 : 0;
      falls += values[i] < values[i - 1] ? 1 : 0;
    }
    if (values.length >= FEWEST_TO_JUDGE
        && rises * 2 > values.length
        && falls * 1000 < values.length) {
      throw new Ambiguity(
          Ambiguity.Topic.READINGS,
          sheet.place()
              + ": "
              + subject()
              + " keeps rising, so it may be a meter's running total instead of the energy of each interval");
    }
    return false;
  }

  /**
   * A running total is read at its stamp; what it gains by the next stamp is that step's energy.
   */
  private void takeDifferences() {
    List<Reading> totals = readings.stream().filter(each -> !each.phantom()).toList();
    boolean atEnd = stamps == Stamps.END || layout.time().isCounted();
    readings = new ArrayList<>();
    for (int i = 1; i < totals.size(); i++) {
      Reading before = totals.get(i - 1);
      Reading after = totals.get(i);
      double gain = after.value() - before.value();
      boolean known = before.end() == after.start() && gain >= 0;
      readings.add((atEnd ? after : before).with(known ? gain : Double.NaN));
    }
  }
}
