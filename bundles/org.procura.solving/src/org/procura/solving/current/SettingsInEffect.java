package org.procura.solving.current;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.procura.base.text.Figures;
import org.procura.model.RiskSettings;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.problem.Model;
import org.procura.solving.translate.ProblemTranslation;

/**
 * The settings that a run may choose for itself, as they take effect. One that a case leaves unset
 * has its default here, so it never matches another value.
 *
 * @param model its keyword
 * @param guarantee whether the chance model is to be certified; the others ignore it
 * @param seed present where the scenarios are drawn anew, which no case asks for by itself
 */
record SettingsInEffect(
    String model,
    OptionalDouble alpha,
    double beta,
    double lambda,
    OptionalInt maxContracts,
    boolean guarantee,
    OptionalLong seed) {
  static SettingsInEffect of(RiskSettings risk, OptionalLong seed) {
    return new SettingsInEffect(
        ProblemTranslation.model(risk).keyword(),
        risk.isSetReliability() ? OptionalDouble.of(risk.getReliability()) : OptionalDouble.empty(),
        risk.getConfidence(),
        risk.getCostWeight() + 0.0,
        risk.isSetMaxContracts() ? OptionalInt.of(risk.getMaxContracts()) : OptionalInt.empty(),
        risk.isGuarantee(),
        seed);
  }

  static SettingsInEffect of(Result result) {
    RunSettings used = result.getSettings();
    return new SettingsInEffect(
        String.valueOf(result.getModel()),
        used.isSetReliability() ? OptionalDouble.of(used.getReliability()) : OptionalDouble.empty(),
        used.getConfidence(),
        used.getCostWeight() + 0.0,
        used.isSetMaxContracts() ? OptionalInt.of(used.getMaxContracts()) : OptionalInt.empty(),
        result.getGuarantee() != null,
        used.isSetSeed() ? OptionalLong.of(used.getSeed()) : OptionalLong.empty());
  }

  boolean has(Model other) {
    return other.keyword().equals(model);
  }

  SettingsInEffect withModel(String other) {
    return new SettingsInEffect(other, alpha, beta, lambda, maxContracts, guarantee, seed);
  }

  SettingsInEffect withAlpha(OptionalDouble other) {
    return new SettingsInEffect(model, other, beta, lambda, maxContracts, guarantee, seed);
  }

  SettingsInEffect withGuarantee(boolean other) {
    return new SettingsInEffect(model, alpha, beta, lambda, maxContracts, other, seed);
  }

  /** Names each setting of a run that is not the case's, such as "λ = 1 where the case has 0.5". */
  List<String> against(SettingsInEffect wanted) {
    List<String> all = new ArrayList<>();
    if (!model.equals(wanted.model)) {
      all.add(
          where("the model \"" + Model.label(model) + '"', '"' + Model.label(wanted.model) + '"'));
    }
    if (!alpha.equals(wanted.alpha)) {
      all.add(
          where(
              alpha.isPresent() ? "α = " + Figures.exact(alpha.getAsDouble()) : "no α",
              wanted.alpha.isPresent() ? Figures.exact(wanted.alpha.getAsDouble()) : "none"));
    }
    if (beta != wanted.beta) {
      all.add(where("β = " + Figures.exact(beta), Figures.exact(wanted.beta)));
    }
    if (lambda != wanted.lambda) {
      all.add(where("λ = " + Figures.exact(lambda), Figures.exact(wanted.lambda)));
    }
    int most = maxContracts.orElse(Integer.MAX_VALUE);
    if (most != wanted.maxContracts.orElse(Integer.MAX_VALUE)) {
      all.add(
          where(
              maxContracts.isPresent() ? "a contract limit of " + most : "no contract limit",
              wanted.maxContracts.isPresent()
                  ? Integer.toString(wanted.maxContracts.getAsInt())
                  : "none"));
    }
    if (guarantee != (wanted.guarantee && wanted.has(Model.CHANCE))) {
      all.add(guarantee ? where("a guarantee", "none") : where("no guarantee", "one"));
    }
    if (!seed.equals(wanted.seed)) {
      all.add(where(scenarios(seed), scenarios(wanted.seed)));
    }
    return all;
  }

  static String where(String used, String wanted) {
    return used + " where the case has " + wanted;
  }

  private static String scenarios(OptionalLong seed) {
    return seed.isPresent() ? "scenarios drawn with seed " + seed.getAsLong() : "its own scenarios";
  }
}
