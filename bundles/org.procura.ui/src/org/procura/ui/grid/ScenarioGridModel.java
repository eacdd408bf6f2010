package org.procura.ui.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.Limits;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.meta.Dimension;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.Finding;
import org.procura.model.validation.finding.ScenarioChecks;
import org.procura.ui.session.CaseSession;

/** One quantity of a scenario set: a row for each scenario, and a column for each cell. */
public final class ScenarioGridModel implements GridModel {
  private static final int NAME = 0;
  private static final int PROBABILITY = 1;
  private static final int FIRST_CELL = 2;

  private final CaseSession session;
  private final ScenarioSet set;
  private final Quantity quantity;
  private ScenarioTable table;
  private List<Cell> cells;
  private List<CellKey> keys;
  private PeriodMarks marks;

  public ScenarioGridModel(CaseSession session, ScenarioSet set, Quantity quantity) {
    this.session = session;
    this.set = set;
    this.quantity = quantity;
  }

  @Override
  public void reload() {
    table = Cases.table(set);
    cells = Cell.of(session.root().getHorizon());
    keys = cells.stream().map(Cell::key).toList();
    marks = new PeriodMarks(session.root());
  }

  @Override
  public String whyIdle(GridPosition at) {
    return at.column() < FIRST_CELL
        ? null
        : marks.whyReplaced(cells.get(at.column() - FIRST_CELL).period());
  }

  @Override
  public int rows() {
    return table.size();
  }

  @Override
  public int maxRows() {
    return Limits.scenarios(cells.size());
  }

  @Override
  public int columns() {
    return FIRST_CELL + cells.size();
  }

  @Override
  public String rowHeader(int row) {
    return Integer.toString(row + 1);
  }

  @Override
  public String columnHeader(int column) {
    if (column < FIRST_CELL) {
      return column == NAME ? "Scenario" : "Probability";
    }
    Cell cell = cells.get(column - FIRST_CELL);
    return marks.heading(cell.period()) + "\n" + Labels.name(cell.block());
  }

  @Override
  public boolean isText(int column) {
    return column == NAME;
  }

  @Override
  public Dimension dimension(int column) {
    return column < FIRST_CELL ? Dimension.NONE : dimension(quantity);
  }

  public static Dimension dimension(Quantity quantity) {
    return quantity == Quantity.DEMAND ? Dimension.ENERGY : Dimension.PRICE;
  }

  @Override
  public Object value(GridPosition at) {
    if (at.column() == NAME) {
      return table.names().get(at.row());
    }
    double number = at.column() == PROBABILITY ? table.probability(at.row()) : number(quantity, at);
    return Double.isNaN(number) ? null : number;
  }

  @Override
  public String error(GridPosition at) {
    String cause = null;
    if (at.column() == PROBABILITY) {
      cause = ScenarioChecks.probability(table.probability(at.row()));
    } else if (at.column() >= FIRST_CELL) {
      double buy = number(Quantity.BUY_PRICE, at);
      cause = ScenarioChecks.value(quantity, number(quantity, at), buy);
      if (cause == null
          && quantity == Quantity.BUY_PRICE
          && number(Quantity.SELL_PRICE, at) > buy) {
        cause = ScenarioChecks.value(Quantity.SELL_PRICE, number(Quantity.SELL_PRICE, at), buy);
      }
    }
    return cause == null ? null : Finding.sentence(cause);
  }

  @Override
  public List<GridPosition> across(GridPosition at, Axis axis) {
    if (at.column() < FIRST_CELL) {
      return List.of();
    }
    Cell from = cells.get(at.column() - FIRST_CELL);
    return IntStream.range(0, cells.size())
        .filter(
            c ->
                axis == Axis.PERIODS
                    ? cells.get(c).block() == from.block()
                    : cells.get(c).period() == from.period())
        .mapToObj(c -> new GridPosition(at.row(), FIRST_CELL + c))
        .toList();
  }

  /** The file tells scenarios apart by name, so names are kept distinct from the start. */
  @Override
  public String refusal(Map<GridPosition, Object> values) {
    if (values.keySet().stream().noneMatch(at -> at.column() == NAME)) {
      return null;
    }
    Set<Object> seen = new HashSet<>();
    for (int row = 0; row < Math.max(rows(), lastRow(values) + 1); row++) {
      GridPosition at = new GridPosition(row, NAME);
      if (row < rows() || values.containsKey(at)) {
        Object name = values.containsKey(at) ? values.get(at) : table.names().get(row);
        if (name == null) {
          return "Each scenario needs a name.";
        } else if (!seen.add(name)) {
          return "Two scenarios would be called \"" + name + "\".";
        }
      }
    }
    return null;
  }

  @Override
  public void set(Map<GridPosition, Object> values) {
    if (lastRow(values) >= rows()) {
      ScenarioEdits.addScenarios(set, lastRow(values) + 1 - rows());
    }
    ScenarioTable.Builder next = Cases.table(set).edit();
    values.forEach(
        (at, value) -> {
          double number = value instanceof Double given ? given : Double.NaN;
          switch (at.column()) {
            case NAME -> next.name(at.row(), (String) value);
            case PROBABILITY -> next.probability(at.row(), number);
            default -> next.set(quantity, keys.get(at.column() - FIRST_CELL), at.row(), number);
          }
        });
    set.setTable(next.build());
  }

  private static int lastRow(Map<GridPosition, Object> values) {
    return values.keySet().stream().mapToInt(GridPosition::row).max().orElse(0);
  }

  private double number(Quantity which, GridPosition at) {
    return table.value(which, keys.get(at.column() - FIRST_CELL), at.row());
  }
}
