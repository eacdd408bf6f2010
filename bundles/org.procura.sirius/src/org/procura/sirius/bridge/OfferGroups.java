package org.procura.sirius.bridge;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.procura.model.Cases;
import org.procura.model.Offer;
import org.procura.model.OfferGroup;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;

/**
 * The groups of a case as a diagram draws them. A group is only a name that offers share, so its
 * node stands on the first of them.
 */
public final class OfferGroups {
  private OfferGroups() {}

  /** The first offer of each group. */
  public static List<Offer> leaders(ProcurementCase root) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return SourceKinds.offers(root).stream().filter(offer -> seen.add(Deals.group(offer))).toList();
  }

  /** The offers of this one's group, or itself alone. */
  public static List<Offer> members(Offer offer) {
    String group = Deals.group(offer);
    return group.isEmpty()
        ? List.of(offer)
        : SourceKinds.offers(Cases.of(offer)).stream()
            .filter(each -> Deals.group(each).equals(group))
            .toList();
  }

  /** The element that states the group's rule, if it has one. */
  public static Optional<OfferGroup> stated(Offer offer) {
    return Cases.of(offer).getGroups().stream()
        .filter(group -> Deals.group(offer).equals(group.getName()))
        .findFirst();
  }

  /** The sources that supply, from top to bottom, with each group together. */
  public static List<Source> inRows(ProcurementCase root) {
    return SourceKinds.sources(root).stream()
        .filter(source -> !SourceKinds.of(source).isCharge())
        .<Source>flatMap(
            source -> source instanceof Offer offer ? members(offer).stream() : Stream.of(source))
        .distinct()
        .toList();
  }
}
