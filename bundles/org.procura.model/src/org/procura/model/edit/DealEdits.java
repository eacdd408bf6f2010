package org.procura.model.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Commitment;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.meta.Field;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.SignedQuotes;

/**
 * Turns an offer into a deal. The fields' annotations say what to settle, so it serves every kind.
 */
public final class DealEdits {
  /** Enough for any size, and few enough to drop the solver's noise. */
  private static final MathContext DIGITS = new MathContext(12);

  private DealEdits() {}

  /**
   * Adds a copy of the offer whose size is that of a plan, such as "Base Q1 (deal 1)". The offer
   * stays, to be bought again at a new price, but nothing obliges the buyer to do so.
   *
   * @param plan the offer's part in a result for the case as it is now
   */
  public static Offer sign(Offer offer, SourcePlan plan, LocalDate day) {
    ProcurementCase root = Cases.of(offer);
    offer.setCommitment(Commitment.SOLVER_DECIDES);
    Offer deal = EcoreUtil.copy(offer);
    settle(deal, plan.getSize());
    Map<Cell, CellValue> terms = Cell.index(ClassNotes.cellValues(deal));
    List<Cell> cells = Cell.of(root.getHorizon());
    for (int cell = 0; !plan.isSetSize() && cell < cells.size(); cell++) {
      settle(terms.get(cells.get(cell)), plan.getEnergy().get(cell));
    }
    deal.setSignedOn(day.toString());
    SignedQuotes.tie(deal, offer);
    DeliveryTerm.of(deal).ifPresent(term -> term.fix(root.getHorizon().getPeriods()));
    Set<String> taken = root.getSources().stream().map(Labels::name).collect(Collectors.toSet());
    String name =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> Labels.name(offer) + " (deal " + number + ")")
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElseThrow();
    return SourceEdits.add(root, deal, name);
  }

  /** Leaves an offer, or one of its cells, no other size than this. */
  static void settle(EObject element, double size) {
    double fixed = size < 1e-9 ? 0 : BigDecimal.valueOf(size).round(DIGITS).doubleValue();
    for (Field field : Field.of(element.eClass())) {
      switch (field.limit()) {
        case LEAST, MOST -> element.eSet(field.feature(), Math.min(fixed, field.range().high()));
        case LOT, TOTAL -> element.eUnset(field.feature());
        default -> {
          // Its price and other terms stay as they were quoted.
        }
      }
    }
  }
}
