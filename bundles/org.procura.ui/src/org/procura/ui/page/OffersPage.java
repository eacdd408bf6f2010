package org.procura.ui.page;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.report.Ink;
import org.procura.report.overview.OfferSheet;
import org.procura.ui.Icons;
import org.procura.ui.Ui;
import org.procura.ui.action.Addition;
import org.procura.ui.action.ElementActions;
import org.procura.ui.action.SignDialog;
import org.procura.ui.result.ListingTable;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** One sheet of all offers and deals, above the grid of the selected one's kind. */
final class OffersPage implements CasePage {
  private static final String SCENARIOS = Ui.PLUGIN_ID + ".scenarios.";

  /** With fewer lines than this, the page has room for only the sheet or the grid. */
  private static final int LOW = 17;

  private final Action gridAlone =
      new Action("Grid", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
          if (!session.drafts().commit()) {
            setChecked(true);
          }
          share();
        }
      };

  private CaseSession session;
  private SashForm sash;
  private ListingTable sheet;
  private SourcePane pane;
  private Action breakEvens;
  private boolean behind;

  @Override
  public boolean shows(EObject element) {
    return SourcePane.sourceOf(element)
        .filter(source -> !SourceKinds.of(source).isCharge())
        .isPresent();
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    breakEvens = Ui.action("Find Break-evens", "compare", session.solver()::compare);
    breakEvens.setToolTipText("After a solve, find the price at which each offer wins or loses");
    gridAlone.setImageDescriptor(Icons.descriptor("table"));
    gridAlone.setToolTipText("Give the selected kind's grid the whole page");
    Ui.labelledToolBar(
        parent,
        Ui.dropDown(
            "Add",
            "add",
            menu ->
                SourceKinds.ALL.stream()
                    .filter(kind -> !kind.isCharge())
                    .forEach(kind -> menu.add(Addition.of(kind).action(session)))),
        Ui.action("Add Forwards...", "forward", () -> Ui.run(SCENARIOS + "forwards")),
        Ui.action("Import Offers...", "table", () -> Ui.run(SCENARIOS + "importOffers")),
        Ui.action("Workbook for Suppliers...", "export", () -> Ui.run(SCENARIOS + "exportOffers")),
        breakEvens,
        Ui.action("Sign...", "sign", () -> SignDialog.open(session)),
        gridAlone);
    sash = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    sheet = ListingTable.sortable(sash);
    sheet.fitBy(OfferSheet.TERMS);
    pane =
        new SourcePane(
            Ui.column(sash),
            session,
            () -> OfferSheet.sources(session.root()),
            "This case has no offers yet. Press Add, or import a sheet of quotes.");
    // A short sheet leaves the grid more room.
    int share = Math.max(35, Math.min(60, 5 * (OfferSheet.sources(session.root()).size() + 3)));
    sash.setWeights(share, 100 - share);
    sheet.onSelect(
        (row, twice) -> {
          session.selectById(sheet.listing().elementId(row));
          if (twice) {
            session.reveal(session.selection());
          }
        });
    new ElementActions(session, pane::current)
        .install(sheet.table(), menu -> menu.add(sheet.copyAction()));
    sash.addListener(SWT.Resize, event -> share());
    follow(SessionChange.MODEL);
    session.listen(sash, this::follow);
    parent.addListener(SWT.Show, event -> catchUp());
  }

  @Override
  public void setFocus() {
    if (sash.getMaximizedControl() != sheet.table()) {
      pane.setFocus();
    } else {
      sheet.table().setFocus();
    }
  }

  private boolean isLow() {
    return sash.getSize().y > 0
        && sash.getSize().y < new PixelConverter(sash).convertHeightInCharsToPixels(LOW);
  }

  /** Shares the page out between the sheet and the grid. */
  private void share() {
    Control alone =
        gridAlone.isChecked() || pane.current() == null
            ? pane.control()
            : isLow() ? sheet.table() : null;
    if (alone != sash.getMaximizedControl()) {
      sash.setMaximizedControl(alone);
    }
  }

  private void follow(SessionChange change) {
    breakEvens.setEnabled(session.results().current().isPresent() && !session.solver().isRunning());
    behind |= change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS;
    // A sheet of many offers is costly, so it waits while another tab is in front.
    if (sash.getParent().getVisible()) {
      catchUp();
    }
    if (change == SessionChange.REVEAL && isLow() && shows(session.selection())) {
      gridAlone.setChecked(true);
    }
    share();
  }

  private void catchUp() {
    if (behind) {
      behind = false;
      // A running comparison shows the current plan, with the break-evens that it has so far.
      Optional<Result> plan =
          session
              .results()
              .current()
              .flatMap(
                  own ->
                      session.solver().isComparing()
                          ? session.results().result()
                          : Optional.of(own.result()));
      OfferSheet rows = new OfferSheet(session.root(), plan);
      List<Ink> inks =
          OfferSheet.sources(session.root()).stream()
              .map(source -> hasError(source) ? Ink.ERROR : rows.ink(source))
              .toList();
      sheet.show(rows.listing(), inks::get);
    }
    if (pane.current() != null) {
      sheet.select(pane.current().getId());
    }
  }

  private boolean hasError(Source source) {
    return session.findings().stream()
        .anyMatch(finding -> finding.error() && EcoreUtil.isAncestor(source, finding.element()));
  }
}
