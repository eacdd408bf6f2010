package org.procura.scenarios.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.base.text.NumberLocale;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.edit.Names;
import org.procura.model.money.MoneyFormat;
import org.procura.model.provenance.Provenance;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.ScenarioLineage;
import org.procura.scenarios.ScenarioSets;
import org.procura.scenarios.reduce.KeptPairs.Pair;

/**
 * Cuts a case's scenarios, a joint set or the product of two independent ones, to a small joint
 * set. It works on a snapshot, so {@link #run} may be called on any thread.
 */
public final class Reduction {
  /** How the scenarios to keep are chosen. */
  public enum Method {
    FORWARD("fast forward selection", 1_000_000, 3_000),
    CLUSTERING("clustering", 4_000_000, Integer.MAX_VALUE);

    private final String label;
    private final long mostScenarios;
    private final int mostInSet;

    Method(String label, long mostScenarios, int mostInSet) {
      this.label = label;
      this.mostScenarios = mostScenarios;
      this.mostInSet = mostInSet;
    }

    public String label() {
      return label;
    }

    /** The method that a set's provenance names, if any. */
    public static Optional<Method> named(String name) {
      return Stream.of(values()).filter(method -> method.name().equalsIgnoreCase(name)).findFirst();
    }
  }

  /**
   * The kept scenarios and what was lost.
   *
   * @param distance the Kantorovich distance from all the scenarios, as a share of that which the
   *     best single scenario has: 0 loses nothing, and 1 loses all the variation
   */
  public record Reduced(
      ScenarioTable table,
      String description,
      Provenance provenance,
      double distance,
      List<TailFigures.Effect> effects) {
    public ScenarioSets.Content content() {
      return new ScenarioSets.Content(ScenarioKind.JOINT, table, description, provenance);
    }

    /** Replaces the case's scenario sets. */
    public void applyTo(ProcurementCase root) {
      new ScenarioSets(root).put(content());
    }
  }

  private final List<CellKey> cells;
  private final ScenarioTable demand;
  private final ScenarioTable prices;
  private final Provenance drawn;
  private final MoneyFormat money;
  private final boolean joint;
  private final double reliability;
  private final double confidence;

  /**
   * Takes a snapshot of a case.
   *
   * @throws Refusal if the case has an error
   */
  public Reduction(ProcurementCase root) {
    List<Finding> errors = CaseValidator.errors(root);
    if (!errors.isEmpty()) {
      throw new Refusal(errors.get(0).message());
    }
    cells = Cell.keys(root.getHorizon());
    demand = Cases.table(Cases.setWith(root, Quantity.DEMAND).orElseThrow());
    prices = withShapes(Cases.table(Cases.setWith(root, Quantity.BUY_PRICE).orElseThrow()), root);
    drawn = new ScenarioLineage(root, errors).provenance();
    money = MoneyFormat.of(root);
    joint = root.getScenarioSets().size() == 1;
    reliability = root.getRisk().getReliability();
    confidence = root.getRisk().getConfidence();
  }

  /** How many scenarios there are to choose from. */
  public long size() {
    return joint ? demand.size() : (long) demand.size() * prices.size();
  }

  /**
   * Chooses at most {@code count} scenarios, and gives each the probability of those nearest to it.
   *
   * @param progress is told the share done, often; it may throw to cancel
   */
  public Reduced run(Method method, int count, DoubleConsumer progress) {
    check(method, count);
    double[][] demands = demand.rows(Quantity.DEMAND, cells);
    ScenarioFactor rows =
        new ScenarioFactor(
            demand.probabilities(),
            joint ? List.of(demands, priceRows()) : List.<double[][]>of(demands));
    ScenarioFactor columns =
        joint
            ? ScenarioFactor.SINGLE
            : new ScenarioFactor(prices.probabilities(), List.<double[][]>of(priceRows()));
    KeptPairs single = new KeptPairs(rows, columns);
    single.keep(
        new Pair(rows.medoid(Method.FORWARD.mostInSet), columns.medoid(Method.FORWARD.mostInSet)));
    KeptPairs selection =
        method == Method.FORWARD
            ? ForwardSelection.select(rows, columns, single.kept().get(0), count, progress)
            : new Clustering(rows, columns).select(count, progress);
    ScenarioTable table = table(selection);
    double distance = single.loss() > 0 ? selection.loss() / single.loss() : 0;
    String description =
        NumberLocale.forFile(
            () ->
                Figures.fixed(table.size(), 0)
                    + " of "
                    + Figures.count(size(), "scenario")
                    + ", kept by "
                    + method.label
                    + "; distance lost "
                    + Figures.percent(distance, 1)
                    + ".");
    return new Reduced(
        table,
        description,
        new Provenance(drawn.draws(), method.name().toLowerCase(Locale.ROOT)),
        distance,
        new TailFigures(cells, demand, prices, table).effects(reliability, confidence, money));
  }

