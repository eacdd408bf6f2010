package org.procura.model.io.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.procura.base.InputException;
import org.procura.base.text.FormulaGuard;
import org.procura.base.text.Numbers;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.table.CellKey;
import org.procura.model.table.ScenarioTable;

/**
 * The layout of a scenario file, and its writer. A line holds one scenario in one cell, so one
 * changed price is one changed line. Cells go by identifier, so a rename changes none.
 */
public final class ScenarioCsv {
  public static final List<String> KEYS = List.of("scenario", "probability", "period", "block");

  /** The last column, in a set whose scenarios name their shapes. */
  public static final String SHAPE = "shape";

  private ScenarioCsv() {}

  public static List<String> header(ScenarioKind kind) {
    List<String> header = new ArrayList<>(KEYS);
    Cases.quantities(kind).forEach(quantity -> header.add(quantity.column()));
    return header;
  }

  public static boolean hasHeader(Path file) {
    return start(file).contains(String.join(",", KEYS));
  }

  /** Also after a spreadsheet has saved the file with another separator or encoding. */
  public static boolean startsWith(Path file, List<String> keys) {
    return SavedCsv.key(start(file)).contains(String.join("", keys));
  }

  private static String start(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(128), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }

  public static byte[] write(ScenarioSet set, Horizon horizon) throws IOException {
    ScenarioTable table = Cases.table(set);
    if (new HashSet<>(table.names()).size() < table.size()) {
      throw new InputException(
          Labels.place(set) + " cannot be saved while two of its scenarios have the same name");
    }
    List<CellKey> cells = Cell.keys(horizon);
    List<double[][]> values =
        Cases.quantities(set.getKind()).stream()
            .map(quantity -> table.rows(quantity, cells))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
      List<String> header = header(set.getKind());
      if (!table.shapes().isEmpty()) {
        header.add(SHAPE);
      }
      csv.writeRecord(header);
      String[] row = new String[header.size()];
      for (int s = 0; s < table.size(); s++) {
        row[0] = FormulaGuard.add(table.names().get(s));
        row[1] = text(table.probability(s));
        if (!table.shapes().isEmpty()) {
          row[row.length - 1] = FormulaGuard.add(table.shapes().get(s));
        }
        for (int c = 0; c < cells.size(); c++) {
          row[2] = cells.get(c).periodId();
          row[3] = cells.get(c).blockId();
          for (int q = 0; q < values.size(); q++) {
            row[KEYS.size() + q] = text(values.get(q)[s][c]);
          }
          csv.writeRecord(row);
        }
      }
    }
    return out.toByteArray();
  }

  private static String text(double value) {
    return Double.isNaN(value) ? "" : Numbers.plain(value);
  }
}
