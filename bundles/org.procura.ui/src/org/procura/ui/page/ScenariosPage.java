package org.procura.ui.page;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.Cases;
import org.procura.model.Market;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.action.Addition;
import org.procura.ui.action.ElementActions;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.ScenarioGridModel;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.SessionView;

/** The scenarios, one quantity at a time. */
public final class ScenariosPage implements CasePage {
  private static final String COMMANDS = Ui.PLUGIN_ID + ".scenarios.";

  private record Sheet(ScenarioSet set, Quantity quantity, MoneyFormat money) {
    String title() {
      String name = quantity.label();
      return Character.toUpperCase(name.charAt(0))
          + name.substring(1)
          + " ("
          + ScenarioGridModel.dimension(quantity).unit(money)
          + ")";
    }
  }

  private CaseSession session;
  private Composite page;
  private List<Sheet> sheets;
  private Sheet shown;
  private Combo chooser;
  private Banner problems;
  private Banner doubts;
  private Grid grid;

  @Override
  public boolean shows(EObject element) {
    return element instanceof ScenarioSet
        || element instanceof Market
        || element instanceof org.procura.model.Consumer;
  }

  @Override
  public void create(Composite parent, CaseSession session) {
    this.session = session;
    page = parent;
    refresh();
    followSelection();
    session.listen(
        parent,
        change -> {
          if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
            refresh();
          } else if (change == SessionChange.SELECTION || change == SessionChange.REVEAL) {
            followSelection();
          }
        });
  }

  @Override
  public void setFocus() {
    (grid != null ? grid : page).forceFocus();
  }

  private void refresh() {
    List<Sheet> now =
        session.root().getScenarioSets().stream()
            .flatMap(
                set ->
                    Cases.quantities(set.getKind()).stream()
                        .map(quantity -> new Sheet(set, quantity, MoneyFormat.of(set))))
            .toList();
    if (!now.equals(sheets)) {
      sheets = now;
      rebuild();
    }
    if (grid != null) {
      problems.show(findings(true));
      doubts.show(findings(false));
    }
  }

  private String findings(boolean errors) {
    return session.findings().stream()
        .filter(finding -> finding.element() == shown.set() && finding.error() == errors)
        .map(Finding::sentence)
        .limit(2)
        .collect(Collectors.joining(" "));
  }

  private void rebuild() {
    Arrays.stream(page.getChildren()).forEach(Control::dispose);
    grid = null;
    if (sheets.isEmpty()) {
      Ui.labelledToolBar(
          page,
          drawAction(),
          Ui.action("Add Scenarios", "add", () -> Addition.SCENARIOS.addTo(session)));
      SessionView.hint(
          page,
          "This case has no scenarios yet. Draw them from its generators, or add some to type or paste.");
    } else {
      shown =
          sheets.stream()
              .filter(sheet -> shown != null && sheet.quantity() == shown.quantity())
              .findFirst()
              .orElse(sheets.get(0));
      Composite header = new Composite(page, SWT.NONE);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(header);
      RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(6).applyTo(header);
      chooser = new Combo(header, SWT.READ_ONLY);
      sheets.forEach(sheet -> chooser.add(sheet.title()));
      chooser.select(sheets.indexOf(shown));
      chooser.addListener(
          SWT.Selection,
          event -> {
            Sheet chosen = sheets.get(chooser.getSelectionIndex());
            chooser.select(sheets.indexOf(shown));
            if (session.drafts().commit()) {
              show(chosen);
              session.select(shown.set());
            }
          });

      grid =
          Grid.create(page, session, new ScenarioGridModel(session, shown.set(), shown.quantity()));
      problems = new Banner(page, Ink.ERROR, Ink.ERROR_TINT);
      doubts = new Banner(page, Ink.WARNING, Ink.WARNING_TINT);
      Action split =
          Ui.action("Split or Add a Set", "scenarios", () -> Addition.SCENARIOS.addTo(session));
      split.setEnabled(ScenarioEdits.nextKind(session.root()).isPresent());
      Ui.labelledToolBar(
          header,
          drawAction(),
          Ui.action("Reduce...", "fit", () -> Ui.run(COMMANDS + "reduce")),
          split,
          Ui.action(
              "Delete Set", "delete", new ElementActions(session, () -> shown.set())::delete));
      Ui.labelledToolBar(
          header,
          Ui.action("Add Rows", "add", () -> Addition.addScenarios(session, shown.set())),
          Ui.action("Remove Rows", "delete", this::removeSelected),
          Ui.action(
              "Equally Likely",
              "scenarios",
              () ->
                  session.edit("Make Equally Likely", () -> ScenarioEdits.equalise(shown.set()))));
      Ui.labelledToolBar(header, grid.numberActions().toArray(IAction[]::new));
    }
    page.layout(true, true);
  }

  private static Action drawAction() {
    return Ui.action("Draw...", "scenarios", () -> Ui.run(COMMANDS + "draw"));
  }

  private void removeSelected() {
    if (!session.drafts().commit()) {
      return;
    }
    Set<Integer> rows = IntStream.of(grid.selectedRows()).boxed().collect(Collectors.toSet());
    session.edit("Remove Scenarios", () -> ScenarioEdits.removeScenarios(shown.set(), rows));
  }

  private void show(Sheet sheet) {
    if (!sheet.equals(shown)) {
      shown = sheet;
      chooser.select(sheets.indexOf(sheet));
      grid.setModel(new ScenarioGridModel(session, sheet.set(), sheet.quantity()));
      refresh();
    }
  }

  private void followSelection() {
    EObject element = session.selection();
    if (grid == null || !shows(element)) {
      return;
    }
    Quantity wanted = element instanceof Market ? Quantity.BUY_PRICE : Quantity.DEMAND;
    if (element != shown.set()) {
      sheets.stream()
          .filter(
              sheet ->
                  element instanceof ScenarioSet
                      ? sheet.set() == element
                      : sheet.quantity() == wanted)
          .findFirst()
          .ifPresent(this::show);
    }
    int row = session.selectedScenario().map(Cases.table(shown.set()).names()::indexOf).orElse(-1);
    if (row >= 0) {
      grid.select(new GridPosition(row, 0), new GridPosition(row, 1));
    }
  }
}
