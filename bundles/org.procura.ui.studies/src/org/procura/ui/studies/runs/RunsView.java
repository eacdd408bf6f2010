package org.procura.ui.studies.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.procura.model.io.CaseFiles;
import org.procura.report.Ink;
import org.procura.study.Batch;
import org.procura.study.RunState;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.session.FileWatch;
import org.procura.ui.session.SessionView;
import org.procura.ui.studies.StudyUi;
import org.procura.ui.studies.launch.StudyShortcut;

/** The runs of a study as they finish, with its charts. */
public final class RunsView extends ViewPart {
  public static final String ID = "org.procura.ui.studies.runs";
  private static final String ALL = "All experiments";
  private static final int REFRESH_MILLIS = 300;

  private final Runnable tick = this::refresh;
  private final RunAnnotator annotator = new RunAnnotator(this::complain);
  private final Action run =
      Ui.action("Run the study", "solve", () -> StudyShortcut.run(this.job.file()));
  private final Action stop = Ui.action("Cancel the study", "stop", () -> this.job.stop());
  private final Action report = Ui.action("Export a report", "export", this::report);
  private Composite content;
  private Label hint;
  private SashForm sash;
  private Banner problem;
  private Combo experiments;
  private Label tally;
  private ProgressBar progress;
  private RunTable table;
  private RunDetails details;
  private StudyJob job;
  private String lastStudy;
  private FileWatch inputs;
  private List<RunState> shown = List.of();

  /** The study that the view shows, if it is open and shows one. */
  public static Optional<Path> shownStudy() {
    return Ui.page().findView(ID) instanceof RunsView view
        ? Optional.ofNullable(view.job).map(StudyJob::file)
        : Optional.empty();
  }

  /** Shows a study's runs as they are, and solves nothing. */
  public static void look(Path file) {
    show(StudyJob.of(file));
  }

  /** Any thread may call this. */
  static void show(StudyJob job) {
    Ui.later(
        () -> {
          Ui.activateView(ID);
          if (Ui.page().findView(ID) instanceof RunsView view) {
            view.follow(job);
          }
        });
  }

  public Control content() {
    return content;
  }

  @Override
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    lastStudy = memento == null ? null : memento.getString("study");
  }

  @Override
  public void saveState(IMemento memento) {
    if (job != null) {
      memento.putString("study", job.file().toString());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    problem = new Banner(content, Ink.ERROR, Ink.ERROR_TINT);
    hint =
        SessionView.hint(
            content,
            "Run a study to see its runs here: right-click a .procura-study file, and choose Run As > Procurement Study.");
    sash = new SashForm(content, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setOrientation(
                sash.getSize().x > 3 * sash.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    Composite runs = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(runs);
    Composite bar = StudyUi.row(runs, 4);
    experiments = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(experiments);
    experiments.addListener(
        SWT.Selection,
        event -> {
          details.forgetChoice();
          refresh();
        });
    progress = new ProgressBar(bar, SWT.NONE);
    GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).applyTo(progress);
    tally = new Label(bar, SWT.NONE);
    StudyUi.stretched().applyTo(tally);
    table = new RunTable(runs, this::selected);
    details = new RunDetails(bar, sash, this::pick, this::complain);
    sash.setWeights(55, 45);
    Stream.of(run, stop, report)
        .forEach(
            action -> {
              action.setEnabled(false);
              getViewSite().getActionBars().getToolBarManager().add(action);
            });
    Ui.show(sash, false);
    inputs = new FileWatch(this::inputFiles, this::reread);
    content.addDisposeListener(event -> inputs.close());
    StudyJob.anySolving()
        .or(
            () ->
                Optional.ofNullable(lastStudy)
                    .map(Path::of)
                    .filter(Files::exists)
                    .map(StudyJob::reading))
        .ifPresent(this::follow);
  }

  @Override
  public void setFocus() {
    table.control().setFocus();
  }

  private void follow(StudyJob next) {
    if (job == null || !job.file().equals(next.file())) {
      details.forgetChoice();
    }
    job = next;
    inputs.pause();
    setPartName("Runs: " + CaseFiles.stem(next.file()));
    setTitleToolTip(next.file().toString());
    problem.show("");
    Ui.show(hint, false);
    Ui.show(sash, true);
    content.layout(true, true);
    refresh();
  }

  /** Polls, so that thousands of quick runs cost a few redraws a second and no more. */
  private void refresh() {
    if (content.isDisposed()) {
      return;
    }
    boolean over = job.isOver();
    Optional<Batch> batch = job.batch();
    List<RunState> all = batch.map(Batch::states).orElse(List.of());
    batch.ifPresent(this::listExperiments);
    List<RunState> states =
        all.stream()
            .filter(
                state ->
                    experiments.getSelectionIndex() <= 0
                        || state.run().experiments().contains(experiments.getText()))
            .toList();
    if (!states.equals(shown) && (over || batch.isPresent())) {
      shown = states;
      table.show(states);
      details.show(states, table.selection());
    }
    progress.setMaximum(Math.max(1, all.size()));
    progress.setSelection((int) all.stream().filter(RunState::isOver).count());
    if (Ui.show(progress, !over)) {
      progress.getParent().layout(true);
    }
    tally.setText(
        Ui.literal(
            job.isStopping()
                ? "Cancelling…"
                : batch.map(Batch::progress).orElse(over ? "" : "Reading the study…")));
    tally.setToolTipText(
        Ui.literal(batch.map(each -> each.tally() + ". " + job.news()).orElse("")));
    run.setEnabled(over);
    stop.setEnabled(!over);
    report.setEnabled(all.stream().anyMatch(state -> state.summary().isPresent()));
    if (!over) {
      content.getDisplay().timerExec(REFRESH_MILLIS, tick);
      return;
    }
    inputs.accept();
    if (!job.failure().isEmpty()) {
      complain(job.failure());
    } else {
      all.stream()
          .filter(state -> state.stage() == RunState.Stage.FAILED)
          .findFirst()
          .ifPresent(this::explain);
    }
  }

  private List<Path> inputFiles() {
    return job == null
        ? List.of()
        : Stream.concat(
                Stream.of(job.file()),
                job.batch().stream()
                    .flatMap(batch -> batch.states().stream())
                    .map(state -> state.run().caseFile()))
            .distinct()
            .toList();
  }

  /** Figures for inputs that have changed must not stay on screen as if they held. */
  private void reread() {
    follow(StudyJob.reading(job.file()));
  }

  private void listExperiments(Batch batch) {
    String[] names =
        Stream.concat(Stream.of(ALL), batch.experiments().stream()).toArray(String[]::new);
    if (!Arrays.equals(names, experiments.getItems())) {
      experiments.setItems(names);
      experiments.select(0);
    }
  }

  private void pick(String label) {
    table.select(label);
    selected();
  }

  private void selected() {
    List<RunState> selection = table.selection();
    details.show(shown, selection);
    if (selection.size() == 1) {
      explain(selection.get(0));
      if (selection.get(0).summary().isPresent()) {
        annotator.annotate(selection.get(0));
      }
    }
  }

  private void explain(RunState state) {
    complain(state.message().isEmpty() ? "" : state.run().label() + " failed: " + state.message());
  }

  private void complain(String message) {
    if (!content.isDisposed()) {
      problem.show(message.lines().limit(2).collect(Collectors.joining("\n")));
    }
  }

  private void report() {
    getSite().getPage().activate(this);
    SafeRunner.run(
        () ->
            getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.procura.ui.studies.report", null));
  }
}
