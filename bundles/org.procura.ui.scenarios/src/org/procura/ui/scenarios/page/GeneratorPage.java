package org.procura.ui.scenarios.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.CellValue;
import org.procura.model.Generator;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.table.Quantity;
import org.procura.report.Ink;
import org.procura.report.risk.GeneratorWords;
import org.procura.scenarios.Generators;
import org.procura.scenarios.market.PricePinning;
import org.procura.ui.Ui;
import org.procura.ui.form.Form;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.page.CasePage;
import org.procura.ui.scenarios.PageTabs;
import org.procura.ui.scenarios.history.HistoryWizard;
import org.procura.ui.scenarios.tables.TableWizard;
import org.procura.ui.scenarios.wizard.DrawWizard;
import org.procura.ui.scenarios.wizard.ReduceWizard;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** One generator: its values in a form, beside its fan chart and the numbers of its cells. */
abstract class GeneratorPage<G extends Generator> implements CasePage {
  private final Quantity quantity;
  private final Class<G> type;
  private CaseSession session;
  private Composite page;
  private CTabFolder tabs;
  private Grid grid;
  private TermsGridModel cells;

  GeneratorPage(Quantity quantity, Class<G> type) {
    this.quantity = quantity;
    this.type = type;
  }

  /** The case's generator, or null. */
  abstract G generator(ProcurementCase root);

  /** Gives the case a generator that starts from the means of its scenarios. */
  abstract void start(ProcurementCase root);

  /** Adds what the form says first, with a generator or without. */
  void introduce(Form form, CaseSession opened) {}

  abstract void fill(Form form, G generator, CaseSession session);

  abstract TermsGridModel cells(G generator, CaseSession session);

  /** Adds tabs beside the fan chart and the numbers. */
  void addTabs(CTabFolder folder, G generator, CaseSession opened) {}

  @Override
  public final boolean shows(EObject element) {
    return type.isInstance(element) || type.isInstance(element.eContainer());
  }

  @Override
  public final void create(Composite parent, CaseSession opened) {
    session = opened;
    page = parent;
    PageParts.bind(page, session, this::subject, this::build);
    goToSelectedCell();
    session.listen(
        page,
        change -> {
          if (change == SessionChange.REVEAL) {
            goToSelectedCell();
          }
        });
  }

  @Override
  public final void setFocus() {
    (grid != null && grid.isVisible() ? grid : page).forceFocus();
  }

  /** Each process has fields of its own, so the page is built anew for another. */
  private Object subject() {
    G generator = generator(session.root());
    return Arrays.asList(
        session.root(),
        generator,
        generator == null ? null : generator.getProcess(),
        PricePinning.isPossible(session.root()));
  }

  private void build() {
    G generator = generator(session.root());
    Composite strip = PageParts.strip(page);
    Ui.labelledToolBar(strip, actions(generator));
    SashForm sash = PageParts.split(page);
    Form form = new Form(sash, session);
    tabs = new CTabFolder(sash, SWT.TOP | SWT.FLAT);
    FanPane fan = new FanPane(strip, tabs, session, quantity, generator != null);
    PageTabs.add(tabs, "Fan chart", fan.control());
    sash.setWeights(36, 64);
    grid = null;
    introduce(form, session);
    if (generator == null) {
      form.note(
          "This case has no generator for its "
              + (quantity == Quantity.DEMAND ? "demand" : "prices")
              + ". With one, you can draw any number of scenarios, and every plan is tested on fresh draws.");
      form.link("Fit one to history", this::fit);
      form.link(
          "Start one from the scenarios' means",
          () -> session.edit("Add Generator", () -> start(session.root())));
    } else {
      form.note(
          () -> session.contains(generator) ? GeneratorWords.origin(generator) : "", Ink.MUTED);
      form.choice(
          "Level",
          Generators.processes(quantity),
          each ->
              switch (each) {
                case STEPPING -> "Stepping";
                case WANDERING -> "Wandering";
                case MEAN_REVERTING -> "Mean-reverting";
              },
          generator::getProcess,
          // The choice disposes of its own control, so its event must be over first.
          chosen ->
              Ui.later(
                  () -> session.edit("Set Level", () -> Generators.setProcess(generator, chosen))));
      fill(form, generator, session);
      form.number("Seed", "", generator, Literals.GENERATOR__SEED, false);
      form.link(
          "Remove the generator",
          () -> session.edit("Remove Generator", () -> EcoreUtil.remove(generator)));
      Composite numbers = Ui.column(tabs);
      cells = cells(generator, session);
      grid = Grid.create(numbers, session, cells);
      PageTabs.add(tabs, "Numbers", numbers);
      addTabs(tabs, generator, session);
      PageTabs.add(tabs, "Track record", new TrackPane(tabs, session, quantity).control());
    }
    form.refresh();
  }

  private IAction[] actions(G generator) {
    List<IAction> actions =
        new ArrayList<>(List.of(Ui.action("Fit to History...", "table", this::fit)));
    if (generator instanceof PriceGenerator) {
      actions.add(Ui.action("Forward Curve...", "market", () -> TableWizard.forwardCurve(session)));
    }
    if (generator != null) {
      actions.add(Ui.action("Draw...", "scenarios", () -> DrawWizard.open(session)));
    }
    actions.add(Ui.action("Reduce...", "fit", () -> ReduceWizard.open(session)));
    return actions.toArray(IAction[]::new);
  }

  private void fit() {
    HistoryWizard.fit(session, quantity == Quantity.DEMAND ? Kind.LOAD : Kind.PRICE);
  }

  private void goToSelectedCell() {
    if (grid != null && session.selection() instanceof CellValue value && shows(value)) {
      tabs.setSelection(1);
      GridPosition at = cells.positionOf(value, null);
      grid.select(at, at);
    }
  }
}
