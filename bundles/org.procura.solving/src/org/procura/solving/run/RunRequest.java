package org.procura.solving.run;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.Function;
import org.procura.base.text.Digests;
import org.procura.base.text.Numbers;
import org.procura.model.RiskSettings;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Risk;
import org.procura.solver.backend.Backend;
import org.procura.solving.translate.ProblemTranslation;

/**
 * All that one solve needs besides its case.
 *
 * @param guarantee whether the plan's true reliability must be certified
 * @param seed draws the case's scenarios anew from its generators
 * @param foresight the identifier of a realised year that is known in advance, which makes this the
 *     perfect-information solve
 * @param comparison whether the plan is then compared with others
 */
public record RunRequest(
    RiskOverrides risk,
    SolveOptions options,
    boolean guarantee,
    OptionalLong seed,
    Optional<String> foresight,
    boolean comparison) {
  public static final RunRequest DEFAULT = new RunRequest(RiskOverrides.NONE, SolveOptions.DEFAULT);

  public RunRequest(RiskOverrides risk, SolveOptions options) {
    this(risk, options, false, OptionalLong.empty(), Optional.empty(), false);
  }

  /** A solve as the case itself asks for it: with its model, and its guarantee. */
  public static RunRequest of(RiskSettings settings, SolveOptions options) {
    return of(settings, RiskOverrides.NONE, options, null, null);
  }

  /** The same with overrides; a model or a guarantee that is null is left to the case. */
  public static RunRequest of(
      RiskSettings settings,
      RiskOverrides risk,
      SolveOptions options,
      Model model,
      Boolean guarantee) {
    Model chosen = Objects.requireNonNullElse(model, ProblemTranslation.model(settings));
    return new RunRequest(risk, options.withModel(chosen))
        .withGuarantee(
            Objects.requireNonNullElse(
                guarantee, settings.isGuarantee() && chosen == Model.CHANCE));
  }

  /** The risk settings, seed and guarantee that gave a result. */
  public static RunRequest like(Result result, SolveOptions options) {
    RunSettings used = result.getSettings();
    RiskOverrides risk =
        new RiskOverrides(
            used.isSetReliability() ? used.getReliability() : null,
            used.getConfidence(),
            used.getCostWeight(),
            used.isSetMaxContracts() ? used.getMaxContracts() : Integer.MAX_VALUE);
    RunRequest request = new RunRequest(risk, options).withGuarantee(result.getGuarantee() != null);
    return used.isSetSeed() ? request.withSeed(used.getSeed()) : request;
  }

  public RunRequest withModel(Model other) {
    return new RunRequest(risk, options.withModel(other), guarantee, seed, foresight, comparison);
  }

  public RunRequest withStart(Plan plan) {
    return new RunRequest(risk, options.withStart(plan), guarantee, seed, foresight, comparison);
  }

  public RunRequest withGuarantee(boolean other) {
    return new RunRequest(risk, options, other, seed, foresight, comparison);
  }

  public RunRequest withComparison(boolean other) {
    return new RunRequest(risk, options, guarantee, seed, foresight, other);
  }

  public RunRequest withSeed(long other) {
    return new RunRequest(risk, options, guarantee, OptionalLong.of(other), foresight, comparison);
  }

  public RunRequest withForesight(String year) {
    return new RunRequest(
        risk, options.withModel(Model.DETERMINISTIC), false, seed, Optional.of(year), false);
  }

  /** Equal for two requests that must give the same plan, wherever they run. */
  public String digest(String caseFingerprint, Risk ofCase) {
    Risk all = risk.applyTo(ofCase);
    Properties values =
        new RunRequest(
                new RiskOverrides(all.alpha(), all.beta(), all.lambda(), all.maxContracts()),
                options,
                guarantee,
                seed,
                foresight,
                false)
            .toProperties();
    values.remove("solverFolder");
    MessageDigest digest = Digests.sha256();
    Digests.update(digest, caseFingerprint);
    new TreeSet<>(values.stringPropertyNames())
        .forEach(key -> Digests.update(digest, key + "=" + values.getProperty(key)));
    return HexFormat.of().formatHex(digest.digest());
  }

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
    put(values, "guarantee", guarantee);
    seed.ifPresent(number -> put(values, "seed", number));
    foresight.ifPresent(year -> put(values, "foresight", year));
    put(values, "comparison", comparison ? true : null);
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
                    Optional.ofNullable(values.getProperty("solverFolder")).map(Path::of))),
        Boolean.parseBoolean(values.getProperty("guarantee")),
        values.containsKey("seed")
            ? OptionalLong.of(get(values, "seed", Long::valueOf))
            : OptionalLong.empty(),
        Optional.ofNullable(values.getProperty("foresight")),
        values.containsKey("comparison"));
  }

  private static void put(Properties values, String key, Object value) {
    if (value != null) {
      values.setProperty(
          key, value instanceof Double number ? Numbers.plain(number) : value.toString());
    }
  }

  private static <T> T get(Properties values, String key, Function<String, T> parser) {
    return values.containsKey(key) ? parser.apply(values.getProperty(key)) : null;
  }
}
