package org.procura.model.validation.dated;

import org.procura.model.Commitment;
import org.procura.model.Offer;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;
import org.procura.problem.Question;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;

/**
 * The date of a case can be applied: its periods are dated, and its deals leave nothing to decide.
 */
public final class DateRule implements ValidationRule {
  @Override
  public void check(ProcurementCase root, Findings findings) {
    CaseDate date = CaseDate.of(root);
    if (CaseDate.parse(root.getAsOf()).isPresent() && date.day().isEmpty()) {
      findings.error(
          root, Literals.PROCUREMENT_CASE__AS_OF, "the date of the case " + CaseDate.NEEDED);
    }
    if (date.hasBegun() && root.getRisk().getModel() == PlanningModel.CHANCE) {
      findings.warning(root, Literals.PROCUREMENT_CASE__AS_OF, Question.BEGUN);
    }
    for (Offer offer : SourceKinds.offers(root)) {
      if (offer.getCommitment() == Commitment.MUST_SIGN) {
        OfferState.lapse(offer)
            .ifPresent(
                why ->
                    findings.warning(
                        offer,
                        Literals.OFFER__COMMITMENT,
                        "it is required, but has lapsed and is left out: " + why));
      }
      if (CaseDate.parse(offer.getQuotedOn())
          .flatMap(quoted -> CaseDate.parse(offer.getValidUntil()).filter(quoted::isAfter))
          .isPresent()) {
        findings.warning(
            offer,
            Literals.OFFER__VALID_UNTIL,
            "it is valid until "
                + offer.getValidUntil()
                + ", which is before it was quoted on "
                + offer.getQuotedOn());
      }
      if (Deals.isDeal(offer)) {
        SourceKinds.sketch(offer)
            .map(SourceTerms::sizes)
            .filter(sizes -> !sizes.isFixed())
            .ifPresent(sizes -> looseDeal(offer, sizes, date, findings));
      }
    }
  }

  /** Until the case has a date, a signed contract may leave its volumes to the plan. */
  private static void looseDeal(Offer deal, Sizes sizes, CaseDate date, Findings findings) {
    if (date.day().isPresent()) {
      findings.error(
          deal,
          Literals.OFFER__SIGNED_ON,
          "a deal has one size, so its least and its most must be equal");
    } else if (!sizes.byCell()) {
      findings.warning(
          deal,
          Literals.OFFER__SIGNED_ON,
          "it is signed, but the plan still chooses its size; make its least and its most equal");
    }
  }
}
