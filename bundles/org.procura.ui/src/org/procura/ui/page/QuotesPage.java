package org.procura.ui.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Source;
import org.procura.model.edit.ElementEdits;
import org.procura.model.source.SourceKind;
import org.procura.ui.Ui;
import org.procura.ui.action.Addition;
import org.procura.ui.action.ElementActions;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.SourceGridModel;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/**
 * The sources of a kind that has few terms, in one table. Where single cells may have other terms,
 * those of the chosen source stand below it.
 */
final class QuotesPage extends KindPage {
  private CaseSession session;
  private SourceGridModel model;
  private Grid grid;
  private Label sentence;
  private LapseBanner lapse;
  private Grid cells;
  private Source chosen;

  QuotesPage(SourceKind<?> kind) {
    super(kind);
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    model = new SourceGridModel(session, kind());
    Composite header = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(8, 0, 0, 0).applyTo(header);
    sentence = new Label(header, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(60, SWT.DEFAULT)
        .applyTo(sentence);
    ElementActions actions = new ElementActions(session, () -> chosen);
    List<IAction> tools =
        new ArrayList<>(
            List.of(
                Ui.action("Add", "add", () -> Addition.of(kind()).addTo(session)),
                Ui.action("Duplicate", "duplicate", actions::duplicate),
                Ui.action("Delete Rows", "delete", this::deleteRows)));
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    grid = Grid.create(column(sash), session, model);
    // Below the grid, its coming and going moves no row under the mouse.
    lapse = new LapseBanner(grid.getParent(), session);
    tools.addAll(grid.numberActions());
    Ui.labelledToolBar(header, tools.toArray(IAction[]::new));
    chosen = model.sources().get(0);
    ClassNotes.cellList(kind().eClass())
        .ifPresent(
            list -> {
              Composite below = column(sash);
              Label note = new Label(below, SWT.NONE);
              note.setText(
                  "Periods and blocks in which the chosen one has other terms. Leave all others blank.");
              GridDataFactory.swtDefaults().indent(8, 4).applyTo(note);
              cells = Grid.create(below, session, new TermsGridModel(session, chosen, list));
            });
    grid.onRow(row -> session.select(model.sources().get(row)));
    follow(SessionChange.SELECTION);
    session.listen(sash, this::follow);
  }

  @Override
  public void setFocus() {
    grid.forceFocus();
  }

  private static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    return column;
  }

  private void follow(SessionChange change) {
    List<Source> sources = model.sources();
    if (sources.isEmpty() || change != SessionChange.MODEL && change != SessionChange.SELECTION) {
      return;
    }
    Optional<Source> selected =
        sources.stream()
            .filter(each -> EcoreUtil.isAncestor(each, session.selection()))
            .findFirst();
    Source next = selected.orElse(sources.contains(chosen) ? chosen : sources.get(0));
    if (next != chosen && cells != null) {
      cells.setModel(
          new TermsGridModel(session, next, ClassNotes.cellList(kind().eClass()).orElseThrow()));
    }
    chosen = next;
    int row = sources.indexOf(chosen);
    if (selected.isPresent()
        && change == SessionChange.SELECTION
        && grid.anchor().filter(at -> at.row() == row).isEmpty()) {
      GridPosition at = new GridPosition(row, grid.anchor().map(GridPosition::column).orElse(0));
      grid.select(at, at);
    }
    sentence.setText(
        Ui.literal(Labels.name(chosen) + ": " + kind().caption(chosen, session.root())));
    sentence.requestLayout();
    lapse.show(chosen);
  }

  private void deleteRows() {
    List<Source> rows =
        IntStream.of(grid.selectedRows())
            .filter(row -> row < model.rows())
            .mapToObj(model.sources()::get)
            .toList();
    List<Source> doomed = rows.isEmpty() ? List.of(chosen) : rows;
    if (session.drafts().commit()) {
      session.edit(
          "Delete " + (doomed.size() == 1 ? Labels.name(doomed.get(0)) : kind().plural()),
          () -> doomed.forEach(ElementEdits::delete));
    }
  }
}
