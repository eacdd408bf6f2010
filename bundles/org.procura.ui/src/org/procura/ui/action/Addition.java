package org.procura.ui.action;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.Names;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.ui.Ui;
import org.procura.ui.action.NumbersDialog.Ask;
import org.procura.ui.session.CaseSession;

/** What the palette and the Add menus can add to a case. */
public enum Addition {
  CONTRACT("Contract", "contract", "Add an offer at fixed prices"),
  UNIT("Production", "production", "Add a generator of your own"),
  SCENARIOS(
      "Scenarios",
      "scenarios",
      "Add scenarios, or split joint ones into independent demand and prices"),
  PERIOD("Period", "period", "Add a period, with the numbers of the last one"),
  BLOCK("Block", "block", "Add a time block, with the numbers of the last one");

  private final String label;
  private final String icon;
  private final String tooltip;

  Addition(String label, String icon, String tooltip) {
    this.label = label;
    this.icon = icon;
    this.tooltip = tooltip;
  }

  public Action action(CaseSession session) {
    Action action = Ui.action(label, icon, () -> addTo(session));
    action.setToolTipText(tooltip);
    return action;
  }

  /** Adds one, asking first for what cannot be guessed. */
  public void addTo(CaseSession session) {
    ProcurementCase root = session.root();
    switch (this) {
      case CONTRACT -> addContract(session);
      case UNIT -> addUnit(session);
      case SCENARIOS -> addScenarioSet(session);
      case PERIOD -> session.create("Add Period", () -> HorizonEdits.addPeriod(root, null));
      case BLOCK -> session.create("Add Time Block", () -> HorizonEdits.addBlock(root, null));
    }
  }

  /** Asks how many scenarios to append to a set, and appends them. */
  public static void addScenarios(CaseSession session, ScenarioSet set) {
    long room =
        Limits.scenarios(Cell.of(session.root().getHorizon()).size()) - Cases.table(set).size();
    NumbersDialog dialog =
        new NumbersDialog(
            "Add Scenarios",
            "New scenarios start as copies of the last one. Pasting past the last row adds scenarios too.",
            null,
            List.of(new Ask("How many", "", 1)),
            numbers ->
                numbers[0] >= 1 && numbers[0] <= room && numbers[0] % 1 == 0
                    ? ""
                    : "Enter a whole number from 1 to " + room + ".");
    if (dialog.open() == Window.OK) {
      session.edit("Add Scenarios", () -> ScenarioEdits.addScenarios(set, (int) dialog.number(0)));
    }
  }

  private static void addContract(CaseSession session) {
    ProcurementCase root = session.root();
    NumbersDialog dialog =
        new NumbersDialog(
            "New Contract",
            "The price and the volumes hold in each period and block. Refine them later on the Contracts page.",
            Names.free("Contract 1", root.getContracts()),
            List.of(
                new Ask("Price", "€/MWh", SourceEdits.typicalPrice(root)),
                new Ask("Minimum", "MWh", 0),
                new Ask("Maximum", "MWh", SourceEdits.typicalVolume(root, 0.5)),
                new Ask("Fixed cost", "€", 0)),
            numbers ->
                numbers[1] < 0 || numbers[3] < 0
                    ? "Volumes and the fixed cost cannot be negative."
                    : numbers[1] > numbers[2] ? "The minimum is above the maximum." : "");
    if (dialog.open() == Window.OK) {
      session.create(
          "Add Contract",
          () ->
              SourceEdits.addContract(
                  session.root(),
                  dialog.name(),
                  dialog.number(3),
                  dialog.number(0),
                  dialog.number(1),
                  dialog.number(2)));
    }
  }

  private static void addUnit(CaseSession session) {
    ProcurementCase root = session.root();
    NumbersDialog dialog =
        new NumbersDialog(
            "New Production Unit",
            "The capacity and the cost hold in each period and block. Refine them later on the Production page.",
            Names.free("Unit 1", root.getProductionUnits()),
            List.of(
                new Ask("Capacity", "MWh", SourceEdits.typicalVolume(root, 0.2)),
                new Ask("Cost", "€/MWh", SourceEdits.typicalPrice(root))),
            numbers -> numbers[0] < 0 ? "The capacity cannot be negative." : "");
    if (dialog.open() == Window.OK) {
      session.create(
          "Add Production Unit",
          () ->
              SourceEdits.addUnit(
                  session.root(), dialog.name(), dialog.number(0), dialog.number(1)));
    }
  }

  private static void addScenarioSet(CaseSession session) {
    Optional<ScenarioKind> kind = ScenarioEdits.nextKind(session.root());
    if (kind.isEmpty()) {
      MessageDialog.openInformation(
          Ui.shell(),
          "Add Scenarios",
          "This case has its demand scenarios and its price scenarios already. Add rows to them on the Scenarios page, or delete a set first.");
    } else if (session.root().getScenarioSets().stream()
            .noneMatch(set -> set.getKind() == ScenarioKind.JOINT)
        || MessageDialog.openConfirm(
            Ui.shell(),
            "Split Scenarios",
            "Each scenario of this case gives demand and prices together. Split them into two independent sets, so that any demand can meet any prices?")) {
      session.create("Add Scenario Set", () -> ScenarioEdits.addSet(session.root(), kind.get()));
    }
  }
}
