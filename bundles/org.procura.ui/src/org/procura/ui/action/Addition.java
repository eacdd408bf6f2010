package org.procura.ui.action;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Limits;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.source.SourceKind;
import org.procura.ui.Ui;
import org.procura.ui.form.SourceDialog;
import org.procura.ui.session.CaseSession;

/** What the palette, menus and lists can add to a case. */
public record Addition(String label, String icon, String tooltip, Consumer<CaseSession> adder) {
  public static final Addition SCENARIOS =
      new Addition(
          "Scenarios",
          "scenarios",
          "Add scenarios, or split joint ones into independent demand and prices",
          Addition::addScenarioSet);
  public static final Addition PERIOD =
      new Addition(
          "Period",
          "period",
          "Add a period, with the numbers of the last one",
          session ->
              session.create("Add Period", () -> HorizonEdits.addPeriod(session.root(), null)));
  public static final Addition BLOCK =
      new Addition(
          "Block",
          "block",
          "Add a time block, with the numbers of the last one",
          session ->
              session.create("Add Time Block", () -> HorizonEdits.addBlock(session.root(), null)));

  public static Addition of(SourceKind<?> kind) {
    return new Addition(
        kind.label(), kind.keyword(), kind.help(), session -> SourceDialog.add(session, kind));
  }

  public Action action(CaseSession session) {
    Action action = Ui.action(label, icon, () -> addTo(session));
    action.setToolTipText(tooltip);
    return action;
  }

  /** Adds one, asking first for what cannot be guessed. */
  public void addTo(CaseSession session) {
    if (session.drafts().commit()) {
      adder.accept(session);
    }
  }

  /** Asks how many scenarios to append to a set, and appends them. */
  public static void addScenarios(CaseSession session, ScenarioSet set) {
    long room =
        Limits.scenarios(Cell.of(session.root().getHorizon()).size()) - Cases.table(set).size();
    InputDialog dialog =
        new InputDialog(
            Ui.shell(),
            "Add Scenarios",
            "How many? They start as copies of the last one. Pasting past the last row adds scenarios too.",
            "1",
            text ->
                text.strip().matches("0*[1-9]\\d{0,8}") && Integer.parseInt(text.strip()) <= room
                    ? null
                    : "Enter a whole number from 1 to " + room + ".");
    if (dialog.open() == Window.OK) {
      session.edit(
          "Add Scenarios",
          () -> ScenarioEdits.addScenarios(set, Integer.parseInt(dialog.getValue().strip())));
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
