package org.procura.sheets.column;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.base.InputException;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Row;

/**
 * The units that a table of a case writes in its headers and cells. Energy must be in MWh, and only
 * a column that is named after MW holds a power.
 */
final class TableUnits {
  private final Map<List<String>, Optional<WrittenCurrency>> seen = new HashMap<>();
  private final Map<WrittenCurrency, String> currencies = new LinkedHashMap<>();

  /** Whether any unit named the energy, and not only the money. */
  boolean namesEnergy() {
    return seen.keySet().stream().anyMatch(each -> Measure.of(each.get(1)) != null);
  }

  /** Each currency that was met, with the place of its first mention. */
  Map<WrittenCurrency, String> currencies() {
    return currencies;
  }

  /**
   * Notes and returns the currency of a unit, and refuses one that would have to be converted.
   *
   * @param unit what stands in a header's brackets, or beside a number
   */
  Optional<WrittenCurrency> see(String name, String unit, Row row, int column)
      throws InputException {
    if (unit.isEmpty()) {
      return Optional.empty();
    }
    Optional<WrittenCurrency> known = seen.get(List.of(name, unit));
    return known != null ? known : first(name, unit, row, column);
  }

  private Optional<WrittenCurrency> first(String name, String unit, Row row, int column)
      throws InputException {
    boolean perKw = name.endsWith("kw");
    Measure measure = perKw ? null : Measure.of(unit);
    WrittenCurrency money =
        measure == null
            ? WrittenCurrency.of(perKw ? unit.replaceFirst("(?i) ?(/|per) ?kW$", "") : unit)
            : measure.money();
    boolean own =
        measure == null
            ? money != null || unit.equals("%")
            : measure.unit() == (name.endsWith("mw") ? Unit.MW : Unit.MWH);
    if (!own || money != null && money.scale() != 1) {
      throw row.refuse(
          Row.quote(row.text(column) + (row.holdsNumber(column) ? " " + unit : ""))
              + " must be converted: "
              + (perKw
                  ? "this rate is for a peak in kW, with no span of time in its unit"
                  : "energy is in MWh, sizes in MW")
              + ", and money in whole units of its currency");
    }
    if (money != null) {
      currencies.putIfAbsent(money, row.place());
    }
    seen.put(List.of(name, unit), Optional.ofNullable(money));
    return Optional.ofNullable(money);
  }
}
