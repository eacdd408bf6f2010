package org.procura.tables.cases;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.InputException;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.SourceKind;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.column.DayColumns;
import org.procura.sheets.column.NamedColumns;

/** The tables of a case's sources alone, for handing out and reading back. */
public final class SourceSheets {
  /** Why a row of totals is left out. */
  public static final String SUM = "it only adds up the other rows";

  private static final String SIGNED_ON =
      new Field(Literals.OFFER, Literals.OFFER__SIGNED_ON).column();

  private SourceSheets() {}

  /** The tables of some sources of one kind, with every column. */
  public static List<StreamedTable> write(SourceKind<?> kind, List<? extends Source> sources) {
    return ElementTables.of(kind.eClass(), sources, true);
  }

  /** The fields of a kind's tables, by their columns: its own, and those of its numbers by cell. */
  public static Map<String, Field> fields(SourceKind<?> kind, StreamedTable table) {
    boolean byCell = table.header().containsAll(CaseTable.CELL);
    return Field.of(
            byCell
                ? ClassNotes.cellList(kind.eClass()).orElseThrow().getEReferenceType()
                : kind.eClass())
        .stream()
        .collect(Collectors.toMap(Field::column, field -> field));
  }

  /**
   * Reads the sources in a folder or a workbook, in the currency of a case. They have names but no
   * identifiers, refer to the case's periods and blocks, and are neither added to it nor validated.
   *
   * @param deals whether a day of signing must be a day, and not just any text
   * @param faults takes what is wrong with those that are not returned
   * @return each with its place in the tables
   */
  public static Map<Source, String> read(
      Path source,
      ProcurementCase root,
      CaseImport.Options options,
      boolean deals,
      ReadingNotes notes,
      List<String> faults)
      throws InputException {
    Map<CaseTable, NamedColumns> tables =
        TableSource.readSources(
            source, new FormTables(root, options, notes, faults).read(source), options, notes);
    for (Map.Entry<CaseTable, NamedColumns> table : tables.entrySet()) {
      if (deals && table.getKey().spec().texts().contains(SIGNED_ON)) {
        DayColumns.normalise(
            table.getValue(), List.of(SIGNED_ON), (column, row) -> column, options.dateOrder());
      }
    }
    TableSource.convert(tables, CurrencyExchange.into(MoneyFormat.of(root), options.rate()), notes);
    Map<Source, String> sources = new LinkedHashMap<>();
    for (SourceKind<?> kind : SourceKinds.ALL) {
      TableFaults own = new TableFaults();
      try {
        new ElementImport(root, tables, own)
            .read(kind.eClass())
            .forEach(each -> sources.put((Source) each, own.placeOf(each).orElseThrow()));
      } catch (InputException e) {
        faults.add(e.getMessage());
      }
    }
    return sources;
  }

  /** Whether a row only adds up the prices of the others. Total is a supplier's name too. */
  public static boolean isSum(EObject row, Collection<? extends EObject> all) {
    return Labels.name(row).matches("(?i)totals?:?|totale|summe")
        && money(row)
            .filter(
                field ->
                    Math.abs(
                            all.stream()
                                    .filter(each -> each != row && each.eClass() == row.eClass())
                                    .mapToDouble(field::number)
                                    .sum()
                                - field.number(row))
                        < 1e-6)
            .isPresent();
  }

  /** The first sum of money that a row holds, or NaN. */
  public static double amount(EObject row) {
    return money(row).map(field -> field.number(row)).orElse(Double.NaN);
  }

  private static Optional<Field> money(EObject row) {
    return Field.of(row.eClass()).stream()
        .filter(field -> field.isNumber() && field.dimension().isMoney() && field.number(row) != 0)
        .findFirst();
  }
}
