package org.procura.ui.scenarios.history;

import java.awt.BasicStroke;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.category.DefaultCategoryDataset;
import org.procura.base.text.Figures;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Pointing;
import org.procura.model.Limits;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;
import org.procura.report.chart.ChartStyle;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;
import org.procura.sheets.listing.Listing;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ListingTable;
import org.procura.ui.scenarios.BlockColours;
import org.procura.ui.scenarios.PageTabs;
import org.procura.ui.scenarios.QuestionBar;
import org.procura.ui.scenarios.SectionText;

/** What was read, as a chart and a table, beside what was fitted and what is amiss. */
final class PreviewPane {
  private static final int MOST_MARKS = 80;

  private final ChartCanvas chart;
  private final ListingTable table;
  private final SectionText words;
  private final FileGrid file;
  private final CTabFolder tabs;
  private final QuestionBar questions;

  /** Whether the tab of the file came to the front by itself. */
  private boolean opened;

  PreviewPane(Composite parent, ReadingFields fields) {
    questions = new QuestionBar(parent, 1, fields::canAnswer, fields::answer);
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(860, 270).applyTo(sash);
    tabs = new CTabFolder(sash, SWT.BOTTOM | SWT.FLAT | SWT.BORDER);
    chart = new ChartCanvas(tabs);
    table = ListingTable.sortable(tabs);
    PageTabs.add(tabs, "Chart", chart);
    PageTabs.add(tabs, "Table", table.table());
    file = new FileGrid(tabs, fields);
    PageTabs.add(tabs, "File", file.control());
    words = new SectionText(sash);
    sash.setWeights(56, 44);
    sash.setSashWidth(6);
    clear("");
  }

  /** Shows nothing but a few words. */
  void clear(String message) {
    words.clear(message);
    questions.clear();
    table.show(new Listing(""));
    chart.show(
        style -> {
          JFreeChart empty = chart(List.of(), Kind.PRICE, "", style);
          empty.getPlot().setNoDataMessage(message);
          return empty;
        },
        null);
  }

  /** A file that cannot be read is shown as it is written, so that its parts can be pointed at. */
  void show(FilesPreview preview, List<Row> top) {
    clear("");
    file.show(top);
    if (preview.history() == null && !top.isEmpty()) {
      tabs.setSelection(2);
      opened = true;
    } else if (opened && preview.request().options().selection().pointing().equals(Pointing.NONE)) {
      tabs.setSelection(0);
      opened = false;
    }
    if (preview.failure() != null) {
      section(
          preview.failure() instanceof Ambiguity ? "Question" : "Problem",
          List.of(preview.failure().getMessage()),
          preview);
    }
    if (preview.history() != null) {
      section("Warnings", questions.ask(preview.history().notes()), preview);
    }
    if (preview.fit() != null) {
      section("Result", preview.fit().summary(), preview);
      section("Take care", preview.fit().notes(), preview);
    }
    if (preview.plant() != null) {
      section(
          "Result",
          List.of(
              "Scaled to one MW by a capacity of "
                  + Figures.upTo(preview.plant().capacity(), 4)
                  + " MW"),
          preview);
    }
    History history = preview.history();
    if (history != null) {
      Kind kind = preview.request().options().kind();
      section("How it was read", history.record(), preview);

      chart.show(style -> chart(history.cells(), kind, preview.money().priceUnit(), style), null);
      Listing cells =
          new Listing(
              "",
              "Period",
              "Block",
              kind == Kind.PRICE ? preview.money().priceUnit() : "MWh",
              "Hours",
              "Missing hours");
      history
          .cells()
          .forEach(
              cell ->
                  cells.addFigures(
                      cell.period().name(),
                      cell.block(),
                      cell.value(),
                      cell.hours(),
                      cell.isWhole() ? Double.NaN : cell.fullHours() - cell.hours()));
      table.show(cells);
    }
  }

  boolean isAsking() {
    return questions.isAsking();
  }

  private void section(String title, List<String> lines, FilesPreview preview) {
    words.add(title, lines, preview.request().files());
  }

  /** A load is drawn as mean power, so that short months and gaps do not look like dips. */
  private static JFreeChart chart(
      List<Observation> cells, Kind kind, String priceUnit, ChartStyle style) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    DatedPeriod next = cells.isEmpty() ? null : cells.get(0).period();
    for (Observation cell : cells) {
      // A period without data keeps its place, so the line breaks there; a stray year does not.
      for (;
          next.compareTo(cell.period()) < 0 && data.getColumnCount() < Limits.CELLS;
          next = next.plus(1)) {
        if (data.getColumnIndex(next.name()) < 0) {
          data.addValue(null, cell.block(), next.name());
        }
      }
      data.addValue(
          kind == Kind.PRICE ? cell.value() : cell.value() / cell.hours(),
          cell.block(),
          cell.period().name());
    }
    LineAndShapeRenderer lines =
        new LineAndShapeRenderer(true, data.getColumnCount() <= MOST_MARKS);
    for (int block = 0; block < data.getRowCount(); block++) {
      lines.setSeriesPaint(block, BlockColours.of(block, style));
      lines.setSeriesStroke(block, new BasicStroke(1.5f));
    }
    String unit = kind == Kind.PRICE ? priceUnit : "MW";
    lines.setDefaultToolTipGenerator(
        (values, block, period) ->
            values.getColumnKey(period)
                + " "
                + values.getRowKey(block)
                + ": "
                + Figures.upTo(values.getValue(block, period).doubleValue(), 3)
                + " "
                + unit);
    CategoryPlot plot =
        new CategoryPlot(
            data,
            style.categoryAxis(),
            style.numberAxis((kind == Kind.PRICE ? "Mean price (" : "Mean power (") + unit + ")"),
            lines);
    plot.getRangeAxis().setVisible(!cells.isEmpty());
    plot.getDomainAxis().setVisible(!cells.isEmpty());
    plot.getDomainAxis().setLowerMargin(0.04);
    plot.setRangeGridlinesVisible(!cells.isEmpty());
    JFreeChart chart = style.chart(plot, RectangleEdge.RIGHT);
    plot.setRangeZeroBaselineVisible(!cells.isEmpty());
    return chart;
  }
}
