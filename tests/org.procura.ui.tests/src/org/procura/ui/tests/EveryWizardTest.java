package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.procura.model.Review;
import org.procura.model.calendar.CaseDate;
import org.procura.model.io.CaseFiles;
import org.procura.model.validation.CaseValidator;
import org.procura.planning.search.SolveOptions;
import org.procura.study.Batch;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.page.AdvanceBanner;
import org.procura.ui.scenarios.wizard.ScenarioHandler;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.Samples;

/** Every wizard that needs no file of the user's, with its default answers, on every sample. */
class EveryWizardTest {
  @RegisterExtension final Bench bench = new Bench();

  static List<String> samples() {
    return Samples.names();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void finishesWithItsDefaults(String sample) throws Exception {
    IFile file = Samples.install(bench.project().getName(), sample);
    Path folder = WorkspaceFiles.path(file).getParent();
    CaseSession session = bench.open(file);

    finish(() -> bench.run(ScenarioHandler.EXPORT_OFFERS), "Workbook for Suppliers");
    assertTrue(Files.exists(folder.resolve(sample + " offers.xlsx")));
    finish(() -> bench.run(ScenarioHandler.DRAW), "Draw Scenarios");
    finish(() -> bench.run(ScenarioHandler.REDUCE), "Reduce Scenarios");
    assertTrue(bench.solve().results().result().isPresent());
    finish(() -> bench.run("org.procura.ui.studies.report"), "Export a Report");
    assertTrue(Files.exists(folder.resolve(sample + "-report.html")));
    finish(() -> bench.run(ScenarioHandler.FORWARDS), "Add Forwards");
    assertEquals(List.of(), CaseValidator.errors(session.root()));
    Ui.page().saveAllEditors(false);
    assertEquals(
        session.root().getSources().size(),
        CaseFiles.loadValid(session.file()).getSources().size());

    finish(() -> bench.run("org.procura.ui.studies.newStudy"), "New Study");
    assertTrue(
        Batch.open(folder.resolve("My study.procura-study"), SolveOptions.DEFAULT).states().size()
            > 11);
  }

  /** On the first day of a horizon nothing has ended, so no file is needed. */
  @ParameterizedTest
  @MethodSource("samples")
  void advancesToTheFirstDay(String sample) throws Exception {
    CaseSession session = bench.open(Samples.install(bench.project().getName(), sample));
    Optional<String> day =
        CaseDate.of(session.root())
            .horizon()
            .map(days -> CaseDate.of(session.root()).day().orElse(days.start()).toString());
    Widgets.withDialog(
        () -> bench.run(AdvanceBanner.COMMAND),
        "Advance",
        dialog -> {
          if (day.isEmpty()) {
            assertTrue(Widgets.labels(dialog).contains(CaseDate.NEEDED), Widgets.labels(dialog));
            Widgets.press(dialog, "OK");
            return;
          }
          Widgets.after(dialog, "New date", Text.class).setText(day.get());
          while (!Widgets.labels(dialog).contains("What Will Change")) {
            Widgets.press(dialog, "Next >");
          }
          StyledText words = Widgets.first(dialog, StyledText.class);
          Widgets.waitUntil("it is worked out", () -> !words.getText().startsWith("Working"));
          assertTrue(words.getText().contains("The case stands on"), words.getText());
          Widgets.press(dialog, "Finish");
        });
    assertEquals(
        day.stream().toList(), session.root().getReviews().stream().map(Review::getName).toList());
    assertEquals(List.of(), CaseValidator.errors(session.root()));
  }

  private static void finish(Runnable opener, String title) {
    Widgets.withDialog(
        opener,
        title,
        dialog -> {
          if (title.startsWith("Reduce")) {
            Widgets.press(dialog, "Next >");
          }
          if (title.startsWith("Add")) {
            Widgets.waitUntil(
                "the changes are shown",
                () -> Widgets.first(dialog, StyledText.class).getText().contains("Changes"));
          }
          Widgets.waitUntil(
              title + " can be finished: " + Widgets.labels(dialog),
              () ->
                  Widgets.all(dialog, Button.class).stream()
                      .anyMatch(
                          button -> button.getText().contains("Finish") && button.isEnabled()));
          Widgets.press(dialog, "Finish");
        });
  }
}
