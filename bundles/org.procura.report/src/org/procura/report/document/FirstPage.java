package org.procura.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.analysis.position.Tranche;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.Statistics;
import org.procura.model.result.Status;
import org.procura.report.Headline;
import org.procura.report.PlanBill;
import org.procura.report.PlanFigures;
import org.procura.report.PlanNotes;
import org.procura.report.Warnings;
import org.procura.report.decision.Negotiation;
import org.procura.report.decision.PurchaseTable;
import org.procura.report.decision.WorthFigures;
import org.procura.report.risk.StressFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;

/**
 * One page for whoever signs: what to buy, what it costs, what to ask for, and what could go wrong.
 */
final class FirstPage {
  /** So many rows of each table fit the sheet. */
  private static final int MOST_PURCHASES = 12;

  private static final int MOST_WITH_TERMS = 5;
  private static final int MOST_RUNNERS_UP = 4;

  private final SolvedCase solved;
  private final Result result;
  private final StressFigures stress;

  FirstPage(SolvedCase solved, StressFigures stress) {
    this.solved = solved;
    this.stress = stress;
    result = solved.result();
  }

  void addTo(Page page) {
    List<SourcePlan> offers = Tranche.of(solved).offers();
    page.heading("Recommendation");
    Warnings.otherSettings(solved).ifPresent(other -> page.notice(other, true));
    Headline headline = new Headline(result);
    if (result.getStatus() != Status.OPTIMAL) {
      page.notice(headline.status() + ". A cheaper plan may exist.", true);
    }
    Warnings.of(result).forEach(warning -> page.notice(warning, true));
    Recommendation advice = new Recommendation(solved);
    page.lead(advice.offers(3));
    page.paragraph(advice.supply());
    if (!offers.isEmpty()) {
      PlanFigures figures = new PlanFigures(result);
      List<SourcePlan> largest =
          offers.stream()
              .sorted(
                  Comparator.<SourcePlan>comparingDouble(offer -> Math.abs(figures.energy(offer)))
                      .reversed())
              .limit(MOST_PURCHASES)
              .toList();
      List<SourcePlan> listed = offers.stream().filter(largest::contains).toList();
      page.table(
          listed.size() > MOST_WITH_TERMS
              ? new PurchaseTable(solved).brief(listed)
              : new PurchaseTable(solved).full(listed));
      if (offers.size() > largest.size()) {
        page.paragraph(
            "The next page also lists the other "
                + Figures.count(offers.size() - (long) largest.size(), "offer")
                + " to sign.");
      }
    }
    page.tiles(tiles());
    page.paragraph(String.join(" ", new PlanNotes(result).all()));
    runnersUp()
        .ifPresent(
            listing -> {
              page.subheading("What to ask the runners-up for");
              page.table(listing);
              if (!result.getComparison().isComplete()) {
                page.paragraph(WorthFigures.INCOMPLETE);
              }
            });
    page.subheading("What could go wrong");
    page.list(risks());
    page.notice(headline.caveat(), headline.isDoubtful());
    page.endSheet();
  }

  /** The same figures and sentences as rows of a workbook's summary. */
  void addTo(Listing summary) {
    tiles()
        .forEach(
            tile ->
                summary.add(tile.label(), ListedValue.of(tile.value() + ": " + tile.meaning())));
    PlanNotes planNotes = new PlanNotes(result);
    planNotes.date().ifPresent(date -> summary.add("Date", ListedValue.of(date)));
    summary.add("Charges", ListedValue.of(planNotes.charges()));
    Stream.concat(Warnings.of(result).stream(), risks().stream())
        .forEach(risk -> summary.add("What could go wrong", ListedValue.of(risk)));
  }

  private Optional<Listing> runnersUp() {
    return negotiation()
        .map(each -> each.runnersUp(MOST_RUNNERS_UP))
        .filter(listing -> !listing.rows().isEmpty());
  }

  private Optional<Negotiation> negotiation() {
    return Optional.ofNullable(result.getComparison()).map(any -> new Negotiation(solved));
  }

  private List<Headline.Item> tiles() {
    MoneyFormat money = MoneyFormat.of(result);
    Statistics seen = result.getStatistics();
    double beta = result.getSettings().getConfidence();
    double bill = new PlanBill(result).expected();
    double demand = new PlanFigures(result).meanDemand();
    String basis = result.isTwoStage() ? "" : ", before resale and shortfalls";
    Optional<FreshFigures> fresh = Optional.ofNullable(result.getFresh());
    List<Headline.Item> tiles = new ArrayList<>();
    tiles.add(
        new Headline.Item(
            "Cost per MWh consumed",
            demand > Cover.NOTHING ? money.price(bill / demand) : "–",
            "an expected bill of "
                + money.amount(bill)
                + (result.isTwoStage()
                    ? ""
                    : " after resale and shortfalls; "
                        + money.amount(seen.getExpectedCost())
                        + " before")
                + onFreshDraws(
                    fresh.map(FreshFigures::getExpectedCost).filter(any -> result.isTwoStage()))));
    tiles.add(
        new Headline.Item(
            "Budget figure",
            money.amount(seen.getValueAtRisk()),
            "enough in " + Figures.percent(beta, 2) + " of the scenarios" + basis));
    tiles.add(
        new Headline.Item(
            "A bad year",
            money.amount(seen.getConditionalValueAtRisk()),
            "the mean of the worst "
                + Figures.percent(1 - beta, 2)
                + basis
                + onFreshDraws(fresh.map(FreshFigures::getConditionalValueAtRisk))));
    negotiation().flatMap(Negotiation::gain).ifPresent(tiles::add);
    return tiles;
  }

  private String onFreshDraws(Optional<Estimate> estimate) {
    return estimate
        .map(each -> "; " + MoneyFormat.of(result).amount(each.getValue()) + " on fresh draws")
        .orElse("");
  }

  private List<String> risks() {
    List<String> risks = new ArrayList<>();
    Cover cover = PeriodHedges.of(result).whole();
    if (cover.open() >= 0.05) {
      risks.add(
          Figures.energy(cover.open())
              + " of the expected "
              + Figures.energy(cover.offtake())
              + " from the grid stay at a floating price. Each "
              + MoneyFormat.of(result).amount(10)
              + " more per MWh on them costs "
              + MoneyFormat.of(result).amount(10 * cover.open())
              + ".");
    }
    if (cover.surplus() >= 0.05 && Warnings.ofHedges(result).isEmpty()) {
      risks.add(
          Figures.energy(cover.surplus())
              + " are hedged in periods and blocks that need less, and lose value if prices fall.");
    }
    if (!result.isTwoStage()) {
      Optional<Estimate> fresh =
          Optional.ofNullable(result.getFresh()).map(FreshFigures::getReliability);
      double covered =
          fresh.map(Estimate::getValue).orElse(result.getStatistics().getReliability());
      if (covered < 1) {
        risks.add(
            "Demand exceeds the supply at some time in "
                + Figures.percent(1 - covered, 1)
                + (fresh.isPresent() ? " of fresh draws" : " of the scenarios")
                + ", and the rest must then be bought at short notice.");
      }
    }
    if (result.getGuarantee() != null) {
      risks.add(
          "Cover in "
              + Figures.percent(result.getSettings().getReliability(), 4)
              + " of years is guaranteed only "
              + Headline.reach(result.getGuarantee())
              + ". The guarantee costs "
              + MoneyFormat.of(result)
                  .amount(result.getObjective() - result.getGuarantee().getPlainObjective())
              + ".");
    }
    stress.budget().ifPresent(risks::add);
    risks.add(stress.worst());
    return risks;
  }
}
