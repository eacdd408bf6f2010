package org.procura.ui.studies.backtest;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.analysis.backtest.Backtest;
import org.procura.model.Labels;
import org.procura.model.RealisedYear;
import org.procura.report.Headline;
import org.procura.report.Ink;
import org.procura.report.runs.BacktestFigures;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.ListingTable;
import org.procura.ui.result.PlanTest;
import org.procura.ui.session.CaseSession;
import org.procura.ui.studies.StudyUi;

/** The three models of the case in front, side by side in a realised year. */
public final class BacktestPage implements PlanTest {

  @Override
  public void create(Composite content, CaseSession session) {
    Panel panel = new Panel(content, session);
    panel.refresh();
    session.listen(content, change -> panel.refresh());
  }

  private static final class Panel {
    private final CaseSession session;
    private final SessionBacktest backtest;
    private final Combo years;
    private final Button start;
    private final Label status;
    private final Banner warning;
    private final Label hint;
    private final Combo choice;
    private final List<Control> pages;
    private final ListingTable costs;
    private final ListingTable shortfalls;
    private final ChartCanvas chart;
    private final Label notes;
    private Backtest shown;

    Panel(Composite content, CaseSession session) {
      this.session = session;
      backtest = SessionBacktest.of(session);
      Composite bar = StudyUi.row(content, 5);
      new Label(bar, SWT.NONE).setText("Real year");
      years = new Combo(bar, SWT.READ_ONLY);
      GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(years);
      years.addListener(
          SWT.Selection,
          event -> {
            backtest.choose(session.root().getRealisedYears().get(years.getSelectionIndex()));
            backtest.start();
          });
      start = StudyUi.button(bar, "Run Back-test", this::startOrCancel);
      ResourceLocator.imageDescriptorFromBundle(BacktestPage.class, "icons/backtest.svg")
          .map(JFaceResources.managerFor(start)::create)
          .ifPresent(start::setImage);
      GridDataFactory.swtDefaults()
          .hint(start.computeSize(SWT.DEFAULT, SWT.DEFAULT))
          .applyTo(start);
      choice = new Combo(bar, SWT.READ_ONLY);
      choice.setItems("Costs", "Chart", "Shortfalls (MWh)", "How it is settled");
      choice.select(0);
      choice.addListener(SWT.Selection, event -> refresh());
      status = new Label(bar, SWT.NONE);
      StudyUi.stretched().applyTo(status);
      Composite stack = new Composite(content, SWT.NONE);
      warning = new Banner(content, Ink.WARNING, Ink.WARNING_TINT);
      stack.setLayout(new StackLayout());
      hint = new Label(stack, SWT.WRAP | SWT.CENTER);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
      costs = new ListingTable(stack);
      costs
          .table()
          .addListener(SWT.Selection, event -> annotate(costs.table().getSelectionIndex()));
      chart = new ChartCanvas(stack);
      chart.offerExport(session::file, "back-test");
      shortfalls = new ListingTable(stack);
      Composite page = new Composite(stack, SWT.NONE);
      GridLayoutFactory.swtDefaults().applyTo(page);
      notes = new Label(page, SWT.WRAP);
      StudyUi.stretched().applyTo(notes);
      pages = List.of(costs.table(), chart, shortfalls.table(), page);
    }

    void refresh() {
      List<RealisedYear> all = session.root().getRealisedYears();
      String[] names = all.stream().map(Labels::name).toArray(String[]::new);
      if (!Arrays.equals(names, years.getItems())) {
        years.setItems(names);
      }
      backtest.year(session.root()).ifPresent(year -> years.select(all.indexOf(year)));
      years.setEnabled(!all.isEmpty() && !backtest.isRunning());
      start.setEnabled(!all.isEmpty() || backtest.isRunning());
      start.setText(backtest.isRunning() ? "Cancel" : "Run Back-test");
      hint.setText(
          all.isEmpty()
              ? "\nThis case has no real year to settle plans against. Add one under Data > Real years, or with Case > Import History."
              : backtest.isRunning()
                  ? "\nSolving a plan with each of the three models…"
                  : "\nA back-test settles the plans of the three models against a year that really happened.");
      backtest.result().filter(test -> test != shown).ifPresent(this::show);
      shown = backtest.result().orElse(null);
      status.setText(Ui.literal(backtest.isRunning() ? "Solving the plans…" : summary()));
      warning.show(warning());
      choice.setEnabled(shown != null);
      Ui.turnTo(shown == null ? hint : pages.get(choice.getSelectionIndex()));
    }

    private String summary() {
      return shown == null
          ? ""
          : shown.year().name() + ", " + new Headline(shown.entries().get(0).result()).settings();
    }

    private String warning() {
      if (!backtest.failure().isEmpty()) {
        return backtest.failure();
      }
      return backtest
          .whyOutOfDate()
          .orElseGet(
              () -> shown == null ? "" : String.join(" ", new BacktestFigures(shown).warnings()));
    }

    private void show(Backtest test) {
      shown = test;
      BacktestFigures figures = new BacktestFigures(test);
      costs.show(figures.byPlan());
      shortfalls.show(figures.shortfalls());
      chart.show(figures::chart, null);
      notes.setText(Ui.literal(String.join("\n", figures.notes())));
      notes.requestLayout();
    }

    private void annotate(int row) {
      if (row >= 0) {
        Backtest.Entry entry = shown.entries().get(row);
        session
            .results()
            .showOther(entry.result(), "Back-test plan: " + Headline.model(entry.key()));
      }
    }

    private void startOrCancel() {
      if (backtest.isRunning()) {
        backtest.cancel();
      } else {
        backtest.start();
      }
    }
  }
}
