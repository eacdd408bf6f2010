package org.procura.report.chart;

import java.util.Collections;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.sheets.listing.Listing;

/** What one more MWh of demand would cost in each cell. */
final class MarginalChart implements ResultChart {
  @Override
  public String name() {
    return "Marginal Cost";
  }

  @Override
  public String title() {
    return "Marginal cost of one more MWh";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    CategoryPlot plot =
        new CellBars(result)
            .plot(
                style,
                heading(result),
                cell -> cost(result, cell),
                cell ->
                    "One more MWh costs "
                        + MoneyFormat.of(result).exact(cost(result, cell))
                        + ", with the same offers chosen"
                        + (result.isTwoStage() ? "" : " and the same scenarios covered"));
    plot.setNoDataMessage(
        "This result has no marginal costs. A solve that runs to its end gives them.");
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  @Override
  public Listing table(Result result) {
    return new CellBars(result)
        .table(
            List.of(heading(result)),
            cell ->
                Collections.singletonList(
                    Double.isNaN(cost(result, cell)) ? null : cost(result, cell)));
  }

  private static String heading(Result result) {
    return "Marginal cost (" + MoneyFormat.of(result).priceUnit() + ")";
  }

  private static double cost(Result result, int position) {
    ResultCell cell = result.getCells().get(position);
    return cell.isSetMarginalCost() ? cell.getMarginalCost() : Double.NaN;
  }
}
