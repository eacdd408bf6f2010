package org.procura.ui.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Source;
import org.procura.model.edit.ElementEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SourceKind;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.flow.Captions;
import org.procura.ui.Banner;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.action.ElementActions;
import org.procura.ui.form.QuoteDialog;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.SourceGridModel;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.SessionView;

/**
 * The grids of the selected one of some sources. A kind with few terms has a row for each of its
 * sources, and beside that any terms by cell. A kind that is stated by cell has only those.
 */
final class SourcePane {
  private final Composite pane;
  private final CaseSession session;
  private final Supplier<List<Source>> sources;
  private final String none;
  private Source current;
  private SourceKind<?> kind;
  private Label sentence;
  private Banner lapse;
  private Grid rows;
  private Grid cells;

  /** Fills a composite that has a one-column grid layout. It says {@code none} without sources. */
  SourcePane(Composite pane, CaseSession session, Supplier<List<Source>> sources, String none) {
    this.pane = pane;
    this.session = session;
    this.sources = sources;
    this.none = none;
    // It hears of a change before its grids do, so they never read a source that is gone.
    session.listen(pane, this::follow);
    follow(SessionChange.REVEAL);
  }

  static Optional<Source> sourceOf(EObject element) {
    return Optional.ofNullable(element instanceof CellValue ? element.eContainer() : element)
        .filter(Source.class::isInstance)
        .map(Source.class::cast);
  }

  Control control() {
    return pane;
  }

  /** Null while there is no source. */
  Source current() {
    return current;
  }

  void setFocus() {
    (rows != null ? rows : cells != null ? cells : pane).forceFocus();
  }

  private void follow(SessionChange change) {
    if (change != SessionChange.MODEL
        && change != SessionChange.SELECTION
        && change != SessionChange.REVEAL) {
      return;
    }
    List<Source> all = sources.get();
    Optional<Source> selected = sourceOf(session.selection()).filter(all::contains);
    Source before = current;
    current =
        selected
            .or(() -> Optional.ofNullable(before).filter(all::contains))
            .or(() -> all.stream().filter(source -> SourceKinds.of(source) == kind).findFirst())
            .orElse(all.isEmpty() ? null : all.get(0));
    if (pane.getChildren().length == 0
        || kind != (current == null ? null : SourceKinds.of(current))) {
      rebuild();
    } else if (current != before && cells != null) {
      cells.setModel(cellModel());
    }
    if (current != null) {
      sentence.setText(Ui.literal(Labels.name(current) + ": " + SourceKinds.caption(current)));
      sentence.setToolTipText(sentence.getText());
      lapse.show(Captions.lapse(current).map(why -> why + ".").orElse(""));
      if (selected.isPresent() && change != SessionChange.MODEL) {
        goToSelection(change == SessionChange.REVEAL);
      }
    }
  }

  private void rebuild() {
    Arrays.stream(pane.getChildren()).forEach(Control::dispose);
    rows = null;
    cells = null;
    kind = current == null ? null : SourceKinds.of(current);
    if (kind == null) {
      SessionView.hint(pane, none);
    } else {
      build();
    }
    Ui.layOut(pane);
  }

  private void build() {
    GridDataFactory.fillDefaults().applyTo(new Label(pane, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite header = new Composite(pane, SWT.NONE);
    GridDataFactory.fillDefaults()
        .hint(SWT.DEFAULT, new PixelConverter(pane).convertHeightInCharsToPixels(2) + 4)
        .applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(8, 0, 0, 0).applyTo(header);
    sentence = new Label(header, SWT.WRAP);
    Colours.paint(sentence, Ink.TEXT, null);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .align(SWT.FILL, SWT.CENTER)
        .hint(60, SWT.DEFAULT)
        .applyTo(sentence);
    SashForm sash = new SashForm(pane, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(sash);
    if (!ClassNotes.isByCell(kind.eClass())) {
      SourceGridModel model = new SourceGridModel(session, kind);
      rows = Grid.create(Ui.column(sash), session, model);
      rows.onRow(row -> session.select(model.sources().get(row)));
    }
    if (ClassNotes.cellList(kind.eClass()).isPresent()) {
      Composite column = Ui.column(sash);
      if (rows != null) {
        Label note = new Label(column, SWT.NONE);
        note.setText("Other terms in single periods");
        note.setToolTipText("Leave a cell blank where the selected offer has its usual terms.");
        GridDataFactory.swtDefaults().indent(8, 2).applyTo(note);
        sash.setWeights(70, 30);
      }
      cells = Grid.create(column, session, cellModel());
    }
    lapse = new Banner(pane, Ink.WARNING, Ink.WARNING_TINT);
    lapse.button("Quote Anew...", null, () -> QuoteDialog.open(session, current));
    List<IAction> tools = new ArrayList<>((rows != null ? rows : cells).numberActions());
    tools.add(
        Ui.action("Duplicate", "duplicate", new ElementActions(session, this::current)::duplicate));
    tools.add(Ui.action("Delete", "delete", this::delete));
    Ui.labelledToolBar(header, tools.toArray(IAction[]::new));
  }

  private TermsGridModel cellModel() {
    return new TermsGridModel(session, current, ClassNotes.cellList(kind.eClass()).orElseThrow());
  }

  private void goToSelection(boolean toCell) {
    int row = kind.in(session.root()).indexOf(current);
    if (rows != null && rows.anchor().filter(at -> at.row() == row).isEmpty()) {
      GridPosition at = new GridPosition(row, rows.anchor().map(GridPosition::column).orElse(0));
      rows.select(at, at);
    }
    if (toCell && cells != null && session.selection() instanceof CellValue value) {
      EStructuralFeature feature =
          session.findings().stream()
              .filter(finding -> finding.element() == value)
              .map(Finding::feature)
              .findFirst()
              .orElse(null);
      GridPosition at = ((TermsGridModel) cells.model()).positionOf(value, feature);
      cells.select(at, at);
    }
  }

  /** Deletes the rows that are selected in the grid, or else the current source. */
  private void delete() {
    List<? extends Source> all = kind.in(session.root());
    List<Source> marked =
        IntStream.of(rows == null ? new int[0] : rows.selectedRows())
            .filter(row -> row < all.size())
            .<Source>mapToObj(all::get)
            .toList();
    List<Source> doomed = marked.isEmpty() ? List.of(current) : marked;
    if (session.drafts().commit()) {
      session.edit(
          "Delete " + (doomed.size() == 1 ? Labels.name(doomed.get(0)) : kind.plural()),
          () -> doomed.forEach(ElementEdits::delete));
    }
  }
}
