package org.procura.scenarios;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.provenance.Provenance;
import org.procura.model.provenance.Provenance.Draw;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.Finding;

/**
 * Tells which of a case's scenarios came from its generators, and whether from them as they are.
 */
public final class ScenarioLineage {
  /** The quantities that have a generator. */
  public static final List<Quantity> DRAWN = List.of(Quantity.DEMAND, Quantity.BUY_PRICE);

  /** Stands for a generator of which it is known only that it was another. */
  private static final String OTHER = "0";

  private static final int COMPARED = 40;

  /** Draws of one seed are at least this alike after a change to one cell's numbers. */
  private static final double ALIKE = 0.95;

  private final ProcurementCase root;
  private final ScenarioDrawing drawing;

  /** The lineage in a case of any validity. A generator with a fault counts as absent. */
  public ScenarioLineage(ProcurementCase root, List<Finding> findings) {
    this.root = root;
    drawing = new ScenarioDrawing(root, findings);
  }

  /** Whether a quantity's scenarios were drawn, and its generator would now give others. */
  public boolean isStale(Quantity quantity) {
    return draw(quantity)
        .flatMap(then -> drawing.stamp(quantity, then.count()).map(now -> !now.equals(then)))
        .orElse(false);
  }

  /** How a quantity's scenarios were drawn; nothing where they were imported or edited. */
  public Optional<Draw> draw(Quantity quantity) {
    return Cases.setWith(root, quantity)
        .flatMap(
            set ->
                set.getDrawnFrom() == null
                    ? unrecorded(set, quantity)
                    : Optional.ofNullable(Provenance.of(set).draws().get(quantity)));
  }

  /** The provenance of all the case's scenarios together. */
  public Provenance provenance() {
    Map<Quantity, Draw> draws = new EnumMap<>(Quantity.class);
    DRAWN.forEach(quantity -> draw(quantity).ifPresent(draw -> draws.put(quantity, draw)));
    return new Provenance(draws, "");
  }

  /**
   * A set of format 1 says that it was drawn, but not from what, so it is held against new draws. A
   * changed generator moves every scenario, in all cells or in step with the old draws. An edit
   * does not.
   */
  private Optional<Draw> unrecorded(ScenarioSet set, Quantity quantity) {
    ScenarioTable table = Cases.table(set);
    Optional<Draw> current = drawing.stamp(quantity, table.size());
    if (!Objects.toString(set.getDescription(), "").startsWith(ScenarioDrawing.DESCRIPTION)
        || table.size() == 0
        || current.isEmpty()) {
      return Optional.empty();
    }
    ScenarioTable now = drawing.table(quantity, Math.min(COMPARED, table.size()));
    ScenarioTable then = table.select(IntStream.range(0, now.size()).toArray());
    boolean edited = !now.names().equals(then.names());
    boolean changed = false;
    for (Quantity column : Cases.quantities(ScenarioDrawing.kind(quantity))) {
      boolean everywhere = true;
      for (CellKey cell : Cell.keys(root.getHorizon())) {
        double[] one = now.column(column, cell);
        double[] other = then.column(column, cell);
        long moved = IntStream.range(0, one.length).filter(s -> one[s] != other[s]).count();
        boolean mostly = 2 * moved > one.length;
        edited |= moved > 0;
        everywhere &= mostly;
        changed |=
            mostly && one.length > 2 && new PearsonsCorrelation().correlation(one, other) > ALIKE;
      }
      changed |= everywhere;
    }
    return changed
        ? Optional.of(new Draw(table.size(), OTHER))
        : edited ? Optional.empty() : current;
  }
}
