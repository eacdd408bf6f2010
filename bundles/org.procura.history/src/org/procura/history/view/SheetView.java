package org.procura.history.view;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Rows;
import org.procura.sheets.Sheet;

/** A sheet whose rows are made from those of another. */
public abstract class SheetView extends Sheet {
  private static final int LOOKED_AT = 80;

  /** Rewrites the rows of one pass. */
  interface Rewriter {
    /** Adds the rows that stand for one row of the original, which is null at its end. */
    void rewrite(Row row, Deque<Row> out) throws InputException;
  }

  private final Sheet original;

  SheetView(Sheet original) {
    super(original);
    this.original = original;
  }

  /** The view in which a sheet is an ordinary table, or the sheet itself if it needs none. */
  public static Sheet of(Sheet sheet, ReadingNotes notes) throws InputException {
    List<Row> head = sheet.head(LOOKED_AT);
    if (Nem12View.fits(head)) {
      return new Nem12View(sheet);
    }
    if (head.stream().anyMatch(PvgisView::isHeader)) {
      return new PvgisView(sheet);
    }
    if (SectionView.fits(head)) {
      return new SectionView(sheet);
    }
    Optional<HeaderDays> days = TurnedView.fits(head) ? Optional.empty() : HeaderDays.in(head);
    Sheet dated = days.isEmpty() ? sheet : new DatedDaysView(sheet, days.get());
    if (!TurnedView.fits(days.isEmpty() ? head : dated.head(LOOKED_AT))) {
      return sheet;
    }
    days.ifPresent(found -> notes.decide(found.decision(sheet.place())));
    return new TurnedView(dated);
  }

  /** The view of only some columns of a sheet. */
  public static Sheet of(Sheet sheet, List<Integer> columns) {
    return new ColumnsView(sheet, columns);
  }

  @Override
  public String place() {
    return original.place();
  }

  @Override
  public String place(long line) {
    return original.place(line);
  }

  abstract Rewriter rewriter();

  final Row row(long line, Object... fields) {
    return new Row(this, line, fields);
  }

  static Object[] fields(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::field).toArray();
  }

  @Override
  public final boolean isCommaSeparated() {
    return original.isCommaSeparated();
  }

  @Override
  protected final Cursor open() throws IOException {
    Rows rows = original.rows();
    Rewriter rewriter = rewriter();
    Deque<Row> waiting = new ArrayDeque<>();
    return new Cursor() {
      private boolean ended;

      @Override
      public Row next() throws InputException {
        while (waiting.isEmpty() && !ended) {
          Row row = rows.next();
          ended = row == null;
          rewriter.rewrite(row, waiting);
        }
        return waiting.poll();
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }
}
