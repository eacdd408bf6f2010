package org.procura.model.validation.rules;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Refusal;
import org.procura.model.Calendar;
import org.procura.model.CalendarRule;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CalendarText;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.TradedPeak;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/**
 * The calendar can be read, gives every hour a block and every block some hours. Its faults are
 * warnings; other rules say where the hours are needed, or numbers no longer fit them.
 */
public final class CalendarCheckRule implements ValidationRule {
  private static final LocalDate LEAP_YEAR = LocalDate.of(2000, 1, 1);

  @Override
  public boolean onlyWarns() {
    return true;
  }

  @Override
  public void check(ProcurementCase root, Findings findings) {
    Calendar calendar = root.getHorizon().getCalendar();
    if (calendar == null) {
      return;
    }
    boolean readable = reads(calendar, Literals.CALENDAR__ZONE, Calendars::zone, findings);
    readable &= reads(calendar, Literals.CALENDAR__HOLIDAYS, CalendarText::holidays, findings);
    for (CalendarRule rule : calendar.getRules()) {
      readable &= reads(rule, Literals.CALENDAR_RULE__DAYS, CalendarText::days, findings);
      readable &= reads(rule, Literals.CALENDAR_RULE__HOURS, CalendarText::hours, findings);
      readable &= reads(rule, Literals.CALENDAR_RULE__SEASON, CalendarText::season, findings);
    }
    if (readable) {
      checkCover(root, calendar, findings);
    }
  }

  private static boolean reads(
      EObject element, EAttribute text, Consumer<String> reader, Findings findings) {
    try {
      reader.accept((String) element.eGet(text));
      return true;
    } catch (Refusal e) {
      findings.warning(element, text, e.getMessage());
      return false;
    }
  }

  private static void checkCover(ProcurementCase root, Calendar calendar, Findings findings) {
    Schedule schedule = Calendars.schedule(calendar);
    boolean holidays = calendar.getHolidays() != null && !calendar.getHolidays().isBlank();
    BitSet used = new BitSet();
    String hole = null;
    int[] last = null;
    for (LocalDate date : LEAP_YEAR.datesUntil(LEAP_YEAR.plusYears(1)).toList()) {
      for (int kind = 0; kind < CalendarText.HOLIDAY + (holidays ? 1 : 0); kind++) {
        int[] blocks = schedule.day(date, kind);
        boolean seen = Arrays.equals(blocks, last);
        last = blocks;
        for (int quarter = 0; !seen && quarter < blocks.length; quarter++) {
          if (blocks[quarter] != Schedule.NO_BLOCK) {
            used.set(blocks[quarter]);
          } else if (hole == null) {
            hole = moment(date, kind, quarter);
          }
        }
      }
    }
    TradedPeak.misfit(schedule)
        .ifPresent(misfit -> findings.warning(calendar, Literals.CALENDAR__ZONE, misfit));
    if (hole != null) {
      findings.warning(calendar, Literals.CALENDAR__RULES, "no rule gives a block to " + hole);
    }
    for (int block = 0; block < schedule.blocks().size(); block++) {
      if (!used.get(block)) {
        findings.warning(
            root.getHorizon().getBlocks().get(block),
            Literals.NAMED_ELEMENT__NAME,
            "the calendar gives it no hours");
      }
    }
  }

  private static String moment(LocalDate date, int kind, int quarter) {
    String day =
        kind == CalendarText.HOLIDAY
            ? "holiday"
            : DayOfWeek.of(kind + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    return LocalTime.MIDNIGHT.plusMinutes(15L * quarter)
        + " on a "
        + day
        + " around "
        + DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH).format(date);
  }
}
