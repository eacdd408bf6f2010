package org.procura.report.chart;

import java.util.Collections;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.text.Figures;

/** What one more MWh of demand would cost in each cell. */
final class MarginalChart implements ResultChart {
  @Override
  public String title() {
    return "Marginal cost of one more MWh";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    CategoryPlot plot =
        CellBars.plot(
            result,
            style,
            "Marginal cost (€/MWh)",
            cell -> cost(result, cell),
            cell ->
                "One more MWh costs "
                    + Figures.eurosAndCents(cost(result, cell))
                    + ", with the same contracts signed and the same scenarios covered");
    plot.setNoDataMessage(
        "This result has no marginal costs. A solve that runs to its end gives them.");
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  @Override
  public DataTable table(Result result) {
    return CellBars.table(
        result,
        List.of("Marginal cost (€/MWh)"),
        cell ->
            Collections.singletonList(
                Double.isNaN(cost(result, cell)) ? null : cost(result, cell)));
  }

  private static double cost(Result result, int position) {
    ResultCell cell = result.getCells().get(position);
    return cell.isSetMarginalCost() ? cell.getMarginalCost() : Double.NaN;
  }
}
