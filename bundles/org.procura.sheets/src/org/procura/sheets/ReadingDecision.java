package org.procura.sheets;

/**
 * One thing that a reader decided about a file, and on what grounds.
 *
 * @param taken the decision as a clause, such as "the prices are per MWh"
 * @param evidence what shows it, as a clause; empty unless it was inferred
 * @param doubt the other reading of an assumption that could change the result, or null
 */
public record ReadingDecision(
    String place, Ambiguity.Topic topic, Basis basis, String taken, String evidence, Doubt doubt) {

  /** Where a decision comes from. */
  public enum Basis {
    /** The file or the user says so. */
    STATED,
    /** Something else in the file or the case shows it. */
    INFERRED,
    /** Nothing shows it, and it is only the likelier reading. */
    ASSUMED
  }

  /**
   * The reading that was not taken.
   *
   * @param kept the answer to the topic that confirms the assumption; empty if no option does
   * @param other the answer that chooses the other reading; empty if no option does
   * @param effect a sentence with the other reading's figure
   */
  public record Doubt(String kept, String other, String effect) {}

  public static ReadingDecision stated(String place, Ambiguity.Topic topic, String taken) {
    return new ReadingDecision(place, topic, Basis.STATED, taken, "", null);
  }

  public static ReadingDecision inferred(
      String place, Ambiguity.Topic topic, String taken, String evidence) {
    return new ReadingDecision(place, topic, Basis.INFERRED, taken, evidence, null);
  }

  public static ReadingDecision assumed(String place, Ambiguity.Topic topic, String taken) {
    return new ReadingDecision(place, topic, Basis.ASSUMED, taken, "", null);
  }

  /** The same assumption, where another reading gives another result. */
  public ReadingDecision unless(String kept, String other, String effect) {
    return new ReadingDecision(
        place, topic, basis, taken, evidence, new Doubt(kept, other, effect));
  }

  /** The assumption and its other reading, without the way to choose. */
  public String warning() {
    return place + ": assumed that " + taken + ". " + doubt.effect;
  }

  String words() {
    return evidence.isEmpty() ? taken : taken + ", since " + evidence;
  }
}
