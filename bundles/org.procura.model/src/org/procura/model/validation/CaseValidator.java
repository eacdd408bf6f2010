package org.procura.model.validation;

import java.util.List;
import org.procura.model.ProcurementCase;
import org.procura.model.validation.dated.DateRule;
import org.procura.model.validation.dated.DeliveredRule;
import org.procura.model.validation.dated.HedgePolicyRule;
import org.procura.model.validation.finding.Finding;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;
import org.procura.model.validation.rules.CalendarCheckRule;
import org.procura.model.validation.rules.CellsRule;
import org.procura.model.validation.rules.CommitmentRule;
import org.procura.model.validation.rules.FieldsRule;
import org.procura.model.validation.rules.GroupsRule;
import org.procura.model.validation.rules.HorizonRule;
import org.procura.model.validation.rules.NamesRule;
import org.procura.model.validation.rules.OutliersRule;
import org.procura.model.validation.rules.SettingsRule;
import org.procura.model.validation.rules.SourcesRule;
import org.procura.model.validation.scenarios.DemandGeneratorRule;
import org.procura.model.validation.scenarios.MadeForRule;
import org.procura.model.validation.scenarios.PriceGeneratorRule;
import org.procura.model.validation.scenarios.ProbabilityRule;
import org.procura.model.validation.scenarios.ReachRule;
import org.procura.model.validation.scenarios.RealisedYearRule;
import org.procura.model.validation.scenarios.ScenarioNumbersRule;
import org.procura.model.validation.scenarios.ScenarioSetsRule;
import org.procura.model.validation.scenarios.ShapesRule;
import org.procura.model.validation.scenarios.ShocksRule;

/** Runs every rule on a case. A case without errors can be solved. */
public final class CaseValidator {
  private static final List<ValidationRule> RULES =
      List.of(
          new SettingsRule(),
          new FieldsRule(),
          new HorizonRule(),
          new NamesRule(),
          new CellsRule(),
          new SourcesRule(),
          new GroupsRule(),
          new ShapesRule(),
          new CommitmentRule(),
          new ScenarioSetsRule(),
          new ProbabilityRule(),
          new ScenarioNumbersRule(),
          new CalendarCheckRule(),
          new MadeForRule(),
          new DemandGeneratorRule(),
          new PriceGeneratorRule(),
          new RealisedYearRule(),
          new DateRule(),
          new DeliveredRule(),
          new HedgePolicyRule(),
          new OutliersRule(),
          new ReachRule(),
          new ShocksRule());

  private CaseValidator() {}

  public static List<Finding> validate(ProcurementCase root) {
    Findings findings = new Findings();
    RULES.forEach(rule -> rule.check(root, findings));
    return findings.toList();
  }

  public static List<Finding> errors(ProcurementCase root) {
    Findings findings = new Findings();
    RULES.stream().filter(rule -> !rule.onlyWarns()).forEach(rule -> rule.check(root, findings));
    return findings.toList().stream().filter(Finding::error).toList();
  }

  /** The warnings that the horizon reaches further than the histories behind it are long. */
  public static List<Finding> overreach(ProcurementCase root) {
    Findings findings = new Findings();
    new ReachRule().check(root, findings);
    return findings.toList();
  }

  /** The errors and warnings that an edit has brought into a case. */
  public static List<Finding> broughtBy(ProcurementCase before, ProcurementCase after) {
    List<String> known = validate(before).stream().map(Finding::message).toList();
    return validate(after).stream().filter(finding -> !known.contains(finding.message())).toList();
  }
}
