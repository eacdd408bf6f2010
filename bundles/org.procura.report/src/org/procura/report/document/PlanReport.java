package org.procura.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.procura.analysis.backtest.Backtest;
import org.procura.analysis.position.Position;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.report.Headline;
import org.procura.report.PlanFigures;
import org.procura.report.PlanNotes;
import org.procura.report.Scope;
import org.procura.report.SourceTable;
import org.procura.report.Warnings;
import org.procura.report.chart.ChartStyle;
import org.procura.report.chart.ResultChart;
import org.procura.report.decision.ChoiceChart;
import org.procura.report.decision.Negotiation;
import org.procura.report.decision.OtherPlans;
import org.procura.report.decision.PositionFigures;
import org.procura.report.decision.WorthFigures;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.FlowLayout;
import org.procura.report.flow.FlowSvg;
import org.procura.report.runs.BacktestFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;

/** The report on one plan: what to do, how risky it is, and what that rests on. */
public final class PlanReport extends Report {
  private static final String WHAT = "Electricity procurement plan";

  private final String title;
  private final SolvedCase solved;
  private final ProcurementCase root;
  private final Result result;
  private final Optional<BacktestFigures> backtest;
  private final PlanTables tables;
  private final StressSection stress;
  private final PositionFigures position;
  private final Optional<OutlookPage> outlook;

  /**
   * Reports on a plan with the settings that it was solved with, and says where the case has
   * others.
   *
   * @param file the case's file, which gives the title if the case has no name
   * @throws Refusal if the result was made from other data
   */
  public PlanReport(Path file, SolvedCase given, Optional<Backtest> backtest) {
    solved = given.requireSameData().asSolved();
    root = solved.root();
    result = solved.result();
    title = title(file, root);
    this.backtest = backtest.map(BacktestFigures::new);
    tables = new PlanTables(result);
    stress = new StressSection(solved);
    position = new PositionFigures(Position.of(solved));
    outlook = OutlookPage.of(root, position);
  }

  @Override
  Page page() throws IOException {
    Page page = new Page(title, subtitle(WHAT, root));
    FirstPage first = new FirstPage(solved, stress.figures());
    first.warnings().forEach(warning -> page.notice(warning, true));
    if (outlook.isPresent()) {
      outlook.get().addTo(page, PlanNotes.leftOut(solved));
    }
    first.addTo(page);
    page.heading("The plan");
    page.table(new SourceTable(result).full());
    new PlanNotes(result).allInclusive(new PlanFigures(result).signed()).forEach(page::paragraph);
    page.figure(
        "Flow of energy",
        FlowSvg.of(
            FlowLayout.of(root, new Annotations(solved, Scope.ALL, null), Scope.ALL, List.of())),
        "The wider a line, the more energy it carries. Faded offers are not chosen.");
    chart(page, ResultChart.PLAN, "Energy from each source. Whatever is sold lies below zero.");
    addDecision(page);
    page.heading("Risk");

    page.table(tables.risk());
    chart(
        page,
        ResultChart.DISTRIBUTION,
        result.isTwoStage()
            ? "What the plan costs in the scenarios."
            : "What is bought in advance costs this in the scenarios. Only the dearest years exceed VaR, and CVaR is their mean.");
    if (result.isTwoStage()) {
      chart(
          page,
          ResultChart.HEDGE,
          "The part of each period's expected offtake that has a fixed price.");
      chart(
          page,
          ResultChart.OPEN,
          "The expected offtake whose price still floats. Hedges beyond it lie below zero.");
    } else {
      chart(
          page,
          ResultChart.SUPPLY,
          "Supply in each period and block, against the lowest, mean and highest demand of the scenarios.");
    }
    if (!result.getUncovered().isEmpty()) {
      chart(
          page,
          ResultChart.UNCOVERED,
          "The plan gives up "
              + Figures.count(result.getUncovered().size(), "scenario")
              + ". The bars show where they fall short.");
    }
    stress.addTo(page);
    if (backtest.isPresent()) {
      page.heading(backtest.get().title());
      backtest.get().notes().forEach(page::paragraph);
      page.table(backtest.get().costs());
      page.chart(
          "Realised cost by source",
          backtest.get().chart(ChartStyle.LIGHT),
          "The market's part includes shortfall bought and surplus sold.");
    }
    page.heading("Assumptions");
    page.paragraph(root.getDescription());
    Warnings.otherSettings(solved).ifPresent(other -> page.notice(other, true));
    Headline headline = new Headline(result);
    page.notice(headline.caveat(), headline.isDoubtful());

    page.table(Assumptions.of(solved));
    if (!SourceKinds.offers(root).isEmpty()) {
      page.subheading("Offers");
      page.table(new OfferTables(solved).inWords());
    }
    Listing charges = new OfferTables(solved).charges();
    if (!charges.rows().isEmpty()) {
      page.subheading(charges.title());
      page.table(charges);
    }
    page.heading("Solver");
    page.table(tables.solver());
    page.heading("The plan in each period and block (MWh)");
    page.table(tables.cells());
    return page;
  }

