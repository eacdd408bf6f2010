package org.procura.model.kind.charge;

import java.util.List;
import java.util.Optional;
import org.procura.base.Values;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.source.Tariff;
import org.procura.problem.steps.Year;

/**
 * The bill of one charge.
 *
 * @param perMwh the rate on each cell's offtake
 * @param fixed each cell's part of the fixed sums
 */
record ChargeTariff(Values perMwh, Values fixed, List<Peak> peaks) implements Tariff {
  /**
   * A rate on the highest power in some cells.
   *
   * @param perMw what each of those cells bears for one MW of that peak
   */
  record Peak(int[] cells, double[] perMw) {}

  @Override
  public void charge(Year year, SourceTerms.Unit unit) {
    for (int cell = 0; cell < year.cells(); cell++) {
      unit.cost()[cell] =
          fixed.get(cell)
              + (perMwh.get(cell) == 0 ? 0 : perMwh.get(cell) * year.cell(cell).offtake().energy());
    }
    for (Peak peak : peaks) {
      double highest = 0;
      for (int cell : peak.cells()) {
        highest = Math.max(highest, year.cell(cell).peakOfftake());
      }
      for (int place = 0; place < peak.cells().length; place++) {
        unit.cost()[peak.cells()[place]] += peak.perMw()[place] * highest;
      }
    }
  }

  @Override
  public Tariff plus(double change) {
    return new ChargeTariff(
        Values.generate(perMwh.size(), cell -> perMwh.get(cell) + change), fixed, peaks);
  }

  @Override
  public Optional<Values> dueOn(Values offtake) {
    return peaks.isEmpty()
        ? Optional.of(
            Values.generate(
                fixed.size(), cell -> fixed.get(cell) + perMwh.get(cell) * offtake.get(cell)))
        : Optional.empty();
  }
}
