package org.procura.report.chart;

import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.Listing;

/** The expected cost of each source. */
final class CostChart implements ResultChart {
  @Override
  public String name() {
    return "Costs";
  }

  @Override
  public String title() {
    return "Cost by source";
  }

  @Override
  public JFreeChart chart(Result result, ChartStyle style) {
    PlanFigures figures = new PlanFigures(result);
    MoneyFormat money = MoneyFormat.of(result);
    Bars bars = new Bars(style);
    for (SourceGroup group : SourceGroup.of(result, style)) {
      double cost = group.sum(figures::cost);
      double energy = group.sum(figures::energy);
      bars.add(
          new ChartKey(0, "Cost"),
          group.key(),
          new Bars.Bar(
              cost,
              group.colour(),
              group.key()
                  + "\n"
                  + money.amount(cost)
                  + (energy < 0
                      ? " for selling back "
                      : group.sources().stream().allMatch(SourcePlan::isFinancial)
                          ? " for hedging "
                          : " for ")
                  + Figures.energy(Math.abs(energy)),
              group.elementIds()));
    }
    int place = result.getSources().size();
    for (SourcePlan charge : figures.charges()) {
      double cost = figures.cost(charge);
      bars.add(
          new ChartKey(0, "Cost"),
          new ChartKey(place++, charge.getName()),
          new Bars.Bar(
              cost,
              style.colour(Ink.MUTED),
              charge.getName() + "\nA charge of " + money.amount(cost),
              List.of(charge.getElementId())));
    }
    CategoryPlot plot = bars.sideBySide("Expected cost (" + money.symbol() + "), with fixed costs");
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    return style.chart(plot, null);
  }

  @Override
  public Listing table(Result result) {
    PlanFigures figures = new PlanFigures(result);
    MoneyFormat money = MoneyFormat.of(result);
    Listing listing =
        new Listing(
            "",
            "Source",
            "Energy (MWh)",
            "Fixed cost (" + money.symbol() + ")",
            "Expected cost (" + money.symbol() + ")",
            "Mean price (" + money.priceUnit() + ")",
            "Hedged (MWh)");
    for (SourcePlan source : figures.used()) {
      double energy = figures.delivery(source);
      double cost = figures.cost(source);
      listing
          .addFigures(
              PlanFigures.name(source),
              energy,
              source.getFixedCost(),
              cost,
              energy == 0 ? null : cost / energy,
              figures.hedge(source))
          .about(source.getElementId());
    }
    figures
        .charges()
        .forEach(
            charge ->
                listing
                    .addFigures(charge.getName(), null, null, figures.cost(charge))
                    .about(charge.getElementId()));
    return listing;
  }
}
