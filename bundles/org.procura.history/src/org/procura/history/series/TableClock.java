package org.procura.history.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.procura.history.clock.Reading;
import org.procura.history.clock.ZoneCheck;
import org.procura.history.layout.DateColumns;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Sheet;

/** The zone in which a table's times are read, and the grounds for it. */
final class TableClock {
  private final TableLayout layout;
  private final Sheet sheet;
  private final HistoryOptions options;
  private final ReadingNotes findings;
  private final ZoneId zone;

  TableClock(TableLayout layout, HistoryOptions options, ZoneId calendar, ReadingNotes findings) {
    this.layout = layout;
    this.options = options;
    this.findings = findings;
    sheet = layout.sheet();
    zone = find(calendar);
  }

  ZoneId zone() {
    return zone;
  }

  static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }

  /** {@code offsets} says whether the times carry their own. */
  ReadingDecision decision(List<Reading> sorted, boolean offsets) {
    String taken = offsets ? "each time has its offset" : "the times are in " + name(zone);
    if (offsets || layout.zone() != null || options.notation().zone() != null) {
      return ReadingDecision.stated(sheet.place(), Ambiguity.Topic.ZONE, taken);
    }
    return ZoneCheck.changesWith(sorted, zone)
        ? ReadingDecision.inferred(
            sheet.place(),
            Ambiguity.Topic.ZONE,
            taken,
            "the file's clock changes when that zone's does")
        : ReadingDecision.assumed(sheet.place(), Ambiguity.Topic.ZONE, taken);
  }

  /** Stamps may well be in UTC, but the slots of a day are counted through the local one. */
  Optional<OtherReading> other(ReadingDecision decision) {
    return decision.basis() != ReadingDecision.Basis.ASSUMED
            || layout.time().isCounted()
            || layout.isAcross()
            || layout.sample().dates().isTypical()
        ? Optional.empty()
        : Optional.of(
            new OtherReading(
                decision,
                zone.getId(),
                "UTC",
                "In UTC",
                each ->
                    each.later(
                        zone.getRules()
                            .getOffset(Instant.ofEpochSecond(each.start()))
                            .getTotalSeconds())));
  }

  /** Asks about a clock that changes on other days, and reports values in an hour that it skips. */
  void check(List<Reading> placed) throws Ambiguity {
    Optional<LocalDate> foreign = ZoneCheck.foreignChange(placed, zone);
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
      findings.add(ReadingNotes.Kind.CLOCK, message);
    }
    List<String> skipped =
        placed.stream()
            .filter(Reading::phantom)
            .map(each -> ReadingNotes.time(each.start(), zone).substring(0, 10))
            .distinct()
            .toList();
    if (!skipped.isEmpty()) {
      findings.add(
          ReadingNotes.Kind.CLOCK,
          sheet.place()
              + ": values stand in the hour that the clocks of "
              + zone
              + " skip on "
              + String.join(", ", skipped)
              + (!options.isPrice()
                  ? "; their energy counts in the hour before"
                  : "; they are left out")
              + ". If the file's clock never changes, state its zone, such as UTC+1");
    }
  }

  /** A typical year has no clock changes, so it is in standard time throughout. */
  private ZoneId find(ZoneId calendar) {
    ZoneId stated = options.notation().zone();
    ZoneId own = layout.zone() != null ? layout.zone() : stated != null ? stated : calendar;
    if (!layout.sample().dates().isTypical()) {
      return own;
    }
    findings.note(
        sheet.place()
            + ": the dates have no year, so they were read as a typical year and called "
            + DateColumns.TYPICAL_YEAR
            + (layout.isCoarse() ? "" : ", in standard time"));
    return own.getRules()
        .getStandardOffset(
            LocalDate.of(DateColumns.TYPICAL_YEAR, 1, 1).atStartOfDay(own).toInstant());
  }
}
