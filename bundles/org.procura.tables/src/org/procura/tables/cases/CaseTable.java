package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.procura.model.Cases;
import org.procura.model.ClassNotes;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ScenarioKind;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;
import org.procura.model.table.Quantity;
import org.procura.model.table.ShapeTable;
import org.procura.sheets.column.HeaderRow;
import org.procura.sheets.column.NamedColumns.Spec;

/**
 * One of the tables that make up a case.
 *
 * @param money the columns whose numbers change with the currency
 * @param days the columns that hold a day
 */
record CaseTable(String title, Spec spec, List<String> money, List<String> days) {
  static final List<String> CELL = List.of("period", "block");

  /** A value is a number or a word, as its name says. */
  static final CaseTable SETTINGS =
      new CaseTable(
          "settings", new Spec(List.of("name", "value"), List.of("value"), List.of()), List.of());

  static final CaseTable HOURS = of("hours", CELL, List.of(), Field.of(Literals.CELL_HOURS));
  static final CaseTable GROUPS = elements(Literals.OFFER_GROUP).orElseThrow();

  /** Every further column is a plant. */
  static final CaseTable SHAPES =
      new CaseTable(
          "shapes",
          new Spec(List.of("shape", "period", "block"), ShapeTable.RESERVED, ShapeTable.RESERVED),
          List.of(ShapeTable.PRICE));

  static final CaseTable DELIVERED =
      new CaseTable(
          "delivered",
          new Spec(CELL, List.of("demand", "buy_price", "sell_price"), List.of("sell_price")),
          List.of("buy_price", "sell_price"));

  /** As the rows of one shape. */
  static final CaseTable DELIVERED_STEPS =
      new CaseTable(
          "delivered-steps",
          new Spec(CELL, ShapeTable.RESERVED, ShapeTable.RESERVED),
          List.of(ShapeTable.PRICE));

  static final CaseTable HEDGE_POLICY =
      of(
          ClassNotes.get(Literals.HEDGE_STEP, "table").orElseThrow(),
          List.of(),
          List.of(),
          Field.of(Literals.HEDGE_STEP));

  static final List<CaseTable> ALL = all();

  private CaseTable(String title, Spec spec, List<String> money) {
    this(title, spec, money, List.of());
  }

  /** The table that a file or sheet of this name holds. */
  static Optional<CaseTable> named(String name) {
    String key =
        HeaderRow.key(
            name.replaceFirst("(?i)\\.(csv|tsv|txt|xlsx|xlsm|xls|ods)$", "")
                .replaceAll("[()]", ""));
    return ALL.stream().filter(table -> HeaderRow.key(table.title).equals(key)).findFirst();
  }

  static CaseTable of(ScenarioKind kind) {
    List<String> columns = Cases.quantities(kind).stream().map(Quantity::column).toList();
    List<String> shape = kind == ScenarioKind.DEMAND ? List.of() : List.of("shape");
    return new CaseTable(
        kind == ScenarioKind.JOINT ? "scenarios" : kind.getLiteral() + "-scenarios",
        new Spec(
            join(List.of("scenario", "period", "block"), shape),
            join(List.of("probability"), columns),
            shape),
        columns.stream().filter(column -> !column.equals(Quantity.DEMAND.column())).toList());
  }

  /** The table with a row for each element of a class, if it has one. */
  static Optional<CaseTable> elements(EClass type) {
    List<String> name = List.of(nameColumn(type));
    return ClassNotes.get(type, "table")
        .map(
            title ->
                of(
                    title,
                    name,
                    ClassNotes.get(type, "namedAfter").isPresent() ? name : List.of(),
                    Field.inTables(type)));
  }

  /** The table with their numbers by cell, if they have any. */
  static Optional<CaseTable> cells(EClass type) {
    List<String> name = List.of(nameColumn(type));
    return ClassNotes.cellList(type)
        .map(
            list ->
                of(
                    ClassNotes.get(type, "cellTable").orElseThrow(),
                    join(name, CELL),
                    ClassNotes.get(type, "onlyName").isPresent() ? name : List.of(),
                    Field.of(list.getEReferenceType())));
  }

  /** Either or both of those. */
  static List<CaseTable> of(SourceKind<?> kind) {
    return Stream.of(elements(kind.eClass()), cells(kind.eClass()))
        .flatMap(Optional::stream)
        .toList();
  }

  static String nameColumn(EClass type) {
    return ClassNotes.get(type, "nameColumn").orElseThrow();
  }

  /** Whether it has a row for every period and block, and so says which there are. */
  boolean hasEveryCell() {
    return spec.texts().containsAll(CELL)
        && !List.of(DELIVERED, DELIVERED_STEPS).contains(this)
        && SourceKinds.ALL.stream()
            .noneMatch(
                kind ->
                    cells(kind.eClass()).equals(Optional.of(this))
                        && ClassNotes.isSparse(ClassNotes.cellList(kind.eClass()).orElseThrow()));
  }

  /** Whether every column that it does not name is a plant. */
  boolean holdsSteps() {
    return equals(SHAPES) || equals(DELIVERED_STEPS);
  }

  boolean holdsScenarios() {
    return spec.texts().contains("scenario");
  }

  static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static CaseTable of(
      String title, List<String> keys, List<String> optionalKeys, List<Field> fields) {
    return new CaseTable(
        title,
        new Spec(
            join(keys, columns(fields, field -> !field.isNumber())),
            columns(fields, Field::isNumber),
            join(optionalKeys, columns(fields, field -> !field.isRequired()))),
        columns(fields, field -> field.dimension().isMoney()),
        columns(fields, Field::isDay));
  }

  private static List<String> columns(List<Field> fields, Predicate<Field> wanted) {
    return fields.stream().filter(wanted).map(Field::column).toList();
  }

  private static List<CaseTable> all() {
    List<CaseTable> all = new ArrayList<>(List.of(SETTINGS));
    SourceKinds.ALL.forEach(kind -> all.addAll(of(kind)));
    Stream.of(ScenarioKind.values()).map(CaseTable::of).forEach(all::add);
    all.addAll(List.of(GROUPS, HOURS, SHAPES, elements(Literals.SHOCK).orElseThrow()));
    all.addAll(List.of(DELIVERED, DELIVERED_STEPS, HEDGE_POLICY));
    return List.copyOf(all);
  }
}
