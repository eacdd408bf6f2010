package org.procura.ui.studies.runs;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.report.Ink;
import org.procura.report.runs.RunColumn;
import org.procura.study.Run;
import org.procura.study.RunState;
import org.procura.ui.result.ListingTable;

/** The sortable table of runs. Its selection stays on the same runs as rows change and move. */
final class RunTable {
  private static final Set<RunColumn> SETTINGS = EnumSet.range(RunColumn.CASE, RunColumn.SEED);
  private final ListingTable rows;
  private List<RunState> given = List.of();
  private List<RunState> sorted = List.of();
  private List<RunColumn> columns = List.of();
  private List<Run> selected = List.of();
  private RunColumn sortColumn;
  private boolean rising;

  RunTable(Composite parent, Runnable selectionChanged) {
    rows = new ListingTable(parent);
    rows.onHeaderClick(
        column -> {
          rising = columns.get(column) != sortColumn || !rising;
          sortColumn = columns.get(column);
          show(given);
        });
    rows.table()
        .addListener(
            SWT.Selection,
            event -> {
              List<Run> now =
                  IntStream.of(rows.table().getSelectionIndices())
                      .mapToObj(row -> sorted.get(row).run())
                      .toList();
              // The order of clicking decides which run of a comparison is the first.
              selected =
                  Stream.concat(selected.stream().filter(now::contains), now.stream())
                      .distinct()
                      .toList();
              selectionChanged.run();
            });
  }

  Control control() {
    return rows.table();
  }

  /** The selected runs as they stand now, in the order in which they were selected. */
  List<RunState> selection() {
    Map<Run, RunState> states =
        given.stream().collect(Collectors.toMap(RunState::run, state -> state));
    return selected.stream().map(states::get).filter(Objects::nonNull).toList();
  }

  void select(String label) {
    selected = given.stream().map(RunState::run).filter(run -> run.label().equals(label)).toList();
    rows.table().setSelection(selectedRows());
  }

  /** A setting that all runs share gets no column, which leaves room for the figures. */
  void show(List<RunState> states) {
    given = states;
    columns =
        RunColumn.of(states).stream()
            .filter(column -> !SETTINGS.contains(column) || varies(column, states))
            .toList();
    sorted =
        columns.stream().anyMatch(column -> column == sortColumn)
            ? states.stream().sorted(sortColumn.order(rising)).toList()
            : states;
    List<RunState> shown = sorted;
    rows.show(RunColumn.listing("Runs", columns, shown), row -> ink(shown.get(row)));
    int position = sortColumn == null ? -1 : columns.indexOf(sortColumn);
    rows.table().setSortColumn(position < 0 ? null : rows.table().getColumn(position));
    rows.table().setSortDirection(rising ? SWT.UP : SWT.DOWN);
    rows.table().deselectAll();
    rows.table().select(selectedRows());
  }

  /** An unsolved run does not know what it takes from its case, which is no difference. */
  private static boolean varies(RunColumn column, List<RunState> states) {
    return states.stream()
            .filter(state -> state.summary().isPresent() || column.value(state) != null)
            .map(column::value)
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  private int[] selectedRows() {
    Set<Run> wanted = Set.copyOf(selected);
    return IntStream.range(0, sorted.size())
        .filter(row -> wanted.contains(sorted.get(row).run()))
        .toArray();
  }

  private static Ink ink(RunState state) {
    return switch (state.stage()) {
      case FAILED -> Ink.ERROR;
      case WAITING, CANCELLED -> Ink.FADED;
      case RUNNING -> Ink.CONTRACT;
      case SOLVED, KEPT -> null;
    };
  }
}
