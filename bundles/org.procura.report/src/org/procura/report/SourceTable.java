package org.procura.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.analysis.position.Cover;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/**
 * Where a plan's energy and money go. Its rows add up to the mean demand and to the expected bill.
 * Shares are of all that comes in, and whatever is sold counts as negative.
 */
public record SourceTable(Result result) {
  /** With each source's price and hedge. */
  public Listing full() {
    PlanFigures figures = new PlanFigures(result);
    PlanBill bill = new PlanBill(result);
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
    Map<Boolean, List<SourcePlan>> sides =
        figures.used().stream()
            .collect(
                Collectors.partitioningBy(
                    source -> PlanFigures.isIntake(source) || source.isFinancial()));
    sides.get(true).forEach(source -> add(listing, source));
    if (!sides.get(false).isEmpty() || !result.isTwoStage()) {
      add(listing, "Comes in", figures.intake(), Double.NaN, Double.NaN).asTotal();
    }
    sides.get(false).forEach(source -> add(listing, source));
    if (!result.isTwoStage()) {
      boolean settled = result.getStatistics().isSetSettledCost();
      add(
          listing,
          settled ? PlanBill.SETTLEMENT : "Surplus, before resale",
          figures.meanDemand() - figures.supply(),
          Double.NaN,
          settled ? bill.settlement() : Double.NaN);
    }
    if (!figures.charges().isEmpty()) {
      addCost(listing, "All energy", bill.energy(), "").asTotal();
      for (SourcePlan charge : figures.charges()) {
        addCost(listing, charge.getName(), figures.cost(charge), PlanFigures.kind(charge));
      }
      addCost(listing, "All charges", figures.chargeCost(), "").asTotal();
    }
    add(
            listing,
            "Total",
            figures.meanDemand(),
            bill.meanPrice().orElse(Double.NaN),
            bill.expected(),
            ListedValue.energy(figures.cover().hedged()))
        .asTotal();
    return listing;
  }

  /** The same in lines that fit a terminal. */
  List<String> lines() {
    PlanFigures figures = new PlanFigures(result);
    boolean sized =
        figures.used().stream().anyMatch(source -> source.isSetSize() || source.isDeal());
    Listing brief =
        new Listing("", "Source", "MWh", "Share", "Expected cost", sized ? "Kind and size" : "");
    Listing full = full();
    for (int place = 0; place < full.rows().size(); place++) {
      List<ListedValue> row = full.rows().get(place);
      String size = row.get(7).text();
      String hedge =
          figures
              .source(full.elementId(place))
              .filter(SourcePlan::isFinancial)
              .map(
                  source ->
                      (source.isSale() ? ", unwinds " : ", hedges ")
                          + Figures.energy(Math.abs(figures.energy(source))))
              .orElse("");
      String kind = row.get(6).text() + (size.isEmpty() ? "" : ", " + size) + hedge;
      brief.add(
          List.of(
              row.get(0), row.get(1), row.get(2), row.get(4), ListedValue.of(sized ? kind : "")));
    }
    return brief.lines();
  }

  private void add(Listing listing, SourcePlan source) {
    PlanFigures figures = new PlanFigures(result);
    add(
            listing,
            PlanFigures.name(source),
            source.isFinancial() ? Double.NaN : figures.delivery(source),
            figures.price(source),
            figures.cost(source),
            ListedValue.energy(figures.hedge(source)),
            ListedValue.of(PlanFigures.kind(source)),
            ListedValue.of(PlanFigures.size(source)))
        .about(source.getElementId());
  }

  /** Money that comes with no energy of its own. Its price is for each MWh consumed. */
  private Listing addCost(Listing listing, String name, double cost, String kind) {
    double demand = new PlanFigures(result).meanDemand();
    return add(
        listing,
        name,
        Double.NaN,
        demand > Cover.NOTHING ? cost / demand : Double.NaN,
        cost,
        ListedValue.EMPTY,
        ListedValue.of(kind));
  }

  private Listing add(
      Listing listing, String name, double energy, double price, double cost, ListedValue... rest) {
    return listing.add(
        name,
        Stream.concat(
                Stream.of(
                    ListedValue.energy(energy),
                    ListedValue.share(energy / new PlanFigures(result).intake()),
                    ListedValue.price(price),
                    ListedValue.money(cost, MoneyFormat.of(result))),
                Stream.of(rest))
            .toList());
  }
}
