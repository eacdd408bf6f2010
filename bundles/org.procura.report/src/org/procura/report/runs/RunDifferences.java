package org.procura.report.runs;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;
import org.procura.study.RunState;

/** Two runs side by side, with the difference in each figure and in each source. */
public final class RunDifferences {
  private RunDifferences() {}

  /** Takes each run with its whole result. */
  public static Listing of(
      RunState first, Result firstResult, RunState second, Result secondResult) {
    List<RunState> both = List.of(first, second);
    Listing listing =
        new Listing(
            "Comparison", "", heading("A", first, both), heading("B", second, both), "B − A");
    Set<RunColumn> figures = EnumSet.range(RunColumn.BILL, RunColumn.SIGNED);
    figures.addAll(EnumSet.range(RunColumn.HEDGED, RunColumn.CHARGES));
    figures.retainAll(RunColumn.of(both));
    for (RunColumn column : figures) {
      add(listing, column.title(), column.entry(first), column.entry(second));
    }
    Map<String, ListedValue> before = energies(firstResult);
    Map<String, ListedValue> after = energies(secondResult);
    Stream.of(firstResult, secondResult)
        .flatMap(result -> result.getSources().stream())
        .filter(source -> source.getRole() != SourceRole.CHARGE)
        .sorted(Comparator.comparing(SourcePlan::getRole))
        .map(RunDifferences::label)
        .distinct()
        .forEach(
            name ->
                add(
                    listing,
                    name,
                    before.getOrDefault(name, ListedValue.EMPTY),
                    after.getOrDefault(name, ListedValue.EMPTY)));
    return listing;
  }

  private static String heading(String letter, RunState run, List<RunState> both) {
    String distinction = RunFamily.distinction(run, both);
    return distinction.isEmpty() ? letter : letter + ": " + distinction;
  }

  private static String label(SourcePlan source) {
    return PlanFigures.name(source) + (source.isFinancial() ? " (MWh hedged)" : " (MWh)");
  }

  private static Map<String, ListedValue> energies(Result result) {
    PlanFigures figures = new PlanFigures(result);
    Map<String, ListedValue> energies = new HashMap<>();
    for (SourcePlan source : result.getSources()) {

      energies.put(
          label(source),
          PlanFigures.isRejected(source)
              ? ListedValue.of(source.getLapse() == null ? "not chosen" : "lapsed")
              : ListedValue.energy(figures.energy(source)));
    }
    return energies;
  }

  private static void add(Listing listing, String label, ListedValue first, ListedValue second) {
    if (first.value() instanceof Number before
        && second.value() instanceof Number after
        && (first.form() != ValueFormat.MONEY || first.currency().equals(second.currency()))) {
      listing.add(label, first, second, first.with(after.doubleValue() - before.doubleValue()));
    } else if (first.value() != null || second.value() != null) {
      listing.add(label, first, second);
    }
  }
}
