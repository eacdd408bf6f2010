package org.procura.sheets.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.procura.base.InputException;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Damage;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.RowAccount;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/**
 * The one way in for anything that a spreadsheet saves: CSV, .xlsx, .xls or .ods, and for a zip of
 * those or a Green Button feed. The kind is told from the content, because downloads often carry
 * the wrong extension.
 */
public final class Spreadsheet implements AutoCloseable {
  private static final int SIGNATURE_BYTES = 8;
  private static final int START_BYTES = 1 << 14;

  private final Path file;
  private final List<Sheet> sheets;
  private final Closeable source;

  Spreadsheet(Path file, List<Sheet> sheets, Closeable source) {
    this.file = file;
    this.sheets = sheets;
    this.source = source;
  }

  public static Spreadsheet open(Path file) throws InputException {
    return open(file, null, new ReadingNotes());
  }

  /**
   * Opens a file, and notes its encoding and any part of it that cannot be a sheet.
   *
   * @param encoding the user's word on a text that is not in Unicode, or null
   */
  public static Spreadsheet open(Path file, Charset encoding, ReadingNotes notes)
      throws InputException {
    return Damage.guard(
        file::toString, () -> openByContent(file, encoding, notes, new PackedSheet.Room()));
  }

  /** The same for a file from an archive. */
  static Spreadsheet openPacked(
      Path file, Charset encoding, ReadingNotes notes, PackedSheet.Room room)
      throws InputException {
    return Damage.guard(file::toString, () -> openByContent(file, encoding, notes, room));
  }

  private static Spreadsheet openByContent(
      Path file, Charset encoding, ReadingNotes notes, PackedSheet.Room room) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file + (Files.isDirectory(file) ? ": a folder, not a file" : ": not an ordinary file"));
    }
    SheetLimits.checkSize(file, SheetLimits.FILE_BYTES);
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(START_BYTES);
    }
    if (start.length >= SIGNATURE_BYTES && ReadableWorkbook.isOOXMLZipHeader(start)) {
      List<String> parts = SheetLimits.checkArchive(file);
      if (XlsxSheet.fits(parts)) {
        return XlsxSheet.openWorkbook(file, parts);
      } else if (OdsSheet.fits(parts)) {
        return OdsSheet.openWorkbook(file);
      } else if (room.depth() == 0 || parts.contains("[Content_Types].xml")) {
        throw new InputException(
            file,
            room.depth() == 0
                ? "packed too many times over; unpack it"
                : "an Office file, but not an .xlsx workbook; save it as .xlsx or CSV");
      }
      return PackedSheet.openArchive(file, encoding, notes, room);
    }
    if (start.length >= SIGNATURE_BYTES && ReadableWorkbook.isOLE2Header(start)) {
      return XlsSheet.openWorkbook(file);
    }
    // Without its zeros, UTF-16 shows the same marks.
    String text = new String(start, StandardCharsets.ISO_8859_1).replace("\0", "");
    if (GreenButtonSheet.fits(text)) {
      return GreenButtonSheet.openFeed(file, notes);
    } else if (text.startsWith("%PDF")) {
      throw new InputException(file, "a PDF document, not a CSV file or a workbook");
    }
    return new Spreadsheet(
        file, List.of(CsvSheet.of(file, CodePages.of(file, encoding, notes))), () -> {});
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  /**
   * The sheet with this name, or for null all that are not hidden. A CSV file answers to any name.
   *
   * @param account takes the others
   */
  public List<Sheet> sheets(String wanted, RowAccount account) throws Ambiguity {
    if (wanted == null) {
      sheets.stream()
          .filter(Sheet::isHidden)
          .forEach(sheet -> account.leaveOut(sheet, -1, "the sheet is hidden"));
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
    account.passOver(
        file.toString(), "not asked for", "sheet", (long) sheets.size() - named.size(), Double.NaN);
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
