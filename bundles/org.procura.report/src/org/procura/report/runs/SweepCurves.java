package org.procura.report.runs;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.procura.report.Ink;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.study.Run;
import org.procura.study.RunState;

/** Lines through the runs of sweeps. A selected run has a larger point. */
final class SweepCurves {
  private static final String ASKED = "Reliability asked for (α)";
  private static final Shape POINT = new Ellipse2D.Double(-4, -4, 8, 8);
  private static final Shape SELECTED = new Ellipse2D.Double(-7, -7, 14, 14);

  /** Labels closer than this share of the plot, in both directions, would collide. */
  private static final double LABEL_ROOM = 0.07;

  private final XYSeriesCollection data = new XYSeriesCollection();
  private final List<List<RunState>> lines = new ArrayList<>();
  private final XYLineAndShapeRenderer renderer;
  private final XYPlot plot;

  private SweepCurves(NumberAxis across, NumberAxis up, List<Run> selected) {
    renderer =
        new XYLineAndShapeRenderer() {
          @Override
          public Shape getItemShape(int line, int point) {
            return selected.contains(lines.get(line).get(point).run()) ? SELECTED : POINT;
          }
        };
    renderer.setDefaultLegendShape(POINT);
    renderer.setLegendLine(new Line2D.Double(-16, 0, 16, 0));
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDefaultToolTipGenerator(
        (dataset, line, point) -> tooltip(lines.get(line).get(point)));
    renderer.setURLGenerator((dataset, line, point) -> lines.get(line).get(point).run().label());
    plot = new XYPlot(data, across, up, renderer);
  }

  static XYPlot costs(List<RunFamily> families, List<Run> selected, ChartStyle style) {
    SweepCurves curves =
        new SweepCurves(axis(ASKED, 0.01, style), money("Cost", families.get(0), style), selected);
    for (RunFamily family : families) {
      Color colour = colour(families.indexOf(family), style);
      curves.add(
          named("Expected cost", family, families),
          family,
          RunColumn.ALPHA,
          RunColumn.EXPECTED_COST,
          colour,
          false);
      curves.add(
          named("CVaR", family, families), family, RunColumn.ALPHA, RunColumn.CVAR, colour, true);
    }
    return curves.plot;
  }

  static XYPlot reliability(List<RunFamily> families, List<Run> selected, ChartStyle style) {
    SweepCurves curves =
        new SweepCurves(axis(ASKED, 0.01, style), axis("Reliability", 0.01, style), selected);
    curves.add(
        "Asked for",
        families.get(0),
        RunColumn.ALPHA,
        RunColumn.ALPHA,
        style.colour(Ink.FADED),
        true);
    curves.renderer.setSeriesShapesVisible(0, false);
    for (RunFamily family : families) {
      curves.add(
          named("On fresh draws", family, families),
          family,
          RunColumn.ALPHA,
          RunColumn.FRESH_RELIABILITY,
          colour(families.indexOf(family), style),
          false);
    }
    return curves.plot;
  }

  static XYPlot frontier(RunFamily family, List<Run> selected, ChartStyle style) {
    RunColumn mean = RunColumn.mean(family.runs().get(0));
    RunColumn tail = RunColumn.tail(family.runs().get(0));
    SweepCurves curves =
        new SweepCurves(
            money(tail.title(), family, style), money(mean.title(), family, style), selected);
    curves.add("Plans", family, tail, mean, colour(0, style), false);
    curves.plot.getDomainAxis().setUpperMargin(0.28);
    curves.plot.getRangeAxis().setUpperMargin(0.12);
    XYSeries points = curves.data.getSeries(0);
    List<XYTextAnnotation> labels = new ArrayList<>();
    for (int point = 0; point < points.getItemCount(); point++) {
      XYTextAnnotation label =
          new XYTextAnnotation(
              "  " + RunColumn.weight(family.runs().get(point)),
              points.getX(point).doubleValue(),
              points.getY(point).doubleValue());
      label.setFont(ChartStyle.FONT);
      label.setPaint(style.colour(Ink.TEXT));
      label.setTextAnchor(TextAnchor.BOTTOM_LEFT);
      if (labels.stream().noneMatch(other -> curves.collide(label, other))) {
        labels.add(label);
        curves.plot.addAnnotation(label);
      }
    }
    return curves.plot;
  }

  /** Colours that stay apart as thin lines. */
  static Color colour(int index, ChartStyle style) {
    List<Ink> inks = List.of(Ink.CONTRACT, Ink.MARKET, Ink.PRODUCTION, Ink.SALE);
    return index < inks.size() ? style.colour(inks.get(index)) : style.series(2 * index - 8);
  }

  private boolean collide(XYTextAnnotation one, XYTextAnnotation other) {
    return Math.abs(one.getX() - other.getX())
            < 3.5 * LABEL_ROOM * plot.getDomainAxis().getRange().getLength()
        && Math.abs(one.getY() - other.getY())
            < LABEL_ROOM * plot.getRangeAxis().getRange().getLength();
  }

  private void add(
      String name, RunFamily family, RunColumn across, RunColumn up, Color colour, boolean dashed) {
    XYSeries series = new XYSeries(new ChartKey(lines.size(), name), false);
    family.runs().forEach(run -> series.add((Number) across.value(run), (Number) up.value(run)));
    renderer.setSeriesPaint(lines.size(), colour);
    renderer.setSeriesShapesFilled(lines.size(), !dashed);
    renderer.setSeriesStroke(
        lines.size(),
        new BasicStroke(
            2,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {5, 4} : null,
            0));
    lines.add(family.runs());
    data.addSeries(series);
  }

  private static NumberAxis money(String figure, RunFamily family, ChartStyle style) {
    return axis(figure + " (" + RunColumn.currency(family.runs().get(0)).symbol() + ")", 10, style);
  }

  private static NumberAxis axis(String label, double leastSpan, ChartStyle style) {
    NumberAxis axis = style.numberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(leastSpan);
    return axis;
  }

  private static String named(String figure, RunFamily family, List<RunFamily> all) {
    return all.size() == 1 ? figure : figure + " (" + family.distinction(all) + ")";
  }

  private static String tooltip(RunState run) {
    return RunFamily.settings(run)
        + Stream.of(
                RunColumn.mean(run),
                RunColumn.tail(run),
                RunColumn.RELIABILITY,
                RunColumn.FRESH_RELIABILITY)
            .filter(column -> column.value(run) != null)
            .map(column -> "\n" + column.title() + " " + column.entry(run).text())
            .collect(Collectors.joining());
  }
}
