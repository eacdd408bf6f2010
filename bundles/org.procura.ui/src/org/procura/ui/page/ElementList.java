package org.procura.ui.page;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.model.NamedElement;
import org.procura.ui.Icons;
import org.procura.ui.Ui;
import org.procura.ui.action.Addition;
import org.procura.ui.action.ElementActions;
import org.procura.ui.action.ElementLabels;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The periods or the blocks, under a toolbar to change them. It shares the session's selection. */
final class ElementList {
  private final CaseSession session;
  private final Supplier<List<? extends NamedElement>> elements;
  private final TableViewer viewer;
  private final ElementActions actions;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT);
  private NamedElement followed;

  /** Adds one control to the parent. */
  ElementList(
      Composite parent,
      CaseSession session,
      String title,
      Supplier<List<? extends NamedElement>> elements,
      Addition addition) {
    this.session = session;
    this.elements = elements;
    Composite box = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(box);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(box);
    Label label = new Label(box, SWT.NONE);
    label.setText(title);
    GridDataFactory.swtDefaults().grab(true, false).indent(6, 0).applyTo(label);
    actions = new ElementActions(session, this::current);
    Action add = addition.action(session);
    add.setImageDescriptor(Icons.descriptor("add"));
    tools.add(add);
    tools.add(Ui.action("Duplicate", "duplicate", actions::duplicate));
    tools.add(Ui.action("Delete", "delete", actions::delete));
    tools.add(Ui.action("Move Up", "up", () -> actions.move(-1)));
    tools.add(Ui.action("Move Down", "down", () -> actions.move(1)));
    tools.createControl(box);
    viewer = new TableViewer(box, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(60, 60)
        .applyTo(viewer.getControl());
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setLabelProvider(new ElementLabels(session));
    viewer
        .getTable()
        .addListener(
            SWT.Selection,
            event -> {
              NamedElement clicked = current();
              if (session.drafts().commit()) {
                mark(clicked);
                session.select(clicked);
              } else {
                mark(followed);
              }
              followed = current();
            });
    viewer.addDoubleClickListener(event -> actions.rename());
    actions.install(viewer.getControl(), menu -> {});
    follow(SessionChange.MODEL);
    session.listen(box, this::follow);
  }

  /** The element that is marked in the list, or null if the list is empty. */
  private NamedElement current() {
    return (NamedElement) viewer.getStructuredSelection().getFirstElement();
  }

  void setFocus() {
    viewer.getControl().setFocus();
  }

  private void follow(SessionChange change) {
    if (change == SessionChange.TYPING
        || change == SessionChange.SOLVE
        || change == SessionChange.SOLVED) {
      return;
    }
    List<? extends NamedElement> all = List.copyOf(elements.get());
    NamedElement before = followed;
    if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
      viewer.setInput(all);
    }
    NamedElement wanted =
        all.stream()
            .filter(each -> EcoreUtil.isAncestor(each, session.selection()))
            .map(NamedElement.class::cast)
            .findFirst()
            .orElse(
                before != null && all.contains(before)
                    ? before
                    : all.isEmpty() ? null : all.get(0));
    mark(wanted);
    followed = current();
  }

  private void mark(NamedElement element) {
    if (element != current()) {
      viewer.setSelection(
          element == null ? StructuredSelection.EMPTY : new StructuredSelection(element), true);
    }
  }
}
