package org.procura.solving.translate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.result.Result;
import org.procura.model.result.Statistics;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.problem.Problem;
import org.procura.problem.Scenarios;
import org.procura.problem.ledger.Tail;
import org.procura.scenarios.ScenarioSets;

/**
 * The cost weight λ in a buyer's terms: how much more, on average, one would pay to fix the price
 * of a year.
 *
 * <p>Left open, the mean demand scores λ·mean + (1 − λ)·CVaR, and at a fixed price it scores that
 * price. So the highest fixed price that wins lies (1 − λ)·(CVaR / mean − 1) above the mean.
 *
 * @param most that premium at λ = 0, which is how far the prices of a bad year lie above the mean;
 *     above 0
 */
public record Caution(double most) {
  /** The premium that a new case starts with. It leaves room for a supplier's usual margin. */
  public static final double USUAL = 0.1;

  public static final String BEFORE = "To fix the price of a year, I would pay up to";
  public static final String AFTER = "% more on average";

  /** Prices that vary less than this are certain, and λ says nothing about them. */
  private static final double CERTAIN = 1e-6;

  /** For the prices of a case. Empty while they are missing or certain, or average 0 or less. */
  public static Optional<Caution> of(ProcurementCase root) {
    return of(root, root.getRisk().getConfidence());
  }

  /** The same at another confidence level than the case's. */
  public static Optional<Caution> of(ProcurementCase root, double beta) {
    List<CellKey> cells = Cell.keys(root.getHorizon());
    return Cases.setWith(root, Quantity.BUY_PRICE)
        .map(Cases::table)
        .filter(table -> table.size() > 0)
        .flatMap(
            table ->
                of(
                    root,
                    new ScenarioSets(root).mean(Quantity.DEMAND),
                    table.rows(Quantity.BUY_PRICE, cells),
                    table.probabilities(),
                    beta));
  }

  /** For the prices that a plan was made on. */
  public static Optional<Caution> of(Result result) {
    return Optional.of(result.getStatistics())
        .filter(Statistics::isSetPriceRisk)
        .map(statistics -> new Caution(statistics.getPriceRisk()));
  }

  static Optional<Caution> of(ProcurementCase root, Problem problem) {
    Scenarios scenarios = problem.scenarios();
    return of(
        root,
        scenarios.mean().demand().get(0).demand().toArray(),
        scenarios.prices().stream().map(each -> each.buy().toArray()).toArray(double[][]::new),
        scenarios.priceProbabilities(),
        problem.risk().beta());
  }

  private static Optional<Caution> of(
      ProcurementCase root, double[] demand, double[][] prices, double[] chances, double beta) {
    List<Cell> cells = Cell.of(root.getHorizon());
    CaseDate date = CaseDate.of(root);
    int[] open =
        IntStream.range(0, cells.size())
            .filter(cell -> demand[cell] > 0 && !date.hasBegun(cells.get(cell).period()))
            .toArray();
    double[] costs =
        Arrays.stream(prices)
            .mapToDouble(row -> IntStream.of(open).mapToDouble(c -> demand[c] * row[c]).sum())
            .toArray();
    double all = Arrays.stream(chances).sum();
    double[] weights = Arrays.stream(chances).map(chance -> chance / all).toArray();
    double mean = Values.of(costs).dot(Values.of(weights));
    double most = Tail.of(costs, weights, beta).mean() / mean - 1;
    return mean > 0 && beta > 0 && beta < 1 && most > CERTAIN
        ? Optional.of(new Caution(most))
        : Optional.empty();
  }

  /** The premium that a cost weight stands for, such as 0.05. */
  public double premium(double lambda) {
    return (1 - lambda) * most;
  }

  /**
   * The cost weight for a premium, with the fewest digits that give the premium to 0.01 points. It
   * is 0 for a premium above the most.
   */
  public double lambda(double premium) {
    BigDecimal exact = BigDecimal.valueOf(Math.max(0, Math.min(1, 1 - premium / most)));
    int digits = Math.max(2, (int) Math.ceil(Math.log10(most / 2e-4)));
    return exact.setScale(digits, RoundingMode.HALF_UP).doubleValue();
  }

  /** Such as "5%". */
  public String percent(double lambda) {
    return Figures.percent(premium(lambda), 1);
  }

  /** "To fix the price of a year, I would pay up to 5% more on average." */
  public String sentence(double lambda) {
    return BEFORE + " " + percent(lambda) + AFTER.substring(1) + ".";
  }

  /** Such as "λ = 0.9 (caution 5%)", or the cost weight alone where the prices give no premium. */
  public static String beside(double lambda, Optional<Caution> caution) {
    return "λ = "
        + Figures.exact(lambda)
        + caution.map(each -> " (caution " + each.percent(lambda) + ")").orElse("");
  }
}
