package org.procura.history.view;

import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.model.notation.DateText;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * A day across the page, with subheadings such as "Volumes" and "Prices" below one header. Each
 * subheading becomes part of the names of its rows.
 */
final class SectionView extends SheetView {
  private static final int FEWEST_SLOTS = 23;

  SectionView(Sheet original) {
    super(original);
  }

  static boolean fits(List<Row> head) {
    return IntStream.range(2, head.size())
        .anyMatch(
            i ->
                isHeader(head.get(i - 2))
                    && isSubheading(head.get(i - 1))
                    && isValues(head.get(i)));
  }

  @Override
  Rewriter rewriter() {
    return new Rewriter() {
      private boolean below;
      private String section = "";
      private Row waiting;

      @Override
      public void rewrite(Row row, Deque<Row> out) {
        boolean values = row != null && below && isValues(row) && !isHeader(row);
        if (waiting != null && values) {
          section = waiting.text(0) + " ";
        } else if (waiting != null) {
          out.add(waiting);
        }
        waiting = row != null && below && isSubheading(row) ? row : null;
        if (row != null && waiting == null) {
          Object[] fields = fields(row);
          fields[0] = values ? section + row.text(0) : fields[0];
          below |= isHeader(row);
          out.add(row(row.line(), fields));
        }
      }
    };
  }

  private static boolean isHeader(Row row) {
    int one = row.texts().indexOf("1");
    return one > 0
        && IntStream.range(1, FEWEST_SLOTS).allMatch(i -> row.numberOrNaN(one + i) == i + 1);
  }

  private static boolean isSubheading(Row row) {
    return row.text(0).matches("\\D*\\p{L}{3}.*")
        && DateText.parse(row.text(0)) == null
        && row.texts().stream().skip(1).allMatch(String::isEmpty);
  }

  private static boolean isValues(Row row) {
    return DateText.parse(row.text(0)) == null
        && IntStream.range(1, row.size()).filter(row::isNumber).count() >= FEWEST_SLOTS;
  }
}
