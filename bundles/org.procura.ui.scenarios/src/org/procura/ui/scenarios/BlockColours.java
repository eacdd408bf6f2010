package org.procura.ui.scenarios;

import java.awt.Color;
import java.util.List;
import org.procura.report.chart.ChartStyle;

/** The colour of each time block, the same in the calendar and in charts of history. */
public final class BlockColours {
  /** The shared series colours, in an order that sets the first few far apart. */
  private static final List<Integer> ORDER = List.of(5, 2, 1, 4, 7, 3, 0, 6);

  private BlockColours() {}

  public static Color of(int block, ChartStyle style) {
    return style.series(ORDER.get(block % ORDER.size()));
  }
}
