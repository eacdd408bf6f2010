package org.procura.sirius.entry;

import org.procura.model.Cases;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.RiskSettings;
import org.procura.model.edit.Names;
import org.procura.model.meta.Field;
import org.procura.solving.translate.Caution;
import org.procura.ui.FieldWords;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.form.CautionField;

/** The risk settings, each by the name of its feature, and the caution that stands for one. */
public final class RiskEntries {
  private static final String CAUTION = "caution";

  private RiskEntries() {}

  static Entry of(RiskSettings risk, String key) {
    return key.equals(CAUTION) ? caution(risk) : Entry.field(risk, field(key).feature());
  }

  /** Such as "Reliability α". */
  public static String label(RiskSettings risk, String key) {
    if (key.equals(CAUTION)) {
      return "Caution (%)";
    }
    FieldWords words = new FieldWords(field(key), Cases.of(risk));
    return words.label()
        + (words.unit().label().isEmpty() ? "" : " (" + words.unit().label() + ")");
  }

  public static String meaning(String key) {
    return key.equals(CAUTION)
        ? Caution.BEFORE + " this much more on average. It sets λ."
        : Names.clean(field(key).help());
  }

  /** Whether the chosen model has a use for a setting, or it has a value all the same. */
  public static boolean applies(RiskSettings risk, String key) {
    return switch (key) {
      case "reliability" -> risk.getModel() == PlanningModel.CHANCE;
      case "guarantee" -> risk.getModel() == PlanningModel.CHANCE || risk.isGuarantee();
      case "pairs" ->
          risk.getModel() == PlanningModel.TWO_STAGE && Cases.of(risk).getScenarioSets().size() > 1;
      default -> true;
    };
  }

  private static Field field(String key) {
    return Field.of(Literals.RISK_SETTINGS, Literals.RISK_SETTINGS.getEStructuralFeature(key))
        .orElseThrow();
  }

  private static Entry caution(RiskSettings risk) {
    return Caution.of(Cases.of(risk))
        .map(
            caution ->
                new Entry(
                    LocaleNumbers.current()
                        .format(CautionField.percent(caution.premium(risk.getCostWeight()))),
                    typed -> {
                      double weight = caution.lambda(CautionField.read(typed, caution) / 100);
                      return () -> risk.setCostWeight(weight);
                    }))
        .orElse(Entry.fixed("no price risk"));
  }
}
