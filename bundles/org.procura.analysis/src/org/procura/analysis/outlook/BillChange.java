package org.procura.analysis.outlook;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.calendar.CaseDate;

/** What has moved the expected bill since an earlier review. Its parts sum to the whole. */
public record BillChange(LocalDate since, Map<Cause, Double> parts) {
  /** In the order in which they are worked out, each with the ones before it already changed. */
  public enum Cause {
    PRICES("prices"),
    DEMAND("demand"),
    DEALS("new deals"),
    HORIZON("another horizon"),
    EDITS("other edits"),
    PLAN("the proposed plan");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * Against the review before the last, since the last one is of the case's own date. A lone review
   * stands against the case as it was before that day's advance. Nothing if the case has none.
   *
   * @param expected the expected bill now, with the proposed plan if one is counted
   */
  public static Optional<BillChange> of(ProcurementCase root, double expected) {
    List<Review> reviews = Reviews.inOrder(root);
    if (reviews.isEmpty()) {
      return Optional.empty();
    }
    Review last = reviews.get(reviews.size() - 1);
    Map<Cause, Double> parts = new EnumMap<>(Cause.class);
    Review from = reviews.size() > 1 ? reviews.get(reviews.size() - 2) : last;
    parts.putAll(
        Map.of(
            Cause.PRICES,
            last.getByPrices(),
            Cause.DEMAND,
            last.getByDemand(),
            Cause.DEALS,
            last.getByDeals(),
            Cause.HORIZON,
            last.getByHorizon()));
    double earlier =
        from.getExpectedCost()
            - (from == last
                ? last.getByEdits() + parts.values().stream().mapToDouble(part -> part).sum()
                : 0);
    DealsBill now = new DealsBill(root);
    parts.merge(Cause.DEALS, now.byNewDeals(), Double::sum);
    parts.put(Cause.PLAN, expected - now.expected());
    parts.put(
        Cause.EDITS, expected - earlier - parts.values().stream().mapToDouble(part -> part).sum());
    return Optional.of(
        new BillChange(
            CaseDate.parse(from.getName()).orElseThrow(), Collections.unmodifiableMap(parts)));
  }

  public double total() {
    return parts.values().stream().mapToDouble(part -> part).sum();
  }
}
