package org.procura.model.shape;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Hours;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.ShapeTable;

/** What a shape says at its own prices: what each plant earns, and the mean day of each season. */
public final class ShapeFigures {
  /** Within this share of the horizon's hours, the steps are those of a real year. */
  private static final double REAL = 0.12;

  /** Three months, from December. */
  public enum Season {
    DECEMBER_TO_FEBRUARY("Dec to Feb"),
    MARCH_TO_MAY("Mar to May"),
    JUNE_TO_AUGUST("Jun to Aug"),
    SEPTEMBER_TO_NOVEMBER("Sep to Nov");

    private final String label;

    Season(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * The steps of one cell.
   *
   * @param length the hours of each
   * @param season null if its period has no dates
   */
  private record Part(ShapeTable.Rows rows, double length, Season season) {}

  private final List<Part> parts = new ArrayList<>();

  /** The steps of a real year weigh by their own length, and others share their cell's hours. */
  public ShapeFigures(ShapeTable table, String shape, Horizon horizon) {
    List<Cell> cells = Cell.of(horizon);
    Optional<Values> hours = Hours.of(horizon);
    List<Part> real = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      ShapeTable.Rows rows = table.cells(shape).get(cells.get(c).key());
      if (rows != null && rows.size() > 0) {
        Season season =
            DatedPeriod.parse(cells.get(c).period().getName())
                .map(
                    period ->
                        period
                            .start()
                            .plusDays(ChronoUnit.DAYS.between(period.start(), period.end()) / 2))
                .map(middle -> Season.values()[middle.getMonthValue() % 12 / 3])
                .orElse(null);
        parts.add(
            new Part(rows, (hours.isPresent() ? hours.get().get(c) : 1) / rows.size(), season));
        real.add(
            new Part(
                rows,
                rows.column(ShapeTable.HOUR)
                    .map(times -> Arrays.stream(times).allMatch(time -> time % 1 == 0) ? 1 : 0.25)
                    .orElse(0.0),
                season));
      }
    }
    if (Math.abs(hours(real) - hours(parts)) <= REAL * hours(parts)) {
      parts.clear();
      parts.addAll(real);
    }
  }

  /** A line for each shape and each of its plants. */
  public static List<String> summary(ShapeTable table, Horizon horizon, MoneyFormat money) {
    List<String> lines = new ArrayList<>();
    for (String shape : table.names()) {
      ShapeFigures figures = new ShapeFigures(table, shape, horizon);
      double base = figures.baseload();
      lines.add(
          "Shape "
              + shape
              + ": "
              + Figures.count(figures.steps(), "step")
              + (Double.isNaN(base) ? "" : ", baseload " + money.price(base)));
      for (String column :
          table.series().stream().filter(name -> !name.equals(ShapeTable.PRICE)).toList()) {
        double earned = figures.earned(column);
        boolean demand = column.equals(ShapeTable.DEMAND);
        Stream<String> facts =
            Stream.of(
                Double.isNaN(earned)
                    ? ""
                    : (demand ? "pays " : "earns ")
                        + money.price(earned)
                        + (base > 0
                            ? ", " + Figures.percent(earned / base, 1) + " of baseload"
                            : ""),
                demand
                    ? ""
                    : "yields " + Figures.fixed(figures.energy(column), 0) + " MWh for each MW");
        String said = facts.filter(fact -> !fact.isEmpty()).collect(Collectors.joining("; "));
        if (!said.isEmpty()) {
          lines.add("  " + column + " " + said);
        }
      }
    }
    return lines;
  }

  public long steps() {
    return parts.stream().mapToLong(part -> part.rows.size()).sum();
  }

  /** The mean price of all hours, or NaN without prices. */
  public double baseload() {
    return earned(null);
  }

  /** The mean price weighted by a plant's output or by the demand; NaN if either is missing. */
  public double earned(String column) {
    double value = 0;
    double weight = 0;
    for (Part part : parts) {
      Optional<double[]> prices = part.rows.column(ShapeTable.PRICE);
      Optional<double[]> amounts = column == null ? Optional.empty() : part.rows.column(column);
      for (int step = 0;
          prices.isPresent() && (column == null || amounts.isPresent()) && step < part.rows.size();
          step++) {
        double amount = part.length * (column == null ? 1 : amounts.get()[step]);
        value += amount * prices.get()[step];
        weight += amount;
      }
    }
    return value / weight;
  }

  /** The MWh that one MW of a plant yields. */
  public double energy(String plant) {
    return parts.stream()
        .mapToDouble(
            part ->
                part.length
                    * part.rows.column(plant).stream().flatMapToDouble(Arrays::stream).sum())
        .sum();
  }

  /** The mean of a column in each hour of the day; NaN where no step says that it lies there. */
  public double[] meanDay(String column, Season season) {
    double[] sums = new double[24];
    double[] weights = new double[24];
    for (Part part : parts) {
      Optional<double[]> times = part.rows.column(ShapeTable.HOUR);
      Optional<double[]> values = part.rows.column(column);
      for (int step = 0;
          part.season == season
              && times.isPresent()
              && values.isPresent()
              && step < part.rows.size();
          step++) {
        int hour = Math.floorMod((int) times.get()[step], 24);
        sums[hour] += part.length * values.get()[step];
        weights[hour] += part.length;
      }
    }
    return IntStream.range(0, 24).mapToDouble(hour -> sums[hour] / weights[hour]).toArray();
  }

  private static double hours(List<Part> parts) {
    return parts.stream().mapToDouble(part -> part.length * part.rows.size()).sum();
  }
}
