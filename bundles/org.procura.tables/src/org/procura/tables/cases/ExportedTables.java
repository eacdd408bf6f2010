package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.calendar.Hours;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SourceKind;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.sheets.StreamedTable;

/** A case as tables. A number that the case lacks is a blank field. */
final class ExportedTables {
  private ExportedTables() {}

  static List<StreamedTable> of(ProcurementCase root) {
    List<StreamedTable> tables = new ArrayList<>(List.of(SettingsTable.write(root)));
    // A case of the paper's kinds alone has all of their tables, even the empty ones.
    boolean paper =
        root.getSources().stream()
            .allMatch(source -> TableSource.isOfThePaper(SourceKinds.of(source)));
    for (SourceKind<?> kind : SourceKinds.ALL) {
      if (!kind.in(root).isEmpty() || paper && TableSource.isOfThePaper(kind)) {
        tables.addAll(ElementTables.of(kind.eClass(), kind.in(root), false));
      }
    }
    if (!root.getGroups().isEmpty()) {
      tables.addAll(ElementTables.of(Literals.OFFER_GROUP, root.getGroups(), false));
    }
    if (!root.getShocks().isEmpty()) {
      tables.addAll(ElementTables.of(Literals.SHOCK, root.getShocks(), false));
    }
    List<Cell> cells = Cell.of(root.getHorizon());
    List<String> shapes = Cases.table(root.getShapes()).names();
    root.getScenarioSets().forEach(set -> tables.add(scenarios(set, cells, shapes)));
    hours(root, cells).ifPresent(tables::add);
    if (!shapes.isEmpty()) {
      tables.add(ShapeSheets.write(CaseTable.SHAPES, Cases.table(root.getShapes()), cells));
    }
    tables.addAll(DeliveredTables.write(root));
    if (!root.getHedgePolicy().isEmpty()) {
      tables.add(
          ElementTables.plain(CaseTable.HEDGE_POLICY, Literals.HEDGE_STEP, root.getHedgePolicy()));
    }
    if (tables.stream()
        .noneMatch(
            table ->
                CaseTable.named(table.name()).orElseThrow().hasEveryCell()
                    && table.rows().iterator().hasNext())) {
      tables.add(blankScenario(cells));
    }
    return tables;
  }

  /** Says which periods and blocks a case has that has no scenarios yet. */
  private static StreamedTable blankScenario(List<Cell> cells) {
    CaseTable table = CaseTable.of(ScenarioKind.JOINT);
    List<String> numbers = table.spec().numbers();
    return new StreamedTable(
        table.title(),
        CaseTable.join(List.of("scenario", "period", "block"), numbers),
        cells.stream()
            .map(
                cell ->
                    List.<Object>copyOf(
                        CaseTable.join(
                            List.of("1", Labels.name(cell.period()), Labels.name(cell.block())),
                            Collections.nCopies(numbers.size(), ""))))
            .toList());
  }

  /** The hours that the case gives, or else those of a calendar that the settings cannot name. */
  private static Optional<StreamedTable> hours(ProcurementCase root, List<Cell> cells) {
    Horizon horizon = root.getHorizon();
    if (!horizon.getHours().isEmpty()) {
      return Optional.of(
          ElementTables.cells(
              CaseTable.HOURS, Literals.CELL_HOURS, horizon.getHours(), List.of(), false));
    }
    return Hours.of(horizon)
        .filter(any -> SourceKinds.needsHours(root) && SettingsTable.calendar(root).isEmpty())
        .map(
            hours ->
                new StreamedTable(
                    CaseTable.HOURS.title(),
                    CaseTable.HOURS.spec().required(),
                    IntStream.range(0, cells.size())
                        .<List<Object>>mapToObj(
                            cell ->
                                List.of(
                                    Labels.name(cells.get(cell).period()),
                                    Labels.name(cells.get(cell).block()),
                                    hours.get(cell)))
                        .toList()));
  }

  /**
   * Shapes that are dealt in turn are written out, since an import would deal them in another
   * order.
   */
  private static StreamedTable scenarios(ScenarioSet set, List<Cell> cells, List<String> shapes) {
    ScenarioTable table =
        set.getKind() == ScenarioKind.DEMAND ? Cases.table(set) : Cases.table(set).dealt(shapes);
    List<Quantity> quantities = Cases.quantities(set.getKind());
    List<String> header = new ArrayList<>(List.of("scenario", "probability", "period", "block"));
    quantities.forEach(quantity -> header.add(quantity.column()));
    if (!table.shapes().isEmpty()) {
      header.add("shape");
    }
    Iterable<List<Object>> rows =
        () ->
            IntStream.range(0, table.size() * cells.size())
                .mapToObj(
                    i -> row(table, quantities, i / cells.size(), cells.get(i % cells.size())))
                .iterator();
    return new StreamedTable(CaseTable.of(set.getKind()).title(), header, rows);
  }

  private static List<Object> row(
      ScenarioTable table, List<Quantity> quantities, int scenario, Cell cell) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                table.names().get(scenario),
                field(table.probability(scenario)),
                Labels.name(cell.period()),
                Labels.name(cell.block())));
    quantities.forEach(quantity -> row.add(field(table.value(quantity, cell.key(), scenario))));
    if (!table.shapes().isEmpty()) {
      row.add(table.shapes().get(scenario));
    }
    return row;
  }

  private static Object field(double value) {
    return Double.isFinite(value) ? value : "";
  }
}
