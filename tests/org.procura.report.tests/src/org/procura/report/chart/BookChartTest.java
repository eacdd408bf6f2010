package org.procura.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.data.category.CategoryDataset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.procura.model.result.Result;
import org.procura.report.Solved;

/** The charts of a case that is three months into its horizon. */
class BookChartTest {
  private static Result result;

  @BeforeAll
  static void solve() throws Exception {
    result = Solved.book("autumn").result();
  }

  private static List<Number> line(CategoryPlot plot, String name, int... periods) {
    CategoryDataset data =
        IntStream.range(1, plot.getDatasetCount())
            .mapToObj(plot::getDataset)
            .filter(each -> name.equals(each.getRowKey(0)))
            .findFirst()
            .orElseThrow();
    return IntStream.of(periods).mapToObj(period -> data.getValue(0, period)).toList();
  }

  @Test
  void limitsFollowThePolicyInOpenPeriodsAndASaleIsSeen() {
    CategoryPlot plot = ResultChart.HEDGE.chart(result, ChartStyle.LIGHT).getCategoryPlot();
    assertEquals(Arrays.asList(null, 70.0, 30.0), line(plot, "Least hedge", 2, 3, 9));
    assertEquals(Arrays.asList(null, 120.0, 125.0), line(plot, "Most hedge", 2, 3, 9));
    assertNull(line(plot, "After selling back", 4).get(0));
    assertEquals(112.24, line(plot, "After selling back", 5).get(0).doubleValue(), 0.01);
    assertTrue(plot.getRangeAxis().getLowerBound() < -80);
  }

  @Test
  void theCostsAddUpWithTheCharges() {
    CategoryDataset bars =
        ResultChart.COSTS.chart(result, ChartStyle.LIGHT).getCategoryPlot().getDataset();
    double expected = result.getStatistics().getExpectedCost();
    assertEquals(
        expected,
        IntStream.range(0, bars.getColumnCount())
            .mapToDouble(bar -> bars.getValue(0, bar).doubleValue())
            .sum(),
        1e-4);
    assertEquals(
        expected,
        ResultChart.COSTS.table(result).rows().stream()
            .mapToDouble(row -> (Double) row.get(3).value())
            .sum(),
        1e-4);
  }

  @Test
  void nothingFloatsInADeliveredPeriod() {
    assertEquals(
        "2027-10",
        ResultChart.OPEN
            .chart(result, ChartStyle.LIGHT)
            .getCategoryPlot()
            .getDataset()
            .getColumnKey(0)
            .toString());
  }
}
