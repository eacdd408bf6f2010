package org.procura.report;

import org.procura.model.result.ResultCell;
import org.procura.model.table.CellKey;

/** The cells that figures are summed over. A null identifier means all periods, or all blocks. */
public record Scope(String periodId, String blockId) {
  public static final Scope ALL = new Scope(null, null);

  public boolean contains(CellKey cell) {
    return (periodId == null || periodId.equals(cell.periodId()))
        && (blockId == null || blockId.equals(cell.blockId()));
  }

  public boolean contains(ResultCell cell) {
    return contains(new CellKey(cell.getPeriodId(), cell.getBlockId()));
  }
}
