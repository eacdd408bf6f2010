package org.procura.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.table.Quantity;
import org.procura.problem.KnownYear;

/**
 * A realised year as plans are settled against it: with every cell filled, and in its own hours
 * where it has them.
 *
 * @param notes what was not observed and stands in for it; show these with any result
 */
public record Realisation(String name, KnownYear numbers, List<String> notes) {
  private static final Pattern DATED = Pattern.compile("([12]\\d{3})(/\\d{2,4})?");

  /**
   * Completes a year of a valid case. A quantity that it lacks altogether is taken at the mean of
   * the case's scenarios, and a sell price at their usual distance below the buy price.
   *
   * @throws Refusal if a quantity is known in some cells only, or none is known
   */
  public static Realisation of(RealisedYear year) {
    double[] demand = whole(year, Quantity.DEMAND);
    double[] buy = whole(year, Quantity.BUY_PRICE);
    return complete(
        year, demand, buy, buy == null ? null : whole(year, Quantity.SELL_PRICE), List.of());
  }

  /** The year of a valid case that has this identifier. */
  public static Realisation withId(ProcurementCase root, String id) {
    return of(
        root.getRealisedYears().stream()
            .filter(year -> id.equals(year.getId()))
            .findFirst()
            .orElseThrow());
  }

  /**
   * The last whole year that no generator was fitted to, or else the last whole one. A year with
   * both demand and prices goes before one that lacks either, and one with holes comes last.
   */
  public static Optional<RealisedYear> fairest(ProcurementCase root) {
    Comparator<RealisedYear> fairness =
        Comparator.comparing(Realisation::isWhole)
            .thenComparing(year -> !year.isFitted())
            .thenComparing(Realisation::hasBoth);
    return root.getRealisedYears().stream()
        .reduce((kept, next) -> fairness.compare(next, kept) >= 0 ? next : kept);
  }

  private static boolean hasBoth(RealisedYear year) {
    return year.getValues().stream()
        .anyMatch(value -> value.isSetDemand() && value.isSetBuyPrice());
  }

  /** A quantity that is null is not known at all. */
  private static Realisation complete(
      RealisedYear year, double[] load, double[] buying, double[] selling, List<String> remarks) {
    ProcurementCase root = Cases.of(year);
    List<String> notes = new ArrayList<>(remarks);
    double[] demand = load;
    double[] buy = buying;
    double[] sell = selling;
    if (demand == null && buy == null) {
      throw new Refusal(Labels.place(year) + " has neither demand nor prices");
    }
    if (demand == null) {
      demand = new ScenarioSets(root).mean(Quantity.DEMAND);
      notes.add("The year has no realised demand, so the mean of the scenarios stands in for it.");
    }
    if (buy == null) {
      buy = new ScenarioSets(root).mean(Quantity.BUY_PRICE);
      sell = new ScenarioSets(root).mean(Quantity.SELL_PRICE);
      notes.add(
          "The year has no realised prices, so the mean of the scenarios stands in for them.");
    } else if (sell == null) {
      sell = sellPrices(root, buy);
      notes.add(
          "The year has no realised sell prices; they lie below its buy prices as in the scenarios.");
    }
    if (year.isFitted()) {
      notes.add("The scenarios were fitted to this year, so it flatters a plan.");
    }
    KnownYear numbers =
        new KnownYear(
            Values.of(demand),
            Values.of(buy),
            Values.of(sell),
            ShapeTranslation.realised(year, notes::add));
    return new Realisation(Labels.name(year), numbers, List.copyOf(notes));
  }

  /**
   * The same for a year whose demand or prices are whole, while the other has holes. The mean of
   * the scenarios fills those. Any other year is taken as it is.
   */
  public static Realisation patched(RealisedYear year) {
    for (Quantity quantity : ScenarioLineage.DRAWN) {
      double[] values = values(year, quantity);
      int[] holes =
          IntStream.range(0, values.length).filter(c -> Double.isNaN(values[c])).toArray();
      Quantity other = quantity == Quantity.DEMAND ? Quantity.BUY_PRICE : Quantity.DEMAND;
      if (holes.length > 0
          && holes.length < values.length
          && Arrays.stream(values(year, other)).allMatch(Double::isFinite)) {
        double[] mean = new ScenarioSets(Cases.of(year)).mean(quantity);
        IntStream.of(holes).forEach(c -> values[c] = mean[c]);
        String note =
            "The mean of the scenarios stands in for the "
                + quantity.label()
                + " of "
                + Figures.count(holes.length, "cell")
                + ".";
        return quantity == Quantity.DEMAND
            ? complete(
                year, values, values(year, other), whole(year, Quantity.SELL_PRICE), List.of(note))
            : complete(year, values(year, other), values, null, List.of(note));
      }
    }
    return of(year);
  }

