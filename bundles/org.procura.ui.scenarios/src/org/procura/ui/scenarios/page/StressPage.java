package org.procura.ui.scenarios.page;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.analysis.stress.StressTester;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.edit.Shocks;
import org.procura.model.meta.Dimension;
import org.procura.model.money.MoneyFormat;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.decision.StressFigures;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.form.Form;
import org.procura.ui.grid.Grid;
import org.procura.ui.result.ListingTable;
import org.procura.ui.result.PlanTest;
import org.procura.ui.scenarios.PageTabs;
import org.procura.ui.session.CaseSession;

/** The plan on screen in real years and under shocks. Its figures follow each edit of a shock. */
public final class StressPage implements PlanTest {
  private static final String PROMISE =
      ", and its plan is settled here against every real year and these shocks.";
  private static final String WORKING = "Testing the plan…";

  /** The figures, or why there are none. */
  private record View(Optional<StressFigures> figures, String excuse) {}

  private CaseSession session;
  private Composite page;
  private Grid shocks;
  private Label summary;
  private ListingTable years;
  private ListingTable spread;
  private Text notes;

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    page = parent;
    PageParts.bind(page, session, session::root, this::build);
  }

  private void build() {
    CTabFolder tabs = new CTabFolder(page, SWT.TOP | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
    Composite figures = Ui.column(tabs);
    summary = Ui.paragraph(figures, Ink.TEXT);
    summary.setText(WORKING);
    years = new ListingTable(figures);
    PageTabs.add(tabs, "Bills", figures);

    Composite editing = Ui.column(tabs);
    Ui.labelledToolBar(
        editing,
        Ui.action("Add Shock", "add", () -> edit("Add Shock", () -> Shocks.add(session.root()))),
        Ui.action("Delete Shock", "delete", () -> edit("Delete Shock", this::delete)));
    shocks = Grid.create(editing, session, new ShocksGridModel(session));
    PageTabs.add(tabs, "Shocks", editing);
    SashForm budget = new SashForm(tabs, SWT.HORIZONTAL);
    Form form = new Form(budget, session);
    form.number(
        "Budget", Dimension.MONEY, session.root().getRisk(), Literals.RISK_SETTINGS__BUDGET, true);
    form.note("For the whole horizon. It changes no plan.");
    form.refresh();
    spread = new ListingTable(budget);
    budget.setWeights(32, 68);
    PageTabs.add(tabs, "Budget", budget);
    notes = new Text(tabs, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    PageTabs.add(tabs, "Notes", notes);
    Refresher<View> work =
        new Refresher<>(
                "Stress-testing",
                this::prepare,
                this::show,
                failure ->
                    show(new View(Optional.empty(), "The plan cannot be tested. " + failure)))
            .whileShown(tabs);
    AtomicReference<Object> tested = new AtomicReference<>();
    session.listen(
        summary,
        change -> {
          Object now = List.of(session.results().snapshot(), session.results().shown());
          if (!now.equals(tested.getAndSet(now))) {
            work.refresh();
          }
        });
  }

  private void edit(String name, Runnable change) {
    if (session.drafts().commit()) {

      session.edit(name, change);
    }
  }

  /** Deleting the last shock brings the usual ones back. */
  private void delete() {
    IntStream.of(shocks.selectedRows())
        .boxed()
        .sorted(Comparator.reverseOrder())
        .forEach(row -> Shocks.own(session.root()).remove((int) row));
  }

  private Ui.Work<View> prepare() {
    Optional<SolvedCase> solved = session.results().shown();
    Optional<String> excuse =
        session.findings().stream()
            .filter(Finding::error)
            .findFirst()
            .map(error -> error.message() + ".")
            .or(
                () ->
                    solved
                        .flatMap(SolvedCase::whyOutOfDate)
                        .map(why -> why + " Solve it again" + PROMISE))
            .or(
                () ->
                    solved.isEmpty() ? Optional.of("Solve the case" + PROMISE) : Optional.empty());
    if (excuse.isPresent()) {
      return () -> new View(Optional.empty(), excuse.get());
    }
    if (years.listing().rows().isEmpty()) {
      summary.setText(WORKING);
    }
    SolvedCase tested = solved.orElseThrow();
    return () ->
        new View(
            Optional.of(new StressFigures(StressTester.of(tested), MoneyFormat.of(tested.root()))),
            "");
  }

  private void show(View view) {
    summary.setText(Ui.literal(view.figures().map(StressFigures::summary).orElse(view.excuse())));
    years.show(
        view.figures().map(StressFigures::years).orElse(new Listing("")),
        row ->
            view.figures()
                .filter(each -> each.exceeds(each.stress().years().get(row).plan()))
                .map(each -> Ink.WARNING)
                .orElse(null));
    spread.show(view.figures().map(StressFigures::spread).orElse(new Listing("")));
    notes.setText(
        Stream.concat(
                Stream.of(StressFigures.METHOD),
                view.figures().stream().flatMap(each -> each.stress().notes().stream()))
            .collect(Collectors.joining("\n")));
    page.layout(true, true);
  }
}
