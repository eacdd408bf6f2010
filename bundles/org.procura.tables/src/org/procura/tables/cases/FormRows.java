package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.history.layout.HeaderWords;
import org.procura.model.ClassNotes;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.ProductName;
import org.procura.model.edit.Names;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.column.DayColumns;
import org.procura.sheets.column.HeaderRow;
import org.procura.sheets.column.NumberColumn;
import org.procura.sheets.column.NumberStyle;

/**
 * Tidies the rows of one sheet that a supplier has filled in, and accounts for those that are no
 * offers.
 */
final class FormRows {
  private static final Pattern BLANK =
      Pattern.compile("(?iu)[-–—/]*|n[./]?[ad]\\.?|k\\.a\\.|none|nil|not applicable");
  private static final Pattern NO_OFFER =
      Pattern.compile(
          "(?iu)(?:price )?(?:up)?on (?:request|demand|application)|no (?:offer|quote|bid)|not (?:offered|available|quoted)|tb[acd]|poa"
              + "|(?:preis )?auf anfrage|kein angebot|su richiesta|sur demande|a consultar|sob consulta|op aanvraag");
  private static final String FIRST = "first_period";
  private static final String LAST = "last_period";
  private static final int REMARK_WORDS = 5;

  /**
   * A row in the case's own words and units, or the faults that keep it from being one.
   *
   * @param name that of its offer
   */
  record Line(
      String place,
      String name,
      Map<String, Object> fields,
      List<String> faults,
      boolean withdrawn) {}

  private final Sheet sheet;
  private final FormHeader header;
  private final EClass type;
  private final String nameColumn;
  private final ProcurementCase root;
  private final FormWording wording;
  private final ReadingNotes notes;
  private final NumberStyle style;
  private final boolean sparse;
  private final Set<String> converted = new HashSet<>();

  /**
   * {@code type} is the class of the sources, whose own rows or numbers by cell the sheet holds.
   */
  FormRows(
      Sheet sheet,
      FormHeader header,
      EClass type,
      ProcurementCase root,
      CaseImport.Options options,
      ReadingNotes notes) {
    this.sheet = sheet;
    this.header = header;
    this.type =
        header.table().spec().texts().containsAll(CaseTable.CELL)
            ? ClassNotes.cellList(type).orElseThrow().getEReferenceType()
            : type;
    this.root = root;
    this.notes = notes;
    nameColumn = CaseTable.nameColumn(type);
    sparse = ClassNotes.cellList(type).filter(ClassNotes::isSparse).isPresent();
    wording = new FormWording(root, options.dateOrder());
    style = new NumberStyle(sheet, options.decimalMark());
  }

  List<Line> read() throws InputException {
    List<Row> all = sheet.head(header.row().line(), ElementImport.MOST_TERMS + 1);
    if (all.size() > ElementImport.MOST_TERMS) {
      throw sheet.refuse("more than " + ElementImport.MOST_TERMS + " rows, which is the limit");
    }
    for (Row above : sheet.head(HeaderRow.TITLE_ROWS)) {
      if (above.line() < header.row().line()
          && !header.text(above, nameColumn).isEmpty()
          && header.column("price") >= 0
          && above.isNumber(header.column("price"))
          && above.texts().stream().filter(text -> !text.isEmpty()).count()
              >= header.table().spec().required().size()) {
        notes
            .account()
            .leaveOut(
                sheet.place(),
                "above the header",
                "row",
                Row.quote(header.text(above, nameColumn)),
                above.numberOrNaN(header.column("price")));
      }
    }
    List<Row> rows = all.stream().filter(this::holdsData).toList();
    rows.forEach(style::overhear);
    List<Line> lines = rows.stream().map(this::texts).toList();
    for (Field field : Field.inTables(type)) {
      if (field.isNumber()) {
        numbers(field, rows, lines);
      }
    }
    Map<Long, String> marks = rows.isEmpty() ? Map.of() : sheet.markedRows();
    for (Row row : rows) {
      String mark = sheet.isHidden() ? "on a hidden sheet" : marks.get(row.line());
      if (mark != null) {
        notes.decide(
            ReadingDecision.assumed(
                    row.place(),
                    Ambiguity.Topic.TERMS,
                    Row.quote(header.text(row, nameColumn))
                        + " is on offer, although its row is "
                        + mark)
                .unless("", "", "If it was withdrawn, delete the row"));
      }
    }
    return lines.stream().flatMap(this::eachCell).toList();
  }

