package org.procura.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.sheets.listing.Listing;

/** The expected offtake whose price still floats, in each cell. A surplus lies below zero. */
final class OpenChart implements ResultChart {
  @Override
  public String name() {
    return "Open";
  }

  @Override
  public String title() {
    return "Open volume";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    boolean any =
        IntStream.range(0, result.getCells().size())
            .anyMatch(cell -> Math.abs(net(result, cell)) >= 0.005);
    CategoryPlot plot =
        new CellBars(result)
            .plot(
                style,
                "Open volume (MWh)",
                cell -> any ? net(result, cell) : Double.NaN,
                cell ->
                    Figures.energy(Math.abs(net(result, cell)))
                        + (net(result, cell) < 0 ? " hedged beyond" : " open, of")
                        + " an offtake of "
                        + Figures.energy(PeriodHedges.cover(result, cell).offtake()));
    plot.setNoDataMessage("Nothing is open: all of the expected offtake has a fixed price.");
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  @Override
  public Listing table(Result result) {
    return new CellBars(result)
        .table(
            List.of("Offtake (MWh)", "Hedged (MWh)", "Open (MWh)", "Surplus (MWh)"),
            cell -> {
              Cover cover = PeriodHedges.cover(result, cell);
              return result.getCells().get(cell).isDelivered()
                  ? List.of(cover.offtake(), cover.hedged())
                  : List.of(cover.offtake(), cover.hedged(), cover.open(), cover.surplus());
            });
  }

  /** No price floats in a delivered cell. */
  private static double net(Result result, int cell) {
    Cover cover = PeriodHedges.cover(result, cell);
    return result.getCells().get(cell).isDelivered() ? Double.NaN : cover.open() - cover.surplus();
  }
}
