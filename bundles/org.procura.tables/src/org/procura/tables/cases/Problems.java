package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.List;
import org.procura.model.io.InputException;

/** Gathers what is wrong with the tables, so that one run shows more than the first fault. */
final class Problems {
  private static final int LISTED = 20;

  private final List<String> lines = new ArrayList<>();
  private long count;

  void add(String place, String cause) {
    if (++count <= LISTED) {
      lines.add(place + ": " + cause);
    }
  }

  void refuseIfAny() throws InputException {
    if (count > LISTED) {
      lines.add("... and " + (count - LISTED) + " more");
    }
    if (count > 0) {
      throw new InputException(lines);
    }
  }
}
