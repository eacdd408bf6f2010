package org.procura.solving.translate;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.source.SigningChoice;

/** The two ways of leaning on the market that a plan is set beside, and the words for each. */
public enum Baseline {
  /** What the buyer can still choose: the deals and own plants stay, and no offer is signed. */
  NO_NEW_OFFERS("No new offers"),

  /**
   * What a buyer who had never hedged would pay: there is no deal either. A plant behind the meter
   * still runs, since it does so whatever is bought.
   */
  ALL_ON_THE_MARKET("All on the market");

  private final String label;

  Baseline(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether this baseline does without a source. */
  public boolean drops(Source source) {
    return source instanceof Offer && (this == ALL_ON_THE_MARKET || !Deals.isDeal(source));
  }

  /** The case's problem, in which a solver can choose only what this baseline keeps. */
  public Problem restrict(ProcurementCase root, Problem problem) {
    List<Source> sources = SourceKinds.sources(root);
    return problem.withSources(
        IntStream.range(0, sources.size())
            .mapToObj(
                index ->
                    drops(sources.get(index))
                        ? problem.sources().get(index).with(SigningChoice.EXCLUDED)
                        : problem.sources().get(index))
            .toList());
  }

  /** What is left of a plan, whose own plants run as planned. The market balances it. */
  public Plan restOf(ProcurementCase root, Plan plan) {
    return keeping(root, plan.decisions()::get);
  }

  /** The plan in which no plant runs that need not. The market balances it. */
  public Plan least(ProcurementCase root, Problem problem) {
    return keeping(root, index -> problem.sources().get(index).sizes().least());
  }

  private Plan keeping(ProcurementCase root, IntFunction<Values> sizes) {
    List<Source> sources = SourceKinds.sources(root);
    return new Plan(
        sources.stream().map(source -> source instanceof Offer && !drops(source)).toList(),
        IntStream.range(0, sources.size())
            .mapToObj(
                index ->
                    drops(sources.get(index))
                        ? Values.filled(sizes.apply(index).size(), 0)
                        : sizes.apply(index))
            .toList(),
        Optional.empty());
  }
}
