package org.procura.sirius.diagram;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.procura.report.Ink;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.bridge.Sirius;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.diagram.DateTool;
import org.procura.ui.diagram.ScopeSelector;
import org.procura.ui.page.AdvanceBanner;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.NoticeBanner;

/** A row above a diagram: which figures and offers it shows, and why it cannot be trusted now. */
public final class DiagramBar {
  private static final double SMALLEST_ZOOM = 0.75;

  private final CaseSession session;
  private final Button fold;
  private final Label problem;

  /** The listener hears whether the user wants rejected offers folded. */
  public DiagramBar(IEditorPart editor, CaseSession session, Consumer<Boolean> folding) {
    this.session = session;
    Composite canvas =
        (Composite) Sirius.call(Sirius.call(editor, "getDiagramGraphicalViewer"), "getControl");
    OpenLabel.install(canvas, session.drafts());
    Control section = canvas;
    while (!(section.getParent().getLayout() instanceof GridLayout)) {
      section = section.getParent();
    }
    Composite bar = new Composite(section.getParent(), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 2).applyTo(bar);
    DateTool.create(bar, session);
    new ScopeSelector(bar, session);
    fold = Ui.checkBox(bar, foldText());
    fold.addListener(SWT.Selection, event -> folding.accept(fold.getSelection()));
    problem = new Label(bar, SWT.WRAP);
    problem.setForeground(Colours.of(Ink.ERROR));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(problem);
    bar.moveAbove(section);
    NoticeBanner.create(section.getParent(), session).moveAbove(section);
    AdvanceBanner.create(section.getParent(), session).moveAbove(section);
    bar.getParent().layout(true, true);
    fitWidth(editor, canvas);
  }

  /** Zooms out, as far as stays readable, until the cards on the right are in sight. */
  private static void fitWidth(IEditorPart editor, Control canvas) {
    int width =
        NotationViews.boxes(
                NotationViews.notation((EObject) Sirius.call(editor, "getRepresentation")))
            .stream()
            .mapToInt(node -> NotationViews.bound(node, "x") + NotationViews.bound(node, "width"))
            .max()
            .orElse(0);
    double fit = Math.floor(20.0 * (canvas.getSize().x - 24) / Math.max(1, width)) / 20;
    if (fit > 0 && fit < 1) {
      Object viewer = Sirius.call(editor, "getDiagramGraphicalViewer");
      double zoom = Math.max(SMALLEST_ZOOM, fit);
      Sirius.call(
          Sirius.call(Sirius.call(viewer, "getRootEditPart"), "getZoomManager"), "setZoom", zoom);
      // The editor goes back to this after a reload.
      ((IPreferenceStore) Sirius.call(viewer, "getWorkspaceViewerPreferenceStore"))
          .setValue("zoom", zoom);
    }
  }

  private String foldText() {
    return "Fold "
        + (Overlay.hasManyDeals(session.root()) ? "deals, and " : "")
        + "offers that are not chosen";
  }

  public void show(boolean folding, String message) {
    if (!fold.isDisposed()) {
      fold.setSelection(folding);
      if (!fold.getText().equals(foldText())) {
        fold.setText(foldText());
        fold.requestLayout();
      }
      if (!problem.getText().equals(Ui.literal(message))) {
        problem.setText(Ui.literal(message));
        problem.requestLayout();
      }
    }
  }
}