  /** Shapes that are dealt in turn get named, so that a kept scenario keeps its own. */
  private static ScenarioTable withShapes(ScenarioTable prices, ProcurementCase root) {
    List<String> names =
        root.getShapes() == null || root.getShapes().getTable() == null
            ? List.of()
            : root.getShapes().getTable().names();
    return names.isEmpty() || !prices.shapes().isEmpty()
        ? prices
        : prices
            .edit()
            .shapes(
                IntStream.range(0, prices.size())
                    .mapToObj(s -> names.get(s % names.size()))
                    .toList())
            .build();
  }

  private void check(Method method, int count) {
    long most = Math.min(size(), Limits.scenarios(cells.size()));
    if (count < 1 || count > most) {
      throw new Refusal(
          "The number of scenarios to keep must be from 1 to " + Figures.fixed(most, 0));
    }
    if (size() > method.mostScenarios
        || Math.max(demand.size(), prices.size()) > method.mostInSet) {
      throw new Refusal(
          "Too many scenarios for "
              + method.label
              + ", which takes "
              + Figures.fixed(method.mostScenarios, 0)
              + " in all"
              + (method == Method.FORWARD
                  ? " and "
                      + Figures.fixed(method.mostInSet, 0)
                      + " in a set. Use clustering, or solve them unreduced"
                  : ". Draw fewer, or solve them unreduced"));
    }
  }

  private double[][] priceRows() {
    double[][] rows = prices.rows(Quantity.BUY_PRICE, cells);
    double[][] sell = prices.rows(Quantity.SELL_PRICE, cells);
    for (int s = 0; s < rows.length; s++) {
      rows[s] = Arrays.copyOf(rows[s], 2 * cells.size());
      System.arraycopy(sell[s], 0, rows[s], cells.size(), cells.size());
    }
    return rows;
  }

  private ScenarioTable table(KeptPairs selection) {
    double[] weights = selection.probabilities();
    List<Pair> all = selection.kept();
    int[] order =
        IntStream.range(0, all.size())
            .filter(k -> weights[k] > 0)
            .boxed()
            .sorted(
                Comparator.comparing(
                    all::get, Comparator.comparingInt(Pair::row).thenComparingInt(Pair::column)))
            .mapToInt(k -> k)
            .toArray();
    ScenarioTable demands = demand.select(IntStream.of(order).map(k -> all.get(k).row()).toArray());
    ScenarioTable markets =
        joint
            ? demands
            : prices.select(IntStream.of(order).map(k -> all.get(k).column()).toArray());
    ScenarioTable.Builder table = demands.edit().shapes(markets.shapes());
    Set<String> names = new HashSet<>();
    for (int s = 0; s < order.length; s++) {
      String name =
          Names.free(demands.names().get(s) + (joint ? "" : " x " + markets.names().get(s)), names);
      names.add(name);
      // Rounding drops the noise of adding up, as in 0.0020000000000000044.
      table.name(s, name).probability(s, Math.rint(weights[order[s]] * 1e12) / 1e12);
    }
    for (Quantity quantity : Cases.quantities(ScenarioKind.PRICE)) {
      cells.forEach(cell -> table.column(quantity, cell, markets.column(quantity, cell)));
    }
    return table.build();
  }
}
