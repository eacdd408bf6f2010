package org.procura.report;

import org.procura.model.result.ResultCell;

/** The cells that figures are summed over. A null identifier means all periods, or all blocks. */
public record Scope(String periodId, String blockId) {
  public static final Scope ALL = new Scope(null, null);

  public boolean contains(ResultCell cell) {
    return (periodId == null || periodId.equals(cell.getPeriodId()))
        && (blockId == null || blockId.equals(cell.getBlockId()));
  }
}