  /** Leaves out repeated headers, footnotes and totals. */
  private boolean holdsData(Row row) {
    String name = header.text(row, nameColumn);
    List<String> required =
        header.table().spec().required().stream()
            .filter(column -> !column.equals(nameColumn))
            .toList();
    List<String> terms =
        header.columns().keySet().stream().filter(column -> !column.equals(nameColumn)).toList();
    boolean lacking = required.stream().anyMatch(column -> isBlank(row, column));
    if (header.columns().keySet().stream()
        .allMatch(column -> header.text(row, column).equals(header.text(header.row(), column)))) {
      notes.account().passOver(sheet.place(), "repeated headers", "row", 1, Double.NaN);
    } else if (lacking && HeaderWords.TOTAL.is(name)) {
      notes
          .account()
          .leaveOut(
              sheet.place(),
              SourceSheets.SUM,
              "row",
              Row.quote(name),
              row.sum(IntStream.range(0, row.size())));
    } else if (terms.stream()
            .noneMatch(
                column ->
                    header.text(row, column).matches("(?s)\\W{0,3}\\d.*")
                        || NO_OFFER.matcher(header.text(row, column)).matches())
        && row.texts().stream().filter(text -> !text.isEmpty()).count() <= 2
        && (!required.isEmpty()
            || name.isEmpty()
            || name.startsWith("*")
            || name.split(" ").length >= REMARK_WORDS)) {
      notes
          .account()
          .leaveOut(
              sheet.place(),
              "a remark, or a name without terms",
              "row",
              Row.quote(String.join(" ", row.texts()).strip()),
              Double.NaN);
    } else {
      return true;
    }
    return false;
  }

  /** The line of a row, with all but its numbers. */
  private Line texts(Row row) {
    Line line =
        new Line(
            row.place(),
            Names.clean(header.text(row, nameColumn).replace('\u00A0', ' ')),
            new HashMap<>(),
            new ArrayList<>(),
            isWithdrawn(row));
    for (String column : header.table().spec().texts()) {
      line.fields.put(
          column,
          column.equals(nameColumn) || !isBlank(row, column) ? header.text(row, column) : "");
    }
    reword(line);
    try {
      row.refuseSplitNumber(header.row().size());
    } catch (InputException shifted) {
      line.faults.add(shifted.getMessage());
      return line;
    }
    header.table().spec().required().stream()
        .filter(column -> "".equals(line.fields.get(column)))
        .forEach(column -> fault(line, "the " + column + " is missing"));
    Field.inTables(type).stream()
        .filter(field -> !field.isNumber())
        .forEach(field -> check(field, line));
    return line;
  }

  /** A price on request is no offer, and nor is one that is a dash or "n/a". */
  private boolean isWithdrawn(Row row) {
    return header.table().spec().numbers().stream()
            .anyMatch(column -> NO_OFFER.matcher(header.text(row, column)).matches())
        || !header.text(row, "price").isEmpty()
            && isBlank(row, "price")
            && !(sparse && header.column("period") >= 0);
  }

  /** A period such as "Peak Cal-27" gives the hours too. */
  private void takeProfile(Line line, String period, String hours) {
    String text = String.valueOf(line.fields.get(period));
    DeliveryProfile profile =
        wording.covered(text).isEmpty()
            ? null
            : ProductName.of(text).flatMap(ProductName::profile).orElse(null);
    Object own = line.fields.get(hours);
    if (profile != null && "".equals(own)) {
      line.fields.put(hours, profile.label());
    } else if (profile != null
        && (own == null
            ? profile != DeliveryProfile.BASE
            : DeliveryProfile.clash(text, own.toString()))) {
      fault(
          line,
          "the "
              + period
              + " "
              + Row.quote(text)
              + " is for other hours than "
              + (own == null ? "this kind of offer, which has all" : Row.quote(own.toString())));
    }
  }

