package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.base.text.NaturalOrder;
import org.procura.model.Cell;
import org.procura.model.CellHours;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.HedgeStep;
import org.procura.model.Limits;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.Names;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.source.SignedQuotes;
import org.procura.sheets.Row;
import org.procura.sheets.column.NamedColumns;

/** Reads sources, groups and hours from their tables, by the fields of the metamodel. */
final class ElementImport {
  /** More would make a case file that is too large to open. */
  static final int MOST_TERMS = 400_000;

  private final ProcurementCase root;
  private final Map<CaseTable, NamedColumns> tables;
  private final TableCells grid;
  private final List<Cell> cells;
  private final TableFaults faults;

  /** The name of the offer that each deal was signed from. */
  private final Map<Offer, String> signedFrom = new LinkedHashMap<>();

  /** The elements refer to the periods and blocks of this case, but are not added to it. */
  ElementImport(ProcurementCase root, Map<CaseTable, NamedColumns> tables, TableFaults faults) {
    this.root = root;
    this.tables = tables;
    this.faults = faults;
    grid = TableCells.of(root.getHorizon());
    cells = Cell.of(root.getHorizon());
  }

  /** The elements of a class in natural order, each with its name but no identifier. */
  List<NamedElement> read(EClass type) throws InputException {
    NamedColumns own = CaseTable.elements(type).map(tables::get).orElse(null);
    NamedColumns byCell = CaseTable.cells(type).map(tables::get).orElse(null);
    Map<String, NamedElement> elements = new TreeMap<>(NaturalOrder::compare);
    if (own != null) {
      readElements(type, own, elements);
    }
    if (byCell != null) {
      readCells(type, byCell, own, elements);
    }
    faults.refuseIfAny();
    return List.copyOf(elements.values());
  }

  /** Ties each deal to its offer, once all have been added to the case. */
  void tieDeals() {
    signedFrom.forEach(
        (deal, name) ->
            SourceKinds.offers(root).stream()
                .filter(
                    offer ->
                        offer.eClass() == deal.eClass()
                            && offer != deal
                            && name.equals(offer.getName()))
                .findFirst()
                .ifPresentOrElse(
                    deal::setSignedFrom,
                    () ->
                        faults.add(
                            faults.placeOf(deal).orElseThrow(),
                            Row.quote(name)
                                + " in signed_from is no other offer of this table. Give the offer's present name, or leave it blank")));
    SignedQuotes.complete(root);
  }

  List<CellHours> hours(NamedColumns table) throws InputException {
    int[] rows = grid.rows(table, "table", List.of("hours"), row -> "hours", true, faults)[0];
    return IntStream.range(0, rows.length)
        .mapToObj(
            cell ->
                fill(
                    cells.get(cell).assign(ProcuraFactory.eINSTANCE.createCellHours()),
                    table,
                    rows[cell]))
        .toList();
  }

  /** The steps of the hedge policy, from the nearest on. */
  List<HedgeStep> policy(NamedColumns table) {
    return IntStream.range(0, table.size())
        .mapToObj(row -> fill(ProcuraFactory.eINSTANCE.createHedgeStep(), table, row))
        .sorted(Comparator.comparingInt(HedgeStep::getMonthsAhead))
        .toList();
  }

  private void readElements(EClass type, NamedColumns table, Map<String, NamedElement> elements)
      throws InputException {
    String column = CaseTable.nameColumn(type);
    checkCount(table, table.size(), column, Limits.OFFERS);
    Map<String, Integer> lines = new HashMap<>();
    List<NamedElement> unnamed = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      NamedElement element = fill((NamedElement) EcoreUtil.create(type), table, row);
      String name = table.text(column, row);
      Integer earlier = name.isEmpty() ? null : lines.putIfAbsent(name, table.line(row));
      if (earlier != null) {
        faults.add(
            table.place(row),
            "duplicate name: the "
                + column
                + " "
                + Row.quote(name)
                + " is in line "
                + earlier
                + " already");
      } else if (name.isEmpty()) {
        unnamed.add(element);
      } else {
        element.setName(name);
        elements.put(name, element);
      }
    }
    // Sorted by content, so that the order of the rows does not decide which is "solar 2".
    unnamed.sort(
        Comparator.comparing(
            element ->
                Field.of(type).stream()
                    .map(field -> new FieldCells(field).write(element))
                    .toList()
                    .toString()));
    for (NamedElement element : unnamed) {
      element.setName(
          Names.free(
              (String)
                  element.eGet(
                      type.getEStructuralFeature(ClassNotes.get(type, "namedAfter").orElseThrow())),
              elements.keySet()));
      elements.put(element.getName(), element);
    }
  }

  /** Where a class has no table of its own, the names in this one make its elements. */
  private void readCells(
      EClass type, NamedColumns table, NamedColumns own, Map<String, NamedElement> elements)
      throws InputException {
    String column = CaseTable.nameColumn(type);
    EReference list = ClassNotes.cellList(type).orElseThrow();
    Map<String, Integer> first = table.firstRows(column);
    if (first.size() > 1 && first.containsKey("")) {
      throw table.refuse(first.get(""), "the " + column + " is missing");
    }
    IntFunction<String> nameOf =
        row ->
            first.containsKey("")
                ? ClassNotes.get(type, "onlyName").orElseThrow()
                : table.text(column, row);
    for (int row : first.values()) {
      String name = nameOf.apply(row);
      if (own == null) {
        elements.put(name, (NamedElement) EcoreUtil.create(type));
        elements.get(name).setName(name);
        faults.locate(elements.get(name), table.sheet().place());
      } else if (!elements.containsKey(name)) {
        faults.add(
            table.place(row),
            "the " + column + " " + Row.quote(name) + " is missing from " + own.sheet().place());
      }
    }
    faults.refuseIfAny();
    boolean sparse = ClassNotes.isSparse(list);
    checkCount(
        own == null ? table : own,
        elements.size(),
        column,
        sparse ? Limits.OFFERS : Math.min(Limits.OFFERS, MOST_TERMS / cells.size()));
    List<String> names = List.copyOf(elements.keySet());
    int[][] rows = grid.rows(table, column, names, nameOf, !sparse, faults);
    for (int index = 0; index < rows.length; index++) {
      int[] each = rows[index];
      elements
          .get(names.get(index))
          .eSet(
              list,
              IntStream.range(0, each.length)
                  .filter(cell -> each[cell] >= 0)
                  .mapToObj(
                      cell ->
                          fill(
                              cells
                                  .get(cell)
                                  .assign((CellValue) EcoreUtil.create(list.getEReferenceType())),
                              table,
                              each[cell]))
                  .toList());
    }
  }

  private <T extends EObject> T fill(T element, NamedColumns table, int row) {
    faults.locate(element, table.place(row));
    for (Field field : Field.inTables(element.eClass())) {
      if (field.feature() == Literals.OFFER__SIGNED_FROM) {
        Optional.of(table.text(field.column(), row))
            .filter(name -> !name.isEmpty())
            .ifPresent(name -> signedFrom.put((Offer) element, name));
        continue;
      }
      try {
        new FieldCells(field).read(element, table, field.column(), row, root);
      } catch (Refusal refused) {
        faults.add(table.place(row), refused.getMessage());
      }
    }
    return element;
  }

  private void checkCount(NamedColumns table, int count, String noun, int limit)
      throws InputException {
    if (count > limit) {
      throw table
          .sheet()
          .refuse(
              Figures.count(count, noun)
                  + " are over the limit of "
                  + limit
                  + (limit < Limits.OFFERS ? " for " + Figures.count(cells.size(), "cell") : ""));
    }
  }
}
