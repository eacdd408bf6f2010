package org.procura.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.io.CaseFiles;
import org.procura.scenarios.fit.DatedHorizon;

/** Cases for the tests of this bundle. */
public final class TestCases {
  private TestCases() {}

  public static ProcurementCase unical() throws IOException {
    return CaseFiles.loadValid(
        Path.of(System.getProperty("procura.root"), "samples/unical/unical.procura"));
  }

  /** The year 2027 in Italian bands, with nothing in it. */
  public static ProcurementCase blank(PeriodLength length) {
    return DatedHorizon.newCase(
        StandardCalendar.ITALY,
        null,
        DatedPeriod.of(length, 2027, 1).orElseThrow(),
        length.perYear());
  }

  public static double[] column(double[][] rows, int cell) {
    return Arrays.stream(rows).mapToDouble(row -> row[cell]).toArray();
  }
}
