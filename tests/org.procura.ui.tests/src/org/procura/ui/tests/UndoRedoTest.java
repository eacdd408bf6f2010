package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.enter;
import static org.procura.ui.tests.Widgets.key;
import static org.procura.ui.tests.Widgets.pick;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.withDialog;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioSet;
import org.procura.model.Supply;
import org.procura.model.edit.SourcePrice;
import org.procura.model.io.CaseFiles;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;

/** Every command of the editor, through do, undo and redo. */
class UndoRedoTest {
  @RegisterExtension final Bench bench = new Bench();
  private CaseSession session;
  private ProcurementCase root;

  @BeforeEach
  void open() throws Exception {
    session = bench.open(Bench.reference("tiny"));
    root = session.root();
  }

  /**
   * Does one thing, which must be one command, and takes it back and forth through the Edit menu.
   */
  private void check(String label, Executable action, BooleanSupplier done) throws Throwable {
    ProcurementCase before = session.snapshot();
    action.execute();
    Widgets.drain();
    ProcurementCase after = bench.session().snapshot();
    assertEquals(label, session.commands().getUndoCommand().getLabel());
    assertTrue(
        done.getAsBoolean() && bench.editor().isDirty() && !EcoreUtil.equals(before, after), label);
    bench.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(EcoreUtil.equals(before, bench.session().root()), "undo of " + label);
    bench.run(IWorkbenchCommandConstants.EDIT_REDO);
    assertTrue(EcoreUtil.equals(after, bench.session().root()), "redo of " + label);
  }

  @AfterEach
  void undoingEverythingGivesTheSavedCase() throws IOException {
    while (session.commands().canUndo()) {
      bench.run(IWorkbenchCommandConstants.EDIT_UNDO);
      Widgets.drain();
    }
    assertFalse(bench.editor().isDirty());
    assertTrue(EcoreUtil.equals(CaseFiles.load(session.file()), root));
  }

  @Test
  void palette() throws Throwable {
    Control page = Diagram.of(bench).page();
    check(
        "Add Contract",
        () ->
            withDialog(
                () -> press(page, "Contract"),
                "New Contract",
                dialog -> {
                  Widgets.enter(dialog, "Price", "50");
                  press(dialog, "OK");
                }),
        () -> Bench.contracts(root).get(3).getTerms().size() == 4);
    check(
        "Add Production unit",
        () ->
            withDialog(
                () -> press(page, "Production unit"),
                "New Production unit",
                dialog -> {
                  Widgets.enter(dialog, "Cost", "50");
                  press(dialog, "OK");
                }),
        () -> Cases.all(root, ProductionUnit.class).size() == 2);
    assertEquals(List.of(), session.findings());
  }

  @Test
  void cards() throws Throwable {
    Diagram diagram = Diagram.of(bench);
    List<Contract> offers = Bench.contracts(root);
    check(
        "Set Group",
        () -> diagram.drag(offers.get(0), offers.get(1)),
        () -> diagram.text().contains("Group 1: at most one of 2"));
    check(
        "Add Supply",
        () -> diagram.drag("Supply", offers.get(1)),
        () ->
            diagram.text().contains("Group 1: at most one of 3")
                && diagram.text().contains("No price yet"));
    Supply supply = Cases.all(root, Supply.class).get(0);
    diagram.click(supply);
    key(diagram.canvas(), 0, 'p');
    diagram.type("cheap", SWT.TRAVERSE_RETURN);
    assertTrue(session.drafts().anyOpen() && !supply.isSetPrice());
    assertTrue(Widgets.first(diagram.canvas(), CLabel.class).getText().contains("is not a number"));
    diagram.type("cheap", SWT.TRAVERSE_ESCAPE);
    check(
        "Set Price",
        () -> {
          diagram.click(new SourcePrice(supply));
          diagram.type("=2*40", SWT.TRAVERSE_TAB_NEXT);
        },
        () -> supply.getPrice() == 80);
    check(
        "Set Size",
        () -> {
          key(diagram.canvas(), 0, 's');
          diagram.type("40 to 60%", SWT.TRAVERSE_RETURN);
        },
        () -> diagram.text().contains("40% to 60% of demand"));
    check(
        "Set Group", () -> diagram.drag(supply, root.getMarket()), () -> supply.getGroup() == null);
  }

  @Test
  void diagram() throws Throwable {
    Diagram diagram = Diagram.of(bench);
    Contract offer = Bench.contracts(root).get(0);
    diagram.click(offer);
    check(
        "Rename",
        () -> {
          key(diagram.canvas(), 0, SWT.F2);
          Text field = Widgets.first(diagram.canvas(), Text.class);
          field.setText("Best");
          field.traverse(SWT.TRAVERSE_RETURN);
        },
        () -> diagram.text().contains("Best"));
    check(
        "Set Choice",
        () -> pick(diagram.canvas(), "Required"),
        () -> offer.getCommitment() == Commitment.MUST_SIGN);
    check(
        "Duplicate Best",
        () -> key(diagram.canvas(), SWT.MOD1, 'd'),
        () -> "Best 2".equals(Bench.contracts(root).get(1).getName()));
    for (NamedElement element :
        List.of(
            offer, Cases.all(root, ProductionUnit.class).get(0), root.getScenarioSets().get(0))) {
      diagram.click(element);
      check(
          "Delete " + element.getName(),
          () -> key(diagram.canvas(), 0, SWT.DEL),
          () -> diagram.canvas().picture().nodeOf(element).isEmpty());
    }
  }

