package org.procura.report.chart;

import org.jfree.chart.JFreeChart;
import org.procura.model.result.Result;

/**
 * One way to look at a result, as a chart and as a table. The URL of a chart item is the identifier
 * of the model element that it stands for.
 */
public interface ResultChart {
  ResultChart PLAN = new PlanChart();
  ResultChart DISTRIBUTION = new DistributionChart();
  ResultChart SUPPLY = new SupplyChart();
  ResultChart UNCOVERED = new UncoveredChart();
  ResultChart COSTS = new CostChart();
  ResultChart MARGINAL = new MarginalChart();

  String title();

  JFreeChart chart(Result result, ChartStyle style);

  DataTable table(Result result);
}
