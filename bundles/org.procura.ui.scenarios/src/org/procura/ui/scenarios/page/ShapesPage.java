package org.procura.ui.scenarios.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.ShapeSet;
import org.procura.model.edit.ShapeEdits;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.ShapeTable;
import org.procura.report.Ink;
import org.procura.ui.Ui;
import org.procura.ui.page.CasePage;
import org.procura.ui.scenarios.history.HistoryWizard;
import org.procura.ui.scenarios.shapes.ShapesPane;
import org.procura.ui.session.CaseSession;

/** The hourly shapes of a case, and those of its realised years and delivered periods. */
public final class ShapesPage implements CasePage {
  private CaseSession session;
  private Composite page;

  @Override
  public boolean shows(EObject element) {
    return element instanceof ShapeSet;
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    page = parent;
    PageParts.bind(
        page,
        session,
        () ->
            List.of(
                session.root(),
                Cases.all(session.root(), ShapeSet.class).stream()
                    .map(set -> Cases.table(set).digest())
                    .toList(),
                MoneyFormat.of(session.root()),
                Cell.keys(session.root().getHorizon())),
        this::build);
  }

  @Override
  public void setFocus() {
    page.forceFocus();
  }

  /** The case's shapes, and then the hours of each realised year that is not one of them. */
  private ShapeTable shown() {
    ShapeTable own = Cases.table(session.root().getShapes());
    ShapeTable all = own;
    for (RealisedYear year : Cases.observed(session.root())) {
      ShapeTable hours = Cases.table(year.getShapes());
      for (String name : hours.names()) {
        all =
            hours.cells(name).equals(own.cells(name))
                ? all
                : all.with(
                    (year instanceof Delivered ? "" : "Realised ") + Labels.name(year),
                    hours.cells(name));
      }
    }
    return all;
  }

  private void build() {
    ProcurementCase root = session.root();
    List<IAction> actions =
        new ArrayList<>(
            List.of(Ui.action("From History...", "table", () -> HistoryWizard.shapes(session))));
    if (root.getShapes() != null) {
      actions.add(
          Ui.action(
              "Remove Shapes",
              "delete",
              () ->
                  session.edit(
                      "Remove Shapes",
                      () -> ShapeEdits.replace(session.root(), ShapeTable.EMPTY, null))));
    }
    Ui.labelledToolBar(PageParts.strip(page), actions.toArray(IAction[]::new));
    Label words = Ui.paragraph(page, Ink.MUTED);
    words.setText(
        Ui.literal(
            root.getShapes() == null
                ? "This case has no shapes, so price and demand are even within each cell. That overvalues whatever follows the weather, and a PPA or a roof needs its plant's hours. Make shapes from a year or more of hourly prices, load and plant output."
                : (Objects.toString(root.getShapes().getOrigin(), "")
                        + " A plan that hedges a part spreads each scenario over the steps of one shape. The prices here are the shapes' own, before a scenario scales them.")
                    .strip()));
    new ShapesPane(page).show(shown(), root);
  }
}
