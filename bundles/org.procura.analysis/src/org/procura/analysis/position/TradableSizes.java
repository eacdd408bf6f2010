package org.procura.analysis.position;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.solving.current.SolvedCase;

/**
 * Rounds the sizes of a plan to what can be traded: whole kW, kWh or thousandths of the load. A
 * size is rounded the other way where the nearest would break a limit, and keeps more digits where
 * both would.
 */
final class TradableSizes {
  private static final List<Integer> DECIMALS = List.of(3, 4, 6);

  /** Drops the solver's noise, which would otherwise be rounded up to a whole unit. */
  private static final int EXACT = 7;

  private TradableSizes() {}

  /** A copy of the result in which these offers are rounded. Its costs stay as they were. */
  static Result of(SolvedCase solved, List<SourcePlan> offers) {
    Result result = EcoreUtil.copy(solved.result());
    Function<Result, List<String>> broken = solved.limits();
    for (SourcePlan offer : offers) {
      round(offer, result, solved.result().getSources().indexOf(offer), broken);
    }
    return result;
  }

  private static void round(
      SourcePlan exact, Result result, int place, Function<Result, List<String>> broken) {
    // A contract's volume covers demand, which must stay covered.
    List<RoundingMode> modes =
        exact.isSetSize()
            ? List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)
            : List.of(RoundingMode.UP);
    for (int decimals : DECIMALS) {
      for (RoundingMode mode : modes) {
        SourcePlan own = EcoreUtil.copy(exact);
        if (own.isSetSize()) {
          own.setSize(rounded(own.getSize(), decimals, mode));
        } else {
          IntStream.range(0, own.getEnergy().size())
              .forEach(
                  cell ->
                      own.getEnergy()
                          .set(cell, rounded(own.getEnergy().get(cell), decimals, mode)));
        }
        result.getSources().set(place, own);
        if (EcoreUtil.equals(own, exact)
            || (!own.isSetSize() || own.getSize() > 0) && broken.apply(result).isEmpty()) {
          return;
        }
      }
    }
    result.getSources().set(place, EcoreUtil.copy(exact));
  }

  private static double rounded(double size, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(size)
        .setScale(EXACT, RoundingMode.HALF_EVEN)
        .setScale(decimals, mode)
        .doubleValue();
  }
}
