package org.procura.ui.scenarios.page;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.Labels;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.edit.Names;
import org.procura.model.meta.Dimension;
import org.procura.report.Ink;
import org.procura.ui.Ui;
import org.procura.ui.form.Form;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.grid.TermsGridModel.Figure;
import org.procura.ui.page.CasePage;
import org.procura.ui.scenarios.history.HistoryWizard;
import org.procura.ui.scenarios.tables.TableWizard;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.SessionView;

/** The real years, one at a time. */
public final class RealisedPage implements CasePage {
  static final List<Figure> FIGURES =
      List.of(
          new Figure("MWh", Literals.REALISED_VALUE__DEMAND),
          new Figure("Buy", Dimension.PRICE, Literals.REALISED_VALUE__BUY_PRICE),
          new Figure("Sell", Dimension.PRICE, Literals.REALISED_VALUE__SELL_PRICE));

  private CaseSession session;
  private Composite page;
  private Composite details;
  private RealisedYear shown;
  private List<RealisedYear> known = List.of();
  private Combo chooser;
  private Grid grid;

  @Override
  public boolean shows(EObject element) {
    return Stream.of(element, element.eContainer())
        .anyMatch(each -> each instanceof RealisedYear && !(each instanceof Delivered));
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    page = parent;
    PageParts.bind(page, session, () -> List.of(session.root(), List.copyOf(years())), this::build);
    followSelection();
    session.listen(
        page,
        change -> {
          if (change == SessionChange.REVEAL) {
            followSelection();
          }
        });
  }

  @Override
  public void setFocus() {
    (grid == null ? page : grid).forceFocus();
  }

  private List<RealisedYear> years() {
    return session.root().getRealisedYears();
  }

  private void build() {
    Composite strip = PageParts.strip(page);
    Ui.labelledToolBar(
        strip,
        Ui.action("From History...", "table", () -> HistoryWizard.realised(session)),
        Ui.action("From a Table...", "table", () -> TableWizard.realisedYear(session)),
        Ui.action("Add Empty Year", "add", this::add));
    createChooser(strip);
    details = Ui.column(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(details);
    // A year that has just come in is the one that the modeller wants to see.
    RealisedYear kept =
        years().contains(shown) ? shown : years().stream().reduce(null, (a, b) -> b);
    show(years().stream().filter(year -> !known.contains(year)).reduce(kept, (a, b) -> b));
    known = List.copyOf(years());
  }

  private void createChooser(Composite strip) {
    Label label = new Label(strip, SWT.NONE);
    label.setText("Year");
    chooser = new Combo(strip, SWT.READ_ONLY);
    Stream.of(label, chooser).forEach(control -> control.setVisible(!years().isEmpty()));
    chooser.addListener(SWT.Selection, event -> choose(years().get(chooser.getSelectionIndex())));
    session.listen(
        chooser,
        change -> {
          if (change == SessionChange.MODEL) {
            listYears();
          }
        });
  }

  private void listYears() {
    String[] names = years().stream().map(Labels::name).toArray(String[]::new);
    if (!Arrays.equals(names, chooser.getItems())) {
      chooser.setItems(names);
      chooser.requestLayout();
    }
    chooser.select(years().indexOf(shown));
  }

  private void show(RealisedYear year) {
    shown = year;
    listYears();
    grid = null;
    Stream.of(details.getChildren()).forEach(Control::dispose);
    if (year == null) {
      SessionView.hint(
          details,
          "This case has no real year. One shows how a plan would really have fared, and is drawn over the fan charts.");
    } else {
      SashForm sash = PageParts.split(details);
      Form form = new Form(sash, session);
      fill(form, year);
      form.refresh();
      grid =
          Grid.create(
              Ui.column(sash),
              session,
              new TermsGridModel(session, year, Literals.REALISED_YEAR__VALUES, FIGURES));
      sash.setWeights(27, 73);
    }
    details.layout(true, true);
  }

  private void fill(Form form, RealisedYear year) {
    form.text("Name", year, Literals.NAMED_ELEMENT__NAME, false);
    form.check(
        "Used for fitting",
        year::isFitted,
        fitted -> session.edit("Set Used for Fitting", () -> year.setFitted(fitted)));
    form.note(() -> Objects.toString(year.getDescription(), ""), Ink.MUTED);
    form.note(() -> session.contains(year) ? backTest(year) : "", Ink.MUTED);
    form.link(
        "Delete this year", () -> session.edit("Delete Real Year", () -> EcoreUtil.remove(year)));
  }

  private void choose(RealisedYear year) {
    listYears();
    if (year != shown && session.drafts().commit()) {
      show(year);
    }
  }

  /**
   * Told from the year alone, since the means that stand in for it take too long to work out here.
   */
  private static String backTest(RealisedYear year) {
    long cells = Cell.of(Cases.of(year).getHorizon()).size();
    long demand = year.getValues().stream().filter(RealisedValue::isSetDemand).count();
    long prices = year.getValues().stream().filter(RealisedValue::isSetBuyPrice).count();
    if (demand + prices == 0
        || LongStream.of(demand, prices).anyMatch(count -> count > 0 && count < cells)) {
      return "A back-test needs demand, or buy prices, or both, in every cell.";
    }
    return demand > 0 && prices > 0
        ? ""
        : "In a back-test, the scenarios' mean stands in for the "
            + (demand == 0 ? "demand." : "prices.");
  }

  private void add() {
    session.edit(
        "Add Real Year",
        () ->
            session
                .root()
                .getRealisedYears()
                .add(
                    Names.christen(
                        ProcuraFactory.eINSTANCE.createRealisedYear(),
                        Names.free("Year 1", years()),
                        session.root())));
  }

  private void followSelection() {
    years().stream()
        .filter(year -> EcoreUtil.isAncestor(year, session.selection()))
        .findFirst()
        .ifPresent(this::choose);
  }
}
