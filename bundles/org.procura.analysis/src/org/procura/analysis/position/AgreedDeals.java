package org.procura.analysis.position;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.Agreement;
import org.procura.model.edit.DealEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.SourcePlan;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;

/** Signs offers at the sizes and prices that were really agreed, all of them or none. */
public final class AgreedDeals {
  /** One offer to sign. It needs its part of a plan where {@link DealEdits#needsPlan} says so. */
  public record Order(String offerId, Optional<SourcePlan> plan, Agreement agreed) {}

  private AgreedDeals() {}

  /**
   * Adds the deals to a case, and returns them.
   *
   * @throws Refusal if one cannot be made, or would give the case an error
   */
  public static List<Offer> sign(ProcurementCase root, List<Order> orders, LocalDate day) {
    ProcurementCase trial = EcoreUtil.copy(root);
    make(trial, orders, day);
    List<Finding> errors =
        CaseValidator.broughtBy(root, trial).stream().filter(Finding::error).toList();
    if (!errors.isEmpty()) {
      throw new Refusal(
          "Nothing was signed, because the case would have an error. " + errors.get(0).message());
    }
    return make(root, orders, day);
  }

  static Offer offer(ProcurementCase root, String id) {
    return SourceKinds.offers(root).stream()
        .filter(each -> each.getId().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static List<Offer> make(ProcurementCase root, List<Order> orders, LocalDate day) {
    return orders.stream()
        .map(
            order ->
                DealEdits.sign(offer(root, order.offerId()), order.plan(), order.agreed(), day))
        .toList();
  }
}
