package org.procura.tables.offers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.Values;
import org.procura.model.Calendar;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Hours;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.model.source.SourceKind;
import org.procura.sheets.SheetLayout;
import org.procura.sheets.StreamedTable;
import org.procura.tables.cases.FieldCells;
import org.procura.tables.cases.FormWording;
import org.procura.tables.cases.SourceSheets;

/**
 * A workbook with a sheet for each kind of offer, with help above every column and lists to choose
 * from. It says nothing of the buyer's demand, prices or other offers unless it is asked to.
 */
public final class OfferWorkbook {
  /** What the buyer decides, and no supplier is asked or believed about. */
  static final List<EStructuralFeature> BUYERS_OWN =
      List.of(Literals.OFFER__COMMITMENT, Literals.OFFER__SIGNED_ON);

  private static final int HELP_ROW = 1;
  private static final int HEADER_ROW = 2;
  private static final int SPARE_ROWS = 200;
  private static final int FEW_COLUMNS = 9;
  private static final double NAME_WIDTH = 22;
  private static final double TEXT_WIDTH = 85;
  private static final double WIDTH = 12.9;

  /** The help's letters and lines are this much smaller than the others. */
  private static final double SMALL = 0.82;

  /**
   * Left blank, it makes a peak price one for baseload, so it is asked for right after the name.
   */
  private static final String BLOCKS = "blocks";

  private static final String GREY = "666666";
  private static final String RULE = "CCCCCC";

  private final ProcurementCase root;
  private final Workbook workbook;
  private final Map<List<String>, Integer> lists = new LinkedHashMap<>();

  private OfferWorkbook(ProcurementCase root, Workbook workbook) {
    this.root = root;
    this.workbook = workbook;
  }

