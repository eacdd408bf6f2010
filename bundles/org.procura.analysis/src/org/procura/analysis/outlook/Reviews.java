package org.procura.analysis.outlook;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.Names;

/** The dated records of its outlook that a case keeps. */
public final class Reviews {
  private Reviews() {}

  /** From the earliest on. One whose name is no day is left out. */
  public static List<Review> inOrder(ProcurementCase root) {
    return root.getReviews().stream()
        .filter(review -> CaseDate.parse(review.getName()).isPresent())
        .sorted(Comparator.comparing(Review::getName))
        .toList();
  }

  /**
   * Adds the review of an advance to the advanced case. A case's first advance also records where
   * it started from.
   *
   * @param before the valid case as it was
   * @param moved the same over the new horizon
   */
  public static void record(ProcurementCase before, ProcurementCase moved, ProcurementCase after) {
    LocalDate day = CaseDate.of(after).day().orElseThrow();
    DealsBill old = new DealsBill(before);
    DealsBill lengthened = moved == before ? old : new DealsBill(moved);
    DealsBill now = new DealsBill(after);
    Optional<Review> last = inOrder(after).stream().reduce((earlier, later) -> later);
    CaseDate oldDate = CaseDate.of(before);
    LocalDate start = oldDate.day().orElse(oldDate.horizon().orElseThrow().start());
    if (last.isEmpty() && start.isBefore(day)) {
      fill(on(start, after), old);
    }
    double deals = last.isEmpty() ? 0 : old.byNewDeals();
    double edits =
        last.map(review -> old.expected() - review.getExpectedCost() - deals).orElse(0.0);
    double atNewPrices = now.withDemandOf(lengthened);

    // A second advance to one day adds to the first.
    Review review = on(day, after);
    review.setByDeals(cents(review.getByDeals() + deals));
    review.setByEdits(cents(review.getByEdits() + edits));
    review.setByHorizon(cents(review.getByHorizon() + lengthened.expected() - old.expected()));
    review.setByPrices(cents(review.getByPrices() + atNewPrices - lengthened.expected()));
    review.setByDemand(cents(review.getByDemand() + now.expected() - atNewPrices));
    fill(review, now);
  }

  private static Review on(LocalDate day, ProcurementCase root) {
    for (Review review : root.getReviews()) {
      if (day.toString().equals(review.getName())) {
        return review;
      }
    }
    // The same identifier on every machine, so that two reviews of one day meet in a merge.
    Review review = ProcuraFactory.eINSTANCE.createReview();
    review.setName(day.toString());
    review.setId(Names.idFor("Review " + day, Names.takenIds(root)));
    root.getReviews().add(review);
    return review;
  }

  private static void fill(Review review, DealsBill bill) {
    Outlook.Band whole = bill.outlook().whole();
    review.setExpectedCost(cents(whole.expected()));
    review.setLow(cents(whole.low()));
    review.setHigh(cents(whole.high()));
    review.setDelivered(cents(bill.outlook().delivered()));
    String ids =
        Stream.concat(
                Stream.ofNullable(review.getNewDeals()),
                bill.newDeals().stream().map(Source::getId))
            .collect(Collectors.joining(" "));
    review.setNewDeals(ids.isEmpty() ? null : ids);
  }

  private static double cents(double amount) {
    return Math.rint(100 * amount) / 100 + 0.0;
  }
}