  private void reword(Line line) {
    takeProfile(line, FIRST, "blocks");
    takeProfile(line, LAST, "blocks");
    takeProfile(line, "period", "block");
    line.fields.computeIfPresent(
        "index", (column, text) -> FormWording.meant(column, text.toString()));
    String first = String.valueOf(line.fields.get(FIRST));
    if ("".equals(line.fields.get(LAST)) && wording.covered(first).size() > 1) {
      line.fields.put(LAST, first);
      notes.decide(
          ReadingDecision.inferred(
              sheet.place(),
              Ambiguity.Topic.TERMS,
              Row.quote(line.name) + " ends with " + first,
              "it names no other end"));
    }
    // Where base or peak is asked right after the name, a blank is an omission and no answer.
    if (header.column("blocks") == 1
        && "".equals(line.fields.get("blocks"))
        && !line.withdrawn
        && root.getHorizon().getBlocks().size() > 1
        && DeliveryProfile.in(line.name, false).isEmpty()) {
      notes.decide(
          ReadingDecision.assumed(
                  line.place, Ambiguity.Topic.TERMS, Row.quote(line.name) + " is baseload")
              .unless(
                  "", "", "If its price is for peak hours only, write Peak in the column blocks"));
    }
    line.fields.computeIfPresent(FIRST, (column, text) -> wording.first(text.toString()));
    line.fields.computeIfPresent(LAST, (column, text) -> wording.last(text.toString()));
    line.fields.computeIfPresent(
        "blocks",
        (column, text) -> {
          List<String> blocks = wording.blocks(text.toString());
          if (blocks.isEmpty() || blocks.size() == root.getHorizon().getBlocks().size()) {
            return blocks.isEmpty() ? text : "";
          }
          notes.note(
              sheet.place()
                  + ": "
                  + Row.quote(text.toString())
                  + " was taken for "
                  + String.join(" and ", blocks));
          return String.join("+", blocks);
        });
  }

  /**
   * Tries a text on an element of its own, so that one row's fault does not hide the next one's.
   */
  private void check(Field field, Line line) {
    String text = line.fields.get(field.column()).toString();
    if (text.isEmpty()
        || field.isKept()
        || field.period().isPresent() && Calendars.periods(root.getHorizon()).isEmpty()) {
      return;
    } else if (field.isDay()) {
      DayColumns.fault(text, field.column()).ifPresent(cause -> fault(line, cause));
      return;
    }
    try {
      new FieldCells(field).set(EcoreUtil.create(type), text, root);
    } catch (Refusal refused) {
      fault(line, refused.getMessage());
    }
  }

  private void numbers(Field field, List<Row> rows, List<Line> lines) throws InputException {
    String name = field.column();
    NumberColumn column = style.column();
    List<String> units = new ArrayList<>();
    for (Row row : rows) {
      if (!column.add(row, header.column(name))) {
        column.addMissing();
      }
      units.add(column.lastUnit());
    }
    double[] values = column.values();
    for (int i = 0; i < values.length; i++) {
      Line line = lines.get(i);
      if (!Double.isNaN(values[i])) {
        convert(field, values[i], units.get(i), line);
      } else if (!isBlank(rows.get(i), name)) {
        fault(
            line,
            "the " + name + " " + Row.quote(header.text(rows.get(i), name)) + " is not a number");
      } else if (field.isRequired()) {
        fault(line, "the " + name + " is missing");
      }
    }
  }

  private void convert(Field field, double value, String typed, Line line) {
    MoneyFormat money = MoneyFormat.of(root);
    try {
      FormAmount amount = FormAmount.of(field, value, typed, header.unit(field.column()), money);
      line.fields.put(field.column(), amount.field());
      if (!amount.from().isEmpty() && converted.add(field.column() + amount.from())) {
        notes.note(
            sheet.place()
                + ": the "
                + field.column()
                + " was converted from "
                + amount.from()
                + ", so that "
                + Figures.exact(value)
                + " is "
                + Figures.exact(amount.value())
                + (field.dimension().isMoney() ? " per MWh" : " " + field.dimension().unit(money)));
      }
    } catch (Refusal refused) {
      fault(line, refused.getMessage());
    }
  }

  /**
   * A price for a quarter, or for "Base", holds in each of its periods and blocks. A volume does
   * not.
   */
  private Stream<Line> eachCell(Line line) {
    if (!line.fields.containsKey("period")) {
      return Stream.of(line);
    }
    String period = line.fields.get("period").toString();
    String block = line.fields.get("block").toString();
    List<String> periods = wording.covered(period);
    List<String> blocks = wording.blocks(block);
    return (periods.size() == 1 || sparse && !periods.isEmpty()
            ? periods
            : List.of(periods.isEmpty() ? wording.first(period) : period))
        .stream()
            .flatMap(
                each ->
                    (blocks.size() == 1 || sparse && !blocks.isEmpty() ? blocks : List.of(block))
                        .stream()
                            .map(
                                own -> {
                                  Map<String, Object> fields = new HashMap<>(line.fields);
                                  fields.putAll(Map.of("period", each, "block", own));
                                  return new Line(
                                      line.place, line.name, fields, line.faults, line.withdrawn);
                                }));
  }

  private boolean isBlank(Row row, String column) {
    return BLANK.matcher(header.text(row, column)).matches();
  }

  private static void fault(Line line, String cause) {
    line.faults.add(line.place + ": " + cause);
  }
}
