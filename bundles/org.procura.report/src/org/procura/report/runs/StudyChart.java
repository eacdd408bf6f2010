package org.procura.report.runs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.procura.model.kind.SourceKinds;
import org.procura.report.Ink;
import org.procura.report.chart.ChartStyle;
import org.procura.study.Run;
import org.procura.study.RunState;
import org.procura.study.RunSummary;

/** The charts of a study. The URL of a chart item is the label of its run. */
public enum StudyChart {
  ALPHA("Cost against α", RunColumn.ALPHA),
  RELIABILITY("Reliability against α", RunColumn.ALPHA),
  FRONTIER("Efficient frontier", RunColumn.LAMBDA),
  DISTRIBUTIONS("Cost distributions", RunColumn.LAMBDA),
  SOURCES("Cost by source against λ", RunColumn.LAMBDA);

  private static final int MOST_FAMILIES = 4;
  private final String title;
  private final RunColumn varied;

  StudyChart(String title, RunColumn varied) {
    this.title = title;
    this.varied = varied;
  }

  public String title() {
    return title;
  }

  /** Whether these runs give the chart something to show when none is selected. */
  public boolean applies(List<RunState> states) {
    return !RunFamily.along(varied, states).isEmpty()
        && (this != RELIABILITY || RunColumn.of(states).contains(RunColumn.FRESH_RELIABILITY));
  }

  /** The selected runs are marked, and decide which sweep is shown where a chart shows one. */
  public JFreeChart chart(List<RunState> states, List<Run> selected, ChartStyle style) {
    Optional<RunFamily> family = RunFamily.chosen(varied, states, selected);
    List<RunState> picked =
        states.stream()
            .filter(state -> state.summary().isPresent() && selected.contains(state.run()))
            .limit(ChartStyle.SERIES_COLOURS)
            .toList();
    if (this == DISTRIBUTIONS
        && picked.size() > 1
        && picked.stream().map(RunColumn::currency).distinct().count() == 1) {
      return style.chart(Histograms.overlaid(picked, style), RectangleEdge.BOTTOM);
    }
    if (!applies(states)) {
      return empty(style);
    }
    List<RunState> runs = family.orElseThrow().runs();
    List<RunFamily> several =
        RunFamily.along(varied, states).stream()
            .filter(
                each ->
                    this == RELIABILITY
                        || RunColumn.currency(each.runs().get(0))
                            .equals(RunColumn.currency(runs.get(0))))
            .sorted(Comparator.comparing(each -> !each.hasAny(selected)))
            .limit(MOST_FAMILIES)
            .sorted(Comparator.comparingInt(each -> states.indexOf(each.runs().get(0))))
            .toList();
    Plot plot =
        switch (this) {
          case ALPHA -> SweepCurves.costs(several, selected, style);
          case RELIABILITY -> SweepCurves.reliability(several, selected, style);
          case FRONTIER -> SweepCurves.frontier(family.get(), selected, style);
          case DISTRIBUTIONS ->
              Histograms.overlaid(List.of(runs.get(0), runs.get(runs.size() - 1)), style);
          case SOURCES -> sources(runs, style);
        };
    JFreeChart chart = style.chart(plot, this == FRONTIER ? null : RectangleEdge.BOTTOM);
    // The last figure on the axis reaches beyond the plot.
    chart.setPadding(new RectangleInsets(4, 2, 2, 20));
    if (varied == RunColumn.LAMBDA || several.size() == 1) {
      TextTitle shared = new TextTitle(family.get().shared(), ChartStyle.FONT);
      shared.setPaint(style.colour(Ink.MUTED));
      chart.addSubtitle(shared);
    }
    return chart;
  }

  private JFreeChart empty(ChartStyle style) {
    XYPlot plot = new XYPlot();
    plot.setNoDataMessage(
        "This chart needs solved runs that differ only in "
            + varied.title()
            + switch (this) {
              case DISTRIBUTIONS -> ", or two selected runs in one currency.";
              case RELIABILITY -> ", and a demand generator.";
              default -> ".";
            });
    return style.chart(plot, null);
  }

  private static Plot sources(List<RunState> runs, ChartStyle style) {
    CostStack stack = new CostStack(RunColumn.currency(runs.get(0)));
    for (RunState run : runs) {
      RunSummary summary = run.summary().orElseThrow();
      Map<String, Double> parts = new LinkedHashMap<>();
      SourceKinds.ALL.stream()
          .filter(kind -> summary.byKind().containsKey(kind.keyword()))
          .forEach(kind -> parts.put(kind.plural(), summary.byKind().get(kind.keyword())));
      stack.add(RunColumn.weight(run), run.run().label(), parts, summary.market());
    }
    CategoryPlot plot = stack.plot(RunColumn.mean(runs.get(0)).title(), style);
    plot.getDomainAxis().setMaximumCategoryLabelLines(3);
    return plot;
  }
}
