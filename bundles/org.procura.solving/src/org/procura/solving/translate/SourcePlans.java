package org.procura.solving.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.calendar.CaseDate;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.Bill;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SourceTerms;

/** Writes a plan and its bill into a result, source by source, and reads the plan back. */
public final class SourcePlans {
  private SourcePlans() {}

  static List<SourcePlan> of(ProcurementCase root, Problem problem, Plan plan, Bill bill) {
    List<SourcePlan> plans = new ArrayList<>();
    CaseDate date = CaseDate.of(root);
    for (Source source : SourceKinds.sources(root)) {
      int index = plans.size();
      SourceTerms terms = problem.sources().get(index);
      SourcePlan own =
          line(
              terms.signing().isPresent()
                  ? SourceRole.OFFER
                  : terms.isCharge() ? SourceRole.CHARGE : SourceRole.OWN,
              SourceKinds.of(source).keyword(),
              source,
              bill.source(index));
      own.setSigned(plan.signed().get(index));
      own.setDeal(Deals.isDeal(source));
      if (own.isDeal() && ((Offer) source).getSignedFrom() != null) {
        own.setSignedFrom(((Offer) source).getSignedFrom().getId());
      }
      own.setFinancial(terms.delivery().route() == Delivery.Route.FINANCIAL);
      own.setSale(terms.isSale());
      if (source instanceof Offer offer) {
        addStanding(own, offer, date);
      }
      bill.source(index).hedge().stream().forEach(energy -> own.getHedge().add(energy + 0.0));
      if (!terms.sizes().byCell()) {
        own.setSize(plan.decisions().get(index).get(0));
      }
      if (source instanceof Supply supply && supply.isAllInclusive()) {
        own.setIncludedCharges(own.getSize() * chargesDuring(supply, problem, bill) + 0.0);
      }
      plans.add(own);
    }
    plans.add(
        line(
            SourceRole.PURCHASE,
            SourceRole.PURCHASE.getLiteral(),
            root.getMarket(),
            bill.purchase()));
    plans.add(line(SourceRole.SALE, SourceRole.SALE.getLiteral(), root.getMarket(), bill.sale()));
    return plans;
  }

  /**
   * The plan of a result, for the sources that a case has now. One that the result does not know is
   * not signed, so the plan of a result that is out of date may be infeasible.
   */
  public static Plan plan(ProcurementCase root, Result result) {
    List<Boolean> signed = new ArrayList<>();
    List<Values> decisions = new ArrayList<>();
    CaseGrid grid = SourceKinds.grid(root);
    for (Source source : SourceKinds.sources(root)) {
      Optional<SourcePlan> own =
          result.getSources().stream()
              .filter(each -> source.getId().equals(each.getElementId()))
              .findFirst();
      signed.add(own.filter(SourcePlan::isSigned).isPresent());
      decisions.add(
          own.map(each -> each.isSetSize() ? Values.of(each.getSize()) : energy(each))
              .orElseGet(
                  () ->
                      SourceKinds.of(source)
                          .terms(source, grid)
                          .sizes()
                          .least()
                          .times(source instanceof Offer ? 0 : 1)));
    }
    Plan plan = new Plan(signed, decisions, Optional.empty());
    return result.isTwoStage()
        ? plan
        : plan.trading(market(result, SourceRole.PURCHASE), market(result, SourceRole.SALE));
  }

  /** Where an offer of a result stands. Results of format 2 tell only deals from offers. */
  public static OfferState state(SourcePlan offer) {
    return offer.isDeal()
        ? OfferState.DEAL
        : Stream.of(OfferState.values())
            .filter(state -> state.keyword().equals(offer.getState()))
            .findFirst()
            .orElse(OfferState.OFFER);
  }

  private static void addStanding(SourcePlan own, Offer offer, CaseDate date) {
    OfferState state = OfferState.of(offer);
    if (state != OfferState.OFFER && state != OfferState.DEAL) {
      own.setState(state.keyword());
    }
    own.setLapse(OfferState.lapse(offer).orElse(null));
    DeliveryTerm.daysOf(offer, date)
        .filter(days -> days.count() > 0)
        .ifPresent(days -> own.setUnjudged(1 - days.shareIn(date.horizon().orElseThrow())));
  }

  private static double chargesDuring(Supply supply, Problem problem, Bill bill) {
    List<Cell> cells = Cell.of(Cases.of(supply).getHorizon());
    List<Period> term = DeliveryTerm.of(supply).orElseThrow().periods();
    return IntStream.range(0, problem.sources().size())
        .filter(index -> problem.sources().get(index).isCharge())
        .mapToObj(index -> bill.source(index).cost())
        .flatMapToDouble(
            cost ->
                IntStream.range(0, cells.size())
                    .filter(cell -> term.contains(cells.get(cell).period()))
                    .mapToDouble(cost::get))
        .sum();
  }

  private static Values market(Result result, SourceRole role) {
    return result.getSources().stream()
        .filter(source -> source.getRole() == role)
        .findFirst()
        .map(SourcePlans::energy)
        .orElse(Values.of());
  }

  private static Values energy(SourcePlan source) {
    return Values.generate(source.getEnergy().size(), source.getEnergy()::get);
  }

  private static SourcePlan line(
      SourceRole role, String kind, NamedElement element, Bill.Line line) {
    SourcePlan source = ResultFactory.eINSTANCE.createSourcePlan();
    source.setRole(role);
    source.setKind(kind);
    source.setElementId(element.getId());
    source.setName(element.getName());
    source.setFixedCost(line.fixedCost());
    // Adding zero turns -0 into 0, as saving does.
    line.energy().stream().forEach(energy -> source.getEnergy().add(energy + 0.0));
    line.cost().stream().forEach(cost -> source.getCost().add(cost + 0.0));
    return source;
  }
}
