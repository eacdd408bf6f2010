package org.procura.report.flow;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.edit.GroupEdits;
import org.procura.model.source.Deals;

/**
 * What letting go of an offer at a place of a picture does to its group.
 *
 * @param words says so while the offer is held there
 * @param target the frame or the card that takes it; absent where it leaves its group
 */
public record Drop(String words, Optional<Rect> target, Consumer<Offer> edit) {
  /**
   * Nothing where its group would stay as it is.
   *
   * @param moved the offer, or null for one that is about to be made
   */
  public static Optional<Drop> at(Picture picture, double x, double y, Offer moved) {
    String own = moved == null ? "" : Deals.group(moved);
    for (Map.Entry<String, Picture.Frame> group : picture.groups().entrySet()) {
      String name = group.getKey();
      Rect frame = group.getValue().bounds();
      if (frame.contains(x, y)) {
        return Optional.of(
                new Drop(
                    "Put into " + name, Optional.of(frame), offer -> GroupEdits.move(offer, name)))
            .filter(any -> !name.equals(own));
      }
    }
    Optional<Picture.Node> node = picture.at(x, y);
    if (node.isPresent()
        && node.get().element() instanceof Offer other
        && other != moved
        && !Deals.isDeal(other)) {
      return Optional.of(
          new Drop(
              "Start a group with " + Labels.name(other),
              Optional.of(node.get().bounds()),
              offer -> GroupEdits.pair(offer, other)));
    }
    return Optional.of(
            new Drop("Take out of " + own, Optional.empty(), offer -> GroupEdits.move(offer, "")))
        .filter(any -> !own.isEmpty());
  }
}
