package org.procura.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

/**
 * What is decided in advance. The lists follow the order of the problem's sources.
 *
 * @param signed true for the offers that are signed, and false for all that is no offer
 * @param decisions of each source: its MWh in each cell, or its one size
 * @param trades absent where the market balances each scenario once it is known
 */
public record Plan(List<Boolean> signed, List<Values> decisions, Optional<Trades> trades) {
  /** The MWh that are bought and sold on the market in each cell. */
  public record Trades(Values purchase, Values sale) {}

  public Plan {
    signed = List.copyOf(signed);
    decisions = List.copyOf(decisions);
  }

  public boolean twoStage() {
    return trades.isEmpty();
  }

  /** The same decisions, with these trades made in advance. */
  public Plan trading(Values purchase, Values sale) {
    return new Plan(signed, decisions, Optional.of(new Trades(purchase, sale)));
  }

  /** Whether it has the decisions of this problem's sources and cells. */
  public boolean fits(Problem problem) {
    List<SourceTerms> sources = problem.sources();
    return signed.size() == sources.size()
        && decisions.size() == sources.size()
        && IntStream.range(0, sources.size())
            .allMatch(index -> decisions.get(index).size() == sources.get(index).sizes().count())
        && trades.stream()
            .flatMap(both -> Stream.of(both.purchase(), both.sale()))
            .allMatch(values -> values.size() == problem.cells().size());
  }

  /** Whether it signs what a problem requires and nothing that it excludes, one source aside. */
  public boolean keepsCommitments(Problem problem, int except) {
    return IntStream.range(0, signed.size())
        .filter(index -> index != except && problem.sources().get(index).signing().isPresent())
        .noneMatch(
            index ->
                problem.sources().get(index).commitment()
                    == (signed.get(index) ? SigningChoice.EXCLUDED : SigningChoice.MUST_SIGN));
  }

  /** The energy in each cell that is the same in every scenario, and so stands against demand. */
  public Values supply(Problem problem) {
    double[] supply = new double[problem.cells().size()];
    for (int index = 0; index < decisions.size(); index++) {
      SourceTerms source = problem.sources().get(index);
      for (int cell = 0; source.isCertain() && cell < supply.length; cell++) {
        supply[cell] +=
            source.delivery().amounts().get(cell)
                * decisions.get(index).get(source.sizes().decision(cell));
      }
    }
    trades.ifPresent(
        both ->
            Arrays.setAll(
                supply, cell -> supply[cell] + both.purchase().get(cell) - both.sale().get(cell)));
    return Values.of(supply);
  }
}
