package org.procura.worker;

import java.util.Locale;

/**
 * A line between a worker and its parent: a keyword, a space and text. Any other line of the
 * worker, such as the last words of a crash, goes to the log.
 */
enum WorkerMessage {
  LOG,
  PROGRESS,
  /** The name of a file with a result that is not final. The parent deletes it. */
  INTERIM,
  INFEASIBLE,
  FAILED,
  DONE,
  /** With a text, the worker sends interim results. */
  SOLVE,
  /** The next solve belongs to a series of this name, and starts from its last plan. */
  SERIES,
  CANCEL;

  static final String ORDER = "order.properties";
  static final String RESULT = "case.procura-result";

  private final String prefix = "@" + name().toLowerCase(Locale.ROOT) + " ";

  String line(String text) {
    return prefix + text.replace('\n', '\u001f');
  }

  boolean begins(String line) {
    return line.startsWith(prefix);
  }

  String text(String line) {
    return line.substring(prefix.length()).replace('\u001f', '\n');
  }
}
