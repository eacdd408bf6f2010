package org.procura.ui.page;

import java.util.Arrays;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.source.SourceKind;
import org.procura.model.validation.finding.Finding;
import org.procura.ui.Ui;
import org.procura.ui.action.Addition;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.SessionView;

/** The sources of a kind that has terms in each cell: a list beside the grid of the chosen one. */
final class TermsPage extends KindPage {
  private CaseSession session;
  private ElementList list;
  private Composite details;
  private Label title;
  private LapseBanner lapse;
  private Grid grid;
  private NamedElement shown;

  TermsPage(SourceKind<?> kind) {
    super(kind);
  }

  @Override
  public void create(Composite parent, CaseSession session) {
    this.session = session;
    grid = null;
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    list =
        new ElementList(
            sash, session, kind().plural(), () -> kind().in(session.root()), Addition.of(kind()));
    details = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(details);
    sash.setWeights(20, 80);
    list.onChange(this::follow);
    goToSelectedCell();
    session.listen(
        sash,
        change -> {
          if (change == SessionChange.REVEAL) {
            goToSelectedCell();
          }
        });
  }

  @Override
  public void setFocus() {
    if (grid != null) {
      grid.forceFocus();
    } else {
      list.setFocus();
    }
  }

  private void follow() {
    NamedElement current = list.current();
    if ((current == null) != (grid == null) || details.getChildren().length == 0) {
      rebuild(current);
    } else if (current != shown) {
      grid.setModel(model(current));
    }
    shown = current;
    if (current != null) {
      title.setText(Ui.literal(Labels.name(current)));
      lapse.show(current);
    }
  }

  private void rebuild(NamedElement current) {
    Arrays.stream(details.getChildren()).forEach(Control::dispose);
    grid = null;
    if (current == null) {
      SessionView.hint(details, "There are none yet. Add one with the + button.");
    } else {
      Composite header = new Composite(details, SWT.NONE);
      GridDataFactory.fillDefaults().applyTo(header);
      GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(8, 0, 0, 0).applyTo(header);
      title = new Label(header, SWT.NONE);
      title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .align(SWT.FILL, SWT.CENTER)
          .hint(60, SWT.DEFAULT)
          .applyTo(title);
      grid = Grid.create(details, session, model(current));
      lapse = new LapseBanner(details, session);
      Ui.labelledToolBar(header, grid.numberActions().toArray(IAction[]::new));
    }
    details.layout(true, true);
  }

  private TermsGridModel model(NamedElement owner) {
    return new TermsGridModel(session, owner, ClassNotes.cellList(kind().eClass()).orElseThrow());
  }

  private void goToSelectedCell() {
    if (grid != null
        && session.selection() instanceof CellValue value
        && value.eContainer() == shown) {
      EStructuralFeature feature =
          session.findings().stream()
              .filter(finding -> finding.element() == value)
              .map(Finding::feature)
              .findFirst()
              .orElse(null);
      GridPosition at = ((TermsGridModel) grid.model()).positionOf(value, feature);
      grid.select(at, at);
    }
  }
}
