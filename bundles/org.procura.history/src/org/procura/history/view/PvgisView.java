package org.procura.history.view;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * An hourly series from PVGIS. Its header gives neither the zone, which is UTC, nor the unit of P,
 * which is W, and each stamp is the minute at which a satellite passed in that hour.
 */
final class PvgisView extends SheetView {
  private static final Pattern STAMP = Pattern.compile("(\\d{8}:\\d\\d)\\d\\d");

  PvgisView(Sheet original) {
    super(original);
  }

  static boolean isHeader(Row row) {
    return row.text(0).equals("time") && row.texts().containsAll(List.of("P", "H_sun"));
  }

  @Override
  Rewriter rewriter() {
    return (row, out) -> {
      if (row != null) {
        Object[] fields = fields(row);
        Matcher stamp = STAMP.matcher(row.text(0));
        if (stamp.matches()) {
          fields[0] = stamp.group(1) + "00";
        } else if (isHeader(row)) {
          fields[0] = "time (UTC)";
          fields[row.texts().indexOf("P")] = "P (W)";
        }
        out.add(row(row.line(), fields));
      }
    };
  }
}
