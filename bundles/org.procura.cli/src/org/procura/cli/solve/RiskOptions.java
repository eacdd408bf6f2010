package org.procura.cli.solve;

import org.procura.model.ProcurementCase;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;
import picocli.CommandLine.Option;

/** The options that replace a case's risk settings for one command. */
public final class RiskOptions {
  @Option(names = "--alpha", paramLabel = "A", description = "Reliability, above 0 and at most 1.")
  Double alpha;

  @Option(
      names = "--beta",
      paramLabel = "B",
      description = "Share of years for which the budget figure is enough, between 0 and 1.")
  Double beta;

  @Option(
      names = "--lambda",
      paramLabel = "L",
      description = "Weight of an average year against a bad one: 1 is no caution, and 0 the most.")
  Double lambda;

  @Option(
      names = "--max-contracts",
      paramLabel = "K",
      description = "The most offers and deals in a plan.")
  Integer maxContracts;

  @Option(
      names = "--guarantee",
      negatable = true,
      description =
          "Certify, with 99%% confidence, that the reliability is at least alpha for the case's demand generator. Default: as the case says.")
  Boolean guarantee;

  /** A model that is null is left to the case. */
  public RunRequest toRequest(ProcurementCase root, SolveOptions options, Model model) {
    return RunRequest.of(
        root.getRisk(),
        new RiskOverrides(alpha, beta, lambda, maxContracts),
        options,
        model,
        guarantee);
  }
}
