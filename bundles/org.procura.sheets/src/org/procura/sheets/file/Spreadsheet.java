package org.procura.sheets.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.procura.base.InputException;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Damage;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/**
 * The one way in for anything that a spreadsheet saves: CSV, .xlsx or .xls. The kind is told from
 * the content, because downloads often carry the wrong extension.
 */
public final class Spreadsheet implements AutoCloseable {
  private static final int SIGNATURE_BYTES = 8;

  private final Path file;
  private final List<Sheet> sheets;
  private final Closeable source;

  Spreadsheet(Path file, List<Sheet> sheets, Closeable source) {
    this.file = file;
    this.sheets = sheets;
    this.source = source;
  }

  public static Spreadsheet open(Path file) throws InputException {
    return Damage.guard(file::toString, () -> openByContent(file));
  }

  private static Spreadsheet openByContent(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file + (Files.isDirectory(file) ? ": a folder, not a file" : ": not an ordinary file"));
    }
    SheetLimits.checkSize(file, SheetLimits.FILE_BYTES);
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(SIGNATURE_BYTES);
    }
    if (start.length == SIGNATURE_BYTES && ReadableWorkbook.isOOXMLZipHeader(start)) {
      return XlsxSheet.openWorkbook(file);
    }
    if (start.length == SIGNATURE_BYTES && ReadableWorkbook.isOLE2Header(start)) {
      return XlsSheet.openWorkbook(file);
    }
    return new Spreadsheet(file, List.of(CsvSheet.of(file)), () -> {});
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  /**
   * The sheet with this name, or for null all that are not hidden. A CSV file answers to any name.
   *
   * @param notes is told of each hidden sheet
   */
  public List<Sheet> sheets(String wanted, Consumer<String> notes) throws Ambiguity {
    if (wanted == null) {
      sheets.stream()
          .filter(Sheet::isHidden)
          .forEach(sheet -> notes.accept(sheet.place() + ": left out, because it is hidden"));
      return sheets.stream().filter(sheet -> !sheet.isHidden()).toList();
    }
    List<Sheet> named =
        sheets.stream()
            .filter(sheet -> sheet.name().isEmpty() || sheet.name().equalsIgnoreCase(wanted))
            .toList();
    if (named.isEmpty()) {
      List<String> names = sheets.stream().map(Sheet::name).toList();
      throw new Ambiguity(
          Ambiguity.Topic.SHEET,
          file + ": no sheet is named " + Row.quote(wanted) + ". There are " + Row.list(names),
          names);
    }
    return named;
  }

  @Override
  public void close() throws InputException {
    Damage.guard(
        file::toString,
        () -> {
          source.close();
          return null;
        });
  }
}
