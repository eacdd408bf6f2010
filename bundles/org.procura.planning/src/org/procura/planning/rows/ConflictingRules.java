package org.procura.planning.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.procura.planning.search.PlanningException;
import org.procura.planning.search.Scale;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.MilpSettings;
import org.procura.solver.MilpSolver;
import org.procura.solver.SolverListener;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/**
 * Names a smallest set of rules that no plan can keep. The market can cover any demand, so only the
 * rules across offers and the buyer's own commitments can leave a case without a plan.
 *
 * <p>Each round finds a smallest set that has a rule from every set that some plan broke, and then
 * a plan that keeps those and breaks as few others as it can. When there is none, no smaller set
 * conflicts.
 */
public final class ConflictingRules {
  /** After this many rounds, a set from which no rule can be dropped will do. */
  private static final int MOST_ROUNDS = 200;

  private final MilpSolver solver;
  private final Program program;

  /** The rows of each rule by its words, and the binary that lets a plan break it. */
  private final Map<String, List<LimitRow>> rules = new LinkedHashMap<>();

  private final Map<String, Integer> waivers = new HashMap<>();

  private ConflictingRules(Question question, MilpSolver solver) {
    this.solver = solver;
    Problem problem = question.problem();
    Expectations outlook = new Expectations(question);
    program = new Program(Scale.of(problem.scenarios()));
    Decisions decisions = new Decisions(program, question, false);
    List<LimitRow> all = new ArrayList<>();
    for (int index = 0; index < problem.sources().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      if (source.signing().filter(Signing::isDeal).isPresent()) {
        // Nobody can take a deal back, so it is no rule to change.
        program.atLeastZero(
            Program.name("deal", index), new Sum().plus(-1).add(1, decisions.used(index)), 1);
      } else if (source.signing().isPresent() && source.commitment() == SigningChoice.MUST_SIGN) {
        all.add(
            LimitRow.counting(
                "must",
                "\"" + source.name() + "\" is required",
                new Sum().plus(-1).add(1, decisions.used(index))));
      } else if (source.commitment() == SigningChoice.EXCLUDED) {
        all.add(
            LimitRow.counting(
                "out",
                "\""
                    + source.name()
                    + (source.signing().orElseThrow().standing() == Signing.Standing.LAPSED
                        ? "\" has lapsed"
                        : "\" is excluded"),
                new Sum().add(-1, decisions.used(index))));
      }
    }
    all.addAll(LimitRow.of(problem, decisions, outlook, program.scale()));
    Sum broken = new Sum();
    for (LimitRow rule : all) {
      String words = rule.words().get();
      rules.computeIfAbsent(words, any -> new ArrayList<>()).add(rule);
      int waiver =
          waivers.computeIfAbsent(
              words, any -> program.milp().binary(Program.name("waive", waivers.size())));
      program.atLeastZero(
          rule.name(),
          new Sum().add(1, rule.slack()).add(Math.max(0, -program.lowest(rule.slack())), waiver),
          rule.unit());
      broken.add(1, waiver);
    }
    program.milp().minimise(broken);
  }

  /** The one conflict that takes no solver to see. */
  public static Optional<String> tooManyCommitments(Problem problem) {
    List<String> names =
        problem.sources().stream()
            .filter(
                source ->
                    source.signing().isPresent() && source.commitment() == SigningChoice.MUST_SIGN)
            .map(SourceTerms::name)
            .toList();
    int limit = problem.mostSigned();
    if (names.size() <= limit) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "No plan exists: %d %s required (%s), but max contracts (K) is %d. Raise K to %d, or let the solver decide on %d of them.",
            names.size(),
            names.size() == 1 ? "offer is" : "offers are",
            String.join(", ", names),
            problem.risk().maxContracts(),
            names.size(),
            names.size() - limit));
  }

  /** Says why a question has no plan. */
  public static String explain(Question question, MilpSolver solver) {
    List<String> smallest = new ConflictingRules(question, solver).smallest();
    return smallest.size() == 1
        ? "No plan exists, because no choice of the offers keeps this rule: "
            + smallest.get(0)
            + "."
        : "No plan exists, because these rules contradict each other: "
            + String.join("; ", smallest)
            + ". Change one of them.";
  }

  private List<String> smallest() {
    List<List<String>> brokenSets = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<String> kept = oneOfEach(brokenSets);
      Optional<List<String>> broken = brokenWhileKeeping(kept);
      if (broken.isEmpty()) {
        return kept;
      } else if (broken.get().isEmpty()) {
        throw new PlanningException(
            "The solver calls the case infeasible, although it has a plan. Its numbers may differ too much in size.");
      }
      brokenSets.add(broken.get());
    }
    List<String> kept = new ArrayList<>(rules.keySet());
    for (String rule : rules.keySet()) {
      if (brokenWhileKeeping(kept.stream().filter(other -> !other.equals(rule)).toList())
          .isEmpty()) {
        kept.remove(rule);
      }
    }
    return kept;
  }

  private Optional<List<String>> brokenWhileKeeping(List<String> kept) {
    waivers.forEach(
        (words, waiver) -> program.milp().bound(waiver, 0, kept.contains(words) ? 0 : 1));
    return solver
        .solve(program.milp(), MilpSettings.EXACT, SolverListener.SILENT)
        .values()
        .map(
            values ->
                rules.keySet().stream()
                    .filter(
                        words -> !rules.get(words).stream().allMatch(rule -> rule.holds(values)))
                    .toList());
  }

  private List<String> oneOfEach(List<List<String>> sets) {
    Milp cover = new Milp();
    Map<String, Integer> chosen = new LinkedHashMap<>();
    Sum count = new Sum();
    for (String words : rules.keySet()) {
      chosen.put(words, cover.binary(Program.name("rule", chosen.size())));
      count.add(1, chosen.get(words));
    }
    for (List<String> set : sets) {
      Sum hits = new Sum();
      set.forEach(words -> hits.add(1, chosen.get(words)));
      cover.atLeast("one", hits, 1);
    }
    cover.minimise(count);
    double[] values =
        solver.solve(cover, MilpSettings.EXACT, SolverListener.SILENT).values().orElseThrow();
    return chosen.keySet().stream().filter(words -> values[chosen.get(words)] > 0.5).toList();
  }
}
