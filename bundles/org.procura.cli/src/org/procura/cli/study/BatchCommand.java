package org.procura.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.Refusal;
import org.procura.cli.solve.ResultJson;
import org.procura.cli.solve.SolverOptions;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.TerminalMonitor;
import org.procura.model.result.Status;
import org.procura.report.TextSummary;
import org.procura.report.runs.RunColumn;
import org.procura.study.Batch;
import org.procura.study.LocalVenue;
import org.procura.study.RunState;
import org.procura.study.SlurmVenue;
import org.procura.study.StudyRuns;
import org.procura.study.Venue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code batch} command. */
@Command(
    name = "batch",
    description =
        "Runs a study, and saves each result in the folder STUDY.runs. Runs whose inputs are unchanged are not solved again.",
    sortOptions = false,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:every run is solved",
      "1:a run failed",
      "2:bad input or usage",
      "3:cancelled, or a run reached its time limit"
    })
public final class BatchCommand implements Callable<Integer> {

  enum Place {
    LOCAL,
    SLURM
  }

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "A .procura-study file.")
  Path file;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at once. Default: one for each processor, or no limit on Slurm.")
  Integer jobs;

  @Option(names = "--on", paramLabel = "WHERE", description = "local (the default) or slurm.")
  Place place = Place.LOCAL;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, such as --sbatch=--partition=short. May be repeated.")
  List<String> sbatch = new ArrayList<>();

  @Option(names = "--force", description = "Solve every run again.")
  boolean force;

  @Mixin SolverOptions solver;

  @Option(names = "--json", description = "Print one JSON object instead of the table.")
  boolean json;

  private int over;

  @Override
  public Integer call() throws IOException {
    Venue venue = venue();
    Batch batch = Batch.open(file, solver.toOptions());
    int all = batch.states().size();
    over = force ? 0 : (int) batch.count(RunState.Stage.KEPT);
    PrintWriter err = spec.commandLine().getErr();
    batch.run(venue, force, state -> announce(state, all), TerminalMonitor.start(err, true));
    List<RunState> states = batch.states();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(json(states));
    } else {
      List<RunColumn> columns = new ArrayList<>(RunColumn.of(states));
      columns.removeAll(
          EnumSet.of(RunColumn.FRESH_COST, RunColumn.FRESH_CVAR, RunColumn.GAP, RunColumn.SECONDS));
      RunColumn.listing("Runs", columns, states).lines().forEach(out::println);
      out.println();
      out.println(batch.tally() + ". Results are in " + StudyRuns.folder(file));
      TextSummary.wrapped(RunColumn.caveat(states)).forEach(out::println);
    }
    if (batch.count(RunState.Stage.FAILED) > 0) {
      return ExitCode.FAILED;
    }
    return states.stream().allMatch(state -> Status.OPTIMAL.getLiteral().equals(state.status()))
        ? ExitCode.OK
        : ExitCode.STOPPED_EARLY;
  }

  private Venue venue() {
    if (place == Place.LOCAL) {
      if (!sbatch.isEmpty()) {
        throw new Refusal("--sbatch needs --on slurm.");
      }
      return new LocalVenue(jobs == null ? LocalVenue.defaultJobs() : jobs);
    }
    if (jobs != null && jobs < 1) {
      throw new Refusal("The number of jobs must be 1 or more, not " + jobs + ".");
    }
    return new SlurmVenue(jobs == null ? 0 : jobs, sbatch);
  }

  private void announce(RunState state, int all) {
    if (state.isOver() && state.stage() != RunState.Stage.CANCELLED) {
      spec.commandLine()
          .getErr()
          .printf(
              "[%d/%d] %s: %s%s%n",
              ++over,
              all,
              state.run().label(),
              state.status(),
              state.message().isEmpty() ? "" : ": " + state.message());
    }
  }

  private static String json(List<RunState> states) {
    JsonArray runs = new JsonArray();
    for (RunState state : states) {
      JsonObject run = new JsonObject();
      run.addProperty("run", state.run().label());
      run.addProperty("case", state.run().caseName());
      run.addProperty("model", state.run().request().options().model().keyword());
      run.addProperty("alpha", (Number) RunColumn.ALPHA.value(state));
      run.addProperty("beta", (Number) RunColumn.BETA.value(state));
      run.addProperty("lambda", (Number) RunColumn.LAMBDA.value(state));
      run.addProperty("maxContracts", (Number) RunColumn.MAX_CONTRACTS.value(state));
      run.addProperty("seed", (Number) RunColumn.SEED.value(state));
      run.addProperty("status", state.status());
      run.addProperty("kept", state.stage() == RunState.Stage.KEPT);
      state
          .summary()
          .ifPresentOrElse(
              summary -> {
                run.addProperty("file", state.run().resultFile().toString());
                ResultJson.figures(summary.result()).asMap().forEach(run::add);
                run.add("contracts", ResultJson.texts(summary.signed()));
              },
              () -> run.addProperty("message", state.message()));
      runs.add(run);
    }
    JsonObject json = new JsonObject();
    json.add("runs", runs);
    return ResultJson.print(json);
  }
}
