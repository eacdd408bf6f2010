package org.procura.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.procura.base.Values;
import org.procura.model.calendar.Hours;
import org.procura.model.edit.NewCase;

/** The hours that a calendar gives. */
class HoursTest {
  @Test
  void theyFollowEveryEdit() {
    Horizon horizon =
        NewCase.of(List.of("2027-03"), List.of("peak", "rest"), new HashSet<>()).getHorizon();
    Calendar calendar = ProcuraFactory.eINSTANCE.createCalendar();
    horizon.setCalendar(calendar);
    calendar.setZone("UTC");
    for (TimeBlock block : horizon.getBlocks()) {
      CalendarRule rule = ProcuraFactory.eINSTANCE.createCalendarRule();
      rule.setBlock(block);
      calendar.getRules().add(rule);
    }
    calendar.getRules().get(0).setHours("8-20");
    assertEquals(Values.of(372, 372), Hours.of(horizon).orElseThrow());
    calendar.setZone("Europe/Berlin");
    assertEquals(Values.of(372, 371), Hours.of(horizon).orElseThrow());
    calendar.getRules().get(0).setDays("Mon-Fri");
    assertEquals(Values.of(276, 467), Hours.of(horizon).orElseThrow());
    calendar.setHolidays("1 Mar");
    assertEquals(Values.of(264, 479), Hours.of(horizon).orElseThrow());
    horizon.getBlocks().move(0, 1);
    assertEquals(Values.of(479, 264), Hours.of(horizon).orElseThrow());
    horizon.getPeriods().get(0).setName("2027-04");
    assertEquals(Values.of(456, 264), Hours.of(horizon).orElseThrow());
  }
}
