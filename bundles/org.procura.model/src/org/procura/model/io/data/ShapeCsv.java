package org.procura.model.io.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.base.text.FormulaGuard;
import org.procura.base.text.Numbers;
import org.procura.model.Cell;
import org.procura.model.Horizon;
import org.procura.model.io.xmi.Preflight;
import org.procura.model.shape.ShapeCollector;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;

/** A file of shapes: one line for each step. Cells go by identifier, as in a scenario file. */
public final class ShapeCsv {
  public static final List<String> KEYS = List.of("shape", "period", "block");

  private ShapeCsv() {}

  public static byte[] write(ShapeTable table, Horizon horizon) throws IOException {
    List<String> columns = table.columns();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
      csv.writeRecord(
          Stream.concat(KEYS.stream(), columns.stream().map(FormulaGuard::add)).toList());
      for (String shape : table.names()) {
        for (CellKey cell : Cell.keys(horizon)) {
          ShapeTable.Rows rows =
              table.cells(shape).getOrDefault(cell, new ShapeTable.Rows(0, Map.of()));
          List<Optional<double[]>> numbers = columns.stream().map(rows::column).toList();
          for (int step = 0; step < rows.size(); step++) {
            List<String> row =
                new ArrayList<>(List.of(FormulaGuard.add(shape), cell.periodId(), cell.blockId()));
            for (Optional<double[]> column : numbers) {
              row.add(column.isPresent() ? Numbers.plain(column.get()[step]) : "");
            }
            csv.writeRecord(row);
          }
        }
      }
    }
    return out.toByteArray();
  }

  /**
   * Reads a file, which messages call by another name. A cell that it lacks is left for validation.
   */
  public static ShapeTable read(Path file, Path shown, Horizon horizon) throws IOException {
    return read(new SavedCsv(file), shown, horizon);
  }

  static ShapeTable read(SavedCsv saved, Path shown, Horizon horizon) throws IOException {
    List<String> header = null;
    ShapeCollector steps = null;
    long line = 0;
    SavedCells keys = new SavedCells(horizon);
    try (CsvReader<CsvRecord> csv = saved.open()) {
      for (CsvRecord record : csv) {
        line = record.getStartingLineNumber();
        List<String> fields = record.getFields();
        if (fields.get(0).startsWith("<<<<<<<") && fields.size() < KEYS.size()) {
          throw new Refusal(Preflight.CONFLICT);
        } else if (header == null || steps == null) {
          header = fields.stream().map(FormulaGuard::remove).toList();
          if (Collections.indexOfSubList(header, KEYS) != 0
              || new HashSet<>(header).size() < header.size()) {
            throw new Refusal(
                "the header must be " + String.join(",", KEYS) + ", and then each column once");
          }
          steps = new ShapeCollector(header.subList(KEYS.size(), header.size()));
        } else if (!SavedCsv.isBlank(fields, 0)) {
          add(steps, header, fields, keys, saved);
        }
      }
    } catch (Refusal e) {
      throw new InputException(shown, line, e.getMessage());
    } catch (CsvParseException | UncheckedIOException e) {
      throw new InputException(shown, line + 1, "this is not valid CSV");
    }
    if (steps == null) {
      throw new InputException(shown, "the file is empty");
    }
    return steps.build(steps.names());
  }

  private static void add(
      ShapeCollector steps,
      List<String> header,
      List<String> fields,
      SavedCells keys,
      SavedCsv saved)
      throws IOException {
    if (fields.size() != header.size()) {
      throw new Refusal(
          Figures.count(fields.size(), "field") + " where " + header.size() + " belong");
    }
    CellKey cell = keys.all().get(keys.place(fields.get(1), fields.get(2)));
    double[] values = new double[fields.size() - KEYS.size()];
    for (int column = KEYS.size(); column < fields.size(); column++) {
      String text = fields.get(column);
      try {
        values[column - KEYS.size()] = text.isBlank() ? Double.NaN : saved.number(text);
      } catch (NumberFormatException e) {
        throw new Refusal(header.get(column) + " \"" + text + "\" " + e.getMessage(), e);
      }
    }
    steps.add(FormulaGuard.remove(fields.get(0)), cell, values);
  }
}
