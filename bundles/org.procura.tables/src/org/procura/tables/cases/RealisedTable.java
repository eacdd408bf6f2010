package org.procura.tables.cases;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.procura.base.InputException;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RealisedYear;
import org.procura.model.ScenarioKind;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.MadeFor;
import org.procura.model.edit.Names;
import org.procura.model.io.CaseFiles;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.Quantity;
import org.procura.model.validation.finding.ScenarioChecks;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.column.NamedColumns;

/** A realised year as a table: period, block, and any of demand, buy_price and sell_price. */
public final class RealisedTable {
  private static final List<String> NUMBERS =
      Cases.quantities(ScenarioKind.JOINT).stream().map(Quantity::column).toList();
  private static final NamedColumns.Spec SPEC =
      new NamedColumns.Spec(List.of("period", "block"), NUMBERS, NUMBERS);

  private RealisedTable() {}

  /**
   * Reads a year for a case, without adding it. It is named after the file. Its periods are the
   * case's own, or the same months, quarters or weeks of another year.
   *
   * @param rate what 1 of the table's currency is worth in that of the case, or null
   */
  public static RealisedYear read(
      Path file, ProcurementCase root, CaseImport.Options options, Double rate, ReadingNotes notes)
      throws InputException {
    NamedColumns table = TableSource.readOne(file, SPEC, options, new ReadingNotes());
    double factor =
        CurrencyExchange.into(MoneyFormat.of(root), rate)
            .convert(table.currencies(), notes)
            .factor(table.currency());
    List<Cell> cells = Cell.of(root.getHorizon());
    Map<List<String>, Cell> named =
        cells.stream()
            .collect(
                Collectors.toMap(
                    cell ->
                        List.of(
                            String.valueOf(cell.period().getName()),
                            String.valueOf(cell.block().getName())),
                    cell -> cell,
                    (a, b) -> a));
    int shift = shift(table, root);
    RealisedYear year =
        Names.christen(
            ProcuraFactory.eINSTANCE.createRealisedYear(),
            Names.free(Names.clean(CaseFiles.stem(file)), root.getRealisedYears()),
            root);
    Map<Cell, Integer> seen = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      String period = table.text("period", row);
      String own =
          shift == 0
              ? period
              : DatedPeriod.parse(period)
                  .map(dated -> dated.inYear(dated.year() + shift).name())
                  .orElse(period);
      Cell cell = named.get(List.of(own, table.text("block", row)));
      if (cell == null) {
        throw table.refuse(
            row, "the case has no cell for " + Row.quote(period + " " + table.text("block", row)));
      }
      Integer earlier = seen.put(cell, row);
      if (earlier != null) {
        throw table.refuse(
            row, "duplicate: this cell is in line " + table.line(earlier) + " already");
      }
      year.getValues().add(cell.assign(value(table, row, factor)));
    }
    if (year.getValues().stream()
        .noneMatch(value -> value.isSetDemand() || value.isSetBuyPrice())) {
      throw table.sheet().refuse("the table has neither a demand nor a buy_price");
    }
    ECollections.sort(
        year.getValues(), Comparator.comparingInt(value -> cells.indexOf(Cell.of(value))));
    MadeFor.now(year, root.getHorizon());
    return year;
  }

  /** The years from the table's first period to the same season in the case. */
  private static int shift(NamedColumns table, ProcurementCase root) {
    Optional<DatedPeriod> first =
        table.firstRows("period").keySet().stream()
            .flatMap(name -> DatedPeriod.parse(name).stream())
            .min(Comparator.naturalOrder());
    Optional<DatedPeriod> own =
        root.getHorizon().getPeriods().stream()
            .findFirst()
            .flatMap(period -> DatedPeriod.parse(period.getName()));
    boolean known =
        first.isPresent()
            && root.getHorizon().getPeriods().stream()
                .anyMatch(period -> first.get().name().equals(period.getName()));
    return first.isEmpty() || own.isEmpty() || known ? 0 : -first.get().yearsAfter(own.get());
  }

  static RealisedValue value(NamedColumns table, int row, double factor) throws InputException {
    RealisedValue value = ProcuraFactory.eINSTANCE.createRealisedValue();
    for (Quantity quantity : Quantity.values()) {
      double number = table.number(quantity.column(), row);
      if (Double.isNaN(number)) {
        continue;
      }
      String fault =
          ScenarioChecks.value(quantity, number, table.number(Quantity.BUY_PRICE.column(), row));
      if (fault != null) {
        throw table.refuse(row, fault);
      }
      switch (quantity) {
        case DEMAND -> value.setDemand(number);
        case BUY_PRICE -> value.setBuyPrice(number * factor);
        case SELL_PRICE -> value.setSellPrice(number * factor);
      }
    }
    return value;
  }
}
