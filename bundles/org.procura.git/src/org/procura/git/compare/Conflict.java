package org.procura.git.compare;

import java.util.List;

/**
 * Something that both sides changed, each in its own way.
 *
 * @param ours what our side did, such as "price 37.28 → 36.90" or "deleted"
 */
public record Conflict(String place, String ours, String theirs) {
  static Conflict of(String place, String field, Object base, Object ours, Object theirs) {
    List<String> texts = ChangeWords.values(base, ours, theirs);
    String from = field + " " + texts.get(0) + " → ";
    return new Conflict(place, from + texts.get(1), from + texts.get(2));
  }

  /** One side deleted what the other edited. */
  static Conflict ofDeletion(String place, Side deleter, String edit) {
    return new Conflict(place, deleter.pick("deleted", edit), deleter.pick(edit, "deleted"));
  }

  @Override
  public String toString() {
    return place + ": " + ours + " (ours), but " + theirs + " (theirs)";
  }
}
