package org.procura.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.PeriodHedges;
import org.procura.base.text.Figures;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Guarantee;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.model.result.Statistics;
import org.procura.model.source.SourceKind;
import org.procura.report.Headline;
import org.procura.report.PlanBill;
import org.procura.report.PlanFigures;
import org.procura.report.chart.ResultChart;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;

/** The tables of a report that come from the result alone. */
record PlanTables(Result result) {

  /** The plan's figures. A plan made in advance is checked on what it buys in advance. */
  Listing risk() {
    Statistics seen = result.getStatistics();
    PlanBill bill = new PlanBill(result);
    FreshFigures fresh =
        Objects.requireNonNullElseGet(
            result.getFresh(), ResultFactory.eINSTANCE::createFreshFigures);
    List<String> header =
        List.of("Figure", "In-sample", "On fresh draws", "95% interval from", "to");
    Listing listing = new Listing("Risk", header.subList(0, result.getFresh() == null ? 2 : 5));
    boolean whole = result.isTwoStage();
    add(
        listing,
        PlanBill.EXPECTED,
        amount(bill.expected()),
        whole ? fresh.getExpectedCost() : null);
    listing.add(PlanBill.BUDGET, amount(bill.budget()));
    add(
        listing,
        PlanBill.BAD_YEAR,
        amount(bill.badYear()),
        whole ? fresh.getConditionalValueAtRisk() : null);
    bill.meanPrice()
        .ifPresent(
            price ->
                listing.add(
                    PlanBill.MEAN_PRICE + " (" + MoneyFormat.of(result).priceUnit() + ")",
                    ListedValue.price(price)));
    if (whole) {
      Cover cover = PeriodHedges.of(result).whole();
      listing.add(
          result.getCells().stream().anyMatch(ResultCell::isDelivered)
              ? "Hedged, of the offtake to come"
              : "Hedged",
          ListedValue.share(cover.ratio()));
      listing.add("Open", ListedValue.share(cover.share(cover.open())));
      listing.add("Less surplus", ListedValue.share(cover.share(cover.surplus())));
      listing.add("Open volume (MWh)", ListedValue.energy(cover.open()));
    } else {
      String beta = Figures.percent(result.getSettings().getConfidence(), 2);
      add(listing, "Reliability", ListedValue.share(seen.getReliability()), fresh.getReliability());
      add(listing, PlanBill.IN_ADVANCE, amount(seen.getExpectedCost()), fresh.getExpectedCost());
      listing.add("Its VaR " + beta, amount(seen.getValueAtRisk()));
      add(
          listing,
          "Its CVaR " + beta,
          amount(seen.getConditionalValueAtRisk()),
          fresh.getConditionalValueAtRisk());
    }
    return listing;
  }

  Listing solver() {
    Listing listing = new Listing("Solver", "Item", "Value");
    listing.add("Status", ListedValue.of(new Headline(result).status()));
    listing.add("Solver", ListedValue.of(result.getSolver()));
    listing.add(
        "Model",
        ListedValue.of(
            Headline.model(result.getModel()) + ", " + result.getFormulation() + " formulation"));
    listing.add("Objective, a score: λ × mean + (1 − λ) × CVaR", score(result.getObjective()));
    Guarantee guarantee = result.getGuarantee();
    listing.add(
        guarantee == null ? "Bound that no plan can beat" : "Bound for the certified supply",
        score(result.getBound()));
    listing.add("Gap", ListedValue.share(result.getGap()));
    listing.add("Seconds", new ListedValue(result.getSeconds(), ValueFormat.SECONDS));
    if (guarantee != null) {
      listing.add("Objective without the guarantee", score(guarantee.getPlainObjective()));
      listing.add(
          guarantee.isHeldOut() ? "Held-out scenarios" : "Certifying draws",
          new ListedValue(guarantee.getDraws(), ValueFormat.COUNT));
      listing.add("Of these, covered", new ListedValue(guarantee.getCovered(), ValueFormat.COUNT));
      listing.add(
          "Certified lower bound on reliability"
              + (guarantee.isHeldOut() ? "" : ", for the generator"),
          ListedValue.share(guarantee.getLowerBound()));
    }
    return listing;
  }

  /** Sums the sources by kind, so that the table fits a page with any number of offers. */
  Listing cells() {
    PlanFigures figures = new PlanFigures(result);
    Map<String, List<SourcePlan>> columns =
        figures.used().stream()
            .sorted(Comparator.comparing(SourcePlan::isFinancial))
            .collect(
                Collectors.groupingBy(PlanTables::column, LinkedHashMap::new, Collectors.toList()));
    List<String> header = new ArrayList<>(List.of("Period", "Block", "Mean demand"));
    if (!result.isTwoStage()) {
      header.add("Supply");
    }
    header.addAll(columns.keySet());
    Listing listing = new Listing("Cells", header);
    for (int c = 0; c < result.getCells().size(); c++) {
      int position = c;
      ResultCell cell = result.getCells().get(c);
      List<ListedValue> row =
          new ArrayList<>(
              List.of(ListedValue.of(cell.getBlock()), ListedValue.energy(cell.getMeanDemand())));
      if (!result.isTwoStage()) {
        row.add(ListedValue.energy(figures.supply(c)));
      }
      columns
          .values()
          .forEach(
              sources ->
                  row.add(
                      ListedValue.energy(
                          sources.stream()
                              .mapToDouble(source -> source.getEnergy().get(position))
                              .sum())));
      listing.add(cell.getPeriod(), row);
    }
    return listing;
  }

  private static String column(SourcePlan source) {
    return source.isFinancial()
        ? "Financial hedges"
        : source.isSale()
            ? "Sold back"
            : SourceKinds.named(source.getKind())
                .map(SourceKind::plural)
                .orElse(source.getRole() == SourceRole.SALE ? "Sold" : "Bought");
  }

  /** The numbers behind a chart. */
  Listing of(String title, ResultChart chart) {
    return chart.table(result).titled(title);
  }

  private static ListedValue score(double value) {
    return new ListedValue(value, ValueFormat.COUNT);
  }

  private ListedValue amount(double value) {
    return ListedValue.money(value, MoneyFormat.of(result));
  }

  private static void add(Listing listing, String label, ListedValue seen, Estimate fresh) {
    if (fresh == null) {
      listing.add(label, seen);
    } else {
      listing.add(
          label,
          seen,
          seen.with(fresh.getValue()),
          seen.with(fresh.getLow()),
          seen.with(fresh.getHigh()));
    }
  }
}
