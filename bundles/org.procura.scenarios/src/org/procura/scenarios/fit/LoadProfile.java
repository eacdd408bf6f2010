package org.procura.scenarios.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.procura.base.Refusal;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Observation;

/**
 * A load as a mean power for each season and block, times a factor for each year. The two are
 * fitted in turn, because the first and last years are seldom whole. Working in power, not energy,
 * keeps a month with more working days from looking like a month of higher demand.
 */
final class LoadProfile {
  private static final int ROUNDS = 30;
  private static final double ODD_RATIO = 0.65;

  /** Below this share of the power at which most energy is used, a period is out of season. */
  private static final double IDLE = 1.0 / 3;

  private record Slot(int season, String block) {}

  private final List<Observation> cells;
  private final DatedHorizon frame;
  private final NavigableMap<Integer, Double> factors = new TreeMap<>();
  private Map<Slot, Double> powers;

  LoadProfile(List<Observation> cells, DatedHorizon frame) {
    this.cells = cells;
    this.frame = frame;
    cells.forEach(cell -> factors.put(year(cell), 1.0));
    for (int round = 0; round < ROUNDS; round++) {
      powers = ratios(LoadProfile::slot, cell -> factors.get(year(cell)));
      factors.putAll(ratios(this::year, cell -> powers.get(slot(cell))));
    }
  }

  /** The factor of each year, where 0 is the first year of the horizon and -1 the one before. */
  NavigableMap<Integer, Double> factors() {
    return factors;
  }

  /** The share of a whole year's cells that a year has. */
  double cover(int year) {
    return (double) count(year) / powers.size();
  }

  long count(int year) {
    return cells.stream().filter(cell -> year(cell) == year).count();
  }

  /** The MWh of each cell of the horizon, in a year of this factor. */
  double[] energies(double factor) {
    double[] energies = frame.hours();
    for (int c = 0; c < energies.length; c++) {
      Double power =
          powers.get(
              new Slot(
                  frame.period(c).season(), frame.schedule().blocks().get(c % frame.blocks())));
      if (power == null && energies[c] > 0) {
        throw new Refusal(
            "The history has no load for the time of year of "
                + frame.label(c)
                + ". Each "
                + frame.length().word()
                + " of the horizon needs one in some year");
      }
      energies[c] = power == null ? 0 : UsableHistory.round(energies[c] * power * factor, 3);
    }
    return energies;
  }

  /** The relative variance of a cell around its year's level; NaN until seasons have come twice. */
  double ownVariance() {
    List<Observation> busy = busy();
    long free =
        busy.size()
            - busy.stream().map(LoadProfile::slot).distinct().count()
            - (factors.size() - 1);
    double squares = busy.stream().mapToDouble(this::deviation).map(e -> e * e).sum();
    return free * 4 >= powers.size() ? squares / free : Double.NaN;
  }

  /** The standard deviation of whole periods around their years' levels; 0 where none shows. */
  double periodScatter() {
    NavigableMap<DatedPeriod, Double> levels = periodLevels();
    levels.keySet().removeIf(period -> factors.get(period.yearsAfter(frame.first())) == 0);
    long free =
        levels.size()
            - levels.keySet().stream().map(DatedPeriod::season).distinct().count()
            - (factors.size() - 1);
    double squares =
        levels.entrySet().stream()
            .mapToDouble(
                each -> each.getValue() / factors.get(each.getKey().yearsAfter(frame.first())) - 1)
            .map(e -> e * e)
            .sum();
    return free > 0 ? Math.sqrt(squares / free) : 0;
  }

  /** The level of each period, on the scale of the factors; nothing for a load of zero. */
  Optional<LoadLevels> levels() {
    return Optional.of(periodLevels()).filter(all -> !all.isEmpty()).map(LoadLevels::new);
  }

