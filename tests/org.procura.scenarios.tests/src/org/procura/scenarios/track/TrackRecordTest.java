package org.procura.scenarios.track;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.procura.base.Refusal;
import org.procura.model.LevelProcess;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Realisation;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.DemandFit;
import org.procura.scenarios.fit.RealisedFit;
import org.procura.scenarios.track.TrackedYear.Place;

class TrackRecordTest {
  private final ProcurementCase root =
      DatedHorizon.newCase(
          StandardCalendar.FLAT, null, DatedPeriod.parse("2027-07").orElseThrow(), 12);
  private final DatedHorizon frame = DatedHorizon.of(root);

  /** Years from July, the last of which ends at the horizon. A load is so many MW. */
  private List<Observation> history(Quantity quantity, double... levels) {
    Random random = new Random(3);
    List<Observation> history = new ArrayList<>();
    for (int t = 0; t < 12 * levels.length; t++) {
      DatedPeriod period = frame.first().plus(t - 12 * levels.length);
      double hours = frame.schedule().hours(period)[0];
      double value = levels[t / 12] * (1 + 0.01 * random.nextGaussian());
      history.add(
          new Observation(
              period,
              frame.schedule().blocks().get(0),
              quantity == Quantity.DEMAND ? value * hours : value,
              hours,
              hours));
    }
    return history;
  }

  private TrackRecord roll(Quantity quantity, LevelProcess process, List<Observation> history) {
    return TrackRecord.of(history, frame, quantity, process, 3);
  }

  private static List<Place> places(TrackRecord found) {
    return found.years().stream().map(TrackedYear::place).toList();
  }

  @Test
  void eachYearIsJudgedOnWhatCameBeforeIt() {
    List<Observation> history = history(Quantity.BUY_PRICE, 50, 50, 50, 65, 400, 60);
    TrackRecord found = roll(Quantity.BUY_PRICE, LevelProcess.WANDERING, history);
    assertEquals(
        List.of(Place.INSIDE, Place.INSIDE, Place.INSIDE, Place.ABOVE, Place.BELOW), places(found));
    TrackedYear crisis = found.years().get(3);
    assertEquals("2022-07 to 2025-06", crisis.fittedTo());
    assertEquals(400, crisis.real(), 3);
    assertTrue(crisis.median() < 65 && crisis.expected() > 65 && crisis.expected() < 73);
    assertTrue(found.line().contains("2 of 5 years (2025/2026 above, 2026/2027 below)"));
    assertEquals(
        Place.ABOVE, places(roll(Quantity.BUY_PRICE, LevelProcess.MEAN_REVERTING, history)).get(2));
  }

  @Test
  void aCasesRealisedYearsGiveTheRecordOfTheirHistory() {
    List<Observation> history = history(Quantity.DEMAND, 2, 2, 2, 2.6);
    history.remove(30);
    new DemandFit(history, List.of("2023-06"), frame, LevelProcess.WANDERING, null).applyTo(root);
    assertEquals("2023-06, 2026-01", root.getConsumer().getGenerator().getLeftOut());
    TrackRecord found = TrackRecord.ofGenerators(root).get(0);
    assertEquals(List.of(Place.INSIDE, Place.ABOVE), places(found));
    assertEquals(List.of(1, 0), found.years().stream().map(TrackedYear::missing).toList());
    assertEquals(2 * (8760 - 744), found.years().get(0).real(), 150);
    assertTrue(found.line().endsWith("covered 1 of 2."), found.line());
    assertEquals(
        roll(Quantity.DEMAND, LevelProcess.WANDERING, history).years().get(1).high(),
        found.years().get(1).high(),
        0.5);
  }

  @Test
  void withoutEnoughHistoryOrACalendarItSaysSo() {
    assertTrue(
        roll(Quantity.DEMAND, LevelProcess.WANDERING, history(Quantity.DEMAND, 2, 2))
            .line()
            .contains("two years of history before it"));
    root.getHorizon().setCalendar(null);
    assertTrue(
        TrackRecord.of(root, Quantity.BUY_PRICE, LevelProcess.WANDERING, 3)
            .line()
            .contains("calendar"));
  }

  @Test
  void aMissingMonthIsNamedByItsOwnDate() {
    List<Observation> history = history(Quantity.BUY_PRICE, 50, 50);
    new RealisedFit(history.subList(0, 18), Quantity.BUY_PRICE, frame).applyTo(root);
    String message =
        assertThrows(Refusal.class, () -> Realisation.of(root.getRealisedYears().get(1)))
            .getMessage();
    assertTrue(message.contains("2026/2027") && message.contains("of 2027-01 "), message);
  }
}
