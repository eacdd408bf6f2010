package org.procura.report.chart;

import org.jfree.chart.JFreeChart;
import org.procura.model.result.Result;
import org.procura.sheets.listing.Listing;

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

  ResultChart HEDGE = new HedgeChart();
  ResultChart OPEN = new OpenChart();

  String title();

  /** One word, for a tab. */
  String name();

  /** This chart, or the one that takes its place where it means nothing for a result's model. */
  default ResultChart shownFor(Result result) {
    return this;
  }

  JFreeChart chart(Result result, ChartStyle style);

  Listing table(Result result);
}
