package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.procura.base.InputException;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.Labels;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.edit.NewCase;
import org.procura.model.table.Quantity;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.column.NamedColumns;

/** The tables of the periods that have been delivered, and of their steps. */
final class DeliveredTables {
  private static final String NAME = "Delivered";

  private DeliveredTables() {}

  /** Adds what the two tables hold to a case, if they hold anything. */
  static void read(
      Map<CaseTable, NamedColumns> tables,
      ProcurementCase root,
      Set<String> ids,
      TableFaults faults)
      throws InputException {
    NamedColumns values = tables.get(CaseTable.DELIVERED);
    NamedColumns steps = tables.get(CaseTable.DELIVERED_STEPS);
    Delivered delivered = ProcuraFactory.eINSTANCE.createDelivered();
    if (values != null) {
      faults.locate(delivered, values.sheet().place());
      List<Cell> cells = Cell.of(root.getHorizon());
      int[] rows =
          TableCells.of(root.getHorizon())
              .rows(values, "table", List.of("delivered"), row -> "delivered", false, faults)[0];
      for (int cell = 0; cell < rows.length; cell++) {
        if (rows[cell] >= 0) {
          RealisedValue value = cells.get(cell).assign(RealisedTable.value(values, rows[cell], 1));
          faults.locate(value, values.place(rows[cell]));
          delivered.getValues().add(value);
        }
      }
    }
    if (steps != null && steps.size() > 0) {
      delivered.setShapes(ProcuraFactory.eINSTANCE.createShapeSet());
      delivered.getShapes().setTable(ShapeSheets.read(steps, root.getHorizon(), row -> NAME));
      faults.locate(delivered.getShapes(), steps.sheet().place());
    }
    if (!delivered.eContents().isEmpty()) {
      root.setDelivered(NewCase.named(delivered, NAME, ids));
    }
  }

  static List<StreamedTable> write(ProcurementCase root) {
    Delivered delivered = root.getDelivered();
    List<StreamedTable> tables = new ArrayList<>();
    if (delivered != null && !delivered.getValues().isEmpty()) {
      List<String> header = new ArrayList<>(CaseTable.DELIVERED.spec().required());
      if (delivered.getValues().stream().anyMatch(RealisedValue::isSetSellPrice)) {
        header.add(Quantity.SELL_PRICE.column());
      }
      tables.add(
          new StreamedTable(
              CaseTable.DELIVERED.title(),
              header,
              delivered.getValues().stream()
                  .map(value -> row(value).subList(0, header.size()))
                  .toList()));
    }
    if (delivered != null && Cases.table(delivered.getShapes()).steps() > 0) {
      tables.add(
          ShapeSheets.write(
              CaseTable.DELIVERED_STEPS,
              Cases.table(delivered.getShapes()),
              Cell.of(root.getHorizon())));
    }
    return tables;
  }

  private static List<Object> row(RealisedValue value) {
    return List.of(
        Labels.name(value.getPeriod()),
        Labels.name(value.getBlock()),
        value.isSetDemand() ? value.getDemand() : "",
        value.isSetBuyPrice() ? value.getBuyPrice() : "",
        value.isSetSellPrice() ? value.getSellPrice() : "");
  }
}
