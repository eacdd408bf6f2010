package org.procura.report.runs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.problem.Model;
import org.procura.study.Run;
import org.procura.study.RunState;

/** Solved runs that differ in one setting only, in the order of that setting. */
public record RunFamily(RunColumn varied, List<RunState> runs) {
  private static final List<RunColumn> SETTINGS =
      List.of(
          RunColumn.CASE,
          RunColumn.MODEL,
          RunColumn.ALPHA,
          RunColumn.BETA,
          RunColumn.LAMBDA,
          RunColumn.MAX_CONTRACTS,
          RunColumn.SEED);

  /** The families with at least two values of a setting, largest first. */
  public static List<RunFamily> along(RunColumn varied, List<RunState> states) {
    Map<List<Object>, Map<Object, RunState>> groups = new LinkedHashMap<>();
    for (RunState state : states) {
      if (state.summary().isPresent() && varied.value(state) != null && !ignores(state, varied)) {
        List<Object> others =
            SETTINGS.stream()
                .filter(column -> column != varied)
                .map(column -> column.value(state))
                .toList();
        groups
            .computeIfAbsent(others, key -> new HashMap<>())
            .putIfAbsent(varied.value(state), state);
      }
    }
    return groups.values().stream()
        .filter(group -> group.size() > 1)
        .map(
            group ->
                new RunFamily(varied, group.values().stream().sorted(varied.order(true)).toList()))
        .sorted(Comparator.comparingInt(family -> -family.runs().size()))
        .toList();
  }

  /** Only the chance model has a reliability, and the deterministic one weighs no risk. */
  static boolean ignores(RunState run, RunColumn setting) {
    Model model = run.run().request().options().model();
    return setting == RunColumn.ALPHA
        ? model != Model.CHANCE
        : setting == RunColumn.LAMBDA && model == Model.DETERMINISTIC;
  }

  /** The family of a selected run, or else the largest. */
  static Optional<RunFamily> chosen(RunColumn varied, List<RunState> states, List<Run> selected) {
    List<RunFamily> all = along(varied, states);
    return all.stream()
        .filter(family -> family.hasAny(selected))
        .findFirst()
        .or(() -> all.stream().findFirst());
  }

  /** The settings of a run that set it apart from some of the others. */
  public static String distinction(RunState run, List<RunState> others) {
    return words(
        run,
        SETTINGS.stream()
            .filter(
                column ->
                    others.stream()
                        .anyMatch(
                            other -> !Objects.equals(column.value(other), column.value(run)))));
  }

  /** All the settings of a run, such as "unical, Cover in advance, α = 0.9, β = 0.95, λ = 0.5". */
  public static String settings(RunState run) {
    return words(run, SETTINGS.stream());
  }

  boolean hasAny(List<Run> selected) {
    return runs.stream().map(RunState::run).anyMatch(selected::contains);
  }

  /** The settings that all its runs share. */
  String shared() {
    return words(runs.get(0), SETTINGS.stream().filter(column -> column != varied));
  }

  /** What sets this family apart from others along the same setting. */
  String distinction(List<RunFamily> others) {
    return words(
        runs.get(0),
        SETTINGS.stream()
            .filter(column -> column != varied)
            .filter(
                column ->
                    others.stream()
                        .anyMatch(
                            other ->
                                !Objects.equals(
                                    column.value(other.runs().get(0)),
                                    column.value(runs.get(0))))));
  }

  private static String words(RunState run, Stream<RunColumn> columns) {
    return columns
        .filter(column -> column.value(run) != null)
        .map(
            column ->
                column == RunColumn.LAMBDA && run.summary().isPresent()
                    ? RunColumn.weight(run)
                    : (column.isNumber() ? column.title() + " = " : "") + column.entry(run).text())
        .collect(Collectors.joining(", "));
  }
}
