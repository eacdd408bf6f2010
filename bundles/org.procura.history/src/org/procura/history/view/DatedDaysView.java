package org.procura.history.view;

import java.time.LocalDate;
import org.procura.sheets.Sheet;

/**
 * Writes days across the page with their year, above a row that keeps them as they were written.
 */
final class DatedDaysView extends SheetView {
  private final HeaderDays days;

  DatedDaysView(Sheet original, HeaderDays days) {
    super(original);
    this.days = days;
  }

  @Override
  Rewriter rewriter() {
    return (row, out) -> {
      if (row == null) {
        return;
      }
      Object[] dated = fields(row);
      Object[] written = new Object[dated.length];
      for (int column = 1; column < dated.length; column++) {
        LocalDate day = row.holdsNumber(column) ? null : days.day(row.text(column));
        if (day != null) {
          written[0] = "Header";
          written[column] = dated[column];
          dated[column] = day.toString();
        }
      }
      out.add(row(row.line(), dated));
      out.add(row(row.line(), written));
    };
  }
}