  @Override
  List<Listing> sheets() {
    Listing summary = new Listing("Summary", "Procurement plan", title);
    summary.add("Report", ListedValue.of(subtitle(WHAT, root)));
    FirstPage first = new FirstPage(solved, stress.figures());
    first.warnings().forEach(warning -> summary.add("Take care", ListedValue.of(warning)));
    List<Listing> running = outlook.map(each -> each.sheets(summary)).orElse(List.of());
    first.addTo(summary);
    Headline headline = new Headline(result);
    summary.add("Status", ListedValue.of(headline.status()));
    summary.add("Settings", ListedValue.of(headline.settings()));
    Warnings.otherSettings(solved)
        .ifPresent(other -> summary.add("Settings", ListedValue.of(other)));
    summary.add("Trust", ListedValue.of(headline.caveat()));
    List<Listing> sheets =
        new ArrayList<>(
            List.of(
                summary,
                tables.risk(),
                new SourceTable(result).full(),
                tables.of("Plan", ResultChart.PLAN),
                tables.of("Supply and demand", ResultChart.SUPPLY),
                tables.of("Scenario costs", ResultChart.DISTRIBUTION),
                tables.of("Uncovered", ResultChart.UNCOVERED),
                tables.of("Marginal costs", ResultChart.MARGINAL)));
    if (result.isTwoStage()) {
      sheets.addAll(
          List.of(
              tables.of("Hedge ratio", ResultChart.HEDGE),
              tables.of("Open volume", ResultChart.OPEN)));
    }
    sheets.addAll(1, running);
    sheets.addAll(stress.sheets(summary));
    backtest.ifPresent(
        figures -> {
          summary.add(figures.title(), ListedValue.of(String.join(" ", figures.notes())));
          sheets.addAll(List.of(figures.costs(), figures.shortfalls()));
        });
    sheets.add(Assumptions.of(solved));
    sheets.addAll(new OfferTables(solved).sheets());
    sheets.add(tables.solver());

    sheets.add(position.table());
    if (result.getComparison() != null) {
      sheets.addAll(
          List.of(
              WorthFigures.scored(result),
              new Negotiation(solved).runnersUp(Integer.MAX_VALUE),
              new OtherPlans(result).baselines(),
              new OtherPlans(result).frontier()));
    }
    return sheets;
  }

  private void addDecision(Page page) throws IOException {
    if (result.getComparison() != null) {
      page.heading("Why this plan");
      if (!result.getComparison().isComplete()) {
        page.notice(WorthFigures.INCOMPLETE, true);
      }
      page.chart(
          ChoiceChart.TITLE,
          new ChoiceChart(result).chart(ChartStyle.LIGHT),
          "Lower and further left is better. The frontier holds the best plans from the most cautious to the least.");
      page.table(new OtherPlans(result).baselines());
      ChoiceChart frontier =
          new ChoiceChart(result, result.getComparison().getFrontier(), List.of());
      if (frontier.hasTradeOff()) {
        page.chart(
            "The efficient frontier, enlarged",
            frontier.chart(ChartStyle.LIGHT),
            result.isTwoStage()
                ? "Moving left makes a bad year cheaper, and an average year dearer."
                : "The solver weighs only what is bought in advance. So after resale, more caution may not make a bad year cheaper.");
      }
      page.subheading("What each offer is worth");
      page.paragraph(WorthFigures.METHOD);
      page.table(WorthFigures.offers(result));
    }
    if (position.position().deals() > 0) {
      OutlookPage.addPosition(page, position);
    }
  }

  private void chart(Page page, ResultChart chart, String caption) throws IOException {
    page.chart(chart.title(), chart.chart(result, ChartStyle.LIGHT), caption);
  }
}
