package org.procura.solving.fresh;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.scenarios.DemandSampler;

/** Equally likely years of demand, made on request so that a large sample takes no memory. */
record DemandYears(int size, IntFunction<double[]> year) {
  static DemandYears drawn(DemandSampler sampler, long stream, int size) {
    return new DemandYears(
        size,
        index -> {
          double[] values = new double[sampler.cells()];
          sampler.draw(stream, index, values);
          return values;
        });
  }

  static DemandYears of(List<DemandScenario> scenarios) {
    return new DemandYears(scenarios.size(), index -> scenarios.get(index).demand().toArray());
  }

  Stream<double[]> years() {
    return IntStream.range(0, size).mapToObj(year);
  }

  /** The number of years in which no cell falls short. */
  int coveredBy(Values supply) {
    return (int) years().filter(demand -> covers(supply, demand)).count();
  }

  private static boolean covers(Values supply, double[] demand) {
    for (int cell = 0; cell < demand.length; cell++) {
      if (demand[cell] > supply.get(cell) + PlanStatistics.COVER_TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}
