package org.procura.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.Contract;
import org.procura.model.edit.SourceEdits;
import org.procura.model.result.Result;
import org.procura.report.Solved;
import org.procura.sheets.listing.Listing;

/** The charts of one result, and the numbers behind them. */
class ResultChartTest {
  private static double sum(Listing table, int column) {
    return table.rows().stream().mapToDouble(row -> (Double) row.get(column).value()).sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiny", "negative-prices"})
  void everyChartHasUnitsAndTooltips(String name) throws Exception {
    Result result = Solved.reference(name, root -> {}).result();
    Map<ResultChart, String> units =
        Map.of(
            ResultChart.PLAN,
            "(MWh)",
            ResultChart.DISTRIBUTION,
            "(€)",
            ResultChart.SUPPLY,
            "(MWh)",
            ResultChart.UNCOVERED,
            "(%)",
            ResultChart.COSTS,
            "(€)",
            ResultChart.MARGINAL,
            "(€/MWh)");
    for (ResultChart kind : units.keySet()) {
      JFreeChart chart = kind.chart(result, ChartStyle.LIGHT);
      ValueAxis axis =
          chart.getPlot() instanceof CategoryPlot bars
              ? bars.getRangeAxis()
              : chart.getXYPlot().getDomainAxis();
      assertTrue(axis.getLabel().contains(units.get(kind)), kind.title());
      assertTrue(Solved.textOf(ChartExport.svg(chart, 800, 400, "a")).contains("0"), kind.title());
      ChartRenderingInfo info = new ChartRenderingInfo();
      ChartExport.image(kind.chart(result, new ChartStyle(true, "F1")), 800, 400, 2, info);
      assertTrue(
          IntStream.range(0, info.getEntityCollection().getEntityCount())
              .anyMatch(i -> info.getEntityCollection().getEntity(i).getToolTipText() != null),
          kind.title());
    }
  }

  @Test
  void theTablesAgreeWithTheStatistics() throws Exception {
    Result result = Solved.tiny().result();
    assertEquals(
        result.getStatistics().getExpectedCost(), sum(ResultChart.COSTS.table(result), 3), 1e-6);
    assertEquals(100, sum(ResultChart.DISTRIBUTION.table(result), 1), 1e-9);
    assertEquals(
        100 * (1 - result.getStatistics().getReliability()),
        sum(ResultChart.UNCOVERED.table(result), 1),
        1e-9);
    assertEquals(
        sum(ResultChart.COSTS.table(result), 1), sum(ResultChart.SUPPLY.table(result), 2), 1e-6);
  }

  @Test
  void contractsBeyondTheColoursArePooled() throws Exception {
    Result result =
        Solved.reference(
                "tiny",
                root -> {
                  root.getRisk().unsetMaxContracts();
                  root.getSources().removeIf(Contract.class::isInstance);
                  IntStream.range(0, 12)
                      .forEach(
                          i -> SourceEdits.addContract(root, "Offer 1", 0, 1, 0, 1 + i / 10.0));
                })
            .result();
    List<SourceGroup> groups = SourceGroup.of(result, ChartStyle.LIGHT);
    assertEquals("5 other offers", groups.get(ChartStyle.SERIES_COLOURS - 1).key().label());
    assertEquals(groups.size(), groups.stream().map(SourceGroup::colour).distinct().count());
  }
}
