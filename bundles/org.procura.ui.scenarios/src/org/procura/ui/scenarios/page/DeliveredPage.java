package org.procura.ui.scenarios.page;

import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.DeliveredEdits;
import org.procura.model.edit.ElementEdits;
import org.procura.model.table.ShapeTable;
import org.procura.report.Ink;
import org.procura.ui.Ui;
import org.procura.ui.form.Form;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.page.AdvanceBanner;
import org.procura.ui.page.CasePage;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionView;

/** The periods that have ended: their demand and prices, what is missing, and their steps. */
public final class DeliveredPage implements CasePage {
  private CaseSession session;
  private Composite page;
  private Grid grid;

  @Override
  public boolean shows(EObject element) {
    return element instanceof Delivered || element.eContainer() instanceof Delivered;
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    page = parent;
    PageParts.bind(page, session, () -> session.root().getDelivered(), this::build);
  }

  @Override
  public void setFocus() {
    (grid == null ? page : grid).forceFocus();
  }

  private void build() {
    Delivered delivered = session.root().getDelivered();
    Action type =
        Ui.action(
            "Type Them In",
            "add",
            () -> session.edit("Add Delivered Periods", () -> DeliveredEdits.own(session.root())));
    type.setEnabled(delivered == null);
    Ui.labelledToolBar(
        PageParts.strip(page),
        Ui.action("Advance...", "period", () -> Ui.run(AdvanceBanner.COMMAND)),
        type);
    grid = null;
    if (delivered == null) {
      SessionView.hint(
          page,
          "No period has been delivered yet. Advance reads the prices and meter readings of those that have ended.");
      return;
    }
    SashForm sash = PageParts.split(page);
    Form form = new Form(sash, session);
    fill(form, delivered);
    form.refresh();
    grid =
        Grid.create(
            Ui.column(sash),
            session,
            new TermsGridModel(
                session, delivered, Literals.REALISED_YEAR__VALUES, RealisedPage.FIGURES));
    sash.setWeights(27, 73);
  }

  private void fill(Form form, Delivered delivered) {
    form.note(
        "Type or paste the demand and the mean spot price of each period that has ended. They replace those of every scenario.");
    form.note(
        () ->
            session.root().getAsOf() == null
                ? "Give the case a date first, in Case Properties."
                : "",
        Ink.WARNING);
    form.note(
        () ->
            PageParts.findings(
                session, each -> each.error() && EcoreUtil.isAncestor(delivered, each.element())),
        Ink.ERROR);
    form.note(
        () ->
            PageParts.findings(
                session, each -> each.feature() == Literals.PROCUREMENT_CASE__DELIVERED),
        Ink.WARNING);
    form.onlyWhile(
        () -> delivered.getShapes() != null,
        () -> {
          form.note(() -> steps(session.root(), delivered), Ink.TEXT);
          form.link(
              "Remove the steps",
              () -> session.edit("Remove Delivered Steps", () -> delivered.setShapes(null)));
        });
    form.link(
        "Delete all delivered periods",
        () -> session.edit("Delete Delivered Periods", () -> ElementEdits.delete(delivered)));
  }

  private static String steps(ProcurementCase root, Delivered delivered) {
    ShapeTable table = Cases.table(delivered.getShapes());
    return Figures.count((int) table.steps(), "step")
        + Cell.of(root.getHorizon()).stream()
            .filter(cell -> table.firstCells().containsKey(cell.key()))
            .map(cell -> Labels.name(cell.period()))
            .distinct()
            .collect(Collectors.joining(", ", " for ", ". The Shapes page shows them."));
  }
}
