package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.meta.Field;
import org.procura.sheets.StreamedTable;

/** Writes sources, groups and hours as tables, by the fields of the metamodel. */
final class ElementTables {
  private ElementTables() {}

  /**
   * The tables of some elements of one class.
   *
   * @param full whether to write the optional columns and tables that no element needs
   */
  static List<StreamedTable> of(EClass type, List<? extends NamedElement> elements, boolean full) {
    List<StreamedTable> tables = new ArrayList<>();
    List<String> name = List.of(CaseTable.nameColumn(type));
    CaseTable.elements(type)
        .ifPresent(
            table -> {
              boolean named =
                  full
                      || ClassNotes.get(type, "namedAfter")
                          .map(type::getEStructuralFeature)
                          .filter(
                              feature ->
                                  elements.stream()
                                      .allMatch(
                                          each -> Labels.name(each).equals(each.eGet(feature))))
                          .isEmpty();
              tables.add(
                  table(
                      table,
                      type,
                      elements,
                      named ? name : List.of(),
                      element -> List.of(Labels.name(element)),
                      full));
            });
    CaseTable.cells(type)
        .ifPresent(
            table -> {
              EReference list = ClassNotes.cellList(type).orElseThrow();
              List<CellValue> values =
                  elements.stream()
                      .flatMap(element -> ClassNotes.cellValues(element).stream())
                      .toList();
              boolean named =
                  full || elements.size() > 1 || ClassNotes.get(type, "onlyName").isEmpty();
              if (full || !values.isEmpty() || !ClassNotes.isSparse(list)) {
                tables.add(
                    cells(table, list.getEReferenceType(), values, named ? name : List.of(), full));
              }
            });
    return tables;
  }

  /** A row for each value, after the name of its owner if there is a column for that. */
  static StreamedTable cells(
      CaseTable table,
      EClass type,
      List<? extends CellValue> values,
      List<String> name,
      boolean full) {
    return table(
        table,
        type,
        values,
        CaseTable.join(name, CaseTable.CELL),
        value ->
            List.of(
                Labels.name(value.eContainer()),
                Labels.name(value.getPeriod()),
                Labels.name(value.getBlock())),
        full);
  }

  /** A row for each of some elements that have no name. */
  static StreamedTable plain(CaseTable table, EClass type, List<? extends EObject> elements) {
    return table(table, type, elements, List.of(), element -> List.of(), false);
  }

  /** The key columns take the last of an element's keys. */
  private static <T extends EObject> StreamedTable table(
      CaseTable table,
      EClass type,
      List<T> elements,
      List<String> keyColumns,
      Function<T, List<String>> keys,
      boolean full) {
    List<Field> fields =
        (full ? Field.of(type) : Field.inTables(type))
            .stream()
                .filter(
                    field -> full || isAlways(field) || elements.stream().anyMatch(field::isGiven))
                .sorted(Comparator.comparing(field -> !isAlways(field)))
                .toList();
    List<List<Object>> rows = new ArrayList<>();
    for (T element : elements) {
      List<String> own = keys.apply(element);
      List<Object> row = new ArrayList<>(own.subList(own.size() - keyColumns.size(), own.size()));
      fields.forEach(field -> row.add(new FieldCells(field).write(element)));
      rows.add(row);
    }
    return new StreamedTable(
        table.title(),
        CaseTable.join(keyColumns, fields.stream().map(Field::column).toList()),
        rows);
  }

  private static boolean isAlways(Field field) {
    return field.isRequired() || ClassNotes.lists(field.owner(), "always", field.feature());
  }
}
