package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.Row;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.column.DayColumns;
import org.procura.sheets.column.HeaderRow;
import org.procura.sheets.column.NamedColumns;

/**
 * The table of settings: the fields of a case, its risk settings and its market, and its calendar.
 */
final class SettingsTable {
  private static final String NAME = "name";
  private static final String VALUE = "value";
  private static final String CALENDAR = "calendar";

  record Setting(Field field, EObject owner) {
    boolean isCalled(String name) {
      return Stream.concat(Stream.of(field.column()), field.letter().stream())
          .map(HeaderRow::key)
          .anyMatch(HeaderRow.key(name)::equals);
    }
  }

  private SettingsTable() {}

  /** Gives the settings that are days the form 2027-04-01. */
  static void normaliseDays(NamedColumns table, DateOrder stated) throws InputException {
    DayColumns.normalise(
        table,
        List.of(VALUE),
        (column, row) ->
            Field.of(Literals.PROCUREMENT_CASE).stream()
                .filter(Field::isDay)
                .map(Field::column)
                .filter(name -> HeaderRow.key(name).equals(HeaderRow.key(table.text(NAME, row))))
                .findFirst()
                .orElse(null),
        stated);
  }

  /** The row of the currency, if the table has one. It is needed before any money is read. */
  static OptionalInt currencyRow(NamedColumns table) {
    return IntStream.range(0, table.size())
        .filter(row -> HeaderRow.key(table.text(NAME, row)).equals("currency"))
        .findFirst();
  }

  /**
   * The ISO code of what a row gives as a code, a symbol or a name; else its text, for validation
   * to refuse.
   */
  static String currency(NamedColumns table, int row) {
    String text = table.text(VALUE, row);
    WrittenCurrency money = WrittenCurrency.of(text);
    return money != null && money.codes().size() == 1 && money.scale() == 1
        ? money.code()
        : text.toUpperCase(Locale.ROOT);
  }

  static void read(
      NamedColumns table,
      ProcurementCase root,
      CurrencyExchange.Conversion conversion,
      TableFaults faults) {
    List<Setting> settings = all(root);
    Set<String> seen = new HashSet<>();
    faults.locate(root.getRisk(), table.sheet().place());
    settings.forEach(setting -> setting.owner().eUnset(setting.field().feature()));
    for (int row = 0; row < table.size(); row++) {
      String name = table.text(NAME, row);
      Optional<Setting> setting = settings.stream().filter(each -> each.isCalled(name)).findFirst();
      String key = setting.map(each -> each.field().column()).orElse(HeaderRow.key(name));
      try {
        if (setting.isEmpty() && !key.equals(CALENDAR)) {
          throw new Refusal(
              Row.quote(name)
                  + " is no setting; there are "
                  + settings.stream()
                      .map(each -> each.field().column())
                      .collect(Collectors.joining(", "))
                  + " and "
                  + CALENDAR);
        } else if (!seen.add(key)) {
          throw new Refusal("duplicate: " + key + " is given twice");
        } else if (setting.isEmpty()) {
          install(StandardCalendar.require(table.text(VALUE, row)), root.getHorizon());
        } else {
          read(setting.get(), table, row, conversion, root);
          faults.locate(setting.get().field().feature(), table.place(row));
        }
      } catch (Refusal refused) {
        faults.add(table.place(row), refused.getMessage());
      }
    }
    currencyRow(table).ifPresent(row -> root.setCurrency(currency(table, row)));
  }

  /** The calendar is named only where hours matter, and it is one that comes with Procura. */
  static StreamedTable write(ProcurementCase root) {
    List<List<Object>> rows = new ArrayList<>();
    all(root).stream()
        .filter(setting -> setting.owner().eIsSet(setting.field().feature()))
        .forEach(
            setting ->
                rows.add(
                    List.of(
                        setting.field().column(),
                        new FieldCells(setting.field()).write(setting.owner()))));
    calendar(root).ifPresent(standard -> rows.add(List.of(CALENDAR, standard.label())));
    return new StreamedTable(CaseTable.SETTINGS.title(), List.of(NAME, VALUE), rows);
  }

  static Optional<StandardCalendar> calendar(ProcurementCase root) {
    return Stream.of(StandardCalendar.values())
        .filter(standard -> SourceKinds.needsHours(root) && fits(standard, root.getHorizon()))
        .filter(
            standard -> {
              Horizon other = EcoreUtil.copy(root.getHorizon());
              Calendars.install(standard, null, other);
              other.setMadeFor(root.getHorizon().getMadeFor());
              return EcoreUtil.equals(other, root.getHorizon());
            })
        .findFirst();
  }

  private static void read(
      Setting setting,
      NamedColumns table,
      int row,
      CurrencyExchange.Conversion conversion,
      ProcurementCase root) {
    Field field = setting.field();
    if (field.isNumber() && Double.isNaN(table.number(VALUE, row))) {
      throw new Refusal("the value " + Row.quote(table.text(VALUE, row)) + " is not a number");
    }
    new FieldCells(field).read(setting.owner(), table, VALUE, row, root);
    if (field.dimension().isMoney()) {
      setting.owner().eSet(field.feature(), table.converted(VALUE, row, conversion));
    }
  }

  /** Tables have no order, so blocks can only be matched by name. */
  private static void install(StandardCalendar standard, Horizon horizon) {
    if (!fits(standard, horizon)) {
      throw new Refusal(
          "the calendar "
              + standard.label()
              + " has the blocks "
              + String.join(", ", standard.blocks())
              + ", but the tables have "
              + horizon.getBlocks().stream().map(Labels::name).collect(Collectors.joining(", ")));
    }
    Calendars.install(standard, null, horizon);
  }

  private static boolean fits(StandardCalendar standard, Horizon horizon) {
    return Calendars.fits(standard, horizon)
        && (standard.blocks().size() == 1
            || standard.blocks().stream()
                .allMatch(
                    name ->
                        horizon.getBlocks().stream()
                            .anyMatch(block -> name.equalsIgnoreCase(block.getName()))));
  }

  static List<Setting> all(ProcurementCase root) {
    return Stream.of(root.getRisk(), root.getMarket(), root)
        .flatMap(owner -> Field.of(owner.eClass()).stream().map(field -> new Setting(field, owner)))
        .toList();
  }
}
