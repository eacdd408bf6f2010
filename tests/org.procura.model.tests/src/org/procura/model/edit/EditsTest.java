package org.procura.model.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Contract;
import org.procura.model.DemandCell;
import org.procura.model.Horizon;
import org.procura.model.NamedElement;
import org.procura.model.Period;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.SmallCase;
import org.procura.model.io.Fingerprint;
import org.procura.model.kind.contract.ContractKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;

/** Edits keep a case whole. */
class EditsTest {
  private final ProcurementCase root = SmallCase.create();

  @Test
  void aNewSourceSuitsTheGeneratorUntilScenariosAreDrawn() {
    root.getScenarioSets().clear();
    root.getConsumer().setGenerator(ProcuraFactory.eINSTANCE.createDemandGenerator());
    for (Cell cell : Cell.of(root.getHorizon())) {
      DemandCell expected = cell.assign(ProcuraFactory.eINSTANCE.createDemandCell());
      expected.setMean(3000);
      root.getConsumer().getGenerator().getCells().add(expected);
    }
    assertEquals(1500, new TypicalValues(root).volume(0.5));
  }

  @Test
  void aNewPeriodFollowsTheLastAndCopiesItsNumbers() {
    Cases.all(root, Contract.class).get(0).getTerms().get(3).setPrice(99);

    Period march = HorizonEdits.addPeriod(root, null);

    Cell cell = new Cell(march, root.getHorizon().getBlocks().get(1));
    assertEquals("2027-03 F2", cell.label());
    assertEquals(
        99, Cell.index(Cases.all(root, Contract.class).get(0).getTerms()).get(cell).getPrice());
    assertArrayEquals(
        new double[] {109, 110, 111},
        SmallCase.scenarios(root).getTable().column(Quantity.DEMAND, cell.key()));
  }

  @Test
  void addingAndRemovingABlockLeavesNoTrace() {
    String before = Fingerprint.of(root);
    ElementEdits.delete(HorizonEdits.addBlock(root, root.getHorizon().getBlocks().get(0)));
    assertEquals(before, Fingerprint.of(root));
  }

  @Test
  void splittingJointScenariosKeepsTheirNumbers() {
    ScenarioTable joint = SmallCase.scenarios(root).getTable();
    ScenarioEdits.addSet(root, ScenarioEdits.nextKind(root).orElseThrow());
    for (Quantity quantity : Quantity.values()) {
      List<CellKey> cells = Cell.keys(root.getHorizon());
      assertArrayEquals(
          joint.rows(quantity, cells),
          Cases.setWith(root, quantity).orElseThrow().getTable().rows(quantity, cells));
    }
    assertEquals(Optional.empty(), ScenarioEdits.nextKind(root));
    assertEquals(List.of(), CaseValidator.validate(root));
  }

  @Test
  void anySequenceOfEditsKeepsTheCaseValid() {
    Random random = new Random(7);
    for (int step = 0; step < 300; step++) {
      List<NamedElement> elements = Cases.all(root, NamedElement.class);
      NamedElement element = elements.get(random.nextInt(elements.size()));
      int action = random.nextInt(5);
      if (element instanceof ScenarioSet set) {
        ScenarioEdits.addScenarios(set, 1 + action);
      } else if (action < 2 && ElementEdits.canDuplicate(element) && elements.size() < 20) {
        ElementEdits.duplicate(element);
      } else if (action == 2 && element.eContainer() instanceof Horizon) {
        HorizonEdits.move(element, random.nextInt(5) - 2);
      } else if (action == 3) {
        ElementEdits.rename(element, " name\u0007\t" + step);
      } else {
        ElementEdits.delete(element);
        new SourcePrice(SourceEdits.add(root, new ContractKind())).set(50);
        ElementEdits.delete(Cases.all(root, Contract.class).get(0));
      }
      assertEquals(
          List.of(),
          CaseValidator.validate(root).stream().map(Finding::message).toList(),
          "step " + step);
      for (Contract contract : Cases.all(root, Contract.class)) {
        assertEquals(
            Cell.of(root.getHorizon()), contract.getTerms().stream().map(Cell::of).toList());
      }
    }
  }
}
