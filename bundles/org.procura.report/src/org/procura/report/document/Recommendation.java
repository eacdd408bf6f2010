package org.procura.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.procura.analysis.position.Tranche;
import org.procura.base.text.Figures;
import org.procura.model.result.ResultCell;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.report.PlanFigures;
import org.procura.solving.current.SolvedCase;

/** What a plan says to do, for a reader who knows none of the model's terms. */
record Recommendation(SolvedCase solved) {
  /** Names the offers unless they are more than so many. */
  String offers(int mostNames) {
    List<String> signed = Tranche.of(solved).offers().stream().map(SourcePlan::getName).toList();
    long offered =
        solved.result().getSources().stream()
            .filter(
                source ->
                    source.getRole() == SourceRole.OFFER
                        && !source.isDeal()
                        && source.getLapse() == null)
            .count();
    long deals = solved.result().getSources().stream().filter(SourcePlan::isDeal).count();
    String made =
        deals == 0
            ? ""
            : " " + Figures.count(deals, "deal") + (deals == 1 ? " is" : " are") + " made already.";
    int lapsed = new PlanFigures(solved.result()).lapsed().size();
    if (lapsed > 0) {
      made += " " + Figures.count(lapsed, "offer") + (lapsed == 1 ? " has" : " have") + " lapsed.";
    }
    if (signed.isEmpty()) {
      return "Sign no offer." + made;
    }
    return "Sign "
        + signed.size()
        + " of "
        + Figures.count(offered, "offer")
        + (signed.size() > mostNames ? "" : ": " + listed(signed))
        + "."
        + made;
  }

  /** In the open periods. */
  String supply() {
    if (solved.result().getCells().stream().allMatch(ResultCell::isBegun)) {
      return "Every period has begun, so nothing is left to decide.";
    }
    PlanFigures figures = PlanFigures.ofOpenPeriods(solved.result());
    List<String> steps = new ArrayList<>();
    addStep(
        steps,
        source -> source.getRole() == SourceRole.OFFER && !source.isFinancial() && !source.isSale(),
        "take %s from suppliers");
    addStep(steps, source -> source.isFinancial() && !source.isSale(), "hedge %s financially");
    addStep(steps, SourcePlan::isSale, "sell back %s of your deals");
    addStep(steps, source -> source.getRole() == SourceRole.OWN, "produce %s");
    addStep(steps, source -> source.getRole() == SourceRole.PURCHASE, "buy %s on the market");
    addStep(steps, source -> source.getRole() == SourceRole.SALE, "sell %s");
    return "For a mean demand of "
        + Figures.energy(figures.meanDemand())
        + (figures.isWhole() ? ", " : " in the open periods, ")
        + (steps.isEmpty() ? "nothing is needed" : listed(steps))
        + "."
        + (solved.result().isTwoStage()
            ? " Trades on the market are averages: they balance demand as it comes."
            : "");
  }

  private void addStep(List<String> steps, Predicate<SourcePlan> wanted, String words) {
    PlanFigures figures = PlanFigures.ofOpenPeriods(solved.result());
    double energy =
        Math.abs(
            solved.result().getSources().stream()
                .filter(wanted)
                .mapToDouble(figures::energy)
                .sum());
    if (energy >= 0.05) {
      steps.add(words.formatted(Figures.energy(energy)));
    }
  }

  private static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
