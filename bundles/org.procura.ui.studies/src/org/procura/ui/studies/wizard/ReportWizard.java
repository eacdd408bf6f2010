package org.procura.ui.studies.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.procura.analysis.backtest.Backtest;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.NumberLocale;
import org.procura.model.io.StudyFiles;
import org.procura.planning.search.Monitor;
import org.procura.report.Warnings;
import org.procura.report.document.PlanReport;
import org.procura.report.document.Report;
import org.procura.report.document.StudyReport;
import org.procura.solving.compare.LateComparison;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.InfeasibleException;
import org.procura.study.Batch;
import org.procura.ui.ExportNotice;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;
import org.procura.ui.solve.SolverPreferences;
import org.procura.ui.solve.WarmWorker;
import org.procura.ui.studies.StudyUi;
import org.procura.ui.studies.backtest.SessionBacktest;
import org.procura.ui.studies.runs.RunsView;
import org.procura.ui.studies.runs.StudyJob;
import org.procura.ui.wizard.FieldsPage;
import org.procura.ui.wizard.OnePageWizard;

/** File > Export > Report, on the plan in front or on a study. */
public final class ReportWizard extends OnePageWizard {
  /**
   * Something to report on. The check and the supplier run on the UI thread, and may throw a {@link
   * Refusal}. The work runs off it.
   */
  private record Subject(
      String title,
      Path file,
      Runnable check,
      Supplier<NumberLocale.Writing<Report, IOException>> report) {}

  private Supplier<Subject> subject;
  private Supplier<List<String>> forms;
  private Supplier<Boolean> compares = () -> false;
  private Text folder;

  public ReportWizard() {
    super(
        "Export a Report",
        "For readers without Procura: one page for any browser, and a workbook.");
    setNeedsProgressMonitor(true);
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selection) {
    List<Subject> subjects = new ArrayList<>();
    ActiveSession.of(Ui.page()).flatMap(this::plan).ifPresent(subjects::add);
    Optional<Path> atHand =
        StudyUi.fileAtHand(selection, StudyFiles.EXTENSION).map(WorkspaceFiles::path);
    Optional<Path> shown = RunsView.shownStudy();
    boolean studyFirst = atHand.isPresent() || Ui.page().getActivePart() instanceof RunsView;
    atHand
        .or(() -> shown)
        .ifPresent(file -> subjects.add(studyFirst ? 0 : subjects.size(), study(file)));
    if (subjects.isEmpty()) {
      page.note(
          "There is nothing to report on. Solve the case in front, or open a study, and then come back here.");
    } else {
      subject = page.choice("Report on", subjects, Subject::title);
      forms =
          page.choice(
              "Write",
              List.of(Report.EXTENSIONS, List.of("html"), List.of("xlsx")),
              kinds ->
                  kinds.stream()
                      .map(kind -> "html".equals(kind) ? "HTML page" : "Excel workbook")
                      .collect(Collectors.joining(" and ")));
      if (ActiveSession.of(Ui.page())
          .flatMap(session -> session.results().result())
          .filter(LateComparison::isDue)
          .isPresent()) {
        compares =
            page.enabledWhile(
                () -> !subject.get().file().toString().endsWith("." + StudyFiles.EXTENSION),
                () ->
                    page.choice(
                        "First page",
                        List.of(true, false),
                        yes ->
                            yes
                                ? "Compare the offers first, for the prices to ask"
                                : "Without runners-up, which is quicker"));
      }
      folder = page.text("To folder", subjects.get(0).file().getParent().toString(), "");
      addBrowseButton();
      ActiveSession.of(Ui.page())
          .flatMap(session -> session.results().shown())
          .filter(SolvedCase::hasSameData)
          .flatMap(Warnings::otherSettings)
          .ifPresent(other -> page.note(other + " A report on it says so."));
      page.note(
          "The files are called NAME-report.html and NAME-report.xlsx. A report on a plan includes the back-test, if one has been run for the same settings.");
    }
    page.check(
        () -> {
          if (subject == null || !Path.of(folder.getText().strip()).isAbsolute()) {
            throw new Refusal("Give the full path of a folder.");
          }
          subject.get().check().run();
        });
  }

