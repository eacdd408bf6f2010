package org.procura.sirius.bridge;

import java.util.function.Consumer;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;

/** Sirius's context menus. */
public final class Menus {
  private Menus() {}

  /** Puts entries above those that Sirius has made. */
  public static void prepend(MenuManager menu, Consumer<IMenuManager> filler) {
    MenuManager own = new MenuManager();
    filler.accept(own);
    own.add(new Separator());
    IContributionItem[] items = own.getItems();
    for (int place = 0; place < items.length; place++) {
      menu.insert(place, items[place]);
    }
  }
}
