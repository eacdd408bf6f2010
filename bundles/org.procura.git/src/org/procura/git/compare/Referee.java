package org.procura.git.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Settles each three-way decision, and keeps a list of the conflicts among them. */
final class Referee {
  private final Function<Conflict, Side> choices;
  private final Set<Conflict> conflicts = new LinkedHashSet<>();

  Referee(Function<Conflict, Side> choices) {
    this.choices = choices;
  }

  List<Conflict> conflicts() {
    return List.copyOf(conflicts);
  }

  int count() {
    return conflicts.size();
  }

  /** A referee with the same choices and no conflicts yet. */
  Referee fresh() {
    return new Referee(choices);
  }

  Side settle(Conflict conflict) {
    conflicts.add(conflict);
    return choices.apply(conflict);
  }

  /** The side whose value stands: the one that changed it, if only one did. */
  Side side(Object base, Object ours, Object theirs, Supplier<Conflict> conflict) {
    if (Objects.equals(ours, theirs) || Objects.equals(base, theirs)) {
      return Side.OURS;
    }
    return Objects.equals(base, ours) ? Side.THEIRS : settle(conflict.get());
  }

  <T> T value(Supplier<String> place, String field, T base, T ours, T theirs) {
    return side(base, ours, theirs, () -> Conflict.of(place.get(), field, base, ours, theirs))
        .pick(ours, theirs);
  }

  /** Every key of either side. Each that only one has follows the key that it followed there. */
  List<String> order(
      String place, String what, List<String> base, List<String> ours, List<String> theirs) {
    List<String> common = ElementParts.shared(ElementParts.shared(base, ours), theirs);
    Side leader =
        side(
            common,
            ElementParts.shared(ours, common),
            ElementParts.shared(theirs, common),
            () -> new Conflict(place, what + " put in one order", what + " put in another"));
    List<String> first = leader.pick(ours, theirs);
    Set<String> known = new HashSet<>(first);
    Map<String, List<String>> followers = new HashMap<>();
    String anchor = null;
    for (String key : leader.pick(theirs, ours)) {
      if (known.contains(key)) {
        anchor = key;
      } else {
        followers.computeIfAbsent(anchor, any -> new ArrayList<>()).add(key);
      }
    }
    Set<String> second = new HashSet<>(leader.pick(theirs, ours));
    List<String> merged = new ArrayList<>();
    List<String> waiting = followers.getOrDefault(null, List.of());
    for (String key : first) {
      if (second.contains(key)) {
        merged.addAll(waiting);
        waiting = followers.getOrDefault(key, List.of());
      }
      merged.add(key);
    }
    merged.addAll(waiting);
    return merged;
  }
}
