package org.procura.ui.form;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Labels;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.RiskSettings;
import org.procura.model.meta.Field;
import org.procura.report.Ink;
import org.procura.ui.session.CaseSession;

/** How the case is solved, with only those settings that its model has, each in plain words. */
final class RiskForm {
  private RiskForm() {}

  static void fill(Form form, CaseSession session, RiskSettings risk) {
    FormTarget target = form.target();
    FieldRows rows = new FieldRows(form, risk, true);
    form.choice(
        "Model",
        PlanningModel.VALUES,
        Labels::of,
        risk::getModel,
        model -> target.edit("Set Model", () -> risk.setModel(model)));
    form.problems(risk, Literals.RISK_SETTINGS__MODEL);
    form.note(() -> meaning(risk.getModel()), Ink.MUTED);
    form.onlyWhile(
        () ->
            risk.getModel() == PlanningModel.CHANCE
                || hasError(target, Literals.RISK_SETTINGS__RELIABILITY),
        () -> {
          rows.add(
              Literals.RISK_SETTINGS__RELIABILITY,
              "The chance that supply covers demand in every period and block at once. At 0.95, one year in twenty may fall short somewhere.");
          form.check(
              "Guarantee the reliability",
              risk::isGuarantee,
              on -> target.edit("Set Guarantee", () -> risk.setGuarantee(on)));
          form.problems(risk, Literals.RISK_SETTINGS__GUARANTEE);
          form.note(
              "Buys enough that the reliability is at least α, with 99% confidence. That holds for the demand generator; real years may differ.");
        });
    CautionField.add(form, session, risk);
    rows.add(
        Literals.RISK_SETTINGS__COST_WEIGHT,
        "1 minimises the expected bill, 0 the bill of a bad year, and 0.5 weighs both alike.");

    rows.add(
        Literals.RISK_SETTINGS__CONFIDENCE,
        "Where bad years begin. At 0.95, a bad year is the mean of the dearest 5% of years (CVaR).");
    for (Field field : Field.of(risk.eClass())) {
      if (!form.showsProblemsOf(field.feature())) {
        form.onlyWhile(
            () ->
                field.feature() != Literals.RISK_SETTINGS__PAIRS
                    || hasError(target, field.feature())
                    || risk.getModel() == PlanningModel.TWO_STAGE
                        && target.root().getScenarioSets().size() > 1,
            () -> rows.add(field));
      }
    }
  }

  private static boolean hasError(FormTarget target, EStructuralFeature feature) {
    return target.findings().stream().anyMatch(finding -> finding.feature() == feature);
  }

  private static String meaning(PlanningModel model) {
    return switch (model) {
      case CHANCE -> "All demand is bought in advance.";
      case TWO_STAGE -> "Some is fixed in advance, and the market takes the rest as it comes.";
      case DETERMINISTIC -> "It plans for mean demand at mean prices, and ignores risk.";
    };
  }
}
