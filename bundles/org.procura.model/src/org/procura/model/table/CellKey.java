package org.procura.model.table;

import java.util.Objects;

/** A cell by the identifiers of its period and block, which outlast renames. */
public record CellKey(String periodId, String blockId) {
  // Every line of a data file is looked up by one, and a record's own two methods start slowly.
  @Override
  public boolean equals(Object other) {
    return other instanceof CellKey key
        && Objects.equals(periodId, key.periodId)
        && Objects.equals(blockId, key.blockId);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(periodId) + Objects.hashCode(blockId);
  }
}
