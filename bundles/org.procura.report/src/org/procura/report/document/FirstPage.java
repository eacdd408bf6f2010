package org.procura.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.procura.analysis.position.Tranche;
import org.procura.base.text.Figures;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.Status;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Headline;
import org.procura.report.PlanBill;
import org.procura.report.PlanFigures;
import org.procura.report.PlanNotes;
import org.procura.report.Warnings;
import org.procura.report.decision.Negotiation;
import org.procura.report.decision.OtherPlans;
import org.procura.report.decision.PurchaseTable;
import org.procura.report.decision.StressFigures;
import org.procura.report.decision.WorthFigures;
import org.procura.report.risk.Doubts;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;

/**
 * One page for whoever signs: what to buy, what it costs, what to ask for, and what could go wrong.
 * It uses none of the model's terms.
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

  /** What the reader must know before any figure. */
  List<String> warnings() {
    Doubts doubts = new Doubts(result);
    List<String> warnings = new ArrayList<>();
    doubts.untied().ifPresent(warnings::add);
    warnings.addAll(doubts.warnings());
    CaseValidator.overreach(solved.root()).stream()
        .map(Finding::sentence)
        .distinct()
        .forEach(warnings::add);
    if (!solved.differences().isEmpty()) {
      warnings.add("The plan was solved with other settings than the case has; see Assumptions.");
    }
    if (result.getStatus() != Status.OPTIMAL) {
      warnings.add(new Headline(result).status() + ". A cheaper plan may exist.");
    }
    return warnings;
  }

  void addTo(Page page) {
    page.heading("Recommendation");
    Warnings.of(result).forEach(warning -> page.notice(warning, true));
    Recommendation advice = new Recommendation(solved);
    page.lead(advice.offers(3));
    page.tiles(tiles());
    page.paragraph(String.join(" ", notes()));
    page.paragraph(PlanNotes.leftOut(solved));
    page.subheading("What to buy");
    page.paragraph(advice.supply());
    addPurchases(page);
    Listing risks = new Risks(result, stress.stress()).listing();
    if (!risks.rows().isEmpty()) {
      page.subheading(risks.title());
      page.table(risks);
    }
    if (result.getComparison() != null) {
      Listing runnersUp = new Negotiation(solved).runnersUp(MOST_RUNNERS_UP);
      if (!runnersUp.rows().isEmpty()) {
        page.subheading("What to ask the runners-up for");
        page.table(runnersUp);
        if (!result.getComparison().isComplete()) {
          page.paragraph(WorthFigures.INCOMPLETE);
        }
      }
    }
    page.endSheet();
  }

  /** The same figures and sentences as rows of a workbook's summary. */
  void addTo(Listing summary) {
    Warnings.of(result).forEach(warning -> summary.add("Take care", ListedValue.of(warning)));
    Recommendation advice = new Recommendation(solved);
    summary.add("Recommendation", ListedValue.of(advice.offers(Integer.MAX_VALUE)));
    summary.add("Supply", ListedValue.of(advice.supply()));
    for (Headline.Item tile : tiles()) {
      summary.add(tile.label(), ListedValue.of(tile.value() + ": " + tile.meaning()));
    }
    notes().forEach(note -> summary.add("Note", ListedValue.of(note)));
    summary.add("Left out", ListedValue.of(PlanNotes.leftOut(solved)));
    Listing risks = new Risks(result, stress.stress()).listing();
    for (List<ListedValue> risk : risks.rows()) {
      String cost = risk.get(1).text();
      summary.add(
          risks.title(),
          ListedValue.of(
              risk.get(0).text() + (cost.isEmpty() ? "" : " Extra cost: " + cost + ".")));
    }
  }

  private void addPurchases(Page page) {
    List<SourcePlan> offers = Tranche.of(solved).offers();
    if (offers.isEmpty()) {
      return;
    }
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

  private List<Headline.Item> tiles() {
    PlanBill bill = new PlanBill(result);
    List<Headline.Item> tiles = new ArrayList<>(bill.figures());
    Headline.Item expected = tiles.get(0);
    bill.price()
        .ifPresent(
            price ->
                tiles.set(
                    0,
                    new Headline.Item(
                        expected.label(),
                        expected.value(),
                        expected.meaning() + "; a mean price of " + price.value())));
    if (result.getComparison() != null) {
      new OtherPlans(result).gain().ifPresent(tiles::add);
    }
    return tiles;
  }

  private List<String> notes() {
    Headline headline = new Headline(result);
    PlanNotes planNotes = new PlanNotes(result);
    List<String> notes = new ArrayList<>();
    notes.add("Prices and demand are uncertain, so the figures come from many possible years.");
    stress.budget().ifPresent(notes::add);
    headline
        .caution()
        .map(
            percent ->
                "The plan assumes that a fixed price is worth paying up to "
                    + percent
                    + " more for, on average.")
        .ifPresent(notes::add);
    if (result.getGuarantee() != null) {
      notes.add(
          "Cover in "
              + Figures.percent(result.getSettings().getReliability(), 4)
              + " of years is guaranteed only "
              + Headline.reach(result.getGuarantee())
              + "."
              + headline.guaranteeCost().map(cost -> " That costs " + cost + ".").orElse(""));
    }
    planNotes.date().ifPresent(notes::add);
    if (!new PlanFigures(result).charges().isEmpty()) {
      notes.add(planNotes.charges());
    }
    return notes;
  }
}
