package org.procura.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.analysis.stress.StressOutcome;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Result;
import org.procura.report.PlanBill;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** What could go wrong with a plan, in the order of what it would cost. */
final class Risks {
  /** The move of prices, as a share of the plan's mean price, that open volume is tested with. */
  private static final double MOVE = 0.1;

  private record Danger(String words, double cost) {}

  private final Result result;
  private final StressOutcome stress;
  private final PlanBill bill;
  private final List<Danger> dangers = new ArrayList<>();

  Risks(Result result, StressOutcome stress) {
    this.result = result;
    this.stress = stress;
    bill = new PlanBill(result);
    add(
        "A bad year comes: the bill rises to "
            + MoneyFormat.of(result).amount(bill.badYear())
            + ".",
        bill.badYear() - bill.expected());
    addTests();
    if (result.getComparison() != null) {
      add(
          "Demand steps up or down for good. This is a part of what a bad year adds.",
          result.getComparison().getStepsBadYearCost());
    }
    if (result.isTwoStage()) {
      addHedges();
    } else {
      addShortfall();
    }
  }

  Listing listing() {
    Listing listing = new Listing("What could go wrong", "If", "Extra cost");
    dangers.stream()
        .sorted(Comparator.comparingDouble(danger -> -danger.cost()))
        .forEach(
            danger ->
                listing.add(
                    danger.words(),
                    danger.cost() > 0
                        ? ListedValue.money(danger.cost(), MoneyFormat.of(result))
                        : ListedValue.EMPTY));
    return listing;
  }

  private void addTests() {
    MoneyFormat money = MoneyFormat.of(result);
    List<StressOutcome.Year> tests =
        stress.years().stream().filter(year -> year.kind() != StressOutcome.Kind.EXPECTED).toList();
    tests.stream()
        .max(Comparator.comparingDouble(StressOutcome.Year::plan))
        .ifPresent(
            dearest ->
                add(
                    event(dearest) + ": the bill rises to " + money.amount(dearest.plan()) + ".",
                    dearest.plan() - bill.expected()));
    tests.stream()
        .min(Comparator.comparingDouble(StressOutcome.Year::saving))
        .ifPresent(
            regret ->
                add(
                    event(regret)
                        + ": the plan costs "
                        + money.amount(regret.plan())
                        + ", where the market alone would have cost "
                        + money.amount(regret.market())
                        + ".",
                    -regret.saving()));
  }

  private static String event(StressOutcome.Year year) {
    return year.kind() == StressOutcome.Kind.REAL
        ? "Prices and demand are as in " + year.name()
        : year.name();
  }

  private void addHedges() {
    Cover cover = PeriodHedges.of(result).whole();
    double move = step(MOVE * Math.abs(bill.meanPrice().orElse(0)));
    String by = Figures.upTo(move, 2) + " " + MoneyFormat.of(result).priceUnit();
    add(
        "Prices rise by "
            + by
            + " on the "
            + Figures.energy(cover.open())
            + " that stay at a floating price.",
        move * cover.open());
    add(
        "Prices fall by "
            + by
            + " on the "
            + Figures.energy(cover.surplus())
            + " that are hedged beyond demand.",
        move * cover.surplus());
  }

  /** The power of ten that is nearest to a move, such as 10. */
  private static double step(double move) {
    return move > 0 ? Math.pow(10, Math.rint(Math.log10(move))) : 0;
  }

  private void addShortfall() {
    double covered =
        Optional.ofNullable(result.getFresh())
            .map(FreshFigures::getReliability)
            .map(Estimate::getValue)
            .orElse(result.getStatistics().getReliability());
    double most =
        result.getUncovered().stream()
            .mapToDouble(year -> year.getShortfalls().stream().mapToDouble(each -> each).sum())
            .max()
            .orElse(0);
    if (covered < 1) {
      dangers.add(
          new Danger(
              "Demand exceeds the supply at some time, as in "
                  + Figures.percent(1 - covered, 1)
                  + " of years, and "
                  + (most > 0 ? "up to " + Figures.energy(most) : "the rest")
                  + " must be bought at short notice.",
              most * Math.max(0, bill.meanPrice().orElse(0))));
    }
  }

  private void add(String words, double cost) {
    if (cost >= 0.5) {
      dangers.add(new Danger(words, cost));
    }
  }
}
