package org.procura.ui.scenarios.shapes;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.procura.base.text.Figures;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;
import org.procura.model.shape.ShapeFigures;
import org.procura.model.table.ShapeTable;
import org.procura.report.chart.ChartStyle;
import org.procura.sheets.listing.Listing;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ListingTable;

/** What each plant earns against baseload in each shape, above the mean day of each season. */
public final class ShapesPane {
  private static final int MOST_CHARTS = 6;
  private static final int MOST_SHOWN_ROWS = 4;

  /** Blue for winter, green for spring, and so on, among the shared series colours. */
  private static final List<Integer> SEASON_COLOURS = List.of(1, 2, 5, 4);

  private final Composite area;
  private final ListingTable figures;

  private final Combo chooser;
  private final Composite charts;
  private final Map<String, ShapeFigures> shapes = new LinkedHashMap<>();
  private List<String> columns = List.of();
  private MoneyFormat money = MoneyFormat.EURO;

  /** The parent has a grid layout. */
  public ShapesPane(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(area);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(area);
    figures = ListingTable.sortable(area);
    Composite strip = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(strip);
    GridLayoutFactory.fillDefaults()
        .numColumns(2 + SEASON_COLOURS.size())
        .spacing(12, 0)
        .margins(8, 0)
        .applyTo(strip);
    new Label(strip, SWT.NONE).setText("Mean day of");
    chooser = new Combo(strip, SWT.READ_ONLY);
    chooser.addListener(SWT.Selection, event -> draw());
    for (ShapeFigures.Season season : ShapeFigures.Season.values()) {
      Label key = new Label(strip, SWT.NONE);
      int rgb =
          new ChartStyle(Colours.isDark(), null)
              .series(SEASON_COLOURS.get(season.ordinal()))
              .getRGB();
      Color colour = new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
      key.setText("     " + season.label());
      key.addListener(
          SWT.Paint,
          event -> {
            event.gc.setBackground(colour);
            event.gc.fillRectangle(0, key.getSize().y / 2 - 1, event.gc.textExtent("    ").x, 3);
          });
    }
    charts = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(charts);
  }

  /** Shows these shapes in the cells and the currency of a case, which may be null for none. */
  public void show(ShapeTable table, ProcurementCase root) {
    shapes.clear();
    table
        .names()
        .forEach(name -> shapes.put(name, new ShapeFigures(table, name, root.getHorizon())));
    columns = table.series();
    money = root == null ? money : MoneyFormat.of(root);
    Listing data = data();
    figures.show(data);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(
            100,
            // The header and a scroll bar take about two rows.
            (Math.min(MOST_SHOWN_ROWS, data.rows().size()) + 2) * figures.table().getItemHeight())
        .applyTo(figures.table());
    chooser.setItems(table.names().toArray(String[]::new));
    chooser.select(shapes.size() - 1);
    Ui.show(area, !shapes.isEmpty());
    area.requestLayout();
    draw();
  }

  private Listing data() {
    List<String> weights = columns.stream().filter(name -> !name.equals(ShapeTable.PRICE)).toList();
    List<String> header = new ArrayList<>(List.of("Shape", "Baseload (" + money.priceUnit() + ")"));
    weights.forEach(
        column ->
            header.addAll(
                List.of(
                    column + (column.equals(ShapeTable.DEMAND) ? " pays" : " earns"),
                    "% of base")));
    Listing listing = new Listing("", header);
    shapes.forEach(
        (name, shape) -> {
          double base = shape.baseload();
          List<Object> values = new ArrayList<>(Arrays.asList(name, rounded(base)));
          weights.stream()
              .map(shape::earned)
              .forEach(
                  earned ->
                      values.addAll(
                          Arrays.asList(
                              rounded(earned), base > 0 ? rounded(100 * earned / base) : null)));
          listing.addFigures(values.toArray());
        });
    return listing;
  }

  private static Double rounded(double value) {
    return Double.isFinite(value) ? Math.rint(value * 100) / 100 : null;
  }

  private void draw() {
    Stream.of(charts.getChildren()).forEach(Control::dispose);
    List<String> shown =
        shapes.isEmpty() ? List.of() : columns.stream().limit(MOST_CHARTS).toList();
    GridLayoutFactory.fillDefaults()
        .numColumns(Math.max(1, shown.size() > 4 ? 3 : shown.size()))
        .equalWidth(true)
        .spacing(0, 0)
        .applyTo(charts);
    for (String column : shown) {
      ShapeFigures shape = shapes.get(chooser.getText());
      String label =
          column.equals(ShapeTable.PRICE)
              ? "Price (" + money.priceUnit() + ")"
              : column.equals(ShapeTable.DEMAND) ? "Demand (MW)" : column + " (per MW)";
      ChartCanvas canvas = new ChartCanvas(charts);
      GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(canvas);
      canvas.show(style -> chart(shape, column, label, style), null);
    }
    area.layout(true, true);
  }

  private static JFreeChart chart(
      ShapeFigures shape, String column, String label, ChartStyle style) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    for (ShapeFigures.Season season : ShapeFigures.Season.values()) {
      XYSeries day = new XYSeries(season.label());
      double[] means = shape.meanDay(column, season);
      IntStream.range(0, means.length)
          .filter(hour -> Double.isFinite(means[hour]))
          .forEach(hour -> day.add(hour + 0.5, means[hour]));
      if (!day.isEmpty()) {
        lines.setSeriesPaint(
            data.getSeriesCount(), style.series(SEASON_COLOURS.get(season.ordinal())));
        lines.setSeriesStroke(data.getSeriesCount(), new BasicStroke(1.8f));
        data.addSeries(day);
      }
    }
    lines.setDefaultToolTipGenerator(
        (values, season, item) ->
            values.getSeriesKey(season)
                + ", from "
                + (int) values.getXValue(season, item)
                + ":00: "
                + Figures.upTo(values.getYValue(season, item), 3));
    NumberAxis hours = style.numberAxis("Hour of the day");
    hours.setRange(0, 24);
    hours.setTickUnit(new NumberTickUnit(6));
    XYPlot plot = new XYPlot(data, hours, style.numberAxis(label), lines);
    plot.setNoDataMessage("A mean day needs the column hour, and dated periods");
    return style.chart(plot, null);
  }
}
