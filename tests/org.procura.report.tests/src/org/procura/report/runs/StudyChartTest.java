package org.procura.report.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.model.study.StudyFactory;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.report.chart.ChartExport;
import org.procura.report.chart.ChartStyle;
import org.procura.report.document.StudyReport;
import org.procura.study.Batch;
import org.procura.study.LocalVenue;
import org.procura.study.Run;
import org.procura.study.RunState;
import org.procura.study.RunSummary;
import org.procura.tables.cases.CaseImport;

class StudyChartTest {
  private static List<RunState> states;

  @BeforeAll
  static void runTwoAlphasByThreeLambdas(@TempDir Path folder) throws IOException {
    Path tables = Path.of(System.getProperty("procura.root"), "tests/cases/tiny");

    Experiment experiment = StudyFactory.eINSTANCE.createExperiment();
    experiment.getAlpha().addAll(List.of(1.0, 0.7));
    experiment.getLambda().addAll(List.of(1.0, 0.0, 0.5));
    states =
        run(CaseImport.read(tables, CaseImport.Options.UNSTATED).root(), experiment, folder)
            .states();
  }

  private static Batch run(ProcurementCase root, Experiment experiment, Path folder)
      throws IOException {
    CaseFiles.save(root, folder.resolve("tiny.procura"));
    Study study = StudyFiles.create();
    study.getCases().add("tiny.procura");
    study.getExperiments().add(experiment);
    StudyFiles.save(study, folder.resolve("a.procura-study"));
    Batch batch = Batch.open(folder.resolve("a.procura-study"), SolveOptions.DEFAULT.withGap(0));
    batch.run(new LocalVenue(1), false, state -> {}, Monitor.SILENT);
    return batch;
  }

  @Test
  void frontierFollowsTheSelectedRunAndNamesEachPoint() {
    JFreeChart chart = StudyChart.FRONTIER.chart(states, List.of(), ChartStyle.LIGHT);
    XYDataset points = chart.getXYPlot().getDataset();
    assertEquals(24224.50, points.getXValue(0, 0), 0.01);
    assertEquals(23028.81, points.getYValue(0, 2), 0.01);
    XYPlot other =
        StudyChart.FRONTIER
            .chart(states, List.of(states.get(4).run()), ChartStyle.LIGHT)
            .getXYPlot();
    assertEquals(
        "tiny/chance_alpha-1_lambda-0.5",
        other.getRenderer().getURLGenerator().generateURL(other.getDataset(), 0, 1));
  }

  @Test
  void anAlphaThatTheModelIgnoresIsNotCharted(@TempDir Path folder) throws IOException {
    ProcurementCase root =
        CaseImport.read(
                Path.of(System.getProperty("procura.root"), "tests/tenders/mixed-roof"),
                CaseImport.Options.UNSTATED)
            .root();
    Experiment experiment = StudyFactory.eINSTANCE.createExperiment();
    experiment.getAlpha().addAll(List.of(0.9, 0.95));
    List<RunState> runs = run(root, experiment, folder).states();

    assertFalse(StudyChart.ALPHA.applies(runs));
    assertTrue(RunColumn.caveat(runs).contains("Only \"Cover in advance\" uses α"));
  }

  @Test
  void sourcesAddUpToTheExpectedCost() {
    CategoryDataset bars =
        StudyChart.SOURCES
            .chart(states, List.of(), ChartStyle.LIGHT)
            .getCategoryPlot()
            .getDataset();
    assertEquals(
        23028.81,
        IntStream.range(0, 3).mapToDouble(source -> bars.getValue(source, 2).doubleValue()).sum(),
        0.01);
  }

  @Test
  void aTendersStudyNamesEachKindInItsCurrency(@TempDir Path folder) throws IOException {
    ProcurementCase root =
        CaseImport.read(
                Path.of(System.getProperty("procura.root"), "tests/tenders/mixed-roof"),
                CaseImport.Options.UNSTATED)
            .root();
    root.setCurrency("CHF");
    Experiment experiment = StudyFactory.eINSTANCE.createExperiment();
    experiment.getLambda().addAll(List.of(0.5, 1.0));
    Batch batch = run(root, experiment, folder);

    CategoryDataset bars =
        StudyChart.SOURCES
            .chart(batch.states(), List.of(), ChartStyle.LIGHT)
            .getCategoryPlot()
            .getDataset();
    assertEquals(-12031.38, bars.getValue(bars.getRowIndex("PPAs"), 0).doubleValue(), 0.01);
    assertEquals(
        370926.43,
        IntStream.range(0, bars.getRowCount())
            .mapToDouble(kind -> bars.getValue(kind, 0).doubleValue())
            .sum(),
        0.01);
    new StudyReport(batch).save(folder.resolve("a.html"));
    String page = Files.readString(folder.resolve("a.html"));
    assertTrue(page.contains("CHF 370,926") && page.contains("73.94%"));
    assertFalse(page.contains("€") || page.contains("eliability"));
  }

  @Test
  void distributionsKeepTheScenariosWeights() {
    RunSummary summary = states.get(2).summary().orElseThrow();
    assertEquals(23028.81, summary.costs().sum() / summary.costs().size(), 10);
    List<Run> three = states.stream().limit(3).map(RunState::run).toList();
    assertEquals(
        3,
        StudyChart.DISTRIBUTIONS
            .chart(states, three, ChartStyle.LIGHT)
            .getXYPlot()
            .getSeriesCount());
  }

  @ParameterizedTest
  @EnumSource
  void everyChartDrawsOrSaysWhatItLacks(StudyChart chart) throws IOException {
    assertEquals(chart != StudyChart.RELIABILITY, chart.applies(states));
    assertEquals(
        chart == StudyChart.RELIABILITY,
        ChartExport.svg(chart.chart(states, List.of(), ChartStyle.LIGHT), 800, 300, "")
            .contains("This chart needs"));
    assertTrue(
        ChartExport.svg(
                chart.chart(states.subList(0, 1), List.of(), ChartStyle.LIGHT), 800, 300, "")
            .contains("This chart needs"));
  }
}
