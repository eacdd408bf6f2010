package org.procura.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.procura.base.InputException;
import org.procura.history.layout.TableFinder;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Pointing;
import org.procura.history.series.SeriesChoice;
import org.procura.history.series.TableValues;
import org.procura.history.series.ValueReader;
import org.procura.history.view.SheetView;
import org.procura.model.calendar.Schedule;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.file.Spreadsheet;

/** The tables that one file holds, on as many sheets as have some, and its cell averages. */
final class HistoryFile {
  /** A year of daily tables on one sheet. */
  private static final int MOST_TABLES = 400;

  private static final String UNDATED = "no dates were found";

  private final Path file;
  private final HistoryOptions options;
  private final Schedule schedule;
  private final ReadingNotes findings = new ReadingNotes();
  private final List<AveragesSheet> averages = new ArrayList<>();
  private final List<TableValues> tables = new ArrayList<>();
  private final List<InputException> refusals = new ArrayList<>();
  private final List<SeriesChoice> choices = new ArrayList<>();

  /** Why a sheet holds no table, which matters only if none does. */
  private InputException nothing;

  HistoryFile(Path file, HistoryOptions options, Schedule schedule) throws InputException {
    this.file = file;
    this.options = options;
    this.schedule = schedule;
    try (Spreadsheet spreadsheet =
        Spreadsheet.open(file, options.notation().encoding(), findings)) {
      List<TableFinder.Found> firsts = new ArrayList<>();
      List<Sheet> undated = new ArrayList<>();
      for (Sheet sheet : spreadsheet.sheets(options.selection().sheet(), findings.account())) {
        Optional<AveragesSheet> summed = AveragesSheet.read(sheet, options);
        summed.ifPresent(averages::add);
        if (summed.isEmpty()) {
          first(sheet).ifPresentOrElse(firsts::add, () -> undated.add(sheet));
        }
      }
      boolean hourly = firsts.stream().anyMatch(table -> !table.isCoarse());
      for (TableFinder.Found first : firsts) {
        readFrom(first, hourly);
      }
      undated.stream()
          .filter(sheet -> !tables.isEmpty() || !averages.isEmpty())
          .forEach(sheet -> findings.account().leaveOut(sheet, -1, UNDATED));
    }
    choose();
  }

  Path path() {
    return file;
  }

  List<SeriesChoice> choices() {
    return choices;
  }

  List<AveragesSheet> averages() {
    return averages;
  }

  ReadingNotes findings() {
    return findings;
  }

  private Optional<TableFinder.Found> first(Sheet sheet) throws InputException {
    Pointing pointing = options.selection().pointing();
    try {
      Sheet view = pointing.time().isEmpty() ? SheetView.of(sheet, findings) : sheet;
      TableFinder finder = new TableFinder(view, -1, view == sheet ? pointing : Pointing.NONE);
      Optional<TableFinder.Found> table = finder.find();
      nothing = table.isEmpty() && nothing == null ? finder.refusal() : nothing;
      return table;
    } catch (Ambiguity e) {
      nothing = e;
      return Optional.empty();
    }
  }

  /** Reads a sheet's tables in turn. Beside hourly values, daily ones are only their summary. */
  private void readFrom(TableFinder.Found first, boolean hourly) throws InputException {
    Sheet sheet = first.sample().sheet();
    Pointing pointing = options.selection().pointing();
    Optional<TableFinder.Found> table = Optional.of(first);
    long seen = -1;
    for (int count = 1; table.isPresent(); count++) {
      if (count > MOST_TABLES) {
        throw sheet.refuse("more than " + MOST_TABLES + " tables, which is the limit");
      } else if (hourly && table.get().isCoarse() || count > 1 && pointing.headerRow() != null) {
        findings
            .account()
            .leaveOut(
                sheet,
                seen,
                table.get().isCoarse()
                    ? "for whole days or longer, beside shorter steps"
                    : "another table");
        return;
      }
      TableLayout layout;
      try {
        layout = layout(table.get(), count == 1 ? -1 : tables.get(tables.size() - 1).next());
      } catch (InputException e) {
        refusals.add(e);
        findings.account().leaveOut(sheet, seen, e.getMessage().replace(sheet.place() + ": ", ""));
        return;
      }
      TableValues values = ValueReader.read(layout, seen, options, findings);
      tables.add(values);
      if (values.next() < 0) {
        return;
      }
      seen = values.seen();
      table =
          new TableFinder(
                  sheet, values.next(), new Pointing(null, pointing.time(), pointing.timeFormat()))
              .find();
    }
    findings.account().leaveOut(sheet, seen, UNDATED);
  }

  /** Where tables stand side by side, the values take the dates of their own. */
  private TableLayout layout(TableFinder.Found table, long after) throws InputException {
    TableLayout layout = TableLayout.of(table, options, schedule.blocks());
    List<Integer> own = layout.ownTable();
    if (own.isEmpty()) {
      return layout;
    }
    TableFinder finder =
        new TableFinder(SheetView.of(layout.sheet(), own), after, options.selection().pointing());
    return TableLayout.of(finder.find().orElseThrow(finder::refusal), options, schedule.blocks());
  }

  private void choose() throws InputException {
    // A question about one sheet is worth asking unless a named column was found in another.
    for (InputException refusal : refusals) {
      if (refusal instanceof Ambiguity
          && (tables.isEmpty() || options.selection().columns().isEmpty())) {
        throw refusal;
      }
    }
    List<SeriesChoice> all =
        tables.stream()
            .filter(table -> !table.isEmpty())
            .map(table -> new SeriesChoice(table, options, schedule, findings))
            .toList();
    if (all.isEmpty() && averages.isEmpty()) {
      throw whyEmpty();
    }
    tables.stream()
        .filter(table -> table.isEmpty() && !table.values().isEmpty())
        .map(table -> table.layout().sheet().place())
        .distinct()
        .forEach(
            place ->
                findings.account().leaveOut(place, "without numbers", "table", "", Double.NaN));
    List<SeriesChoice> others = all.stream().filter(SeriesChoice::isOtherKind).toList();
    for (SeriesChoice choice : all) {
      if (others.size() < all.size() && others.contains(choice)) {
        choice
            .table()
            .leaveOut(
                findings.account(),
                options.isPrice() ? "volumes, not prices" : "prices, not a load");
      } else {
        choice.choose();
        choices.add(choice);
      }
    }
  }

  private InputException whyEmpty() {
    String rows = options.selection().rows();
    if (tables.isEmpty()) {
      return !refusals.isEmpty()
          ? refusals.get(0)
          : nothing != null
              ? nothing
              : new InputException(file, "every sheet is hidden; name the one to read");
    }
    TableLayout layout = tables.get(0).layout();
    if (rows == null || tables.stream().anyMatch(table -> !table.values().isEmpty())) {
      return layout
          .sheet()
          .refuse("there are dates and times, but " + layout.subject() + " holds no numbers");
    }
    List<String> offered =
        tables.stream().flatMap(table -> table.offered().stream()).distinct().toList();
    return new Ambiguity(
        Ambiguity.Topic.ROWS,
        layout.sheet().place()
            + ": no row has the field "
            + Row.quote(rows)
            + (offered.isEmpty() ? "" : ". There are " + Row.list(offered)),
        offered);
  }
}
