package org.procura.report.risk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.ForwardGap;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;

/** What is amiss with the scenarios that a result rests on. */
public final class Doubts {
  public static final String UNTIED =
      "Nothing ties these prices to the market. Enter today's forward price before you act on the plan.";

  public static final String STALE =
      "The scenarios were drawn before their generator changed, so this plan ignores the change. Draw again, and solve.";

  /** A gain below this share of the expected cost is no bet worth a word. */
  private static final double LEAST_SHARE = 0.01;

  private final Result result;

  public Doubts(Result result) {
    this.result = result;
  }

  /** What should be mended before anyone acts on the plan. */
  public List<String> warnings() {
    return Stream.concat(Stream.of(STALE).filter(any -> result.isStaleScenarios()), bet().stream())
        .toList();
  }

  /** What must be said before anything else, if the case had no forward price at all. */
  public Optional<String> untied() {
    return Optional.ofNullable(result.getForwardGap())
        .filter(gap -> gap.getCells() == 0)
        .filter(gap -> !result.getCells().stream().allMatch(ResultCell::isBegun))
        .map(gap -> UNTIED);
  }

  private Optional<String> bet() {
    ForwardGap gap = result.getForwardGap();
    if (gap == null || gap.getCells() == 0) {
      return Optional.empty();
    }
    MoneyFormat money = MoneyFormat.of(result);
    double least = LEAST_SHARE * Math.abs(result.getStatistics().getExpectedCost());
    String gain;
    if (gap.getHedgedGain() > Math.max(least, gap.getSaving() / 2)) {
      gain =
          "Against no new offers, it "
              + (gap.getSaving() >= 0
                  ? "saves " + money.amount(gap.getSaving())
                  : "costs " + money.amount(-gap.getSaving()) + " extra")
              + " in an expected year, after a gain of "
              + money.amount(gap.getHedgedGain())
              + " from that gap alone.";
    } else if (gap.getOpenGain() > least) {
      gain =
          "What it leaves open looks "
              + money.amount(gap.getOpenGain())
              + " cheaper for that alone.";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        "This plan bets against the market: the scenarios expect "
            + money.price(gap.getExpected())
            + " where forwards quote "
            + Figures.fixed(gap.getForward(), 2)
            + ". "
            + gain
            + " Unless that is your view, pin the prices to the forwards.");
  }
}
