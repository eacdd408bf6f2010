package org.procura.report.chart;

import java.util.Comparator;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.model.result.UncoveredScenario;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.Listing;

/** The demand scenarios that the plan gives up, and where they fall short. */
final class UncoveredChart implements ResultChart {
  @Override
  public String name() {
    return "Uncovered";
  }

  @Override
  public String title() {
    return "Scenarios left uncovered";
  }

  /** In a two-stage plan the market makes up any difference from demand. */
  @Override
  public ResultChart shownFor(Result result) {
    return result.isTwoStage() ? OPEN : this;
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    double[] chance = new double[result.getCells().size()];
    int[] count = new int[chance.length];
    for (UncoveredScenario scenario : result.getUncovered()) {
      for (int cell : scenario.getCells()) {
        chance[cell] += scenario.getProbability();
        count[cell]++;
      }
    }
    CategoryPlot plot =
        new CellBars(result)
            .plot(
                style,
                "Chance of shortfall (%)",
                cell -> result.getUncovered().isEmpty() ? Double.NaN : 100 * chance[cell],
                cell ->
                    "Short in "
                        + Figures.count(count[cell], "scenario")
                        + ", "
                        + Figures.percent(chance[cell], 2));
    plot.setNoDataMessage("The plan covers every scenario.");
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  @Override
  public Listing table(Result result) {
    Listing listing =
        new Listing("", "Scenario", "Probability (%)", "Short by (MWh)", "Cells missed");
    result.getUncovered().stream()
        .sorted(Comparator.comparingDouble(UncoveredChart::shortfall).reversed())
        .forEach(
            scenario ->
                listing.addFigures(
                    scenario.getName(),
                    100 * scenario.getProbability(),
                    shortfall(scenario),
                    scenario.getCells().stream()
                        .map(cell -> PlanFigures.label(result.getCells().get(cell)))
                        .collect(Collectors.joining(", "))));
    return listing;
  }

  private static double shortfall(UncoveredScenario scenario) {
    return scenario.getShortfalls().stream().mapToDouble(Double::doubleValue).sum();
  }
}
