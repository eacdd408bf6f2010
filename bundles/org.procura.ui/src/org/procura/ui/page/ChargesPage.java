package org.procura.ui.page;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SourceKind;
import org.procura.report.overview.CasePart;
import org.procura.ui.Ui;
import org.procura.ui.action.Addition;
import org.procura.ui.session.CaseSession;

/** What is due on the offtake, whoever supplies it. */
public final class ChargesPage implements CasePage {
  private SourcePane pane;

  @Override
  public boolean shows(EObject element) {
    return SourcePane.sourceOf(element)
        .filter(source -> SourceKinds.of(source).isCharge())
        .isPresent();
  }

  @Override
  public void create(Composite parent, CaseSession session) {
    Ui.labelledToolBar(
        parent,
        SourceKinds.ALL.stream()
            .filter(SourceKind::isCharge)
            .map(
                kind ->
                    Ui.action(
                        "Add " + kind.label() + "...",
                        "add",
                        () -> Addition.of(kind).addTo(session)))
            .toArray(IAction[]::new));
    Composite column = Ui.column(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
    pane =
        new SourcePane(
            column,
            session,
            () -> CasePart.charges(session.root()),
            "This case has no charges, so its bill leaves out network tariffs, taxes and levies.");
  }

  @Override
  public void setFocus() {
    pane.setFocus();
  }
}
