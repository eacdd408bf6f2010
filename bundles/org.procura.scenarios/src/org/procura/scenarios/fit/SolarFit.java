package org.procura.scenarios.fit;

import java.util.Arrays;
import java.util.List;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.DemandCell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Observation;
import org.procura.model.refit.Refit;
import org.procura.scenarios.Generators;

/** The solar output of each cell: the mean of a history of production. */
public final class SolarFit implements HistoryFit {
  private final UsableHistory history;
  private final double[] output;

  /**
   * Takes the means.
   *
   * @throws Refusal if the history lacks a season of the horizon
   */
  public SolarFit(List<Observation> observed, DatedHorizon frame) {
    history = UsableHistory.of(observed);
    LoadProfile profile = new LoadProfile(history.cells(), frame);
    double weighted =
        profile.factors().entrySet().stream()
            .mapToDouble(year -> year.getValue() * profile.count(year.getKey()))
            .sum();
    output = profile.energies(weighted / history.cells().size());
  }

  @Override
  public List<String> summary() {
    return List.of(
        "Solar output: "
            + Figures.energy(Arrays.stream(output).sum())
            + " over the horizon, the mean of "
            + history.span().words());
  }

  @Override
  public List<String> notes() {
    return history.notes();
  }

  @Override
  public void applyTo(ProcurementCase root) {
    Refit.prepare(new Generators(root).demand());
    List<DemandCell> cells =
        CellLists.complete(
            new Generators(root).demand().getCells(),
            Cell.of(root.getHorizon()),
            ProcuraFactory.eINSTANCE::createDemandCell);
    for (int c = 0; c < output.length; c++) {
      cells.get(c).setSolar(output[c]);
    }
  }
}
