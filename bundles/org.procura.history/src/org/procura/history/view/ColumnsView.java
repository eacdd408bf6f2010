package org.procura.history.view;

import java.util.List;
import java.util.stream.IntStream;
import org.procura.sheets.Sheet;

/** One of several tables that stand side by side. The others are blanked, so no column moves. */
final class ColumnsView extends SheetView {
  private final List<Integer> columns;

  ColumnsView(Sheet original, List<Integer> columns) {
    super(original);
    this.columns = columns;
  }

  @Override
  Rewriter rewriter() {
    return (row, out) -> {
      if (row != null) {
        // A title stands in the first column, whichever table it is about.
        boolean title = row.texts().stream().filter(text -> !text.isEmpty()).count() == 1;
        out.add(
            row(
                row.line(),
                IntStream.range(0, row.size())
                    .mapToObj(c -> title || columns.contains(c) ? row.field(c) : null)
                    .toArray()));
      }
    };
  }
}