  /**
   * Those in season only, since the standby load of a seasonal business says nothing of its size.
   */
  private NavigableMap<DatedPeriod, Double> periodLevels() {
    Map<DatedPeriod, Double> hours = new HashMap<>();
    Map<DatedPeriod, Double> used = new HashMap<>();
    NavigableMap<DatedPeriod, Double> levels = new TreeMap<>();
    for (Observation cell : cells) {
      used.merge(cell.period(), cell.value(), Double::sum);
      hours.merge(cell.period(), cell.hours(), Double::sum);
      levels.merge(cell.period(), cell.hours() * powers.get(slot(cell)), Double::sum);
    }
    levels.values().removeIf(usual -> usual == 0);
    double working =
        levels.entrySet().stream()
                .mapToDouble(each -> each.getValue() * each.getValue() / hours.get(each.getKey()))
                .sum()
            / levels.values().stream().mapToDouble(usual -> usual).sum();
    levels.entrySet().removeIf(each -> each.getValue() < IDLE * working * hours.get(each.getKey()));
    levels.replaceAll((period, usual) -> used.get(period) / usual);
    return levels;
  }

  /** How much of a cell's deviation from its year's level is left one period later. */
  double ownPersistence() {
    Map<String, Observation> before = new HashMap<>();
    double products = 0;
    double squares = 0;
    for (Observation cell : busy()) {
      Observation last = before.put(cell.block(), cell);
      if (last != null && last.period().until(cell.period()) == 1 && year(last) == year(cell)) {
        products += deviation(last) * deviation(cell);
        squares += (deviation(last) * deviation(last) + deviation(cell) * deviation(cell)) / 2;
      }
    }
    return squares > 0 ? Math.max(0, products / squares) : 0;
  }

  /** How many values the mean of a season and block rests on. */
  double timesSeen() {
    return (double) cells.size() / powers.size();
  }

  /**
   * The periods in which some block is far from the same season's median over three years or more.
   */
  List<String> oddPeriods() {
    Map<Slot, List<Double>> bySlot =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    LoadProfile::slot,
                    Collectors.mapping(LoadProfile::power, Collectors.toList())));
    return cells.stream()
        .filter(
            cell -> {
              double[] same = bySlot.get(slot(cell)).stream().mapToDouble(each -> each).toArray();
              double median = new Median().evaluate(same);
              return same.length >= 3
                  && Math.min(power(cell), median) < ODD_RATIO * Math.max(power(cell), median);
            })
        .map(cell -> cell.period().name())
        .distinct()
        .toList();
  }

  /** For each key, the observed power over what the other part of the model expects. */
  private <K> Map<K, Double> ratios(
      Function<Observation, K> key, ToDoubleFunction<Observation> other) {
    Map<K, double[]> sums = new HashMap<>();
    for (Observation cell : cells) {
      double[] sum = sums.computeIfAbsent(key.apply(cell), each -> new double[2]);
      sum[0] += power(cell);
      sum[1] += other.applyAsDouble(cell);
    }
    Map<K, Double> ratios = new HashMap<>();
    sums.forEach((each, sum) -> ratios.put(each, sum[1] > 0 ? sum[0] / sum[1] : 1));
    return ratios;
  }

  private List<Observation> busy() {
    return cells.stream()
        .filter(cell -> powers.get(slot(cell)) * factors.get(year(cell)) > 0)
        .toList();
  }

  private double deviation(Observation cell) {
    return power(cell) / powers.get(slot(cell)) / factors.get(year(cell)) - 1;
  }

  private int year(Observation cell) {
    return cell.period().yearsAfter(frame.first());
  }

  private static Slot slot(Observation cell) {
    return new Slot(cell.period().season(), cell.block());
  }

  private static double power(Observation cell) {
    if (cell.value() < 0) {
      throw new Refusal(
          "The load of "
              + cell.period().name()
              + " "
              + cell.block()
              + " is negative. Fit consumption and solar output apart, each as positive numbers");
    }
    return cell.value() / cell.hours();
  }
}
