package org.procura.ui.scenarios.page;

import java.util.List;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.procura.base.text.Figures;
import org.procura.model.DemandGenerator;
import org.procura.model.Distribution;
import org.procura.model.LevelProcess;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.table.Quantity;
import org.procura.report.Ink;
import org.procura.report.risk.GeneratorWords;
import org.procura.scenarios.Generators;
import org.procura.ui.Ui;
import org.procura.ui.form.Form;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.grid.TermsGridModel.Figure;
import org.procura.ui.scenarios.PageTabs;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The demand generator. */
public final class DemandPage extends GeneratorPage<DemandGenerator> {
  public DemandPage() {
    super(Quantity.DEMAND, DemandGenerator.class);
  }

  @Override
  DemandGenerator generator(ProcurementCase root) {
    return root.getConsumer().getGenerator();
  }

  @Override
  void start(ProcurementCase root) {
    new Generators(root).demand();
  }

  @Override
  void fill(Form form, DemandGenerator generator, CaseSession session) {
    form.note(() -> GeneratorWords.changes(generator), Ink.TEXT);
    if (generator.getProcess() == LevelProcess.STEPPING) {
      form.number(
          "Step chance", "a year", generator, Literals.DEMAND_GENERATOR__STEP_CHANCE, false);
      form.number("Step size", "", generator, Literals.DEMAND_GENERATOR__STEP_SIZE, false);
      form.note(() -> GeneratorWords.steps(generator), Ink.MUTED);
    }
    form.choice(
        "Variation",
        Distribution.VALUES,
        each -> each == Distribution.UNIFORM ? "Uniform range" : "Normal",
        generator::getDistribution,
        chosen -> session.edit("Set Variation", () -> generator.setDistribution(chosen)));
    form.number("Shared", "", generator, Literals.DEMAND_GENERATOR__SHARED_VARIATION, false);
    form.number("Each cell's own", "", generator, Literals.DEMAND_GENERATOR__OWN_VARIATION, false);
    form.note(
        () ->
            (generator.getDistribution() == Distribution.UNIFORM
                    ? "Up to ±"
                    : "A standard deviation of ")
                + Figures.percent(generator.getSharedVariation(), 2)
                + " in all cells together, plus "
                + Figures.percent(generator.getOwnVariation(), 2)
                + " in each alone.",
        Ink.MUTED);
    if (generator.getProcess() != LevelProcess.MEAN_REVERTING) {
      form.number(
          "Own persistence", "", generator, Literals.DEMAND_GENERATOR__OWN_PERSISTENCE, false);
      form.note("How much of a cell's own variation is left a period later.");
      form.number("Drift", "a year", generator, Literals.DEMAND_GENERATOR__DRIFT, false);
      form.note("The lasting change in each later year of the horizon.");
    }
    form.number("Growth", "a year", generator, Literals.DEMAND_GENERATOR__GROWTH, false);
    form.number("Over", "years", generator, Literals.DEMAND_GENERATOR__GROWTH_YEARS, false);
    form.note(
        () ->
            "The means change by "
                + Figures.upTo(
                    100 * (Math.pow(1 + generator.getGrowth(), generator.getGrowthYears()) - 1), 1)
                + "% before solar output is taken off.",
        Ink.MUTED);
  }

  @Override
  void addTabs(CTabFolder folder, DemandGenerator generator, CaseSession session) {
    Composite column = Ui.column(folder);
    Ui.paragraph(column, Ink.MUTED)
        .setText(
            "Enter each lasting change of consumption that you know of, such as +15% from the month in which a wing opens. Clear a row to remove it.");
    Grid grid = Grid.create(column, session, new ChangesGridModel(session, generator));
    PageTabs.add(folder, "Known changes", column);
    CTabItem tab = folder.getItem(folder.getItemCount() - 1);
    Runnable reveal =
        () -> {
          if (generator.getChanges().contains(session.selection())) {
            folder.setSelection(tab);
            GridPosition at =
                new GridPosition(generator.getChanges().indexOf(session.selection()), 0);
            grid.select(at, at);
          }
        };
    reveal.run();
    session.listen(
        column,
        change -> {
          if (change == SessionChange.REVEAL) {
            reveal.run();
          }
        });
  }

  @Override
  TermsGridModel cells(DemandGenerator generator, CaseSession session) {
    return new TermsGridModel(
        session,
        generator,
        Literals.DEMAND_GENERATOR__CELLS,
        List.of(
            new Figure("Mean MWh", Literals.DEMAND_CELL__MEAN),
            new Figure("Solar MWh", Literals.DEMAND_CELL__SOLAR)));
  }
}
