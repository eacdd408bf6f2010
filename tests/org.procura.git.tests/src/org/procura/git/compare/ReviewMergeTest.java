package org.procura.git.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;

/** Diff and merge of the reviews that advances leave. */
class ReviewMergeTest {
  private final Versions versions = Versions.of("tests/books/autumn");
  private final ProcurementCase ours = versions.ours();
  private final ProcurementCase theirs = versions.theirs();

  @BeforeEach
  void startFromOneReview() {
    Stream.of(versions.base(), ours, theirs).forEach(root -> review(root, "2027-10-01", 0, 0));
  }

  private static Review review(ProcurementCase root, String day, double prices, double demand) {
    Review review = ProcuraFactory.eINSTANCE.createReview();
    review.setId("review-" + day);
    review.setName(day);
    review.setByPrices(prices);
    review.setByDemand(demand);
    review.setExpectedCost(
        root.getReviews().stream().mapToDouble(Review::getExpectedCost).reduce(1e6, (a, b) -> b)
            + prices
            + demand);
    root.getReviews().add(review);
    return review;
  }

  @Test
  void anAddedReviewIsOneLine() {
    review(ours, "2027-11-01", 5000, -1000).setDelivered(300_000);
    assertEquals(
        List.of(
            "Review of 2027-11-01: added (expected bill €1,004,000, of which €300,000 delivered)"),
        CaseDiff.of(versions.base(), ours));
  }

  @Test
  void twoReviewsOfOneDayAreOneConflictAndNeverMixed() {
    review(ours, "2027-11-01", 5000, 0);
    Review other = review(theirs, "2027-11-01", 5000, 0);
    assertEquals(List.of(), versions.conflicts());
    other.setByDemand(700);
    other.setExpectedCost(1_005_700);
    assertEquals(
        List.of(
            "Review of 2027-11-01: expected bill €1,005,000 (ours), but expected bill €1,005,700 (theirs)"),
        versions.conflicts());
    assertEquals(List.of(), CaseDiff.of(theirs, versions.merge(Side.THEIRS).merged()));
    assertEquals(List.of(), CaseDiff.of(ours, versions.merge(Side.OURS).merged()));
  }

  @Test
  void aDealThatTheLatestReviewDidNotKnowIsStillNew() {
    review(ours, "2027-11-01", 0, 0).setNewDeals("both ours");
    review(theirs, "2027-12-01", 0, 0).setNewDeals("both theirs");
    assertEquals(
        Arrays.asList(null, "both", "theirs"),
        versions.merge(Side.OURS).merged().getReviews().stream().map(Review::getNewDeals).toList());
  }

  @Test
  void generatorsThatBothAdvancesFittedAreOneConflict() {
    Stream.of(versions.base(), ours, theirs)
        .forEach(
            root -> root.getMarket().setGenerator(ProcuraFactory.eINSTANCE.createPriceGenerator()));
    review(ours, "2027-11-01", 0, 0);
    review(theirs, "2027-12-01", 0, 0);
    ours.getMarket().getGenerator().setLead(-3);
    theirs.getMarket().getGenerator().setSellShare(0.5);
    assertEquals(
        List.of(
            "fitted in the advance to 2027-11-01 (ours), but fitted in the advance to 2027-12-01 (theirs)"),
        versions.conflicts().stream().map(line -> line.replaceFirst(".*?: ", "")).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theCausesOfInterleavedReviewsStillAddUp(int seed) {
    Random random = new Random(seed);
    for (int day = 10; day < 18; day++) {
      review(
          random.nextBoolean() ? ours : theirs,
          "2027-10-" + day,
          random.nextInt(9000) - 4500,
          random.nextInt(900));
    }
    assertEquals(List.of(), versions.conflicts());
    ProcurementCase merged = versions.merge(Side.OURS).merged();
    List<Review> reviews = merged.getReviews();
    assertEquals(9, reviews.size());
    for (int place = 1; place < reviews.size(); place++) {
      Review review = reviews.get(place);
      assertEquals("2027-10-" + (9 + place), review.getName());
      assertEquals(
          review.getExpectedCost() - reviews.get(place - 1).getExpectedCost(),
          review.getByPrices() + review.getByDemand());
      assertEquals(0, review.getByEdits());
    }
    assertEquals(
        List.of(),
        CaseDiff.of(
            merged, CaseMerge.of(versions.base(), theirs, ours, conflict -> Side.OURS).merged()));
  }
}
