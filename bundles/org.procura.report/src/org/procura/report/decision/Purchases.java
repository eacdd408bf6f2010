package org.procura.report.decision;

import java.util.List;
import java.util.function.Function;
import org.procura.model.Offer;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.SourceKinds;
import org.procura.model.text.MoneyFormat;
import org.procura.report.PlanFigures;
import org.procura.report.listing.Field;
import org.procura.report.listing.Form;
import org.procura.report.listing.Listing;
import org.procura.study.SolvedCase;

/** What signing some offers of a plan commits the buyer to. */
public final class Purchases {
  private Purchases() {}

  /** A row for each offer. */
  public static Listing of(SolvedCase solved, List<SourcePlan> offers) {
    return of(solved, offers, "Terms as quoted", SourceKinds::caption);
  }

  /** The same with the price in place of all terms, so that each row is one line. */
  public static Listing brief(SolvedCase solved, List<SourcePlan> offers) {
    return of(solved, offers, "Price", offer -> new QuotedPrice(offer).words());
  }

  private static Listing of(
      SolvedCase solved, List<SourcePlan> offers, String heading, Function<Offer, String> terms) {
    Result result = solved.result();
    PlanFigures figures = new PlanFigures(result);
    Listing listing =
        new Listing("What to buy", "Offer", "Kind", "Size", "MWh", "Expected cost", heading);
    for (SourcePlan offer : offers) {
      String size = PlanFigures.size(offer);
      listing.add(
          offer.getName(),
          Field.of(PlanFigures.kind(offer)),
          Field.of(size.isEmpty() ? "by period" : size),
          new Field(figures.energy(offer), Form.COUNT),
          Field.money(figures.cost(offer), MoneyFormat.of(result)),
          Field.of(
              SourceKinds.offers(solved.root()).stream()
                  .filter(each -> each.getId().equals(offer.getElementId()))
                  .findFirst()
                  .map(terms)
                  .orElse("")));
    }
    return listing;
  }
}
