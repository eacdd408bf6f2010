package org.procura.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.io.StudyFiles;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.model.study.Study;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.solving.translate.ProblemTranslation;

/** A study with the state of each of its runs. Any thread may read the states while it runs. */
public final class Batch {
  private final Path file;
  private final Study study;
  private final RunFolder folder;
  private final Map<Run, RunState> states = new LinkedHashMap<>();
  private final Map<Run, String> inputs = new HashMap<>();
  private final Map<Path, ProcurementCase> cases = new HashMap<>();
  private Consumer<RunState> listener = state -> {};

  private Batch(Path file, Study study) {
    this.file = file;
    this.study = study;
    folder = new RunFolder(StudyRuns.folder(file));
  }

  /**
   * Reads a study, its cases and its saved results, and writes nothing. A case that cannot be read
   * fails its own runs only.
   *
   * @param options the solver and formulation; the study's gap and time limit replace those here
   */
  public static Batch open(Path file, SolveOptions options) throws IOException {
    Study study = StudyFiles.load(file);
    List<StudyRules.Fault> faults = StudyRules.check(study, file);
    if (!faults.isEmpty()) {
      ProcuraResource resource = (ProcuraResource) study.eResource();
      throw new InputException(
          faults.stream()
              .limit(50)
              .map(
                  fault ->
                      file + ", line " + resource.lineOf(fault.element()) + ": " + fault.message())
              .toList());
    }
    Batch batch = new Batch(file, study);
    StudyRuns.of(study, file, options).stream()
        .collect(Collectors.groupingBy(Run::caseFile, LinkedHashMap::new, Collectors.toList()))
        .forEach(batch::add);
    return batch;
  }

  public Path file() {
    return file;
  }

  public Study study() {
    return study;
  }

  /** The study's name, or else its file's. */
  public String title() {
    return study.getName() == null || study.getName().isBlank()
        ? CaseFiles.stem(file)
        : study.getName();
  }

  /** The names of the study's experiments, in its own order. */
  public List<String> experiments() {
    return study.getExperiments().stream().map(StudyRules::name).distinct().toList();
  }

  public synchronized List<RunState> states() {
    return List.copyOf(states.values());
  }

  public synchronized long count(RunState.Stage stage) {
    return states.values().stream().filter(state -> state.stage() == stage).count();
  }

  /** Such as "9 of 12 solved, 1 failed", where kept runs count as solved. */
  public synchronized String progress() {
    long failed = count(RunState.Stage.FAILED);
    return count(RunState.Stage.SOLVED)
        + count(RunState.Stage.KEPT)
        + " of "
        + states.size()
        + " solved"
        + (failed > 0 ? ", " + failed + " failed" : "");
  }

  /** Such as "12 runs: 9 solved, 2 kept, 1 failed". */
  public synchronized String tally() {
    return Figures.count(states.size(), "run")
        + ": "
        + Stream.of(RunState.Stage.values())
            .filter(stage -> count(stage) > 0)
            .map(
                stage ->
                    Figures.fixed(count(stage), 0) + " " + stage.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
  }

  /**
   * Solves the runs that have no result for their present inputs, and saves each as it ends.
   *
   * @param again whether to solve the others too
   * @param changes hears each change of state, one at a time, on any thread
   */
  public void run(Venue venue, boolean again, Consumer<RunState> changes, Monitor monitor)
      throws IOException {
    FileChannel lock = folder.lock();
    try (lock) {
      for (RunState state : states()) {
        if (inputs.containsKey(state.run()) && (again || state.summary().isEmpty())) {
          set(RunState.of(state.run(), RunState.Stage.WAITING));
        }
      }
      listener = changes;
      states().stream().filter(state -> state.stage() == RunState.Stage.FAILED).forEach(changes);
      venue.solve(this, monitor);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      unfinished().forEach(run -> set(RunState.of(run, RunState.Stage.CANCELLED)));
    }
  }

  List<Run> unfinished() {
    return states().stream().filter(state -> !state.isOver()).map(RunState::run).toList();
  }

  ProcurementCase caseOf(Run run) {
    return cases.get(run.caseFile());
  }

  RunFolder folder() {
    return folder;
  }

  synchronized void set(RunState state) {
    if (!state.equals(states.put(state.run(), state))) {
      listener.accept(state);
    }
  }

  void fail(Run run, String message) {
    String shown = message;
    try {
      folder.saveFailure(run.resultFile(), inputs.get(run), message);
    } catch (IOException e) {
      String more = InputException.explain(e);
      shown = message.equals(more) ? message : message + "\n" + more;
    }
    set(RunState.failed(run, shown));
  }

  /** What the folder holds for a run's present inputs: a result, at this stage, or a failure. */
  Optional<RunState> saved(Run run, RunState.Stage stage) {
    return folder
        .result(run.resultFile(), inputs.get(run))
        .map(result -> RunState.with(run, stage, result))
        .or(
            () ->
                folder
                    .failure(run.resultFile(), inputs.get(run))
                    .map(why -> RunState.failed(run, why)));
  }

  private void add(Path caseFile, List<Run> runs) {
    try {
      ProcurementCase root = CaseFiles.loadValid(caseFile);
      cases.put(caseFile, root);
      String fingerprint = Fingerprint.of(root);
      for (Run run : runs) {
        inputs.put(run, run.request().digest(fingerprint, ProblemTranslation.risk(root.getRisk())));
        set(saved(run, RunState.Stage.KEPT).orElse(RunState.of(run, RunState.Stage.WAITING)));
      }
    } catch (IOException e) {
      runs.forEach(run -> set(RunState.failed(run, InputException.explain(e))));
    }
  }
}
