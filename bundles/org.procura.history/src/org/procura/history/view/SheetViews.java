package org.procura.history.view;

import java.util.List;
import org.procura.base.InputException;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/** Chooses the view in which a sheet is an ordinary table. */
public final class SheetViews {
  private static final int LOOKED_AT = 80;

  private SheetViews() {}

  /** The sheet itself, unless its form needs a view. */
  public static Sheet of(Sheet sheet) throws InputException {
    List<Row> head = sheet.head(LOOKED_AT);
    if (Nem12View.fits(head)) {
      return new Nem12View(sheet);
    }
    if (head.stream().anyMatch(PvgisView::isHeader)) {
      return new PvgisView(sheet);
    }
    return TurnedView.fits(head) ? new TurnedView(sheet) : sheet;
  }
}
