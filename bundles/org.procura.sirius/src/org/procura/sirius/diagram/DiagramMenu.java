package org.procura.sirius.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.procura.model.Offer;
import org.procura.model.edit.GroupEdits;
import org.procura.model.source.Deals;
import org.procura.sirius.bridge.CardOrder;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Menus;
import org.procura.ui.Ui;
import org.procura.ui.action.ElementActions;
import org.procura.ui.action.GroupMenu;
import org.procura.ui.session.CaseSession;

/** Puts the case editor's entries at the top of a diagram's context menu, and Sirius's below. */
record DiagramMenu(DiagramViewer viewer, CaseSession session) implements IMenuListener {
  @Override
  public void menuAboutToShow(IMenuManager menu) {
    Menus.prepend(viewer.menu(), this::fill);
  }

  private void fill(IMenuManager own) {
    List<EObject> views =
        viewer.selected().stream()
            .filter(view -> session.contains(Features.one(view, "target")))
            .toList();
    List<Offer> offers = views.stream().flatMap(DiagramMenu::openOffers).distinct().toList();
    boolean frame = views.size() == 1 && isFrame(views.get(0));
    if (frame || offers.size() > 1) {
      GroupMenu.addChoices(own, session, offers);
      own.add(new Separator());
      if (frame) {
        GroupMenu.addRules(own, session, Deals.group(offers.get(0)));
      } else {
        own.add(Ui.action("&Group These", "group", () -> group(offers)));
      }
    } else if (views.size() == 1) {
      new ElementActions(session, () -> Features.one(views.get(0), "target")).fill(own);
    }
  }

  private void group(List<Offer> offers) {
    String name = GroupEdits.freeName(session.root());
    session.edit("Set Group", () -> offers.forEach(offer -> GroupEdits.move(offer, name)));
  }

  static boolean isFrame(EObject view) {
    return Features.mapping(view).equals(Mappings.GROUP);
  }

  private static Stream<Offer> openOffers(EObject view) {
    if (Features.one(view, "target") instanceof Offer offer && !Deals.isDeal(offer)) {
      return isFrame(view) ? CardOrder.framed(offer).stream() : Stream.of(offer);
    }
    return Stream.empty();
  }
}
