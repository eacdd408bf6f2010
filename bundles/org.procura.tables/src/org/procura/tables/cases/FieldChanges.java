package org.procura.tables.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.meta.Field;
import org.procura.sheets.Row;

/** Sets fields by the names that they have in tables, from words such as {@code budget=1300000}. */
public final class FieldChanges {
  private final ProcurementCase root;
  private final List<SettingsTable.Setting> fields;
  private final String kind;

  private FieldChanges(ProcurementCase root, List<SettingsTable.Setting> fields, String kind) {
    this.root = root;
    this.fields = fields;
    this.kind = kind;
  }

  /** For the settings of a case. */
  public static FieldChanges of(ProcurementCase root) {
    return new FieldChanges(root, SettingsTable.all(root), "setting");
  }

  /** For a source. A field that it has only by cell is set in all its cells. */
  public static FieldChanges of(ProcurementCase root, Source source) {
    List<SettingsTable.Setting> fields = new ArrayList<>();
    Field.of(source.eClass())
        .forEach(field -> fields.add(new SettingsTable.Setting(field, source)));
    Set<String> own =
        fields.stream().map(each -> each.field().column()).collect(Collectors.toSet());
    for (CellValue cell : ClassNotes.cellValues(source)) {
      Field.of(cell.eClass()).stream()
          .filter(field -> !own.contains(field.column()))
          .forEach(field -> fields.add(new SettingsTable.Setting(field, cell)));
    }
    return new FieldChanges(root, fields, "field of " + Labels.place(source));
  }

  /**
   * Makes the changes, and returns a line on each. A blank value clears its field. The case is not
   * validated.
   *
   * @throws Refusal if one is wrong; those before it have been made then
   */
  public List<String> apply(List<String> changes) {
    Set<String> seen = new HashSet<>();
    List<String> lines = new ArrayList<>();
    for (String change : changes) {
      String[] parts = change.split("=", 2);
      if (parts.length < 2) {
        throw new Refusal(Row.quote(change) + " needs a value, as in " + change + "=1");
      }
      List<SettingsTable.Setting> named =
          fields.stream().filter(each -> each.isCalled(parts[0])).toList();
      if (named.isEmpty()) {
        throw new Refusal(
            Row.quote(parts[0])
                + " is no "
                + kind
                + "; there are "
                + fields.stream()
                    .map(each -> each.field().column())
                    .distinct()
                    .collect(Collectors.joining(", ")));
      }
      String column = named.get(0).field().column();
      if (!seen.add(column)) {
        throw new Refusal(column + " is given twice");
      }
      String before = words(named);
      named.forEach(each -> new FieldCells(each.field()).set(each.owner(), parts[1].strip(), root));
      lines.add(
          column
              + ": "
              + before
              + " → "
              + words(named)
              + (named.size() > 1 ? ", in " + Figures.count(named.size(), "cell") : ""));
    }
    return lines;
  }

  private static String words(List<SettingsTable.Setting> named) {
    List<String> values =
        named.stream().map(each -> words(each.field(), each.owner())).distinct().toList();
    return values.size() > 1 ? "various" : values.get(0);
  }

  /** The value of a field in a line on a change. */
  public static String words(Field field, EObject element) {
    if (field.isNumber()) {
      return field.hasNumber(element) ? Figures.exact(field.number(element)) : "blank";
    }
    String text = new FieldCells(field).write(element).toString();
    return text.isEmpty() ? "blank" : text;
  }
}
