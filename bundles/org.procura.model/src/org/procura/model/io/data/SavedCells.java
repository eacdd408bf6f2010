package org.procura.model.io.data;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.notation.DateText;
import org.procura.model.notation.MonthText;
import org.procura.model.table.CellKey;

/** Finds the cell that a data file names, also where a spreadsheet has made a date of 2027-01. */
final class SavedCells {
  private final Map<String, String> periodIds = new HashMap<>();
  private final Map<YearMonth, String> months = new HashMap<>();

  private final List<CellKey> cells;

  /** The places that were found, by the texts of the two fields. */
  private final Map<String, Map<String, Integer>> found = new HashMap<>();

  private final Map<CellKey, Integer> places = new HashMap<>();

  SavedCells(Horizon horizon) {
    cells = Cell.keys(horizon);
    for (int place = 0; place < cells.size(); place++) {
      places.put(cells.get(place), place);
      String id = cells.get(place).periodId();
      if (periodIds.put(id, id) == null) {
        month(String.valueOf(id)).ifPresent(month -> months.put(month, id));
      }
    }
  }

  List<CellKey> all() {
    return cells;
  }

  /** Where the cell of these two fields stands among all. It is refused if it is none of them. */
  int place(String period, String block) {
    Integer place = found.getOrDefault(period, Map.of()).get(block);
    return place == null ? find(period, block) : place;
  }

  static String words(String period, String block) {
    return "period \"" + period + "\" and block \"" + block + "\"";
  }

  private int find(String period, String block) {
    String id =
        periodIds.computeIfAbsent(
            period, text -> month(text.strip()).map(months::get).orElse(text.strip()));
    Integer place = places.get(new CellKey(id, block.strip()));
    if (place == null) {
      throw new Refusal("the case has no cell with the " + words(period, block));
    }
    found.computeIfAbsent(period, any -> new HashMap<>()).put(block, place);
    return place;
  }

  private static Optional<YearMonth> month(String text) {
    DateText date = DateText.parse(text);
    return date == null
        ? MonthText.parse(text)
        : Stream.of(date.dayFirst(), date.monthFirst())
            .filter(day -> day != null && day.getDayOfMonth() == 1)
            .findFirst()
            .map(YearMonth::from);
  }
}