  @Test
  void forms() throws Throwable {
    RiskSettings risk = root.getRisk();
    Control form = bench.properties();
    check(
        "Set Reliability α",
        () -> enter(form, "Reliability α", "90%"),
        () -> risk.getReliability() == 0.9);
    check(
        "Set Confidence β",
        () -> enter(form, "Confidence β", "0,99"),
        () -> risk.getConfidence() == 0.99);
    check(
        "Set Cost weight λ",
        () -> enter(form, "Cost weight λ", "1"),
        () -> risk.getCostWeight() == 1);
    check(
        "Set Contract limit K",
        () -> enter(form, "Contract limit K", ""),
        () -> !risk.isSetMaxContracts());
    Contract offer = Bench.contracts(root).get(1);
    session.select(offer);
    check("Set Name", () -> enter(form, "Name", " B "), () -> "B".equals(offer.getName()));
    check(
        "Set Fixed cost",
        () -> enter(form, "Fixed cost", "1,200.5"),
        () -> offer.getFixedCost() == 1200.5);
    check(
        "Set Description",
        () -> enter(form, "Description", "a\nb"),
        () -> "a\nb".equals(offer.getDescription()));
    check(
        "Set Choice",
        () -> Widgets.choose(Widgets.first(form, Combo.class), "Excluded"),
        () -> offer.getCommitment() == Commitment.EXCLUDED);
  }

  @Test
  void horizon() throws Throwable {
    Control page = bench.page("Horizon");
    check(
        "Move 2027-01",
        () -> press(page, "Move Down"),
        () ->
            "2027-02".equals(Bench.contracts(root).get(0).getTerms().get(0).getPeriod().getName()));
    check(
        "Delete 2027-01",
        () -> press(page, "Delete"),
        () -> Bench.contracts(root).get(0).getTerms().size() == 2);
    check(
        "Duplicate 2027-02",
        () -> press(page, "Duplicate"),
        () -> "2027-03".equals(root.getHorizon().getPeriods().get(1).getName()));
  }

  @Test
  void termsGrid() throws Throwable {
    Control page = bench.page("Offers");
    Grid grid = Widgets.first(page, Grid.class);
    Supplier<List<Double>> prices =
        () -> Bench.contracts(root).get(0).getTerms().stream().map(ContractTerm::getPrice).toList();
    grid.select(new GridPosition(0, 0), new GridPosition(0, 0));
    check(
        "Edit Cell",
        () -> {
          key(grid, 0, '4');
          Text cell = Widgets.first(grid, Text.class);
          cell.setText("41.5");
          key(cell, 0, SWT.CR);
        },
        () -> prices.get().equals(List.of(41.5, 50.0, 57.0, 57.0)));
    grid.select(new GridPosition(0, 0), new GridPosition(0, 0));
    check(
        "Fill",
        () -> press(page, "Fill Periods"),
        () -> prices.get().equals(List.of(41.5, 50.0, 41.5, 57.0)));
    check(
        "Fill",
        () -> press(page, "Fill Blocks"),
        () -> prices.get().equals(List.of(41.5, 41.5, 41.5, 57.0)));
    Clipboards.write("1\t2\r\n3\t4\r\n");
    check(
        "Paste",
        () -> key(grid, SWT.MOD1, 'v'),
        () -> prices.get().equals(List.of(1.0, 2.0, 3.0, 4.0)));
    check(
        "Clear Cells",
        () -> key(grid, 0, SWT.DEL),
        () -> "The price is missing.".equals(grid.model().error(new GridPosition(0, 0))));
  }

  @Test
  void scenarioGrid() throws Throwable {
    Control page = bench.page("Scenarios");
    Grid grid = Widgets.first(page, Grid.class);
    ScenarioSet set = root.getScenarioSets().get(0);
    check(
        "Make Equally Likely",
        () -> press(page, "Equally Likely"),
        () -> set.getTable().probability(0) == 1.0 / 6);
    check(
        "Add Scenarios",
        () ->
            withDialog(
                () -> press(page, "Add Rows"), "Add Scenarios", dialog -> press(dialog, "OK")),
        () -> set.getTable().probability(6) == 1.0 / 7);
    grid.select(new GridPosition(6, 2), new GridPosition(6, 2));
    Clipboards.write("10\t20\n30\t40\n");
    check(
        "Paste",
        grid::paste,
        () -> grid.model().rows() == 8 && grid.model().value(new GridPosition(7, 3)).equals(40.0));
    grid.select(new GridPosition(0, 0), new GridPosition(3, 0));
    check(
        "Remove Scenarios",
        () -> press(page, "Remove Rows"),
        () -> set.getTable().names().equals(List.of("s5", "s6", "s7", "s8")));
  }
}
