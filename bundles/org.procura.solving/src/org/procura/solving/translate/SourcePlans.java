package org.procura.solving.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.procura.base.Values;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.ResultFactory;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Deals;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.ledger.Bill;
import org.procura.problem.source.SourceTerms;

/** Writes a plan and its bill into a result, source by source, and reads the plan back. */
public final class SourcePlans {
  private SourcePlans() {}

  static List<SourcePlan> of(ProcurementCase root, Problem problem, Plan plan, Bill bill) {
    List<SourcePlan> plans = new ArrayList<>();
    for (Source source : SourceKinds.sources(root)) {
      int index = plans.size();
      SourceTerms terms = problem.sources().get(index);
      SourcePlan own =
          line(
              terms.signing().isPresent() ? SourceRole.OFFER : SourceRole.OWN,
              SourceKinds.of(source).keyword(),
              source,
              bill.source(index));
      own.setSigned(plan.signed().get(index));
      own.setDeal(Deals.isDeal(source));
      if (own.isDeal() && ((Offer) source).getSignedFrom() != null) {
        own.setSignedFrom(((Offer) source).getSignedFrom().getId());
      }
      own.setFinancial(!terms.delivery().isPhysical());
      bill.source(index).hedge().stream().forEach(energy -> own.getHedge().add(energy + 0.0));
      if (!terms.sizes().byCell()) {
        own.setSize(plan.decisions().get(index).get(0));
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
                      Values.filled(
                          SourceKinds.of(source).terms(source, grid).sizes().count(), 0)));
    }
    Plan plan = new Plan(signed, decisions, Optional.empty());
    return result.isTwoStage()
        ? plan
        : plan.trading(market(result, SourceRole.PURCHASE), market(result, SourceRole.SALE));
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
