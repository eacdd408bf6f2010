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
  Listing sources() {
    PlanFigures figures = new PlanFigures(result);
    Listing listing =
        new Listing(
            "Sources",
            "Source",
            "Energy (MWh)",
            "Share",
            "Mean price (" + MoneyFormat.of(result).priceUnit() + ")",
            "Expected cost",
            "Hedged (MWh)",
            "Kind",
            "Size");
    for (SourcePlan source : figures.used()) {
      listing.add(
          PlanFigures.name(source),
          ListedValue.energy(figures.delivery(source)),
          PlanFigures.isIntake(source)
              ? ListedValue.share(figures.share(source))
              : ListedValue.EMPTY,
          ListedValue.price(figures.price(source)),
          amount(figures.cost(source)),
          ListedValue.energy(figures.hedge(source)),
          ListedValue.of(PlanFigures.kind(source)),
          ListedValue.of(PlanFigures.size(source)));
    }
    if (!figures.charges().isEmpty()) {
      addCost(listing, "All energy", figures.energyCost(), "").asTotal();
      figures
          .charges()
          .forEach(
              charge ->
                  addCost(
                      listing, charge.getName(), figures.cost(charge), PlanFigures.kind(charge)));
      addCost(listing, "All charges", figures.chargeCost(), "").asTotal();
    }
    listing
        .add(
            "Total",
            ListedValue.energy(figures.supply()),
            ListedValue.EMPTY,
            ListedValue.price(
                figures.supply() > Cover.NOTHING
                    ? figures.totalCost() / figures.supply()
                    : Double.NaN),
            amount(figures.totalCost()),
            ListedValue.energy(figures.cover().hedged()))
        .asTotal();
    return listing;
  }

  /** A row of money that comes with no energy of its own. Its price is for each MWh supplied. */
  private Listing addCost(Listing listing, String name, double cost, String kind) {
    double supply = new PlanFigures(result).supply();
    return listing.add(
        name,
        ListedValue.EMPTY,
        ListedValue.EMPTY,
        ListedValue.price(supply > Cover.NOTHING ? cost / supply : Double.NaN),
        amount(cost),
        ListedValue.EMPTY,
        ListedValue.of(kind));
  }

  Listing risk() {
    Statistics seen = result.getStatistics();
    FreshFigures fresh =
        Objects.requireNonNullElseGet(
            result.getFresh(), ResultFactory.eINSTANCE::createFreshFigures);
    String beta = Figures.percent(result.getSettings().getConfidence(), 2);
    Listing listing =
        result.getFresh() == null
            ? new Listing("Risk", "Figure", "In-sample")
            : new Listing(
                "Risk", "Figure", "In-sample", "On fresh draws", "95% interval from", "to");
    add(listing, "Expected cost", amount(seen.getExpectedCost()), fresh.getExpectedCost());
    add(listing, "VaR " + beta, amount(seen.getValueAtRisk()), null);
    add(
        listing,
        "CVaR " + beta,
        amount(seen.getConditionalValueAtRisk()),
        fresh.getConditionalValueAtRisk());
    if (result.isTwoStage()) {
      Cover cover = PeriodHedges.of(result).whole();
      listing.add(
          result.getCells().stream().anyMatch(ResultCell::isDelivered)
              ? "Hedged, of the offtake to come"
              : "Hedged",
          ListedValue.share(cover.ratio()));
      listing.add("Open volume (MWh)", ListedValue.energy(cover.open()));
    } else {
      add(listing, "Reliability", ListedValue.share(seen.getReliability()), fresh.getReliability());
    }
    if (seen.isSetSettledCost()) {
      listing.add("Expected bill, after resale and shortfalls", amount(seen.getSettledCost()));
    }
    new PlanBill(result)
        .meanPrice()
        .ifPresent(
            cost ->
                listing.add(
                    "Bill per MWh consumed (" + MoneyFormat.of(result).priceUnit() + ")",
                    ListedValue.price(cost)));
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
    listing.add("Objective: λ × expected cost + (1 − λ) × CVaR", amount(result.getObjective()));
    Guarantee guarantee = result.getGuarantee();
    listing.add(
        guarantee == null ? "Bound that no plan can beat" : "Bound for the certified supply",
        amount(result.getBound()));
    listing.add("Gap", ListedValue.share(result.getGap()));
    listing.add("Seconds", new ListedValue(result.getSeconds(), ValueFormat.SECONDS));
    if (guarantee != null) {
      listing.add("Objective without the guarantee", amount(guarantee.getPlainObjective()));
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
