package org.procura.scenarios;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.base.text.Digests;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Generator;
import org.procura.model.Labels;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.TimedData;
import org.procura.model.calendar.MadeFor;
import org.procura.model.provenance.Provenance;
import org.procura.model.provenance.Provenance.Draw;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.Finding;

/**
 * Equally likely scenarios from a case's generators: two independent sets, or one joint set where
 * demand and prices are correlated. Drawing reads no model element, so it can run on any thread
 * between {@link #of} and {@link Drawn#applyTo}.
 */
public final class ScenarioDrawing {
  static final String DESCRIPTION = "Drawn from the generator with seed ";

  /** Every number of a generator shows in so many draws, apart from those of rare events. */
  private static final int DIGESTED = 4;

  /** The new sets. */
  public record Drawn(List<ScenarioSets.Content> sets) {
    /** Replaces the case's scenarios. What was not drawn stays as it is. */
    public void applyTo(ProcurementCase root) {
      sets.forEach(set -> new ScenarioSets(root).put(set));
    }
  }

  private final List<CellKey> cells;
  private final Optional<DemandSampler> demand;
  private final Optional<PriceSampler> prices;
  private final Map<Quantity, Long> seeds = new EnumMap<>(Quantity.class);

  /** A snapshot of those generators that none of the case's findings faults. */
  ScenarioDrawing(ProcurementCase root, List<Finding> findings) {
    cells = Cell.keys(root.getHorizon());
    Generator consumption = root.getConsumer().getGenerator();
    Generator market = root.getMarket().getGenerator();
    demand =
        new Generators(root).canDraw(Quantity.DEMAND, findings)
            ? DemandSampler.of(root)
            : Optional.empty();
    prices =
        new Generators(root).canDraw(Quantity.BUY_PRICE, findings)
            ? PriceSampler.of(root)
            : Optional.empty();
    demand.ifPresent(any -> seeds.put(Quantity.DEMAND, consumption.getSeed()));
    prices.ifPresent(any -> seeds.put(Quantity.BUY_PRICE, market.getSeed()));
  }

  /**
   * Takes a snapshot of the generators.
   *
   * @throws Refusal if the case has none, or one with a fault
   */
  public static ScenarioDrawing of(ProcurementCase root) {
    List<Generator> generators =
        Stream.of(root.getConsumer().getGenerator(), root.getMarket().getGenerator())
            .filter(Objects::nonNull)
            .toList();
    if (generators.isEmpty()) {
      throw new Refusal("The case has no generator to draw from. Fit one to history first");
    }
    List<String> faults =
        generators.stream().flatMap(each -> Generators.faults(each).stream()).limit(10).toList();
    if (!faults.isEmpty()) {
      throw new Refusal(String.join("\n", faults));
    }
    Map<TimedData, String> misfits = MadeFor.misfits(root);
    misfits.keySet().retainAll(generators);
    if (!misfits.isEmpty()) {
      throw new Refusal(
          Labels.place(root.getHorizon()) + ": " + MadeFor.why(misfits) + MadeFor.ADVICE);
    }
    return new ScenarioDrawing(root, List.of());
  }

  /** Draws so many scenarios of each kind into the case. */
  public static void draw(ProcurementCase root, int count) {
    of(root).draw(count).applyTo(root);
  }

  /** Draws all that has a generator. */
  public Drawn draw(int count) {
    return draw(seeds.keySet().stream().collect(Collectors.toMap(each -> each, each -> count)));
  }

  /** Draws demand, buy prices or both, so many of each. A joint set has the greater number. */
  public Drawn draw(Map<Quantity, Integer> counts) {
    if (counts.values().stream()
        .anyMatch(count -> count < 1 || count > Limits.scenarios(cells.size()))) {
      throw new Refusal(
          "The number of scenarios must be from 1 to "
              + Figures.fixed(Limits.scenarios(cells.size()), 0));
    }
    if (counts.size() > 1 && prices.orElseThrow().isCorrelated()) {
      return new Drawn(
          List.of(
              content(
                  ScenarioKind.JOINT, ScenarioLineage.DRAWN, Collections.max(counts.values()))));
    }
    return new Drawn(
        ScenarioLineage.DRAWN.stream()
            .filter(counts::containsKey)
            .map(each -> content(kind(each), List.of(each), counts.get(each)))
            .toList());
  }

