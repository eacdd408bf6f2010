package org.procura.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.procura.planning.Formulation;
import org.procura.planning.Model;
import org.procura.planning.SolveOptions;
import org.procura.solver.Backend;

/** All that one solve needs besides its case. */
public record RunRequest(RiskOverrides risk, SolveOptions options) {
  public static final RunRequest DEFAULT = new RunRequest(RiskOverrides.NONE, SolveOptions.DEFAULT);

  /** The request for another process, without its start plan and model file. */
  public Properties toProperties() {
    Properties values = new Properties();
    put(values, "alpha", risk.alpha());
    put(values, "beta", risk.beta());
    put(values, "lambda", risk.lambda());
    put(values, "maxContracts", risk.maxContracts());
    put(values, "model", options.model().keyword());
    put(values, "formulation", options.formulation().keyword());
    put(values, "gap", options.gap());
    put(values, "timeLimit", options.timeLimit());
    put(values, "solver", options.backend().name());
    put(values, "solverFolder", options.backend().folder().map(Path::toAbsolutePath).orElse(null));
    return values;
  }

  public static RunRequest fromProperties(Properties values) {
    return new RunRequest(
        new RiskOverrides(
            get(values, "alpha", Double::valueOf),
            get(values, "beta", Double::valueOf),
            get(values, "lambda", Double::valueOf),
            get(values, "maxContracts", Integer::valueOf)),
        SolveOptions.DEFAULT
            .withModel(get(values, "model", Model::parse))
            .withFormulation(get(values, "formulation", Formulation::parse))
            .withGap(get(values, "gap", Double::valueOf))
            .withTimeLimit(get(values, "timeLimit", Double::valueOf))
            .withBackend(
                new Backend(
                    values.getProperty("solver"),
                    Optional.ofNullable(values.getProperty("solverFolder")).map(Path::of))));
  }

  private static void put(Properties values, String key, Object value) {
    if (value != null) {
      values.setProperty(key, value.toString());
    }
  }

  private static <T> T get(Properties values, String key, Function<String, T> parser) {
    return values.containsKey(key) ? parser.apply(values.getProperty(key)) : null;
  }
}
