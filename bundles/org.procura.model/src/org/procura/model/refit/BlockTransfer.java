package org.procura.model.refit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.model.calendar.CalendarBasis;
import org.procura.model.calendar.Overlap;
import org.procura.model.table.ShapeTable;

/**
 * Turns the numbers of one period's old blocks into those of its new ones. It keeps the period's
 * energy and its baseload price. Steps tell how demand and prices lie within an old block; without
 * them, both are taken to be even.
 */
final class BlockTransfer {
  /** What a number is, which says how it is shared out. */
  enum Measure {
    DEMAND,
    SOLAR,
    HOURS,
    PRICE
  }

  /** A part of a block is at most this much dearer or cheaper, so that prices keep their order. */
  private static final double MOST_PREMIUM = 0.9;

  private final Overlap overlap;
  private final List<Overlap.Move> moves;
  private final Map<Measure, Map<Overlap.Move, Double>> weights = new EnumMap<>(Measure.class);
  private final ToDoubleFunction<String> newHours;

  /**
   * Works out the shares.
   *
   * @param newHours the hours of each block at the date that the period has now
   */
  BlockTransfer(Overlap overlap, List<MovedSteps.Step> steps, ToDoubleFunction<String> newHours) {
    this.overlap = overlap;
    this.newHours = newHours;
    moves = overlap.moves();
    weights.put(Measure.HOURS, shares(overlap::hours));
    weights.put(Measure.SOLAR, shares(this::daylight));
    weights.put(
        Measure.DEMAND,
        shares(
            move ->
                overlap.hours(move) * Math.max(0, mean(steps, ShapeTable.DEMAND, move).orElse(1))));
    weights.put(Measure.PRICE, premiums(steps));
  }

  /**
   * The number of a new block, given those of the old ones. It is NaN if one that it needs is.
   * Hours that no block had take the period's mean.
   */
  double of(Measure measure, String block, ToDoubleFunction<String> old) {
    double hours = overlap.hoursAfter(block);
    if (hours == 0) {
      double own = old.applyAsDouble(block);
      return measure == Measure.PRICE
          ? Double.isNaN(own) ? hourly(measure, old) : own
          : hourly(measure, old) * newHours.applyAsDouble(block);
    }
    double sum = 0;
    for (Overlap.Move move : moves) {
      if (move.to().equals(block) && move.from().equals(CalendarBasis.NO_BLOCK)) {
        sum += overlap.hours(move) * hourly(measure, old);
      } else if (move.to().equals(block)) {
        double value = old.applyAsDouble(move.from());
        double weight = weights.get(measure).get(move);
        sum +=
            measure == Measure.PRICE
                ? overlap.hours(move) * (value + weight * Math.abs(value))
                : weight * value;
      }
    }
    return measure == Measure.PRICE ? sum / hours : sum * newHours.applyAsDouble(block) / hours;
  }

  /** The period's mean price, or its mean energy in an hour. */
  private double hourly(Measure measure, ToDoubleFunction<String> old) {
    double sum = 0;
    double hours = 0;
    for (Overlap.Move move : moves) {
      if (!move.from().equals(CalendarBasis.NO_BLOCK)) {
        hours += overlap.hours(move);
        sum +=
            old.applyAsDouble(move.from())
                * (measure == Measure.PRICE ? overlap.hours(move) : weights.get(measure).get(move));
      }
    }
    return sum / hours;
  }

  /** The part of its old block that each move takes. */
  private Map<Overlap.Move, Double> shares(ToDoubleFunction<Overlap.Move> weight) {
    Map<Overlap.Move, Double> own =
        moves.stream().collect(Collectors.toMap(move -> move, weight::applyAsDouble));
    return moves.stream()
        .collect(
            Collectors.toMap(
                move -> move,
                move -> {
                  double total = siblings(move).mapToDouble(own::get).sum();
                  return total > 0
                      ? own.get(move) / total
                      : overlap.hours(move) / overlap.hoursBefore(move.from());
                }));
  }

  /** How much dearer each move is than its old block, as a share of that block's price. */
  private Map<Overlap.Move, Double> premiums(List<MovedSteps.Step> steps) {
    Map<Overlap.Move, Double> prices =
        moves.stream()
            .collect(
                Collectors.toMap(
                    move -> move, move -> mean(steps, ShapeTable.PRICE, move).orElse(1)));
    return moves.stream()
        .collect(
            Collectors.toMap(
                move -> move,
                move -> {
                  double mean =
                      siblings(move)
                          .mapToDouble(
                              each -> weights.get(Measure.HOURS).get(each) * prices.get(each))
                          .sum();
                  double widest =
                      siblings(move)
                          .mapToDouble(each -> Math.abs(prices.get(each) - mean))
                          .max()
                          .orElseThrow();
                  return widest == 0
                      ? 0
                      : (prices.get(move) - mean) / Math.max(Math.abs(mean), widest / MOST_PREMIUM);
                }));
  }

  private Stream<Overlap.Move> siblings(Overlap.Move move) {
    return moves.stream().filter(each -> each.from().equals(move.from()));
  }

  /** The sun is taken to rise at 6 and to set at 19. */
  private double daylight(Overlap.Move move) {
    return IntStream.range(6, 19)
        .mapToDouble(hour -> overlap.hours(move, hour) * Math.sin(Math.PI * (hour - 5.5) / 13))
        .sum();
  }

  /** That of the steps which make a move, or without any, that of their whole old block. */
  private static OptionalDouble mean(
      List<MovedSteps.Step> steps, String column, Overlap.Move move) {
    OptionalDouble own = mean(steps.stream().filter(step -> step.move().equals(move)), column);
    return own.isPresent()
        ? own
        : mean(steps.stream().filter(step -> step.move().from().equals(move.from())), column);
  }

  private static OptionalDouble mean(Stream<MovedSteps.Step> steps, String column) {
    List<MovedSteps.Step> known = steps.filter(step -> step.values().containsKey(column)).toList();
    return known.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            known.stream().mapToDouble(step -> step.hours() * step.values().get(column)).sum()
                / known.stream().mapToDouble(MovedSteps.Step::hours).sum());
  }
}
