package org.procura.sheets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.procura.base.InputException;

/** A CSV file, or one sheet of a workbook. It can be read any number of times, row by row. */
public abstract class Sheet {
  /** How a row may be marked. */
  protected static final String HIDDEN = "hidden";

  protected static final String STRUCK = "struck out";

  private final Path file;
  private final String name;

  protected Sheet(Path file, String name) {
    this.file = file;
    this.name = name;
  }

  /** Another view of a sheet, in the same place. */
  protected Sheet(Sheet original) {
    this(original.file, original.name);
  }

  /** Whether its workbook keeps it out of sight. */
  public boolean isHidden() {
    return false;
  }

  /** The lines that a workbook hides or strikes out, each with the word for that. */
  public Map<Long, String> markedRows() throws InputException {
    return Map.of();
  }

  /** The sheet's name in its workbook; empty for a CSV file. */
  public String name() {
    return name;
  }

  /** The file that holds it, for a message. */
  public String file() {
    return file.toString();
  }

  public String place() {
    return name.isEmpty() ? file.toString() : file + ", sheet " + Row.quote(name);
  }

  public String place(long line) {
    return place() + (name.isEmpty() ? ", line " : ", row ") + line;
  }

  /** The rows that are not blank. */
  public Rows rows() throws InputException {
    return new Rows(this);
  }

  /** The first rows that are not blank. */
  public List<Row> head(int count) throws InputException {
    return head(-1, count);
  }

  /** The first rows below a line that are not blank. */
  public List<Row> head(long line, int count) throws InputException {
    List<Row> head = new ArrayList<>();
    try (Rows rows = rows()) {
      for (Row row = rows.nextAfter(line);
          row != null;
          row = head.size() < count ? rows.next() : null) {
        head.add(row);
      }
    }
    return head;
  }

  public InputException refuse(String cause) {
    return new InputException(place() + ": " + cause);
  }

  /** Whether commas separate the fields, which programs only do where the point marks decimals. */
  public boolean isCommaSeparated() {
    return false;
  }

  protected abstract Cursor open() throws IOException;

  /** A library's reader, seen as rows. */
  public interface Cursor {
    /** The next row, or null at the end. */
    Row next() throws IOException;

    void close() throws IOException;

    /** Rows that are in memory. */
    static Cursor over(Iterator<Row> rows) {
      return new Cursor() {
        @Override
        public Row next() {
          return rows.hasNext() ? rows.next() : null;
        }

        @Override
        public void close() {
          // Nothing was opened.
        }
      };
    }
  }
}
