package org.procura.sheets.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipFile;
import org.procura.base.InputException;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Damage;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/** A sheet of an OpenDocument workbook, streamed. A formula gives the value last saved with it. */
final class OdsSheet extends Sheet {
  static final String CONTENT = "content.xml";

  /** Every sheet is reached by reading those before it. */
  private static final int MOST_SHEETS = 500;

  /** A count of a few bytes can stand for any number of fields. */
  private static final long MOST_REPEATED = 20_000_000;

  private final ZipFile zip;
  private final int index;
  private final boolean hidden;
  private final Set<String> struckStyles;

  private OdsSheet(
      Path file, String name, ZipFile zip, int index, boolean hidden, Set<String> struckStyles) {
    super(file, name);
    this.zip = zip;
    this.index = index;
    this.hidden = hidden;
    this.struckStyles = struckStyles;
  }

  static boolean fits(List<String> parts) {
    return parts.contains("mimetype") && parts.contains(CONTENT);
  }

  static Spreadsheet openWorkbook(Path file) throws IOException {
    ZipFile zip = new ZipFile(file.toFile());
    try (InputStream in = zip.getInputStream(zip.getEntry(CONTENT))) {
      List<Sheet> sheets = new ArrayList<>();
      Set<String> unseen = new HashSet<>();
      Set<String> struck = new HashSet<>();
      String style = "";
      for (XmlWalk xml = new XmlWalk(in); xml.next(); ) {
        String element = xml.started();
        if (element.equals("style")) {
          style = xml.attribute("name");
        } else if (element.equals("table-properties") && xml.attribute("display").equals("false")) {
          unseen.add(style);
        } else if (element.equals("text-properties")
            && !xml.attribute("text-line-through-style").matches("|none")) {
          struck.add(style);
        } else if (element.equals("table") && sheets.size() == MOST_SHEETS) {
          throw new InputException(
              file, "more than " + MOST_SHEETS + " sheets, which is the limit");
        } else if (element.equals("table")) {
          sheets.add(
              new OdsSheet(
                  file,
                  xml.attribute("name"),
                  zip,
                  sheets.size(),
                  unseen.contains(xml.attribute("style-name")),
                  struck));
        }
      }
      if (sheets.isEmpty()) {
        throw new InputException(file, "a document without a table");
      }
      return new Spreadsheet(file, sheets, zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  @Override
  public boolean isHidden() {
    return hidden;
  }

  @Override
  public Map<Long, String> markedRows() throws InputException {
    return Damage.guard(
        this::place,
        () -> {
          Pass pass = new Pass();
          for (long count = 0; pass.next() != null && count < SheetLimits.ROWS; ) {
            count++;
          }
          pass.close();
          return pass.marks;
        });
  }

  @Override
  protected Cursor open() throws IOException {
    return new Pass();
  }

  /** Equal rows and cells are written once with a count, and blank ones fill the whole grid. */
  private final class Pass implements Cursor {
    private final InputStream in = zip.getInputStream(zip.getEntry(CONTENT));
    private final XmlWalk xml = new XmlWalk(in);
    private final Map<Long, String> marks = new HashMap<>();
    private final List<Object> values = new ArrayList<>();
    private String mark;
    private long line;
    private long repeats;
    private long repeated;
    private boolean ended;

    /** Whether the last cell had a paragraph, which is how a formula gives an empty text. */
    private boolean computed;

    Pass() throws IOException {
      for (int seen = 0; seen <= index && xml.next(); ) {
        seen += xml.started().equals("table") ? 1 : 0;
      }
    }

    @Override
    public Row next() throws IOException {
      while (repeats == 0) {
        ended = ended || !xml.nextWithin("table");
        if (ended) {
          return null;
        } else if (xml.started().equals("table-row")) {
          long count = count("number-rows-repeated");
          readRow();
          repeats = values.isEmpty() ? 0 : count;
          line += count - repeats;
          repeated += repeats * values.size();
          if (repeated > MOST_REPEATED) {
            throw new InputException(
                place(line + 1),
                "repeated cells make more than " + MOST_REPEATED + " fields, which is the limit");
          }
        }
      }
      repeats--;
      line++;
      if (mark != null) {
        marks.put(line, mark);
      }
      return new Row(OdsSheet.this, line, values.toArray());
    }

    @Override
    public void close() throws IOException {
      in.close();
    }

    private void readRow() throws IOException {
      values.clear();
      mark = xml.attribute("visibility").matches("collapse|filter") ? HIDDEN : null;
      long column = 0;
      while (xml.nextWithin("table-row")) {
        if (xml.started().endsWith("table-cell")) {
          long count = count("number-columns-repeated");
          boolean struck = struckStyles.contains(xml.attribute("style-name"));
          Object value = value();
          repeated--;
          if (value != null) {
            if (column + count > SheetLimits.COLUMNS) {
              throw new InputException(place(line + 1), "more columns than a workbook can have");
            }
            values.addAll(Collections.nCopies((int) column - values.size(), null));
            values.addAll(Collections.nCopies((int) count, value));
            mark = mark == null && struck ? STRUCK : mark;
          }
          column += count;
        }
      }
    }

    private Object value() throws IOException {
      String number = xml.attribute("value");
      String date = xml.attribute("date-value");
      String time = xml.attribute("time-value");
      String truth = xml.attribute("boolean-value");
      String formula = xml.attribute("formula");
      String shown = shown(xml.started());
      if (!date.isEmpty()) {
        return IsoDateCells.tidy(date).replace("T00:00:00", "").replace('T', ' ');
      } else if (!time.isEmpty()) {
        long seconds = Duration.parse(time).plusMillis(500).toSeconds();
        return String.format(
            Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      } else if (!number.isEmpty() && !shown.matches("(#|Err:).*")) {
        NumberText dressed = NumberText.parse(shown);
        return dressed == null || dressed.unit().isEmpty()
            ? Double.valueOf(number)
            : new Row.Dressed(Double.parseDouble(number), dressed.unit());
      }
      // A formula that was never calculated must not pass for an empty cell.
      return !truth.isEmpty()
          ? truth
          : !shown.isEmpty() ? shown : formula.isEmpty() || computed ? null : formula;
    }

    /** The paragraphs of a cell, without its comments. */
    private String shown(String cell) throws IOException {
      StringBuilder text = new StringBuilder();
      computed = false;
      while (xml.nextWithin(cell)) {
        if (xml.started().equals("p")) {
          computed = true;
          text.append(text.isEmpty() ? "" : "\n");
          while (xml.nextWithin("p") && text.length() < SheetLimits.FIELD_CHARACTERS) {
            text.append(xml.started().matches("s|tab|line-break") ? " " : xml.characters());
          }
        } else if (!xml.started().isEmpty()) {
          xml.text();
        }
      }
      return text.toString();
    }

    private long count(String attribute) {
      return xml.attribute(attribute).isEmpty()
          ? 1
          : Math.max(1, Integer.parseInt(xml.attribute(attribute)));
    }
  }
}
