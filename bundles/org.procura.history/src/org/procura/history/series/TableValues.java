package org.procura.history.series;

import java.util.List;
import java.util.Set;
import org.procura.history.layout.TableLayout;
import org.procura.history.stamp.SheetValue;
import org.procura.sheets.Row;
import org.procura.sheets.RowAccount;

/**
 * What one table holds, in the order of the file.
 *
 * @param labels what each field of a value's label is, by its header
 * @param next the line below which another table begins, or -1
 * @param seen the last line that has been accounted for
 * @param offered the words on its rows, if none has those that were asked for
 */
public record TableValues(
    TableLayout layout,
    List<SheetValue> values,
    List<String> labels,
    long next,
    long seen,
    Set<String> offered) {
  public boolean isEmpty() {
    return values.stream().noneMatch(SheetValue::hasValue);
  }

  /** Enters all its values as left out. */
  public void leaveOut(RowAccount account, String reason) {
    values.stream()
        .filter(SheetValue::hasValue)
        .forEach(
            value ->
                account.leaveOut(
                    layout.sheet().place(),
                    reason,
                    "value",
                    name().isEmpty() ? "" : "the table " + Row.quote(name()),
                    value.value()));
  }

  /** The last line of its title, by which it can be chosen; empty if it has none. */
  public String name() {
    List<List<String>> title = layout.headers().title();
    return title.isEmpty() ? "" : String.join(" ", title.get(title.size() - 1));
  }
}
