package org.procura.sirius.entry;

import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.Names;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.meta.Dimension;
import org.procura.model.money.MoneyFormat;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.Finding;
import org.procura.model.validation.finding.ScenarioChecks;
import org.procura.scenarios.check.CaseChecks;
import org.procura.sirius.bridge.Overlay;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;

/** A scenario set's size, origin and probabilities. */
final class ScenarioEntries {
  private static final int MOST_LISTED = 12;

  private ScenarioEntries() {}

  static Entry of(ScenarioSet set, String key) {
    return switch (key) {
      case "Holds" -> Entry.fixed(Labels.of(set.getKind()));
      case "Scenarios" -> Entry.fixed(Figures.fixed(Cases.table(set).size(), 0));
      case "Origin" -> Entry.fixed(origin(set));
      default ->
          new Entry(probabilities(Cases.table(set).probabilities()), typed -> read(set, typed));
    };
  }

  private static String origin(ScenarioSet set) {
    if (Overlay.of(set).findings().stream()
        .anyMatch(finding -> finding.element() == set && CaseChecks.isStale(finding))) {
      return "Drawn before a generator changed";
    }
    Provenance from = Provenance.of(set);
    if (from.draws().isEmpty()) {
      return Objects.toString(set.getDescription(), "").isBlank() || set.getDrawnFrom() != null
          ? "Typed, imported or edited"
          : Names.clean(set.getDescription());
    }
    return from.reduction().isEmpty()
        ? "Drawn from the generator"
        : "Reduced by "
            + from.reduction()
            + " from "
            + Figures.count(
                from.draws().values().stream().mapToInt(Provenance.Draw::count).max().orElseThrow(),
                "draw");
  }

  private static String probabilities(double[] all) {
    DoubleSummaryStatistics range = DoubleStream.of(all).summaryStatistics();
    if (all.length == 0) {
      return "";
    } else if (range.getMin() == range.getMax()) {
      return "equal, " + Figures.percent(all[0], 3) + " each";
    }
    return all.length > MOST_LISTED
        ? "from " + Figures.percent(range.getMin(), 3) + " to " + Figures.percent(range.getMax(), 3)
        : DoubleStream.of(all)
            .mapToObj(LocaleNumbers.current()::format)
            .collect(Collectors.joining("; "));
  }

  private static Runnable read(ScenarioSet set, String typed) {
    if (typed.strip().matches("(?i)equal\\b.*")) {
      return () -> ScenarioEdits.equalise(set);
    }
    String[] parts = typed.split(";");
    int size = Cases.table(set).size();
    if (parts.length != size) {
      throw new Refusal(
          "Type \"equal\", or "
              + Figures.count(size, "number")
              + " with semicolons between them. Data > Scenarios has a row for each.");
    }
    ScenarioTable.Builder table = Cases.table(set).edit();
    for (int row = 0; row < size; row++) {
      double chance =
          new ExpectedUnit(Dimension.NONE, MoneyFormat.of(set))
              .read(parts[row], LocaleNumbers.current());
      Optional.ofNullable(ScenarioChecks.probability(chance))
          .ifPresent(
              fault -> {
                throw new Refusal(Finding.sentence(fault));
              });
      table.probability(row, chance);
    }
    return () -> set.setTable(table.build());
  }
}
