package org.procura.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.ShapeSet;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.edit.ShapeEdits;
import org.procura.model.refit.ShapeCuts;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;
import org.procura.scenarios.Realisation;

/**
 * All the dated steps of a case, by the real period that they are of. Realised years that are laid
 * over a new horizon get theirs back.
 */
final class YearHours {
  private final Map<List<Object>, ShapeTable.Rows> steps = new HashMap<>();

  YearHours(ProcurementCase root) {
    PeriodLength length = Calendars.requirePeriods(root.getHorizon()).get(0).length();
    for (ShapeSet set : Cases.all(root, ShapeSet.class)) {
      for (String shape : Cases.table(set).names()) {
        Cases.table(set)
            .cells(shape)
            .forEach(
                (cell, rows) ->
                    rows.column(ShapeTable.DAY)
                        .flatMap(days -> ShapeCuts.time(days[0], 0))
                        .ifPresent(
                            time ->
                                steps.putIfAbsent(
                                    List.of(length.around(time.toLocalDate()), cell.blockId()),
                                    rows)));
      }
    }
  }

  void giveBack(ProcurementCase root) {
    List<Cell> cells = Cell.of(root.getHorizon());
    int blocks = root.getHorizon().getBlocks().size();
    for (RealisedYear year : root.getRealisedYears()) {
      List<DatedPeriod> periods = Realisation.periods(year).orElse(List.of());
      Map<CellKey, ShapeTable.Rows> own = new HashMap<>();
      for (int cell = 0; cell < periods.size() * blocks; cell++) {
        ShapeTable.Rows rows =
            steps.get(List.of(periods.get(cell / blocks), cells.get(cell).block().getId()));
        if (rows != null) {
          own.put(cells.get(cell).key(), rows);
        }
      }
      if (!own.isEmpty()) {
        year.setShapes(
            ShapeEdits.set(year.getShapes(), ShapeTable.EMPTY.with(Labels.name(year), own), null));
      }
    }
  }
}
