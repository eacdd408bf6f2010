package org.procura.cli.benchmark;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Schedule;
import org.procura.model.shape.ShapeCollector;
import org.procura.model.table.ShapeTable;

/**
 * Invented years of a sunny market. Cloud and wind drift from hour to hour, the load follows the
 * working day, and the price rises with what sun and wind leave of the load. So plants earn less
 * than baseload, and some middays cost nothing or less.
 */
final class SimulatedShapes {
  private static final List<String> COLUMNS =
      List.of(ShapeTable.HOUR, ShapeTable.PRICE, ShapeTable.DEMAND, "solar", "wind");

  private SimulatedShapes() {}

  /** Shapes for a horizon that has a calendar and dated periods. */
  static ShapeTable of(Horizon horizon, int count, int stepsAnHour, Random random) {
    Schedule schedule = Calendars.schedule(horizon.getCalendar());
    List<DatedPeriod> periods = Calendars.requirePeriods(horizon);
    ShapeCollector steps = new ShapeCollector(COLUMNS);
    for (int shape = 1; shape <= count; shape++) {
      Weather weather = new Weather(random, stepsAnHour);
      for (int period = 0; period < periods.size(); period++) {
        for (LocalDate day :
            periods.get(period).start().datesUntil(periods.get(period).end()).toList()) {
          int[] blocks = schedule.day(day);
          for (int step = 0; step < 24 * stepsAnHour; step++) {
            Cell cell =
                new Cell(
                    horizon.getPeriods().get(period),
                    horizon.getBlocks().get(blocks[4 * step / stepsAnHour]));
            steps.add(
                "simulated " + shape, cell.key(), weather.next(day, (double) step / stepsAnHour));
          }
        }
      }
    }
    return steps.build(steps.names());
  }

  /** Three slow random levels, each with a standard deviation of 1. */
  private static final class Weather {
    private final Random random;
    private final double hours;
    private double cloud;
    private double breeze;
    private double fuel;

    Weather(Random random, int stepsAnHour) {
      this.random = random;
      hours = 1.0 / stepsAnHour;
    }

    /** A value for each column. */
    double[] next(LocalDate day, double hour) {
      cloud = drift(cloud, 20);
      breeze = drift(breeze, 30);
      fuel = drift(fuel, 200);
      double summer = -StrictMath.cos(2 * Math.PI * (day.getDayOfYear() + 10) / 365);
      double sun =
          Math.max(
              0,
              StrictMath.cos(Math.PI * Math.min(1, Math.abs(hour - 12.5) / (12 + 2.5 * summer))));
      double solar = sun * (0.68 + 0.17 * summer) * (1 - 0.7 * logistic(1.5 * cloud - 1 - summer));
      double wind = 0.9 * logistic(1.2 * breeze - 1 - 0.3 * summer);
      boolean working = day.getDayOfWeek().getValue() < 6;
      double awake = Math.max(0, StrictMath.sin(Math.PI * (hour - 6) / 17));
      double load = 100 + (working ? 45 : 15) * awake + 3 * random.nextGaussian();
      double price =
          118
              - 8 * summer
              + 0.7 * (load - 115)
              - 115 * solar
              - 85 * wind
              + 14 * fuel
              + 5 * random.nextGaussian();
      return new double[] {
        hour,
        rounded(price < 0 ? price / 10 : price, 10),
        Math.rint(load),
        rounded(solar, 100),
        rounded(wind, 100)
      };
    }

    private double drift(double level, double memoryHours) {
      double kept = StrictMath.exp(-hours / memoryHours);
      return kept * level + Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }

    private static double logistic(double value) {
      return 1 / (1 + StrictMath.exp(-value));
    }

    private static double rounded(double value, int parts) {
      return Math.rint(value * parts) / parts;
    }
  }
}
