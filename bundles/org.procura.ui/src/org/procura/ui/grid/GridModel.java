package org.procura.ui.grid;

import java.util.List;
import java.util.Map;
import org.procura.model.meta.Dimension;

/** What a {@link Grid} shows and edits. A value is a String, a Double, or null for none. */
public interface GridModel {
  /** The two directions of the horizon. */
  enum Axis {
    PERIODS,
    BLOCKS
  }

  /** Reads the case again. The grid calls it before anything else, and after each change. */
  void reload();

  int rows();

  int columns();

  String rowHeader(int row);

  /** Up to two lines. */
  String columnHeader(int column);

  Object value(GridPosition at);

  /** What is wrong with a value, or null. */
  String error(GridPosition at);

  /** Whether what is wrong is only a doubt, which lets the case be solved. */
  default boolean isWarning(GridPosition at) {
    return false;
  }

  /** Why a value plays no part in a plan, or null if it does. Such a value is greyed. */
  default String whyIdle(GridPosition at) {
    return null;
  }

  default boolean isText(int column) {
    return false;
  }

  /** What the numbers of a column measure. */
  default Dimension dimension(int column) {
    return Dimension.NONE;
  }

  /** Whether it has periods and blocks to fill across. */
  default boolean spansHorizon() {
    return true;
  }

  /** How many rows the grid may grow to when a paste runs past its end. */
  default int maxRows() {
    return rows();
  }

  /** The places of the same figure in all periods, or in all blocks. */
  List<GridPosition> across(GridPosition at, Axis axis);

  /** Why these values cannot be taken, or null. */
  default String refusal(Map<GridPosition, Object> values) {
    return null;
  }

  /** Writes values into the case. The grid wraps this in a command. */
  void set(Map<GridPosition, Object> values);
}
