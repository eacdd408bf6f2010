package org.procura.report.decision;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.procura.base.text.Figures;
import org.procura.base.text.Numbers;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OtherPlan;
import org.procura.model.result.Result;
import org.procura.model.source.Phrases;
import org.procura.report.Ink;
import org.procura.report.PlanBill;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.solving.translate.Caution;

/**
 * The expected bill against a bad year: the plan, the efficient frontier, and what a buyer would do
 * without Procura. The URL of a point of the frontier is its λ.
 *
 * @param frontier from λ = 0 to 1
 */
public record ChoiceChart(Result result, List<OtherPlan> frontier, List<OtherPlan> baselines) {
  public static final String TITLE = "An average year against a bad one";

  /** Labels closer than these shares of the plot's width and height would collide. */
  private static final double LABEL_WIDTH = 0.28;

  private static final double LABEL_HEIGHT = 0.13;

  private static final List<Shape> MARKS =
      List.of(
          new Rectangle2D.Double(-4.5, -4.5, 9, 9),
          ShapeUtils.createUpTriangle(5.5f),
          ShapeUtils.createDiamond(6),
          ShapeUtils.createDownTriangle(5.5f));

  /** The weights that all give one plan. */
  private record Stop(List<OtherPlan> plans) {
    /** The least caution that gives the plan. */
    OtherPlan mildest() {
      return plans.get(plans.size() - 1);
    }

    String label(Optional<Caution> caution) {
      return "λ = "
          + span(Figures::exact)
          + caution.map(each -> " (caution " + span(each::percent) + ")").orElse("");
    }

    private String span(DoubleFunction<String> words) {
      return Phrases.span(plans.stream().mapToDouble(OtherPlan::getCostWeight), words);
    }
  }

  public ChoiceChart {
    frontier = List.copyOf(frontier);
    baselines = List.copyOf(baselines);
  }

  /** All of a compared result. */
  public ChoiceChart(Result result) {
    this(result, result.getComparison().getFrontier(), result.getComparison().getBaselines());
  }

  /** Whether λ makes any difference. */
  public boolean hasTradeOff() {
    return stops().size() > 1;
  }

  public JFreeChart chart(ChartStyle style) {
    OtherPlans choices = new OtherPlans(result);
    List<Stop> stops = stops();
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    add(data, "The plan").add(choices.own().badYear(), choices.own().expected());
    renderer.setSeriesPaint(0, style.colour(Ink.TEXT));
    renderer.setSeriesShape(0, new Ellipse2D.Double(-8, -8, 16, 16));
    renderer.setSeriesShapesFilled(0, false);
    renderer.setSeriesOutlineStroke(0, new BasicStroke(2));
    XYSeries line = add(data, "Efficient frontier");
    stops.forEach(stop -> line.add(across(stop.mildest()), up(stop.mildest())));
    renderer.setSeriesPaint(1, style.colour(Ink.CONTRACT));
    renderer.setSeriesShape(1, new Ellipse2D.Double(-4.5, -4.5, 9, 9));
    renderer.setSeriesLinesVisible(1, true);
    renderer.setSeriesStroke(1, new BasicStroke(2));
    renderer.setSeriesVisibleInLegend(1, !stops.isEmpty());
    for (OtherPlan other : baselines) {
      int series = data.getSeriesCount();
      add(data, OtherPlans.name(other)).add(across(other), up(other));
      renderer.setSeriesPaint(
          series, other.getName() == null ? style.colour(Ink.MARKET) : style.series(3 * series));
      renderer.setSeriesShape(series, MARKS.get((series - 2) % MARKS.size()));
    }
    MoneyFormat money = MoneyFormat.of(result);
    renderer.setDefaultToolTipGenerator(
        (any, series, point) ->
            (series == 1 ? stops.get(point).label(Caution.of(result)) : data.getSeriesKey(series))
                + "\n"
                + choices.expectedLabel()
                + " "
                + money.amount(data.getYValue(series, point))
                + "\nBad year "
                + money.amount(data.getXValue(series, point)));
    renderer.setURLGenerator(
        (any, series, point) -> series == 1 ? Numbers.plain(weight(stops.get(point))) : null);
    XYPlot plot =
        new XYPlot(
            data,
            axis(PlanBill.BAD_YEAR, 0.45, style),
            axis(choices.expectedLabel(), 0.16, style),
            renderer);
    // The frontier goes on top, to take the click on a point that it shares.
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
    renderer.setSeriesCreateEntities(0, stops.isEmpty());
    label(plot, stops, style);
    return style.chart(plot, RectangleEdge.RIGHT);
  }

  /** The plan's own λ where it is among a point's, so that a click on the plan changes nothing. */
  private double weight(Stop stop) {
    double own = result.getSettings().getCostWeight();
    return stop.plans().stream().anyMatch(plan -> plan.getCostWeight() == own)
        ? own
        : stop.mildest().getCostWeight();
  }

  private double across(OtherPlan plan) {
    return new OtherPlans(result).of(plan).badYear();
  }

  private double up(OtherPlan plan) {
    return new OtherPlans(result).of(plan).expected();
  }

  private List<Stop> stops() {
    List<Stop> stops = new ArrayList<>();
    OtherPlan last = null;
    for (OtherPlan plan : frontier) {
      if (last == null
          || Math.abs(up(plan) - up(last)) >= 0.5
          || Math.abs(across(plan) - across(last)) >= 0.5) {
        stops.add(new Stop(new ArrayList<>()));
        last = plan;
      }
      stops.get(stops.size() - 1).plans().add(plan);
    }
    return stops;
  }

  private NumberAxis axis(String figure, double roomForLabels, ChartStyle style) {
    NumberAxis axis = style.numberAxis(figure + " (" + MoneyFormat.of(result).symbol() + ")");
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(10);
    axis.setLowerMargin(0.08);
    axis.setUpperMargin(roomForLabels);
    return axis;
  }

  private static XYSeries add(XYSeriesCollection data, String name) {
    XYSeries series = new XYSeries(new ChartKey(data.getSeriesCount(), name), false);
    data.addSeries(series);
    return series;
  }

  private void label(XYPlot plot, List<Stop> stops, ChartStyle style) {
    List<OtherPlan> labelled = new ArrayList<>();
    double width = LABEL_WIDTH * plot.getDomainAxis().getRange().getLength();
    double height = LABEL_HEIGHT * plot.getRangeAxis().getRange().getLength();
    // The plan's own comes first, or a neighbour's label would be taken for it.
    double own = result.getSettings().getCostWeight();
    for (Stop stop :
        stops.stream().sorted(Comparator.comparing(each -> weight(each) != own)).toList()) {
      OtherPlan plan = stop.mildest();
      if (labelled.stream()
          .allMatch(
              other ->
                  Math.abs(across(other) - across(plan)) > width
                      || Math.abs(up(other) - up(plan)) > height)) {
        labelled.add(plan);
        XYTextAnnotation label =
            new XYTextAnnotation(
                "   "
                    + Caution.of(result)
                        .map(caution -> "caution " + caution.percent(weight(stop)))
                        .orElse("λ = " + Figures.exact(weight(stop))),
                across(plan),
                up(plan));
        label.setFont(ChartStyle.FONT);
        label.setPaint(style.colour(Ink.TEXT));
        label.setTextAnchor(TextAnchor.BOTTOM_LEFT);
        plot.addAnnotation(label);
      }
    }
  }
}