  /** The bytes of an .xlsx file, blank or with the case's open offers in it. */
  public static byte[] of(ProcurementCase root, boolean filled) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "Procura", null)) {
      OfferWorkbook writer = new OfferWorkbook(root, workbook);
      List<SourceKind<?>> kinds = SourceKinds.ALL.stream().filter(SourceKind::isOffer).toList();
      writer.readMe(kinds);
      for (SourceKind<?> kind : kinds) {
        for (StreamedTable table :
            SourceSheets.write(
                kind,
                kind.in(root).stream().filter(offer -> filled && !Deals.isDeal(offer)).toList())) {
          writer.form(kind, table);
        }
      }
      writer.cells();
      writer.lists();
    }
    return out.toByteArray();
  }

  private void readMe(List<SourceKind<?>> kinds) {
    CaseDate date = CaseDate.of(root);
    List<String> periods =
        root.getHorizon().getPeriods().stream()
            .filter(period -> !date.hasBegun(period))
            .map(Labels::name)
            .toList();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("Request for offers", Objects.toString(root.getName(), "")),
                List.of(
                    "Delivery",
                    periods.isEmpty()
                        ? ""
                        : periods.get(0)
                            + " to "
                            + periods.get(periods.size() - 1)
                            + ". The sheet Periods lists every period and time block."
                            + (date.hasBegun()
                                ? " Nothing can be bought for an earlier period, so a contract's most must be 0 there."
                                : "")
                            + date.horizon()
                                .map(
                                    any ->
                                        " A supply or a PPA may go on for longer: type its last period. A forward may not.")
                                .orElse("")),
                List.of(
                    "Units",
                    "Money in "
                        + MoneyFormat.of(root).code()
                        + ", energy in MWh, sizes in MW. If you quote in other units, such as ct/kWh or kW, type them after the number. Shares may be written as 0.1 or 10%."),
                List.of(
                    "How to fill in",
                    "One row is one offer, on the sheet of its kind; leave the other sheets empty. Start each name with your company's, and keep it when you send a new price. Yellow columns are needed, and the others may stay blank. Write \"on request\" for a price that you do not give yet.")));
    for (SourceKind<?> kind : kinds) {
      rows.add(
          List.of(
              kind.plural(),
              FormHelp.title(kind, SourceSheets.write(kind, List.of()).get(0).name())
                  + " Sheet: "
                  + SourceSheets.write(kind, List.of()).stream()
                      .map(StreamedTable::name)
                      .collect(Collectors.joining(" and "))
                  + "."));
    }
    Calendar calendar = root.getHorizon().getCalendar();
    if (calendar != null) {
      rows.add(
          List.of(
              "Time blocks",
              "In the zone " + calendar.getZone() + ". The first line that fits an hour decides."));
      calendar
          .getRules()
          .forEach(
              rule ->
                  rows.add(
                      List.of(
                          "  " + Labels.name(rule.getBlock()),
                          Stream.of(rule.getDays(), rule.getHours(), rule.getSeason())
                              .filter(text -> text != null && !text.isBlank())
                              .reduce((a, b) -> a + "; " + b)
                              .orElse("All other hours"))));
      Optional.ofNullable(calendar.getHolidays())
          .filter(text -> !text.isBlank())
          .ifPresent(days -> rows.add(List.of("  Holidays", days)));
    }
    Worksheet sheet = workbook.newWorksheet("Read me");
    SheetLayout.columns(sheet, 0, NAME_WIDTH, TEXT_WIDTH);
    for (int row = 0; row < rows.size(); row++) {
      sheet.value(row, 0, rows.get(row).get(0));
      sheet.value(row, 1, rows.get(row).get(1));
      SheetLayout.style(sheet, row, 0).bold().wrapText(true).verticalAlignment("top").set();
      SheetLayout.style(sheet, row, 1).wrapText(true).verticalAlignment("top").set();
      sheet.rowHeight(
          row,
          Math.max(
              SheetLayout.height(rows.get(row).get(0), NAME_WIDTH),
              SheetLayout.height(rows.get(row).get(1), TEXT_WIDTH)));
    }
  }

  private void form(SourceKind<?> kind, StreamedTable table) {
    Map<String, Field> fields = SourceSheets.fields(kind, table);
    List<String> columns =
        table.header().stream()
            .filter(
                name ->
                    !fields.containsKey(name) || !BUYERS_OWN.contains(fields.get(name).feature()))
            .sorted(
                Comparator.comparing(
                    name -> !name.equals(table.header().get(0)) && !name.equals(BLOCKS)))
            .toList();
    boolean byCell = columns.contains("block");
    Worksheet sheet = workbook.newWorksheet(table.name());
    sheet.value(0, 0, kind.plural());
    sheet.value(0, 1, FormHelp.title(kind, table.name()));
    SheetLayout.style(sheet, 0, 0).bold().set();
    double[] widths =
        IntStream.range(0, columns.size())
            .mapToDouble(column -> column == 0 || columns.size() < FEW_COLUMNS ? NAME_WIDTH : WIDTH)
            .toArray();
    int line = HEADER_ROW;
    for (List<Object> row : table.rows()) {
      line++;
      double height = SheetLayout.height("", WIDTH);
      for (int column = 0; column < columns.size(); column++) {
        Object value = row.get(table.header().indexOf(columns.get(column)));
        if (value instanceof Number number) {
          sheet.value(line, column, number);
        } else if (fields.containsKey(columns.get(column))
            && fields.get(columns.get(column)).isDay()
            && CaseDate.parse(value.toString()).isPresent()) {
          sheet.value(line, column, LocalDate.parse(value.toString().strip()));
        } else if (!value.toString().isEmpty()) {
          String text = FormWording.shown(columns.get(column), value.toString());
          sheet.value(line, column, text);
          height = Math.max(height, SheetLayout.height(text, widths[column]));
        } else if (columns.get(column).equals(BLOCKS)) {
          sheet.value(line, column, base());
        }
      }
      sheet.rowHeight(line, height);
    }
    int last =
        line
            + (byCell ? Math.max(SPARE_ROWS, 3 * Cell.keys(root.getHorizon()).size()) : SPARE_ROWS);

    double height = 0;
    for (int column = 0; column < columns.size(); column++) {
      String help =
          column(sheet, column, columns.get(column), fields.get(columns.get(column)), last);
      height = Math.max(height, SheetLayout.height(help, widths[column] / SMALL) * SMALL);
    }
    SheetLayout.columns(sheet, HEADER_ROW, widths);
    sheet.rowHeight(HELP_ROW, height);
    sheet.rowHeight(HEADER_ROW, SheetLayout.height("name\nunit", WIDTH));
    sheet.freezePane(1, HEADER_ROW + 1);
  }

  /** Writes a column's help, header and list, and returns the help. Keys have no field. */
  private String column(Worksheet sheet, int column, String name, Field field, int last) {
    String unit =
        field == null || name.endsWith("mw") ? "" : field.dimension().unit(MoneyFormat.of(root));
    String help = FormHelp.column(sheet.getName(), name, field);
    sheet.value(HELP_ROW, column, help);
    SheetLayout.style(sheet, HELP_ROW, column)
        .wrapText(true)
        .fontSize(9)
        .fontColor(GREY)
        .borderStyle("thin")
        .borderColor(RULE)
        .verticalAlignment("bottom")
        .set();
    sheet.value(HEADER_ROW, column, unit.isEmpty() ? name : name + " (" + unit + ")");
    SheetLayout.style(sheet, HEADER_ROW, column)
        .bold()
        .wrapText(true)
        .verticalAlignment("top")
        .fillColor(field == null || field.isRequired() || name.equals(BLOCKS) ? "FFE699" : "E7E6E6")
        .set();
    Range range = sheet.range(HEADER_ROW + 1, column, last, column);
    if (field != null && field.isDay()) {
      // The supplier's own spreadsheet knows whether its user types the day or the month first.
      range.style().format("yyyy-mm-dd").horizontalAlignment("left").set();
    } else if (field == null || !field.isNumber()) {
      // As text, 2027-01 stays a period and does not become a date.
      range.style().format("@").wrapText(true).set();
    } else {
      // On the right, a number would touch the text that follows it.
      range.style().horizontalAlignment("left").set();
    }
    List<String> choices =
        name.equals(BLOCKS)
            ? Stream.concat(Stream.of(base()), new FieldCells(field).choices(root).stream())
                .toList()
            : field != null
                ? new FieldCells(field)
                    .choices(root).stream().map(choice -> FormWording.shown(name, choice)).toList()
                : column == 0
                    ? List.of()
                    : (name.equals("period")
                            ? root.getHorizon().getPeriods()
                            : root.getHorizon().getBlocks())
                        .stream().map(Labels::name).toList();
    if (!choices.isEmpty()) {
      String letter =
          String.valueOf((char) ('A' + lists.computeIfAbsent(choices, key -> lists.size())));
      range
          .validateWithListByFormula("Lists!$" + letter + "$1:$" + letter + "$" + choices.size())
          .allowBlank(true)
          .showErrorMessage(field == null || !takesMoreThanItsList(field))
          .errorTitle(name)
          .error("Choose from the list.");
    }
    return help;
  }

  /** The word for all hours. A case may have a block that is itself called Base. */
  private String base() {
    return root.getHorizon().getBlocks().stream()
            .anyMatch(block -> "base".equalsIgnoreCase(block.getName()))
        ? "All hours"
        : DeliveryProfile.BASE.label();
  }

  /** Blocks can be joined, and a dated period may lie beyond the horizon. */
  private boolean takesMoreThanItsList(Field field) {
    return field.feature().isMany()
        || field.period().isPresent() && CaseDate.of(root).horizon().isPresent();
  }

  private void cells() {
    Worksheet sheet = workbook.newWorksheet("Periods");
    List<Cell> cells = Cell.of(root.getHorizon());
    Optional<Values> hours = Hours.of(root.getHorizon());
    List<String> header = List.of("period", "block", "hours").subList(0, hours.isPresent() ? 3 : 2);
    SheetLayout.columns(
        sheet,
        0,
        fitting(root.getHorizon().getPeriods()),
        fitting(root.getHorizon().getBlocks()),
        WIDTH);
    for (int column = 0; column < header.size(); column++) {

      sheet.value(0, column, header.get(column));
      SheetLayout.style(sheet, 0, column)
          .bold()
          .horizontalAlignment(column == 2 ? "right" : "left")
          .set();
    }
    for (int c = 0; c < cells.size(); c++) {
      sheet.value(c + 1, 0, Labels.name(cells.get(c).period()));
      sheet.value(c + 1, 1, Labels.name(cells.get(c).block()));
      if (hours.isPresent()) {
        sheet.value(c + 1, 2, hours.get().get(c));
      }
    }
  }

  private static double fitting(List<? extends NamedElement> named) {
    return named.stream()
        .mapToDouble(each -> Math.min(TEXT_WIDTH, SheetLayout.letters(Labels.name(each)) + 2))
        .reduce(WIDTH, Math::max);
  }

  private void lists() {
    Worksheet sheet = workbook.newWorksheet("Lists");
    sheet.setVisibilityState(VisibilityState.HIDDEN);
    lists.forEach(
        (choices, column) ->
            IntStream.range(0, choices.size())
                .forEach(row -> sheet.value(row, column, choices.get(row))));
  }
}
