package org.procura.sheets.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.procura.base.InputException;
import org.procura.sheets.Damage;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Rows;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/** A sheet of a file in a zip archive. The archive reads as one workbook, with a sheet for each. */
final class PackedSheet extends Sheet {
  /** What archivers and file managers add of their own. */
  private static final Pattern LITTER =
      Pattern.compile("(?:.*/)?(?:__MACOSX/.*|\\.[^/]*|Thumbs\\.db|)");

  /**
   * What may still be unpacked, since an archive may hold archives.
   *
   * @param bytes shared by all of them
   */
  record Room(int depth, AtomicLong bytes) {
    Room() {
      this(2, new AtomicLong(SheetLimits.UNPACKED_BYTES));
    }
  }

  private final Sheet inner;
  private final UnaryOperator<String> naming;

  private PackedSheet(Path archive, String name, Sheet inner, UnaryOperator<String> naming) {
    super(archive, name);
    this.inner = inner;
    this.naming = naming;
  }

  /** Each file is unpacked under a name of our own, so that no entry can say where it goes. */
  static Spreadsheet openArchive(Path archive, Charset encoding, ReadingNotes notes, Room room)
      throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    Deque<Closeable> opened = new ArrayDeque<>();
    Closeable all =
        () -> {
          while (!opened.isEmpty()) {
            opened.pop().close();
          }
        };
    try (ZipFile zip = SheetLimits.archive(archive)) {
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> !entry.isDirectory() && !LITTER.matcher(entry.getName()).matches())
              .sorted(Comparator.comparing(ZipEntry::getName))
              .toList();
      boolean plain =
          entries.stream().map(PackedSheet::lastName).distinct().count() == entries.size();
      List<String> faults = new ArrayList<>();
      for (ZipEntry entry : entries) {
        if (room.bytes.addAndGet(-entry.getSize()) < 0) {
          throw new InputException(
              archive, "unpacks to more than the limit; take out what is needed");
        }
        Path copy = Files.createTempFile("procura", ".part");
        opened.push(() -> Files.deleteIfExists(copy));
        try (InputStream in = zip.getInputStream(entry);
            OutputStream out = Files.newOutputStream(copy)) {
          in.transferTo(out);
        }
        String name = plain ? lastName(entry) : entry.getName();
        String place = archive + ", file " + Row.quote(name);
        UnaryOperator<String> naming = text -> text.replace(copy.toString(), place);
        try {
          ReadingNotes own = new ReadingNotes();
          Spreadsheet file =
              Spreadsheet.openPacked(copy, encoding, own, new Room(room.depth - 1, room.bytes));
          opened.push(file::close);
          notes.addAll(own, naming);
          file.sheets()
              .forEach(
                  sheet ->
                      sheets.add(
                          new PackedSheet(
                              archive,
                              sheet instanceof PackedSheet
                                  ? sheet.name()
                                  : (name + " " + sheet.name()).strip(),
                              sheet,
                              naming)));
        } catch (InputException e) {
          faults.add(naming.apply(e.getMessage()));
          notes
              .account()
              .leaveOut(
                  place,
                  e.getMessage().replace(copy + ": ", "").replace(copy + ", ", ""),
                  "file",
                  "",
                  Double.NaN);
        }
      }
      if (sheets.isEmpty()) {
        faults.add(0, archive + ": the archive holds no CSV file or workbook that can be read");
        throw new InputException(faults);
      }
      return new Spreadsheet(archive, sheets, all);
    } catch (IOException | RuntimeException e) {
      all.close();
      throw e;
    }
  }

  private static String lastName(ZipEntry entry) {
    return entry.getName().replaceFirst(".*[/\\\\]", "");
  }

  @Override
  public String place() {
    return naming.apply(inner.place());
  }

  @Override
  public String place(long line) {
    return naming.apply(inner.place(line));
  }

  @Override
  public boolean isHidden() {
    return inner.isHidden();
  }

  @Override
  public boolean isCommaSeparated() {
    return inner.isCommaSeparated();
  }

  @Override
  public Map<Long, String> markedRows() throws InputException {
    return named(inner::markedRows);
  }

  @Override
  protected Cursor open() throws IOException {
    Rows rows = named(inner::rows);
    return new Cursor() {
      @Override
      public Row next() throws InputException {
        Row row = named(rows::next);
        return row == null ? null : row.on(PackedSheet.this);
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  private <T> T named(Damage.Reading<T> reading) throws InputException {
    try {
      return reading.run();
    } catch (IOException e) {
      throw new InputException(naming.apply(e.getMessage()));
    }
  }
}
