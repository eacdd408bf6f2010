package org.procura.history.series;

import java.util.List;
import java.util.Set;
import org.procura.history.layout.TableLayout;
import org.procura.history.stamp.SheetValue;
import org.procura.sheets.Row;

/**
 * What one table holds, in the order of the file.
 *
 * @param labels what each field of a value's label is, by its header
 * @param next the line below which another table begins, or -1
 * @param offered the words on its rows, if none has those that were asked for
 */
public record TableValues(
    TableLayout layout,
    List<SheetValue> values,
    List<String> labels,
    long next,
    Set<String> offered) {
  public boolean isEmpty() {
    return values.stream().noneMatch(SheetValue::hasValue);
  }

  /** The last line of its title, by which it can be chosen; empty if it has none. */
  public String name() {
    List<List<String>> title = layout.headers().title();
    return title.isEmpty() ? "" : String.join(" ", title.get(title.size() - 1));
  }

  /** Its sheet and its name, for a message. */
  public String place() {
    return layout.sheet().place() + (name().isEmpty() ? "" : ", table " + Row.quote(name()));
  }
}
