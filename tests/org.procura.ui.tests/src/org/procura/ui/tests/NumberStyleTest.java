package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.base.text.Figures;
import org.procura.base.text.NumberLocale;
import org.procura.report.PlanBill;
import org.procura.report.chart.ResultChart;
import org.procura.ui.ExportNotice;
import org.procura.ui.session.CaseSession;
import org.procura.ui.studies.wizard.ReportWizard;

/** In a German workbench all numbers on screen have a decimal comma, and files have none. */
class NumberStyleTest {
  @RegisterExtension final Bench bench = new Bench();
  private final Locale before = NumberLocale.current();

  @AfterEach
  void restore() {
    NumberLocale.showIn(before);
  }

  @Test
  void inputsAndResultsAgree() throws Exception {
    NumberLocale.showIn(Locale.GERMANY);
    bench.open(Bench.reference("tiny"));
    CaseSession session = bench.solve();
    Control form = bench.properties();
    String screen =
        String.join(
            "\n",
            Diagram.of(bench).text(),
            bench.chart(ResultChart.DISTRIBUTION).text(),
            Widgets.labels(form),
            Widgets.after(form, "Cost weight λ", Text.class).getText());
    assertTrue(screen.endsWith("\n0,5") && screen.contains("λ = 0,5"), screen);
    // A point may only group thousands. The solver's version is no number.
    assertEquals(
        List.of(),
        Pattern.compile("(?<![\\d.])(0\\.\\d+|\\d+\\.\\d{1,2})(?![\\d.])")
            .matcher(screen)
            .results()
            .map(MatchResult::group)
            .toList(),
        screen);
    String cost =
        NumberLocale.forFile(
            () ->
                Figures.fixed(
                    new PlanBill(session.results().result().orElseThrow()).expected(), 0));
    assertTrue(cost.contains(",") && screen.contains(cost.replace(',', '.')), screen);

    Widgets.withDialog(
        () -> new ReportWizard().open(),
        "Export a Report",
        wizard -> Widgets.press(wizard, "Finish"));
    Widgets.withDialog(
        () -> {},
        ExportNotice.TITLE,
        notice -> {
          assertTrue(Widgets.labels(notice).contains("case-report.html"));
          Widgets.press(notice, "Close");
        });
    String report = Files.readString(session.file().resolveSibling("case-report.html"));
    assertTrue(report.contains(cost) && !report.contains(cost.replace(',', '.')));
  }
}
