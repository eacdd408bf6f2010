package org.procura.ui.studies.runs;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.model.io.ResultFiles;
import org.procura.report.chart.ChartStyle;
import org.procura.report.runs.RunDifferences;
import org.procura.report.runs.StudyChart;
import org.procura.sheets.listing.Listing;
import org.procura.study.Run;
import org.procura.study.RunState;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ListingTable;

/** Beside the table: one of the study's charts, or two runs compared. */
final class RunDetails {
  private static final String COMPARISON = "Two runs compared";

  /** Below this height in pixels, a legend under the chart would leave it too little room. */
  private static final int LOW = 260;

  private final Combo choice;
  private final Composite pages;

  private final ChartCanvas chart;
  private final ListingTable comparison;
  private final Label hint;
  private final Refresher<Listing> comparer;
  private List<RunState> states = List.of();
  private List<RunState> selected = List.of();
  private List<RunState> compared = List.of();
  private boolean chosenByUser;

  /** The choice goes into a bar of the caller's, which leaves the whole height to the chart. */
  RunDetails(Composite bar, Composite parent, Consumer<String> clicked, Consumer<String> failed) {

    choice = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(choice);
    choice.setToolTipText("What to show beside the table");
    Stream.of(StudyChart.values()).map(StudyChart::title).forEach(choice::add);
    choice.add(COMPARISON);
    choice.select(0);
    choice.addListener(
        SWT.Selection,
        event -> {
          chosenByUser = true;
          refresh();
        });
    pages = new Composite(parent, SWT.NONE);
    pages.setLayout(new StackLayout());

    chart = new ChartCanvas(pages);
    chart.onClick(clicked);
    chart.addListener(SWT.Resize, event -> refresh());
    Ui.contextMenu(chart, menu -> menu.add(Ui.action("&Export Chart...", "export", this::export)));
    comparison = new ListingTable(pages);
    comparer =
        new Refresher<>(
                "Comparing two runs",
                this::prepareComparison,
                comparison::show,
                failure -> {
                  compared = List.of();
                  comparison.show(new Listing(""));
                  failed.accept(failure);
                })
            .within(pages);
    hint = new Label(pages, SWT.WRAP | SWT.CENTER);
    hint.setText("\nSelect two solved runs in the table, the second with Ctrl or ⌘ held down.");
  }

  /** Until the user chooses, shows a comparison for two runs and otherwise a chart that applies. */
  void show(List<RunState> all, List<RunState> selection) {
    states = all;
    selected = selection.stream().filter(state -> state.summary().isPresent()).toList();
    if (!chosenByUser) {
      choice.select(
          selected.size() == 2
              ? choice.indexOf(COMPARISON)
              : Stream.of(StudyChart.values())
                  .filter(each -> each.applies(all))
                  .findFirst()
                  .orElse(StudyChart.ALPHA)
                  .ordinal());
    }
    refresh();
  }

  /** Lets the next runs choose their own chart. */
  void forgetChoice() {
    chosenByUser = false;
  }

  private void refresh() {
    if (!COMPARISON.equals(choice.getText())) {
      StudyChart kind = StudyChart.values()[choice.getSelectionIndex()];
      List<RunState> all = states;
      List<Run> marked =
          selected.stream().limit(ChartStyle.SERIES_COLOURS).map(RunState::run).toList();
      boolean low = chart.getSize().y < LOW;
      chart.show(style -> fitted(kind.chart(all, marked, style), low), null);
      Ui.turnTo(chart);
    } else if (selected.size() == 2) {
      compare(selected);
      Ui.turnTo(comparison.table());
    } else {
      Ui.turnTo(hint);
    }
  }

  private static JFreeChart fitted(JFreeChart chart, boolean low) {
    if (low && chart.getLegend() != null) {
      chart.getLegend().setPosition(RectangleEdge.RIGHT);
    }
    if (low && chart.getPlot() instanceof XYPlot plot && !plot.getAnnotations().isEmpty()) {
      // Only the labels of the two ends have room.
      plot.getRangeAxis().setUpperMargin(0.25);
      while (plot.getAnnotations().size() > 2) {
        plot.removeAnnotation(plot.getAnnotations().get(1));
      }
    }
    return chart;
  }

  private void compare(List<RunState> two) {
    if (two.equals(compared)) {
      return;
    }
    compared = two;
    comparer.refresh();
  }

  private Ui.Work<Listing> prepareComparison() {
    List<RunState> two = compared;
    return () ->
        RunDifferences.of(
            two.get(0),
            ResultFiles.load(two.get(0).run().resultFile()),
            two.get(1),
            ResultFiles.load(two.get(1).run().resultFile()));
  }

  private void export() {
    RunsView.shownStudy()
        .flatMap(file -> WorkspaceFiles.askExportFile(file, choice.getText(), "png", "svg"))
        .ifPresent(chart::export);
  }
}
