package org.procura.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.base.text.Figures;
import org.procura.model.PlanningModel;
import org.procura.model.RiskSettings;
import org.procura.model.result.Result;
import org.procura.model.result.Status;
import org.procura.problem.Scenarios;
import org.procura.report.risk.Doubts;
import org.procura.solving.current.SolvedCase;

/** What a reader must be told wherever a plan is shown, because its figures alone would mislead. */
public final class Warnings {
  private Warnings() {}

  public static List<String> of(Result result) {
    return Stream.concat(ofHedges(result).stream(), new PlanNotes(result).unjudged().stream())
        .toList();
  }

  /** Those on hedges above a limit or above demand. */
  public static List<String> ofHedges(Result result) {
    return Stream.concat(
            DealsOverLimit.of(result).stream(),
            overHedged(PeriodHedges.of(result), "The plan hedges").stream()
                .map(fact -> fact + " " + consequence(result)))
        .toList();
  }

  /** All that speaks against signing a plan as it stands. */
  public static List<String> beforeSigning(SolvedCase solved) {
    Result result = solved.result();
    List<String> warnings = new ArrayList<>();
    otherSettings(solved).ifPresent(warnings::add);
    unreliable(solved).ifPresent(warnings::add);
    if (result.getStatus() != Status.OPTIMAL) {
      warnings.add(new Headline(result).status() + ". A cheaper plan may exist.");
    }
    warnings.addAll(of(result));
    warnings.addAll(new Doubts(result).warnings());
    return warnings;
  }

  /** Names the settings of a plan that are not its case's, if there are any. */
  public static Optional<String> otherSettings(SolvedCase solved) {
    return Optional.of(solved.differences())
        .filter(differences -> !differences.isEmpty())
        .map(
            differences ->
                "The plan was solved with other settings: " + String.join("; ", differences) + ".");
  }

  private static Optional<String> unreliable(SolvedCase solved) {
    RiskSettings risk = solved.root().getRisk();
    double reached = solved.result().getStatistics().getReliability();
    if (risk.getModel() != PlanningModel.CHANCE
        || solved.result().isTwoStage()
        || reached >= risk.getReliability() - Scenarios.TOLERANCE) {
      return Optional.empty();
    }
    return Optional.of(
        "The plan covers demand in "
            + Figures.percent(reached, 1)
            + " of the scenarios, and the case asks for "
            + Figures.percent(risk.getReliability(), 4)
            + ".");
  }

  private static String consequence(Result result) {
    if (!result.isTwoStage()) {
      return "What is not needed must be resold, at an unknown price.";
    }
    return "The excess is a bet on resale prices"
        + (result.getCells().stream()
                .anyMatch(cell -> Double.isFinite(PlanFigures.limits(result, cell).most()))
            ? "."
            : "; Most hedge (max_hedge) limits it.");
  }

  /** Says how far hedges lie above demand, if they do. The subject starts the sentence. */
  public static Optional<String> overHedged(PeriodHedges hedges, String subject) {
    List<String> periods = hedges.excessive();
    if (periods.isEmpty()) {
      return Optional.empty();
    }
    boolean overall = hedges.whole().isWellAboveDemand();
    Cover cover = overall ? hedges.whole() : hedges.periods().get(periods.get(0));
    String others =
        periods.size() == 1 ? "" : " and " + Figures.count(periods.size() - 1L, "other period");
    return Optional.of(
        subject
            + " well above demand"
            + (overall ? "" : " in " + periods.get(0) + others)
            + ": "
            + Figures.energy(cover.hedged())
            + " against "
            + Figures.energy(cover.offtake())
            + (overall || others.isEmpty() ? "" : " in " + periods.get(0))
            + ".");
  }
}
