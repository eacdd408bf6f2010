package org.procura.review;

import java.util.ArrayList;
import java.util.List;

/** What an advance does, and what its user should check, a sentence or two each. */
record AdvanceLog(List<String> changes, List<String> warnings) {
  AdvanceLog() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  void did(String change) {
    changes.add(change);
  }

  void warn(String warning) {
    warnings.add(warning);
  }
}
