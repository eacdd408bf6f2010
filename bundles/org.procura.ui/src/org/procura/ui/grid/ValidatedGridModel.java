package org.procura.ui.grid;

import java.util.Optional;
import org.procura.model.validation.finding.Finding;

/** A grid whose errors and warnings are the findings of the case's validation. */
public interface ValidatedGridModel extends GridModel {
  Optional<Finding> finding(GridPosition at);

  @Override
  default String error(GridPosition at) {
    return finding(at).map(Finding::sentence).orElse(null);
  }

  @Override
  default boolean isWarning(GridPosition at) {
    return finding(at).filter(finding -> !finding.error()).isPresent();
  }
}
