package org.procura.report.flow;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.procura.model.GroupRule;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.GroupEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.report.Ink;
import org.procura.report.flow.Mark.Align;

/** Puts the offers of each group together, and draws the frame around them. */
final class Groups {
  /** The height of a frame's heading, and the room between a frame and its cards. */
  static final double HEAD = 20;

  static final double PAD = 4;

  private final ProcurementCase root;
  private final Sketch sketch;
  private final Set<String> drawn = new HashSet<>();

  Groups(ProcurementCase root, Sketch sketch) {
    this.root = root;
    this.sketch = sketch;
  }

  /** The offers by their group, with those that have none first, under the empty name. */
  static Map<String, List<Offer>> of(List<Offer> offers) {
    return offers.stream()
        .sorted(Comparator.comparing(offer -> !Deals.group(offer).isEmpty()))
        .collect(Collectors.groupingBy(Deals::group, LinkedHashMap::new, Collectors.toList()));
  }

  /** Call it after the cards inside. A group's first frame stands for its rule. */
  void frame(String name, Rect bounds) {
    List<Offer> members =
        SourceKinds.offers(root).stream().filter(offer -> Deals.group(offer).equals(name)).toList();
    List<Offer> open =
        members.stream()
            .filter(offer -> !Deals.isDeal(offer) && Deals.barring(offer).isEmpty())
            .toList();
    boolean met = !Deals.running(root, name).isEmpty();
    String rule =
        open.isEmpty()
            ? "taken by a deal"
            : met
                ? "one may follow its deal"
                : (GroupEdits.rule(root, name) == GroupRule.EXACTLY_ONE
                        ? "exactly one of "
                        : "at most one of ")
                    + open.size();
    Rect title =
        new Rect(bounds.x() + 8, bounds.y() + 1, Math.min(260, bounds.width() - 16), HEAD - 2);
    sketch.box(bounds, 8, null, Ink.FADED, false);
    sketch.text(title, name + ": " + rule, Sketch.TINY, true, Ink.MUTED, Align.LEFT);
    if (drawn.add(name)) {
      root.getGroups().stream()
          .filter(group -> Labels.name(group).strip().equals(name))
          .forEach(group -> sketch.node(group, title, title, Labels.place(group) + "\n" + rule));
    }
  }
}
