package org.procura.tables.cases;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingNotes;

/**
 * A valid case made from tables. It depends on their content alone: not on their order, spelling,
 * encoding or place.
 *
 * @param notes what the user should know, such as a column that was not used
 */
public record CaseImport(ProcurementCase root, List<String> notes) {
  /**
   * The user's word for files that leave a style open; null where there is none.
   *
   * @param scenarios false to read the offers alone, into a case that is valid once scenarios have
   *     been drawn
   * @param rate what one unit of another currency in the tables is worth in that of the case
   */
  public record Options(
      DecimalMark decimalMark,
      DateOrder dateOrder,
      boolean scenarios,
      Double rate,
      Charset encoding) {
    public static final Options UNSTATED = new Options(null, null);

    public Options(DecimalMark decimalMark, DateOrder dateOrder) {
      this(decimalMark, dateOrder, true, null, null);
    }

    /** The same style, for another use. */
    public Options with(boolean withScenarios, Double newRate) {
      return new Options(decimalMark, dateOrder, withScenarios, newRate, encoding);
    }
  }

  /**
   * Reads a folder of tables, or a workbook with a sheet for each.
   *
   * @throws Ambiguity if something has to be stated in the options
   */
  public static CaseImport read(Path tables, Options options) throws InputException {
    ReadingNotes notes = new ReadingNotes();
    ProcurementCase root =
        new CaseAssembler(TableSource.read(tables, options, notes)).assemble(options, notes);
    return new CaseImport(root, notes.warnings());
  }
}
