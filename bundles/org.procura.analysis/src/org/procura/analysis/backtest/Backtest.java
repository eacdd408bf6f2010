package org.procura.analysis.backtest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.planning.search.Monitor;
import org.procura.problem.Model;
import org.procura.problem.Problem;
import org.procura.problem.ProblemCell;
import org.procura.problem.Question;
import org.procura.problem.ledger.SettledYear;
import org.procura.scenarios.Realisation;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.CaseRunner;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.solving.translate.SourcePlans;

/**
 * The plans of the three models, and that of a buyer who knew the year, settled against one year.
 *
 * @param balancingMultiple what a shortfall costs, as a multiple of the realised buy price
 * @param entries one for each model that takes the case, and perfect information last
 * @param notes what stands in for the unknown, and which model is left out and why
 */
public record Backtest(
    Realisation year,
    double balancingMultiple,
    List<ProblemCell> cells,
    List<Entry> entries,
    List<String> notes) {
  /** The key of the perfect-information entry. The others have their model's keyword. */
  public static final String PERFECT = "perfect-information";

  /** One plan in the realised year. */
  public record Entry(String key, Result result, SettledYear settlement) {}

  /**
   * Solves the plans of a valid case.
   *
   * @param year of that case, or of a copy that differs only in its realised years and calendar
   * @param request its model is ignored, and its guarantee applies to the chance model
   * @throws CancellationException if the monitor cancels, since half a comparison would mislead
   */
  public static Backtest run(
      ProcurementCase root,
      RealisedYear year,
      double balancingMultiple,
      RunRequest request,
      CaseRunner runner,
      Monitor monitor)
      throws IOException, InfeasibleException {
    if (!(balancingMultiple >= 1 && balancingMultiple <= Limits.MAGNITUDE)) {
      throw new Refusal(
          "The balancing multiple must be 1 or more, not "
              + Figures.exact(balancingMultiple)
              + ".");
    }
    Realisation real = Realisation.of(year);
    Problem problem = ProblemTranslation.of(root);
    Map<String, RunRequest> requests = new LinkedHashMap<>();
    for (Model model : Model.values()) {
      requests.put(
          model.keyword(),
          request.withModel(model).withGuarantee(request.guarantee() && model == Model.CHANCE));
    }
    if (!Question.fitsInAdvance(problem)
        || !root.getRisk().isSetReliability() && request.risk().alpha() == null) {
      requests.remove(Model.CHANCE.keyword());
    }
    requests.put(PERFECT, request.withForesight(year.getId()));
    Map<String, Result> results = new LinkedHashMap<>();
    for (Map.Entry<String, RunRequest> each : requests.entrySet()) {
      monitor.log("Solving the " + each.getKey() + " plan.");
      ProcurementCase solved = PERFECT.equals(each.getKey()) ? Cases.of(year) : root;
      results.put(each.getKey(), runner.solve(solved, each.getValue(), monitor));
      if (monitor.cancelled()) {
        throw new CancellationException("The back-test was cancelled.");
      }
    }
    return settle(root, problem, real, balancingMultiple, results);
  }

  /** Settles results of a valid case, by their keys and in the order of the entries. */
  static Backtest settle(
      ProcurementCase root,
      Problem problem,
      Realisation year,
      double balancingMultiple,
      Map<String, Result> results) {
    List<Entry> entries = new ArrayList<>();
    results.forEach(
        (key, result) ->
            entries.add(
                new Entry(
                    key,
                    result,
                    SettledYear.of(
                        problem,
                        SourcePlans.plan(root, result),
                        year.numbers(),
                        balancingMultiple))));
    List<String> notes = new ArrayList<>(year.notes());
    if (!results.containsKey(Model.CHANCE.keyword())) {
      notes.add(
          "The model "
              + Model.CHANCE.quoted()
              + " is left out, since "
              + Question.unfitInAdvance(problem).stream()
                  .findFirst()
                  .map(source -> "it cannot take \"" + source.name() + "\".")
                  .orElse(
                      problem.known().hasBegun()
                          ? "the horizon has begun."
                          : "the case has no reliability (alpha)."));
    }
    return new Backtest(
        year, balancingMultiple, problem.cells(), List.copyOf(entries), List.copyOf(notes));
  }

  /** How much more a plan cost than perfect information. */
  public double regret(Entry entry) {
    return entry.settlement().regret(entries.get(entries.size() - 1).settlement());
  }

  /** Why these plans are not the ones that a back-test of a case would solve, if they are not. */
  public Optional<String> whyOutOfDate(CaseSnapshot snapshot) {
    return entries.stream()
        .filter(entry -> !PERFECT.equals(entry.key()))
        .map(entry -> snapshot.withPlanOfAnyModel(entry.result()))
        .map(SolvedCase::whyOutOfDate)
        .flatMap(Optional::stream)
        .findFirst();
  }

  public boolean isProved() {
    return entries.stream().allMatch(entry -> entry.result().getStatus() == Status.OPTIMAL);
  }
}
