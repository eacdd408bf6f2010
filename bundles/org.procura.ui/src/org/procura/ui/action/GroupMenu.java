package org.procura.ui.action;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.procura.model.Commitment;
import org.procura.model.GroupRule;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.Names;
import org.procura.model.source.Deals;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/** The menu for an offer's group, which does from the keyboard all that dragging does. */
public final class GroupMenu {
  private static final String COMMAND = "Set Group";

  private GroupMenu() {}

  static MenuManager of(CaseSession session, Offer offer) {
    ProcurementCase root = session.root();
    String own = Deals.group(offer);
    MenuManager menu = new MenuManager("Gr&oup");
    menu.add(ElementActions.choice("None", own.isEmpty(), () -> move(session, offer, "")));
    for (String name : GroupEdits.names(root)) {
      menu.add(
          ElementActions.choice(
              // JFace takes what follows the last @ of a label for a key.
              Ui.literal(name) + (name.contains("@") ? "@" : ""),
              own.equals(name),
              () -> move(session, offer, name)));
    }
    menu.add(
        Ui.action(
            "&New Group...",
            null,
            () ->
                ElementActions.askName("New Group", GroupEdits.freeName(root))
                    .ifPresent(name -> move(session, offer, Names.clean(name)))));
    if (!own.isEmpty()) {
      menu.add(new Separator());
      addRules(menu, session, own);
    }
    return menu;
  }

  private static void move(CaseSession session, Offer offer, String group) {
    if (session.contains(offer)) {
      session.edit(COMMAND, () -> GroupEdits.move(offer, group));
    }
  }

  /** Adds what is done to a group as a whole. */
  public static void addRules(IMenuManager menu, CaseSession session, String own) {
    ProcurementCase root = session.root();
    for (GroupRule rule : GroupRule.VALUES) {
      menu.add(
          ElementActions.choice(
              "Choose " + Labels.lower(Labels.choice(rule)),
              GroupEdits.rule(root, own) == rule,
              () -> session.edit("Set Group Rule", () -> GroupEdits.setRule(root, own, rule))));
    }
    menu.add(new Separator());
    menu.add(
        Ui.action(
            "&Rename Group...",
            null,
            () ->
                ElementActions.askName("Rename Group", own)
                    .ifPresent(
                        name ->
                            session.edit(
                                "Rename Group",
                                () -> GroupEdits.rename(session.root(), own, name)))));
    menu.add(
        Ui.action(
            "&Dissolve Group",
            null,
            () -> session.edit("Dissolve Group", () -> GroupEdits.dissolve(root, own))));
  }

  /** Adds the entries that require, exclude or release several offers at once. */
  public static void addChoices(IMenuManager menu, CaseSession session, List<Offer> offers) {
    // A plan takes at most one offer of a group.
    boolean rivals =
        offers.stream()
            .map(Deals::group)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.groupingBy(name -> name))
            .values()
            .stream()
            .anyMatch(all -> all.size() > 1);
    for (Commitment commitment : Commitment.VALUES) {
      if (rivals && commitment == Commitment.MUST_SIGN) {
        continue;
      }
      menu.add(
          ElementActions.choice(
              Labels.of(commitment) + ", for all " + offers.size(),
              offers.stream().allMatch(offer -> offer.getCommitment() == commitment),
              () ->
                  session.edit(
                      "Set Choice",
                      () -> offers.forEach(offer -> offer.setCommitment(commitment)))));
    }
  }
}
