package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.ShapeSet;
import org.procura.model.TimeBlock;
import org.procura.model.edit.Names;
import org.procura.model.io.CaseFiles;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;

/** Two people keep one book, and Git merges their months. */
class GitBookTest extends GitFixture {
  private static Consumer<ProcurementCase> deliver(String day, int month) {
    return root -> {
      root.setAsOf(day);
      if (root.getDelivered() == null) {
        root.setDelivered(
            Names.christen(ProcuraFactory.eINSTANCE.createDelivered(), "Delivered", root));
        root.getDelivered().setShapes(ProcuraFactory.eINSTANCE.createShapeSet());
      }
      ShapeSet shapes = root.getDelivered().getShapes();
      Map<CellKey, ShapeTable.Rows> steps = new HashMap<>(Cases.table(shapes).firstCells());
      for (TimeBlock block : root.getHorizon().getBlocks()) {
        Cell cell = new Cell(root.getHorizon().getPeriods().get(month), block);
        RealisedValue value = cell.assign(ProcuraFactory.eINSTANCE.createRealisedValue());
        value.setDemand(900);
        value.setBuyPrice(100 + month);
        root.getDelivered().getValues().add(value);
        steps.put(
            cell.key(),
            new ShapeTable.Rows(
                2,
                Map.of(
                    "price",
                    new double[] {40, 60 + month},
                    "demand",
                    new double[] {1, 2},
                    "solar",
                    new double[] {0.5, 0})));
      }
      shapes.setTable(ShapeTable.EMPTY.with("Delivered", steps));
    };
  }

  /** Both sides start the file of steps. */
  @Test
  void differentMonthsMergeWithTheirSteps() throws Exception {
    file = repository.resolve("book.procura");
    Run.of("import", Run.ROOT.resolve("tests/books/first-day"), file).exits(0);
    commit("Open the book");
    git(0, "branch", "-f", "other");
    diverge(deliver("2027-09-01", 1), deliver("2027-08-01", 0));
    git(0, "merge", "other");

    ProcurementCase merged = CaseFiles.loadValid(file);
    assertEquals("2027-09-01", merged.getAsOf());
    assertEquals(4, merged.getDelivered().getValues().size());
    assertTrue(
        merged
            .getDelivered()
            .getShapes()
            .getTable()
            .firstCells()
            .keySet()
            .containsAll(Cell.keys(merged.getHorizon()).subList(0, 4)));
    String diff = git(0, "diff", "HEAD^", "HEAD");
    assertTrue(diff.contains("peak: added (demand 900, buy price 100)"), diff);
  }
}
