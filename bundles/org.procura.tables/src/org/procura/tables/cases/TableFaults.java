package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.InputException;
import org.procura.model.validation.finding.Finding;

/** Gathers what is wrong with the tables, so that one run shows more than the first fault. */
final class TableFaults {
  private static final int LISTED = 20;

  private final List<String> lines = new ArrayList<>();
  private final Map<EObject, String> places = new HashMap<>();
  private long count;

  void add(String place, String cause) {
    if (++count <= LISTED) {
      lines.add(place + ": " + cause);
    }
  }

  /** Notes where an element, or a setting by its attribute, came from. */
  void locate(EObject element, String place) {
    places.put(element, place);
  }

  Optional<String> placeOf(EObject element) {
    return Optional.ofNullable(places.get(element));
  }

  Optional<String> placeOf(Finding finding) {
    return placeOf(finding.feature()).or(() -> placeOf(finding.element()));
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
