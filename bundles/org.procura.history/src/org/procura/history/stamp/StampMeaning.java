package org.procura.history.stamp;

import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingDecision.Basis;

/**
 * Which end of its interval a time marks, and on what grounds.
 *
 * @param evidence empty unless it is inferred
 */
public record StampMeaning(Stamps stamps, Basis basis, String evidence) {
  public static final StampMeaning ASSUMED = new StampMeaning(Stamps.START, Basis.ASSUMED, "");

  public static StampMeaning stated(Stamps stamps) {
    return new StampMeaning(stamps, Basis.STATED, "");
  }

  public static StampMeaning inferred(Stamps stamps, String evidence) {
    return new StampMeaning(stamps, Basis.INFERRED, evidence);
  }

  public ReadingDecision decision(String place) {
    return new ReadingDecision(
        place,
        Ambiguity.Topic.STAMPS,
        basis,
        "each time marks the " + (stamps == Stamps.END ? "end" : "start") + " of its step",
        evidence,
        null);
  }
}
