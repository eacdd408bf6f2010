package org.procura.sheets;

import java.util.List;
import org.procura.base.InputException;

/**
 * Something that a file does not tell and only its owner knows. The command line adds the option
 * that answers it; a wizard points to the field that does.
 */
public final class Ambiguity extends InputException {
  /** What has to be said. */
  public enum Topic {
    DECIMAL_MARK,
    DATE_ORDER,
    SHEET,
    COLUMN,
    ROWS,
    UNIT,
    ZONE,
    READINGS,
    /** Which of several meters, or all of them. */
    METERS,
    /** Whether files that cover the same times are of different meters. */
    REPEATS,
    /** How to share a value out among the cells that it covers. */
    SPLIT,
    SPLIT_COLUMN,
    /** Where the header and the times are. */
    LAYOUT,
    RATE,
    CURRENCY,
    ENCODING,
    /** Which end of its interval a time marks. */
    STAMPS,
    /** The day or the year of values that have none of their own. */
    DATE,
    /** Base or peak. */
    PROFILE,
    /** What a supplier meant, which no option can say. */
    TERMS
  }

  private final Topic topic;
  private final String[] choices;

  public Ambiguity(Topic topic, String message) {
    this(topic, message, List.of());
  }

  public Ambiguity(Topic topic, String message, List<String> choices) {
    super(message);
    this.topic = topic;
    this.choices = choices.toArray(String[]::new);
  }

  public Topic topic() {
    return topic;
  }

  /** The answers that the file offers, such as its columns; empty where they are fixed. */
  public List<String> choices() {
    return List.of(choices);
  }
}
