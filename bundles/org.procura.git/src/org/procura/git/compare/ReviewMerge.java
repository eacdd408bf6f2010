package org.procura.git.compare;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;

/**
 * Puts the reviews of two sides into one row. A review's causes are counted from the review before
 * it, and after a merge that may be one of the other side's.
 */
final class ReviewMerge {
  private static final List<EAttribute> CAUSES =
      List.of(
          Literals.REVIEW__BY_PRICES,
          Literals.REVIEW__BY_DEMAND,
          Literals.REVIEW__BY_DEALS,
          Literals.REVIEW__BY_HORIZON);
  private static final Comparator<Review> BY_DAY = Comparator.comparing(Labels::name);

  private ReviewMerge() {}

  /** The day that a side advanced to, if it has done so since the base, which may be null. */
  static Optional<String> advancedTo(ProcurementCase base, ProcurementCase side) {
    return side.getReviews().stream()
        .filter(review -> base == null || !holds(base, review))
        .max(BY_DAY)
        .map(Labels::name);
  }

  /** Sorts the merged reviews, each of which is whole from one side, and links them anew. */
  static void link(ProcurementCase merged, ProcurementCase ours, ProcurementCase theirs) {
    ECollections.sort(merged.getReviews(), BY_DAY);
    List<Review> reviews = merged.getReviews();
    if (Stream.of(ours, theirs)
        .anyMatch(side -> reviews.stream().allMatch(review -> holds(side, review)))) {
      return;
    }
    List<ProcurementCase> sides =
        reviews.stream().map(review -> holds(ours, review) ? ours : theirs).toList();
    for (int place = 1; place < reviews.size(); place++) {
      Review review = reviews.get(place);
      Review before = reviews.get(place - 1);
      double rest = review.getExpectedCost() - before.getExpectedCost();
      for (EAttribute cause : CAUSES) {
        double part =
            upTo(review, sides.get(place), cause) - upTo(before, sides.get(place - 1), cause);
        review.eSet(cause, cents(part));
        rest -= cents(part);
      }
      review.setByEdits(cents(rest));
    }
    // A deal that the latest review did not know of is still news.
    Set<String> counted =
        sides.get(sides.size() - 1).getReviews().stream()
            .flatMap(ReviewMerge::deals)
            .collect(Collectors.toCollection(HashSet::new));
    for (Review review : reviews) {
      String own = deals(review).filter(counted::remove).collect(Collectors.joining(" "));
      review.setNewDeals(own.isEmpty() ? null : own);
    }
  }

  /** What one cause has added up to on one side, by the day of a review. */
  private static double upTo(Review last, ProcurementCase side, EAttribute cause) {
    return side.getReviews().stream()
        .filter(review -> BY_DAY.compare(review, last) <= 0)
        .mapToDouble(review -> (Double) review.eGet(cause))
        .sum();
  }

  private static boolean holds(ProcurementCase side, Review review) {
    return side.getReviews().stream().anyMatch(own -> EcoreUtil.equals(own, review));
  }

  private static Stream<String> deals(Review review) {
    return Stream.ofNullable(review.getNewDeals()).flatMap(ids -> Stream.of(ids.split(" ")));
  }

  private static double cents(double amount) {
    return Math.rint(100 * amount) / 100 + 0.0;
  }
}
