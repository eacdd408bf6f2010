package org.procura.scenarios.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.StandardCalendar;

/** A case on the flat calendar from 2027, and histories for it. */
final class SimulatedHistory {
  private SimulatedHistory() {}

  static ProcurementCase flat(PeriodLength length) {
    return DatedHorizon.newCase(
        StandardCalendar.FLAT,
        null,
        DatedPeriod.of(length, 2027, 1).orElseThrow(),
        length.perYear());
  }

  /** The values by their place, which is -1 just before the horizon. */
  static List<Observation> of(
      ProcurementCase root, int periods, boolean load, IntToDoubleFunction value) {
    DatedHorizon frame = DatedHorizon.of(root);
    List<Observation> history = new ArrayList<>();
    for (int t = -periods; t < 0; t++) {
      DatedPeriod period = frame.first().plus(t);
      double hours = frame.schedule().hours(period)[0];
      String block = frame.schedule().blocks().get(0);
      history.add(
          new Observation(
              period, block, value.applyAsDouble(t) * (load ? hours : 1), hours, hours));
    }
    return history;
  }
}
