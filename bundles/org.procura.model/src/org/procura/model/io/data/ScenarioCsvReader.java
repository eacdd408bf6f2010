package org.procura.model.io.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.base.text.FormulaGuard;
import org.procura.model.Cases;
import org.procura.model.Horizon;
import org.procura.model.Limits;
import org.procura.model.ScenarioKind;
import org.procura.model.io.xmi.Preflight;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/**
 * Reads a scenario file, also one that a spreadsheet has saved. Missing numbers are left for
 * validation to report.
 */
public final class ScenarioCsvReader {
  private static final int TITLE_ROWS = 50;

  private record Scenario(double probability, String shape, double[] values, BitSet seen) {}

  private final Path shown;
  private final List<String> header;
  private final List<Quantity> quantities;
  private final List<CellKey> cells;
  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();
  private final SavedCells keys;
  private SavedCsv saved;

  /** Where each column of the header stands in the file; null until the header is found. */
  private int[] columns;

  private int width;
  private boolean shaped;
  private long line;

  public ScenarioCsvReader(Path shown, ScenarioKind kind, Horizon horizon) {
    this.shown = shown;
    header = ScenarioCsv.header(kind);
    quantities = Cases.quantities(kind);
    keys = new SavedCells(horizon);
    cells = keys.all();
  }

  public ScenarioTable read(Path file) throws IOException {
    if (Files.size(file) > Limits.SCENARIO_FILE_BYTES) {
      throw new InputException(shown, "the file is over the limit of 1 GB");
    }
    return read(new SavedCsv(file));
  }

  ScenarioTable read(SavedCsv content) throws IOException {
    saved = content;
    try (CsvReader<CsvRecord> csv = saved.open()) {
      for (CsvRecord record : csv) {
        line = record.getStartingLineNumber();
        if (record.getField(0).startsWith("<<<<<<<") && record.getFieldCount() < header.size()) {
          throw fault(Preflight.CONFLICT);
        } else if (columns != null) {
          add(record.getFields());
        } else if (line > TITLE_ROWS) {
          break;
        } else {
          findHeader(record.getFields());
        }
      }
    } catch (Refusal e) {
      throw fault(e.getMessage());
    } catch (CsvParseException | UncheckedIOException e) {
      throw new InputException(
          shown, line + 1, "this is not valid CSV: a quote is misplaced, or the line is too long");
    }
    if (line == 0) {
      throw new InputException(shown, "the file is empty");
    }
    if (columns == null) {
      throw new InputException(
          shown,
          1,
          "the header must be "
              + String.join(",", header)
              + ", in any order and with no other column");
    }
    return table();
  }

  private void findHeader(List<String> fields) {
    List<String> names = fields.stream().map(SavedCsv::key).toList();
    if (quantities.contains(Quantity.BUY_PRICE)
        && names.contains(ScenarioCsv.SHAPE)
        && names.containsAll(ScenarioCsv.KEYS)
        && !header.contains(ScenarioCsv.SHAPE)) {
      header.add(ScenarioCsv.SHAPE);
    }
    int[] found = header.stream().mapToInt(name -> names.indexOf(SavedCsv.key(name))).toArray();
    if (Arrays.stream(found).allMatch(column -> column >= 0)
        && names.stream().filter(key -> !key.isEmpty()).count() == found.length) {
      columns = found;
      shaped = header.contains(ScenarioCsv.SHAPE);
      width = Arrays.stream(found).max().orElseThrow() + 1;
    }
  }

  private void add(List<String> written) throws IOException {
    if (SavedCsv.isBlank(written, 0)) {
      return;
    }
    if (written.size() < width || !SavedCsv.isBlank(written, width)) {
      throw fault(Figures.count(written.size(), "field") + " where " + width + " belong");
    }
    List<String> fields = new ArrayList<>(columns.length);
    for (int column : columns) {
      fields.add(written.get(column));
    }
    String name = FormulaGuard.remove(fields.get(0));

    double probability = number(fields, 1);
    String shape = shaped ? FormulaGuard.remove(fields.get(header.size() - 1)) : "";
    Scenario scenario = scenarios.get(name);
    if (scenario == null) {
      scenario = start(name, probability, shape);
    } else if (!shape.equals(scenario.shape())) {
      throw fault("scenario \"" + name + "\" has another shape on an earlier line");
    } else if (Double.compare(probability, scenario.probability()) != 0) {
      throw fault("scenario \"" + name + "\" has another probability on an earlier line");
    }
    int position = keys.place(fields.get(2), fields.get(3));
    if (scenario.seen().get(position)) {
      throw fault(
          "scenario \""
              + name
              + "\" already has a line for "
              + SavedCells.words(fields.get(2), fields.get(3)));
    }
    scenario.seen().set(position);
    for (int q = 0; q < quantities.size(); q++) {
      scenario.values()[position * quantities.size() + q] =
          number(fields, ScenarioCsv.KEYS.size() + q);
    }
  }

  private Scenario start(String name, double probability, String shape) throws InputException {
    int most = Limits.scenarios(cells.size());
    if (scenarios.size() >= most) {
      throw fault("a case of this size may have at most " + Figures.count(most, "scenario"));
    }
    double[] values = new double[cells.size() * quantities.size()];
    Arrays.fill(values, Double.NaN);
    Scenario scenario = new Scenario(probability, shape, values, new BitSet());
    scenarios.put(name, scenario);
    return scenario;
  }

  private double number(List<String> fields, int column) throws IOException {
    String text = fields.get(column);
    try {
      return text.isBlank() ? Double.NaN : saved.number(text);
    } catch (NumberFormatException e) {
      throw fault(header.get(column) + " \"" + text + "\" " + e.getMessage());
    }
  }

  private ScenarioTable table() {
    List<Scenario> rows = List.copyOf(scenarios.values());
    ScenarioTable.Builder table =
        ScenarioTable.builder(
            List.copyOf(scenarios.keySet()),
            rows.stream().mapToDouble(Scenario::probability).toArray());
    if (shaped) {
      table.shapes(rows.stream().map(Scenario::shape).toList());
    }
    double[] column = new double[rows.size()];
    for (int v = 0; v < cells.size() * quantities.size(); v++) {
      for (int s = 0; s < column.length; s++) {
        column[s] = rows.get(s).values()[v];
      }
      table.column(quantities.get(v % quantities.size()), cells.get(v / quantities.size()), column);
    }
    return table.build();
  }

  private InputException fault(String cause) {
    return new InputException(shown, line, cause);
  }
}