  @Override
  public boolean performFinish() {
    if (!ActiveSession.of(Ui.page()).map(session -> session.drafts().commit()).orElse(true)) {
      return false;
    }
    Path target = Path.of(folder.getText().strip());
    List<Path> files =
        forms.get().stream()
            .map(kind -> Report.beside(target.resolve(subject.get().file().getFileName()), kind))
            .toList();
    String existing =
        files.stream()
            .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
            .map(Path::toString)
            .collect(Collectors.joining("\n"));
    if (!existing.isEmpty()
        && !MessageDialog.openConfirm(
            getShell(),
            "Replace Files",
            "These files will be replaced:\n\n" + Ui.literal(existing))) {
      return false;
    }
    NumberLocale.Writing<Report, IOException> work;
    try {
      work = subject.get().report().get();
    } catch (Refusal overtaken) {
      Ui.error("Cannot Export", overtaken.getMessage());
      return false;
    }
    return Ui.waitFor(
            "Cannot Export",
            () -> {
              NumberLocale.forFile(() -> write(work, files));
              ExportNotice.show(files);
              return files;
            })
        .isPresent();
  }

  private static Report write(NumberLocale.Writing<Report, IOException> subject, List<Path> files)
      throws IOException {
    Report report = subject.run();
    Files.createDirectories(files.get(0).getParent());
    for (Path file : files) {
      report.save(file);
    }
    return report;
  }

  /** The button takes the place of the field's unit. */
  private void addBrowseButton() {
    Control[] fields = folder.getParent().getChildren();
    fields[fields.length - 1].dispose();
    StudyUi.button(
        folder.getParent(),
        "B&rowse...",
        () ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(folder::setText));
  }

  private Optional<Subject> plan(CaseSession session) {
    Path file = session.file();
    return session
        .results()
        .shown()
        .map(
            solved ->
                new Subject(
                    "The plan shown for " + file.getFileName(),
                    file,
                    solved::requireSameData,
                    () -> {
                      SolvedCase shown = onScreen(session);
                      SolvedCase reported =
                          compares.get() && LateComparison.isDue(shown.result())
                              ? compared(shown, file)
                              : shown;
                      Optional<Backtest> test =
                          SessionBacktest.of(session)
                              .result()
                              .filter(each -> each.whyOutOfDate(shown.snapshot()).isEmpty());
                      return () -> new PlanReport(file, reported, test);
                    }));
  }

  /** The plan on screen, with the case as it is at this very moment. */
  private static SolvedCase onScreen(CaseSession session) {
    SolvedCase shown =
        session.results().shown().orElseThrow(() -> new Refusal("Solve the case first."));
    return SolvedCase.of(session.snapshot(), shown.result()).requireSameData().asSolved();
  }

  /** A comparison that is stopped gives what it has. */
  private SolvedCase compared(SolvedCase solved, Path file) {
    AtomicReference<SolvedCase> compared = new AtomicReference<>(solved);
    try {
      getContainer()
          .run(
              true,
              true,
              progress -> {
                progress.beginTask(
                    "Comparing the offers. Stop to write the report with those done so far.",
                    IProgressMonitor.UNKNOWN);
                try {
                  compared.set(
                      LateComparison.of(
                          solved,
                          SolverPreferences.options(),
                          (own, request, monitor) ->
                              WarmWorker.solve(own, request, monitor, file.toString()),
                          Monitor.cancelledWhen(progress::isCanceled)));
                } catch (IOException | InfeasibleException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof CancellationException)) {
        Ui.error("The Report Will Have No Runners-up", InputException.explain(e.getCause()));
      }
    } catch (InterruptedException stopped) {
      return compared.get();
    }
    return compared.get();
  }

  private static Subject study(Path file) {
    return new Subject(
        "The study " + file.getFileName(),
        file,
        () -> {},
        () -> () -> new StudyReport(Batch.open(file, StudyJob.options())));
  }
}