  static ScenarioKind kind(Quantity drawn) {
    return drawn == Quantity.DEMAND ? ScenarioKind.DEMAND : ScenarioKind.PRICE;
  }

  /** How so many draws of a quantity are recorded now, if it has a generator. */
  Optional<Draw> stamp(Quantity quantity, int count) {
    Optional<? extends Sampler> sampler = quantity == Quantity.DEMAND ? demand : prices;
    return sampler.map(
        source -> {
          MessageDigest digest = Digests.sha256();
          for (double[] row : source.draw(Sampler.CASE_STREAM, DIGESTED)) {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * (row.length + 1));
            Arrays.stream(row).forEach(value -> bytes.putFloat((float) value));
            bytes.putFloat(source instanceof PriceSampler market ? (float) market.sellPrice(1) : 0);
            digest.update(bytes.array());
          }
          for (double number : source.rare()) {
            digest.update(ByteBuffer.allocate(Float.BYTES).putFloat((float) number).array());
          }
          return new Draw(count, HexFormat.of().formatHex(digest.digest()));
        });
  }

  ScenarioTable table(Quantity quantity, int count) {
    return fill(start(count), quantity, count).build();
  }

  private ScenarioSets.Content content(ScenarioKind kind, List<Quantity> quantities, int count) {
    ScenarioTable.Builder table = start(count);
    Map<Quantity, Draw> draws = new EnumMap<>(Quantity.class);
    for (Quantity quantity : quantities) {
      fill(table, quantity, count);
      draws.put(quantity, stamp(quantity, count).orElseThrow());
    }
    String description =
        kind == ScenarioKind.JOINT
            ? "Drawn together from both generators, with seeds "
                + seeds.get(Quantity.DEMAND)
                + " and "
                + seeds.get(Quantity.BUY_PRICE)
            : DESCRIPTION + seeds.get(quantities.get(0));
    return new ScenarioSets.Content(
        kind, table.build(), description + ".", new Provenance(draws, ""));
  }

  /** Numbers are rounded to a kWh and a cent, which keeps the files short and easy to read. */
  private ScenarioTable.Builder fill(ScenarioTable.Builder table, Quantity quantity, int count) {
    if (quantity == Quantity.DEMAND) {
      double[][] rows = demand.orElseThrow().draw(Sampler.CASE_STREAM, count);
      return fill(table, quantity, rows, value -> Math.rint(value * 1000) / 1000);
    }
    PriceSampler sampler = prices.orElseThrow();
    double[][] rows = sampler.scenarios(count);
    DoubleUnaryOperator cents = value -> Math.rint(value * 100) / 100;
    fill(table, Quantity.BUY_PRICE, rows, cents);
    return fill(table, Quantity.SELL_PRICE, rows, cents.compose(sampler::sellPrice));
  }

  private ScenarioTable.Builder fill(
      ScenarioTable.Builder table, Quantity quantity, double[][] rows, DoubleUnaryOperator stored) {
    for (int c = 0; c < cells.size(); c++) {
      int cell = c;
      table.column(
          quantity,
          cells.get(c),
          Arrays.stream(rows).mapToDouble(row -> row[cell]).map(stored).toArray());
    }
    return table;
  }

  private static ScenarioTable.Builder start(int count) {
    double[] probabilities = new double[count];
    Arrays.fill(probabilities, 1.0 / count);
    return ScenarioTable.builder(
        IntStream.rangeClosed(1, count).mapToObj(s -> "s" + s).toList(), probabilities);
  }
}
