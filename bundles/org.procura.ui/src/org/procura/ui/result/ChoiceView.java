package org.procura.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.ui.Ui;
import org.procura.ui.session.SessionView;

/** A view of a case whose toolbar chooses what it shows. The choice lasts from case to case. */
public abstract class ChoiceView extends SessionView {
  private final List<ActionContributionItem> items = new ArrayList<>();
  private int choice;
  private Runnable turn = () -> {};

  /** The names of the choices at first. */
  protected abstract List<String> names();

  /** Opens a view at one of its choices. */
  public static void open(String id, String name) {
    Ui.activateView(id);
    ((ChoiceView) Ui.page().findView(id)).choose(name);
  }

  @Override
  public void createPartControl(Composite parent) {
    for (String name : names()) {
      int place = items.size();
      Action action =
          new Action(padded(name), IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked()) {
                choose(place);
              }
            }
          };
      action.setChecked(place == choice);
      items.add(new ActionContributionItem(action));
      getViewSite().getActionBars().getToolBarManager().add(items.get(place));
    }
    super.createPartControl(parent);
  }

  /** The names of the choices that are on offer now. */
  public final List<String> choices() {
    return items.stream()
        .filter(ActionContributionItem::isVisible)
        .map(item -> item.getAction().getText().strip())
        .toList();
  }

  public final void choose(String name) {
    choose(items.stream().map(item -> item.getAction().getText().strip()).toList().indexOf(name));
  }

  /** Stays with the choice whose text the user wants to correct. */
  protected final void choose(int place) {
    mark(session().map(open -> open.drafts().commit()).orElse(true) ? place : choice);
    turn.run();
  }

  /** Changes the choice, and tells no one. */
  protected final void mark(int place) {
    choice = Objects.checkIndex(place, items.size());
    items.forEach(item -> item.getAction().setChecked(item == items.get(choice)));
  }

  protected final int choice() {
    return choice;
  }

  /** Runs code after each choice, for as long as the view's present content lives. */
  protected final void onChoice(Control content, Runnable code) {
    turn = code;
    content.addDisposeListener(event -> turn = () -> {});
  }

  /** Gives a choice other words, or takes it away. */
  protected final void offer(int place, String name, String tooltip, boolean visible) {
    List<String> before = choices();
    items.get(place).getAction().setText(padded(name));
    items.get(place).getAction().setToolTipText(tooltip);
    items.get(place).setVisible(visible);
    if (!before.equals(choices())) {
      getViewSite().getActionBars().getToolBarManager().update(true);
      getViewSite().getActionBars().updateActionBars();
    }
  }

  /** A toolbar without icons leaves no room between its texts. */
  private static String padded(String name) {
    return "  " + name + "  ";
  }
}
