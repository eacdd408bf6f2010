package org.procura.report.decision;

import java.util.List;
import java.util.function.Function;
import org.procura.model.Offer;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;
import org.procura.solving.compare.QuotedPrice;
import org.procura.solving.current.SolvedCase;

/** What signing some offers of a plan commits the buyer to. */
public final class PurchaseTable {
  private final SolvedCase solved;

  public PurchaseTable(SolvedCase solved) {
    this.solved = solved;
  }

  /** A row for each offer. */
  public Listing full(List<SourcePlan> offers) {
    return table(offers, "Terms as quoted", SourceKinds::caption);
  }

  /** The same with the price in place of all terms, so that each row is one line. */
  public Listing brief(List<SourcePlan> offers) {
    return table(offers, "Price", offer -> new QuotedPrice(offer).words());
  }

  private Listing table(List<SourcePlan> offers, String heading, Function<Offer, String> terms) {
    Result result = solved.result();
    PlanFigures figures = new PlanFigures(result);
    Listing listing =
        new Listing("What to buy", "Offer", "Kind", "Size", "MWh", "Expected cost", heading);
    for (SourcePlan offer : offers) {
      String size = PlanFigures.size(offer);
      listing.add(
          offer.getName(),
          ListedValue.of(PlanFigures.kind(offer)),
          ListedValue.of(size.isEmpty() ? "by period" : size),
          new ListedValue(figures.energy(offer), ValueFormat.COUNT),
          ListedValue.money(figures.cost(offer), MoneyFormat.of(result)),
          ListedValue.of(
              SourceKinds.offers(solved.root()).stream()
                  .filter(each -> each.getId().equals(offer.getElementId()))
                  .findFirst()
                  .map(terms)
                  .orElse("")));
    }
    return listing;
  }
}
