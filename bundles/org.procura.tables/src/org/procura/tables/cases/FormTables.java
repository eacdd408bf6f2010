package org.procura.tables.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SourceKind;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.file.Spreadsheet;
import org.procura.tables.cases.FormRows.Line;

/**
 * Finds the tables of sources in what a supplier sends. A sheet is told by its columns, and several
 * may hold the same table. Every sheet and row is used, left out by name, or listed as a fault.
 */
final class FormTables {
  private static final String TABLE_FILE = "(?i).*\\.(csv|tsv|txt|xls[xm]?|ods)";
  private static final String NO_TABLE = "its columns are those of no table of offers";

  /** The rows of one sheet. */
  private record Part(String place, FormHeader header, SourceKind<?> kind, List<Line> lines) {}

  private final ProcurementCase root;
  private final CaseImport.Options options;
  private final ReadingNotes notes;
  private final List<String> faults;
  private final List<Part> parts = new ArrayList<>();

  FormTables(
      ProcurementCase root, CaseImport.Options options, ReadingNotes notes, List<String> faults) {
    this.root = root;
    this.options = options;
    this.notes = notes;
    this.faults = faults;
  }

  /** A tidy sheet for each table, with the rows of those offers that have no fault. */
  Map<CaseTable, Sheet> read(Path source) throws InputException {
    if (!Files.exists(source)) {
      throw new InputException(source, "no such file or folder");
    }
    for (Path file : Files.isDirectory(source) ? TableSource.files(source) : List.of(source)) {
      readFile(file, file.equals(source));
    }
    // A sheet that kept its name is the original, and goes before any copy.
    parts.sort(Comparator.comparing(part -> !part.header.named()));
    boolean original =
        parts.stream().anyMatch(part -> part.header.named() && !part.lines.isEmpty());
    Map<List<Object>, Part> owners = new HashMap<>();
    Set<List<Object>> dropped = new HashSet<>();
    for (Part part : parts) {
      Set<String> names = new HashSet<>();
      part.lines.removeIf(
          line -> {
            boolean copy =
                owners.computeIfAbsent(List.of(part.header.table(), line.name()), key -> part)
                    != part;
            if (copy) {
              leaveOut(part, line, "an earlier sheet has the same name");
            } else if (!accept(part, line, names, original && !part.header.named())) {
              dropped.add(List.of(part.kind, line.name()));
              return true;
            }
            return copy;
          });
    }
    Map<CaseTable, List<Line>> tables = new LinkedHashMap<>();
    Map<CaseTable, String> places = new HashMap<>();
    for (Part part : parts) {
      places.putIfAbsent(part.header.table(), part.place);
      List<Line> kept = tables.computeIfAbsent(part.header.table(), key -> new ArrayList<>());
      for (Line line : part.lines) {
        if (dropped.contains(List.of(part.kind, line.name()))) {
          leaveOut(part, line, "another row of its offer is left out");
        } else {
          kept.add(line);
        }
      }
    }
    Map<CaseTable, Sheet> sheets = new LinkedHashMap<>();
    tables.forEach(
        (table, lines) ->
            sheets.put(table, new FormSheet(source, places.get(table), table, lines)));
    return sheets;
  }

  /**
   * A fault on a further sheet only costs its own offer, since that may be somebody's scratch pad.
   */
  private boolean accept(Part part, Line line, Set<String> names, boolean further) {
    List<String> own = new ArrayList<>(line.faults());
    if (!line.fields().containsKey("period")
        && !line.name().isEmpty()
        && !line.withdrawn()
        && !names.add(line.name())) {
      own.add(
          line.place()
              + ": duplicate name: an earlier row is called "
              + Row.quote(line.name())
              + " already");
    }
    if (line.withdrawn()) {
      leaveOut(part, line, "no price is offered");
    } else if (further && !own.isEmpty()) {
      leaveOut(part, line, own.get(0).substring(line.place().length() + 2));
    } else {
      faults.addAll(own);
    }
    return !line.withdrawn() && own.isEmpty();
  }

  private void leaveOut(Part part, Line line, String reason) {
    Object price = line.fields().get("price");
    notes
        .account()
        .leaveOut(
            part.place,
            reason,
            "row",
            Row.quote(line.name()),
            price instanceof Row.Dressed dressed
                ? dressed.number()
                : price instanceof Double number ? number : Double.NaN);
  }

  private void readFile(Path file, boolean alone) throws InputException {
    String name = TableSource.name(file);
    Optional<CaseTable> called = CaseTable.named(name);
    if (!alone
        && (!name.matches(TABLE_FILE) && called.isEmpty()
            || called.filter(table -> kind(table).isEmpty()).isPresent())) {
      notes.account().passOver(file.getParent() + "", "no tables of offers", "file", 1, Double.NaN);
      return;
    }
    try (Spreadsheet spreadsheet = Spreadsheet.open(file, options.encoding(), notes)) {
      for (Sheet sheet : spreadsheet.sheets()) {
        boolean only = spreadsheet.sheets().size() == 1;
        readSheet(
            sheet, FormHeader.of(sheet, List.of(sheet.name(), only ? name : "")), alone && only);
      }
    } catch (Ambiguity question) {
      throw question;
    } catch (InputException e) {
      if (alone || called.isPresent()) {
        throw e;
      }
      notes
          .account()
          .leaveOut(
              file.toString(), e.getMessage().replace(file + ": ", ""), "file", "", Double.NaN);
    }
  }

  private void readSheet(Sheet sheet, Optional<FormHeader> found, boolean alone)
      throws InputException {
    FormHeader header = found.orElse(null);
    Optional<SourceKind<?>> kind = found.flatMap(each -> kind(each.table()));
    if (header != null && kind.isEmpty() && header.missing().isEmpty()) {
      notes.account().passOver(sheet.file(), "not of offers", "sheet", 1, Double.NaN);
    } else if (kind.isEmpty() || sheet.isHidden() && !header.named()) {
      notes.account().leaveOut(sheet, -1, kind.isEmpty() ? NO_TABLE : "the sheet is hidden");
    } else if (!header.missing().isEmpty() && !header.named() && !alone) {
      notes
          .account()
          .leaveOut(
              sheet,
              -1,
              "as " + header.table().title() + ", it lacks " + String.join(", ", header.missing()));
    } else if (!header.missing().isEmpty()) {
      faults.add(
          header.row().place()
              + ": the header lacks "
              + String.join(", ", header.missing())
              + "; it needs the columns "
              + String.join(", ", header.table().spec().required()));
    } else if (header.twice().isPresent()) {
      faults.add(header.row().place() + ": two columns are called " + header.twice().get());
    } else {
      header
          .unread()
          .forEach(
              column ->
                  notes.note(sheet.place() + ": the column " + Row.quote(column) + " is not used"));
      if (!header.named()) {
        notes.decide(
            ReadingDecision.inferred(
                sheet.place(),
                Ambiguity.Topic.SHEET,
                "it holds " + header.table().title(),
                "it has their columns"));
      }
      parts.add(
          new Part(
              sheet.place(),
              header,
              kind.get(),
              new ArrayList<>(
                  new FormRows(sheet, header, kind.get().eClass(), root, options, notes).read())));
    }
  }

  private static Optional<SourceKind<?>> kind(CaseTable table) {
    return SourceKinds.ALL.stream().filter(kind -> CaseTable.of(kind).contains(table)).findFirst();
  }
}
