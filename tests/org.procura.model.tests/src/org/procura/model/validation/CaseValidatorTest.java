package org.procura.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.SmallCase;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.Finding;

/** Each rule names the element and the cause. */
class CaseValidatorTest {
  private final ProcurementCase root = SmallCase.create();
  private final Contract offer = Cases.all(root, Contract.class).get(0);

  private void expect(String... messages) {
    assertEquals(
        List.of(messages), CaseValidator.validate(root).stream().map(Finding::message).toList());
    assertEquals(
        CaseValidator.validate(root).stream().filter(Finding::error).toList(),
        CaseValidator.errors(root));
  }

  @Test
  void negativePricesAndDemandAreFine() {
    offer.getTerms().get(0).setPrice(-5);
    SmallCase.set(root, Quantity.DEMAND, 0, -3);
    SmallCase.set(root, Quantity.SELL_PRICE, 0, -7);
    expect();
  }

  @Test
  void contractTerms() {
    offer.getTerms().get(0).unsetPrice();
    offer.getTerms().get(1).setMinimum(37);
    offer.getTerms().get(2).setMaximum(-1);
    offer.getTerms().get(3).setPrice(1e12);
    expect(
        "Contract \"Offer A\", 2027-01 F1: the price is missing",
        "Contract \"Offer A\", 2027-01 F2: the minimum (37 MWh) is above the maximum (36 MWh)",
        "Contract \"Offer A\", 2027-02 F1: the maximum (-1) is negative",
        "Contract \"Offer A\", 2027-02 F2: the price must lie within ±1,000,000,000");
  }

  @Test
  void missingAndRepeatedCells() {
    offer.getTerms().remove(2);
    Cases.all(root, ProductionUnit.class)
        .get(0)
        .getTerms()
        .get(1)
        .setBlock(root.getHorizon().getBlocks().get(0));
    expect(
        "Contract \"Offer A\": the cell 2027-02 F1 is missing",
        "Production unit \"Engine\", 2027-01 F1: this cell is given twice",
        "Production unit \"Engine\": the cell 2027-01 F2 is missing");
  }

  @Test
  void duplicateNames() {
    Cases.all(root, Contract.class).get(1).setName("Offer A");
    Cases.all(root, ProductionUnit.class).get(0).setName("Offer A");
    expect("Contract \"Offer A\": duplicate name: another contract has it too");
  }

  @Test
  void probabilities() {
    ScenarioSet set = SmallCase.scenarios(root);
    set.setTable(set.getTable().edit().probability(0, 0.2).build());
    expect("Scenario set \"Scenarios\": the probabilities sum to 0.95, not to 1");
    set.setTable(set.getTable().edit().probability(0, -0.25).probability(1, 1).build());
    expect(
        "Scenario set \"Scenarios\": in scenario \"low\", the probability must be from 0 to 1, not -0.25");
    set.setTable(
        set.getTable()
            .edit()
            .probability(0, 0.333333)
            .probability(1, 0.333333)
            .probability(2, 0.333333)
            .build());
    expect();
  }

  @Test
  void scenarioNumbers() {
    SmallCase.set(root, Quantity.DEMAND, 2, Double.NaN);
    SmallCase.set(root, Quantity.SELL_PRICE, 0, 60);
    SmallCase.set(root, Quantity.SELL_PRICE, 1, 60);
    expect(
        "Scenario set \"Scenarios\": in scenario \"high\", 2027-01 F1, the demand is missing",
        "Scenario set \"Scenarios\": in scenario \"low\", 2027-01 F1, the sell price (60) is above the buy price (50.5) (and 1 more fault)");
  }

  @Test
  void scenarioSets() {
    ScenarioEdits.addSet(root, ScenarioKind.DEMAND, SmallCase.scenarios(root).getTable());
    expect(
        "Scenario set \"Demand scenarios\": \"Scenarios\" gives demand already. Keep one of the two");
    root.getScenarioSets().remove(0);
    expect("Market: no scenario set gives its prices");
  }

  @Test
  void settings() {
    root.getRisk().setReliability(0);
    root.getRisk().setConfidence(1);
    root.getRisk().setCostWeight(1.5);
    root.getRisk().setMaxContracts(-1);
    expect(
        "Risk settings: the reliability (alpha) must be above 0 and at most 1, not 0",
        "Risk settings: the confidence (beta) must be above 0 and below 1, not 1",
        "Risk settings: the cost weight (lambda) must be from 0 to 1, not 1.5",
        "Risk settings: the contract limit (max_contracts) must be 0 or more, not -1");
  }

  @Test
  void tooManyForcedContractsAreAWarning() {
    Cases.all(root, Contract.class)
        .forEach(contract -> contract.setCommitment(Commitment.MUST_SIGN));
    root.getRisk().setMaxContracts(1);
    expect(
        "Risk settings: no plan exists, because 2 offers must be in the plan and the limit is 1");
    assertEquals(List.of(), CaseValidator.errors(root));
  }
}
