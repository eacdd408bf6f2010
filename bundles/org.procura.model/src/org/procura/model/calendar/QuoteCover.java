package org.procura.model.calendar;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.Horizon;
import org.procura.model.Limits;

/**
 * The periods and blocks of a horizon that a quote is for, by their places in it.
 *
 * @param unusable why the quote covers nothing; null if it covers something
 * @param partial whether some of its delivery lies outside the horizon
 * @param nearest whether the blocks only come near the exchange's hours
 */
public record QuoteCover(
    Quote quote,
    List<Integer> periods,
    List<Integer> blocks,
    String unusable,
    boolean partial,
    boolean nearest) {
  private static final int COMMON_YEAR = 2025;

  /** Refuses a quote that names no period or block at all. */
  public static QuoteCover of(Quote quote, Horizon horizon) throws InputException {
    if (Math.abs(quote.price()) > Limits.MAGNITUDE) {
      throw new InputException(
          quote.place(), "the price must lie within ±" + Figures.fixed(Limits.MAGNITUDE, 0));
    }
    List<String> names =
        horizon.getPeriods().stream().map(period -> String.valueOf(period.getName())).toList();
    Optional<Product> product = Product.parse(quote.period());
    List<Integer> periods =
        places(
            names,
            name ->
                name.equalsIgnoreCase(quote.period())
                    || product.isPresent()
                        && DatedPeriod.parse(name).filter(product.get()::covers).isPresent());
    if (periods.isEmpty() && product.isEmpty()) {
      throw new InputException(
          quote.place(),
          "\""
              + quote.period()
              + "\" is no period of the case, nor a month, quarter or year such as 2027-01, Q1-27 or Cal-27");
    }
    List<String> own =
        horizon.getBlocks().stream().map(block -> String.valueOf(block.getName())).toList();
    Optional<DeliveryProfile> profile =
        quote.block().isEmpty()
            ? Optional.of(DeliveryProfile.BASE)
            : DeliveryProfile.in(quote.block(), true);
    List<Integer> blocks = places(own, name -> name.equalsIgnoreCase(quote.block()));
    if (blocks.isEmpty() && profile.isPresent()) {
      int year = product.map(days -> days.start().getYear()).orElse(COMMON_YEAR);
      blocks =
          places(own, profile.get().blocks(horizon, TradedPeak.of(quote, horizon), year)::contains);
    } else if (blocks.isEmpty()) {
      throw new InputException(
          quote.place(),
          "the case has no block \""
              + quote.block()
              + "\"; write Base, Peak or one of "
              + String.join(", ", own));
    }
    List<DatedPeriod> dated =
        names.stream().flatMap(name -> DatedPeriod.parse(name).stream()).toList();
    boolean touches =
        product.isPresent()
            && dated.stream()
                .anyMatch(
                    period ->
                        period.start().isBefore(product.get().end())
                            && period.end().isAfter(product.get().start()));
    long days =
        periods.stream()
            .flatMap(p -> DatedPeriod.parse(names.get(p)).stream())
            .mapToLong(period -> ChronoUnit.DAYS.between(period.start(), period.end()))
            .sum();
    String unusable =
        periods.isEmpty()
            ? touches ? "shorter than the periods of the case" : "outside the horizon"
            : blocks.isEmpty() ? "for hours that no block of the case stands for" : null;
    return new QuoteCover(
        quote,
        periods,
        blocks,
        unusable,
        days > 0
            && product.isPresent()
            && days + 7 <= ChronoUnit.DAYS.between(product.get().start(), product.get().end()),
        product.isPresent() && profile.isPresent() && differs(quote, profile.get(), blocks, horizon)
            || !quote.block().isEmpty()
                && DeliveryProfile.of(quote.block()).isEmpty()
                && own.stream().noneMatch(quote.block()::equalsIgnoreCase));
  }

  /** Whether the blocks that stand for a peak or an off-peak have other hours than the market's. */
  private static boolean differs(
      Quote quote, DeliveryProfile profile, List<Integer> blocks, Horizon horizon) {
    if (profile == DeliveryProfile.BASE || horizon.getCalendar() == null) {
      return false;
    }
    List<Integer> peak =
        IntStream.range(0, horizon.getBlocks().size())
            .boxed()
            .filter(block -> blocks.contains(block) == (profile == DeliveryProfile.PEAK))
            .toList();
    return !TradedPeak.of(quote, horizon).is(Calendars.schedule(horizon.getCalendar()), peak);
  }

  /** The same, with a reason not to use it unless it has one. */
  public QuoteCover unless(boolean unfit, String reason) {
    return unusable == null && unfit
        ? new QuoteCover(quote, periods, blocks, reason, partial, nearest)
        : this;
  }

  /** What the user should know of these quotes, with those left out named once for each reason. */
  public static List<String> notes(List<QuoteCover> covers, Horizon horizon) {
    Map<String, List<String>> skipped = new LinkedHashMap<>();
    covers.stream()
        .filter(cover -> cover.unusable != null)
        .forEach(
            cover ->
                skipped
                    .computeIfAbsent(cover.unusable, key -> new ArrayList<>())
                    .add(cover.name()));
    List<String> notes = new ArrayList<>();
    skipped.forEach(
        (reason, names) -> notes.add("Left out as " + reason + ": " + String.join(", ", names)));
    covers.stream()
        .filter(cover -> cover.nearest && cover.unusable == null)
        .map(
            cover ->
                cover.quote.block()
                    + " was taken for the hours of "
                    + cover.blocks.stream()
                        .map(b -> horizon.getBlocks().get(b).getName())
                        .collect(Collectors.joining(" and "))
                    + ", the nearest to the exchange's hours, whose peak is "
                    + TradedPeak.of(cover.quote, horizon).words())
        .distinct()
        .forEach(notes::add);
    return notes;
  }

  /** The places of its cells among those of a horizon with so many blocks. */
  public int[] cells(int blockCount) {
    return periods.stream()
        .flatMap(p -> blocks.stream().map(b -> p * blockCount + b))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public String name() {
    return quote.name();
  }

  private static List<Integer> places(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).boxed().toList();
  }
}