  /** Whether a year can be completed: it has demand or prices, and each in all cells or none. */
  public static boolean isWhole(RealisedYear year) {
    long[] known =
        Stream.of(Quantity.DEMAND, Quantity.BUY_PRICE, Quantity.SELL_PRICE)
            .mapToLong(each -> Arrays.stream(values(year, each)).filter(Double::isFinite).count())
            .toArray();
    int cells = Cell.of(Cases.of(year).getHorizon()).size();
    return known[0] + known[1] > 0
        && Arrays.stream(known, 0, known[1] > 0 ? 3 : 2)
            .allMatch(each -> each == 0 || each == cells);
  }

  /** One quantity of a year in the order of the horizon's cells, with NaN where it is unknown. */
  public static double[] values(RealisedYear year, Quantity quantity) {
    Map<Cell, RealisedValue> values = Cell.index(year.getValues());
    EAttribute attribute = attribute(quantity);
    return Cell.of(Cases.of(year).getHorizon()).stream()
        .map(values::get)
        .mapToDouble(
            value ->
                value != null && value.eIsSet(attribute)
                    ? (Double) value.eGet(attribute)
                    : Double.NaN)
        .toArray();
  }

  /**
   * The periods in which a year really happened, if the horizon has dates and the year is named
   * like 2016 or 2016/2017. Its values hang on the horizon's periods of the same seasons.
   */
  public static Optional<List<DatedPeriod>> periods(RealisedYear year) {
    Matcher name = DATED.matcher(Labels.name(year).strip());
    return Calendars.periods(Cases.of(year).getHorizon())
        .filter(horizon -> name.matches())
        .map(
            horizon -> {
              int shift = Integer.parseInt(name.group(1)) - horizon.get(0).year();
              return horizon.stream().map(period -> period.inYear(period.year() + shift)).toList();
            });
  }

  /** Where a realised value keeps a quantity. */
  public static EAttribute attribute(Quantity quantity) {
    return switch (quantity) {
      case DEMAND -> Literals.REALISED_VALUE__DEMAND;
      case BUY_PRICE -> Literals.REALISED_VALUE__BUY_PRICE;
      case SELL_PRICE -> Literals.REALISED_VALUE__SELL_PRICE;
    };
  }

  /** Null if the year has none of this quantity. */
  private static double[] whole(RealisedYear year, Quantity quantity) {
    double[] values = values(year, quantity);
    int[] missing =
        IntStream.range(0, values.length).filter(c -> Double.isNaN(values[c])).toArray();
    if (missing.length > 0 && missing.length < values.length) {
      throw new Refusal(
          Labels.place(year)
              + " lacks the "
              + quantity.label()
              + " of "
              + label(year, missing[0])
              + (missing.length > 1 ? " and " + (missing.length - 1) + " more" : ""));
    }
    return missing.length == 0 ? values : null;
  }

  /** A cell by the year's own date, where it has one. */
  private static String label(RealisedYear year, int position) {
    Horizon horizon = Cases.of(year).getHorizon();
    Cell cell = Cell.of(horizon).get(position);
    return periods(year)
        .map(
            own ->
                own.get(position / horizon.getBlocks().size()).name()
                    + " "
                    + Labels.name(cell.block()))
        .orElse(cell.label());
  }

  private static double[] sellPrices(ProcurementCase root, double[] buy) {
    if (root.getMarket().getGenerator() != null) {
      double share = root.getMarket().getGenerator().getSellShare();
      return Arrays.stream(buy).map(price -> PriceSampler.sellPrice(price, share)).toArray();
    }
    double[] meanBuy = new ScenarioSets(root).mean(Quantity.BUY_PRICE);
    double[] meanSell = new ScenarioSets(root).mean(Quantity.SELL_PRICE);
    return IntStream.range(0, buy.length)
        .mapToDouble(c -> buy[c] - (meanBuy[c] - meanSell[c]))
        .toArray();
  }
}
