package org.procura.tables.cases;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.Limits;
import org.procura.model.NamedElement;
import org.procura.model.OfferGroup;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.Shock;
import org.procura.model.Source;
import org.procura.model.edit.NewCase;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.SourceKind;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.column.NamedColumns;

/** Builds a case from its tables, and traces what validation finds back to their lines. */
final class CaseAssembler {
  private static final ProcuraFactory FACTORY = ProcuraFactory.eINSTANCE;

  private final Map<CaseTable, NamedColumns> tables;
  private final TableFaults faults = new TableFaults();
  private final Set<String> ids = new HashSet<>();
  private final TableCells grid;
  private final ProcurementCase root;

  CaseAssembler(Map<CaseTable, NamedColumns> tables) throws InputException {
    this.tables = tables;
    List<NamedColumns> gridded =
        CaseTable.ALL.stream()
            .filter(CaseTable::hasEveryCell)
            .map(tables::get)
            .filter(Objects::nonNull)
            .toList();
    grid = TableCells.of(gridded.stream().filter(table -> table.size() > 0).toList(), faults);
    if (grid.size() == 0) {
      throw (gridded.isEmpty() ? tables.get(CaseTable.SETTINGS) : gridded.get(0))
          .sheet()
          .refuse("no table has a row with a period and a block");
    }
    root = NewCase.of(grid.periods(), grid.blocks(), ids);
  }

  ProcurementCase assemble(CaseImport.Options options, ReadingNotes notes) throws InputException {
    tables.keySet().removeIf(table -> table.holdsScenarios() && !options.scenarios());
    NamedColumns settings = tables.get(CaseTable.SETTINGS);
    CurrencyExchange.Conversion conversion =
        TableSource.convert(tables, exchange(settings, options.rate()), notes);
    SettingsTable.read(settings, root, conversion, faults);
    // Tables that say euros make the same case as those that say nothing.
    if (root.getCurrency() == null && !MoneyFormat.EURO.code().equals(conversion.currency())) {
      root.setCurrency(conversion.currency());
    }
    readShapes();
    readScenarios();
    ElementImport elements = new ElementImport(root, tables, faults);
    if (tables.containsKey(CaseTable.HOURS)) {
      root.getHorizon().getHours().addAll(elements.hours(tables.get(CaseTable.HOURS)));
    }
    for (SourceKind<?> kind : SourceKinds.ALL) {
      List<NamedElement> rows = elements.read(kind.eClass());
      for (NamedElement row : rows) {
        if (SourceSheets.isSum(row, rows)) {
          notes
              .account()
              .leaveOut(
                  faults.placeOf(row).orElseThrow(),
                  SourceSheets.SUM,
                  "row",
                  Row.quote(row.getName()),
                  SourceSheets.amount(row));
        } else {
          root.getSources().add((Source) NewCase.named(row, row.getName(), ids));
        }
      }
    }
    elements.tieDeals();
    elements
        .read(Literals.OFFER_GROUP)
        .forEach(
            group -> root.getGroups().add((OfferGroup) NewCase.named(group, group.getName(), ids)));
    elements
        .read(Literals.SHOCK)
        .forEach(shock -> root.getShocks().add((Shock) NewCase.named(shock, shock.getName(), ids)));
    DeliveredTables.read(tables, root, ids, faults);
    if (tables.containsKey(CaseTable.HEDGE_POLICY)) {
      root.getHedgePolicy().addAll(elements.policy(tables.get(CaseTable.HEDGE_POLICY)));
    }
    if (SourceKinds.offers(root).size() > Limits.OFFERS) {
      faults.add(
          settings.sheet().place(),
          Figures.count(SourceKinds.offers(root).size(), "offer")
              + " are over the limit of "
              + Limits.OFFERS);
    }
    for (Finding finding : CaseValidator.validate(root)) {
      String place = faults.placeOf(finding).orElse(settings.sheet().place());
      if (finding.feature() == Literals.PROCUREMENT_CASE__SCENARIO_SETS) {
        // Only an import that was told to leave the scenarios out gets this far without them.
        continue;
      }
      if (finding.error()) {
        faults.add(place, finding.message());
      } else {
        notes.note(place + ": " + finding.message());
      }
    }
    faults.refuseIfAny();
    return root;
  }

  private static CurrencyExchange exchange(NamedColumns settings, Double rate)
      throws InputException {
    OptionalInt row = SettingsTable.currencyRow(settings);
    String code = row.isEmpty() ? null : SettingsTable.currency(settings, row.getAsInt());
    if (code != null && !MoneyFormat.isCode(code)) {
      throw settings.refuse(
          row.getAsInt(),
          "the currency " + Row.quote(code) + " is no ISO code such as EUR, GBP or USD");
    }
    return new CurrencyExchange(code, false, rate);
  }

  private void readShapes() throws InputException {
    NamedColumns table = tables.get(CaseTable.SHAPES);
    if (table != null && table.size() > 0) {
      root.setShapes(FACTORY.createShapeSet());
      root.getShapes().setTable(ShapeSheets.read(table, root.getHorizon()));
      faults.locate(root.getShapes(), table.sheet().place());
    }
  }

  private void readScenarios() throws InputException {
    for (ScenarioKind kind : ScenarioKind.values()) {
      NamedColumns table = tables.get(CaseTable.of(kind));
      if (table != null) {
        ScenarioSet set =
            NewCase.named(FACTORY.createScenarioSet(), ScenarioEdits.defaultName(kind), ids);
        set.setKind(kind);
        set.setTable(ScenarioImport.read(table, kind, root, faults));
        root.getScenarioSets().add(set);
        faults.locate(set, table.sheet().place());
      }
    }
  }
}
