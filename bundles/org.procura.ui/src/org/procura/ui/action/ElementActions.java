package org.procura.ui.action;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.procura.model.Commitment;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.NewQuote;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.ui.Ui;
import org.procura.ui.form.QuoteDialog;
import org.procura.ui.session.CaseSession;

/** What can be done to an element, wherever it is selected: diagram, outline or list. */
public final class ElementActions {
  /** The group of the menu to which an editor may add its own ways to edit. */
  public static final String EDITS = "edits";

  private final CaseSession session;
  private final Supplier<EObject> target;
  private final Consumer<NamedElement> renamer;

  /** Acts on the target, which may be null. The renamer starts an edit of an element's name. */
  public ElementActions(
      CaseSession session, Supplier<EObject> target, Consumer<NamedElement> renamer) {
    this.session = session;
    this.target = target;
    this.renamer = renamer;
  }

  /** The same, with renaming in a dialog. */
  public ElementActions(CaseSession session, Supplier<EObject> target) {
    this(
        session,
        target,
        element ->
            askName("Rename", Labels.name(element))
                .ifPresent(
                    name -> session.edit("Rename", () -> ElementEdits.rename(element, name))));
  }

  /** Gives a control the context menu and the keys F2, Delete and Ctrl+D. */
  public void install(Control control, IMenuListener more) {
    Ui.contextMenu(
        control,
        menu -> {
          fill(menu);
          more.menuAboutToShow(menu);
        });
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F2) {
            rename();
          } else if (event.keyCode == SWT.DEL) {
            delete();
          } else if (event.keyCode == 'd' && event.stateMask == SWT.MOD1) {
            duplicate();
          }
        });
  }

  public void rename() {
    if (target.get() instanceof NamedElement named) {
      renamer.accept(named);
    }
  }

  public void duplicate() {
    EObject element = target.get();
    if (ElementEdits.canDuplicate(element)) {
      session.create("Duplicate " + Labels.name(element), () -> ElementEdits.duplicate(element));
    }
  }

  /** Deletes the target, and selects a neighbour so that the keyboard keeps its place. */
  public void delete() {
    EObject element = target.get();
    if (element != null && ElementEdits.canDelete(element)) {
      List<?> siblings =
          element.eContainer().eGet(element.eContainingFeature()) instanceof List<?> all
              ? all
              : List.of();
      int position = siblings.indexOf(element);
      session.edit("Delete " + Labels.name(element), () -> ElementEdits.delete(element));
      session.select(
          siblings.isEmpty()
              ? session.root()
              : (EObject) siblings.get(Math.min(position, siblings.size() - 1)));
    }
  }

  /** Moves a period or a block. */
  public void move(int places) {
    if (target.get() instanceof NamedElement named && named.eContainer() instanceof Horizon) {
      session.edit("Move " + Labels.name(named), () -> HorizonEdits.move(named, places));
    }
  }

  /** Adds the entries of the context menu. */
  public void fill(IMenuManager menu) {
    EObject element = target.get();
    if (element != null && element != session.root()) {
      menu.add(new GroupMarker(EDITS));
      menu.add(new GroupMarker("element"));
      menu.add(Ui.action("&Edit Numbers", "table", () -> session.reveal(element)));
      menu.add(
          enabled(Ui.action("&Rename\tF2", null, this::rename), element instanceof NamedElement));
      menu.add(
          enabled(
              Ui.action("D&uplicate\tCtrl+D", "duplicate", this::duplicate),
              ElementEdits.canDuplicate(element)));
      menu.add(
          enabled(
              Ui.action("&Delete\tDelete", "delete", this::delete),
              ElementEdits.canDelete(element)));
      menu.add(new Separator());
    }
    if (element instanceof Offer offer && !Deals.isDeal(offer)) {
      for (Commitment commitment : Commitment.VALUES) {
        menu.add(
            choice(
                Labels.of(commitment),
                offer.getCommitment() == commitment,
                () -> session.edit("Set Choice", () -> offer.setCommitment(commitment))));
      }
      menu.add(GroupMenu.of(session, offer));
      menu.add(
          enabled(
              Ui.action("Si&gn...", "sign", () -> SignDialog.open(session, offer)),
              SignDialog.suits(offer)));
      menu.add(
          enabled(
              Ui.action("&Quote Anew...", "costs", () -> QuoteDialog.open(session, offer)),
              NewQuote.suits(offer)));
      menu.add(new Separator());
    }
    MenuManager add = new MenuManager("&Add");
    SourceKinds.ALL.forEach(kind -> add.add(Addition.of(kind).action(session)));
    menu.add(add);
  }

  private static Action enabled(Action action, boolean enabled) {
    action.setEnabled(enabled);
    return action;
  }

  /** One of several entries of which one is ticked. */
  static Action choice(String label, boolean ticked, Runnable choose) {
    Action choice =
        new Action(label, IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              choose.run();
            }
          }
        };
    choice.setChecked(ticked);
    return choice;
  }

  static Optional<String> askName(String title, String proposed) {
    InputDialog dialog =
        new InputDialog(
            Ui.shell(),
            title,
            "New name:",
            proposed,
            name -> name.isBlank() ? "A name is needed." : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }
}
