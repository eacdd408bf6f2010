package org.procura.sheets.column;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/** The evidence of one file on its decimal mark. It is weighed only once the file has been read. */
public final class NumberStyle {
  private final DecimalMark stated;
  private final Map<DecimalMark, String> proofs = new EnumMap<>(DecimalMark.class);
  private final Map<DecimalMark, String> doubts = new EnumMap<>(DecimalMark.class);
  private final Set<DecimalMark> hints = EnumSet.noneOf(DecimalMark.class);
  private final boolean commaSeparated;

  /** {@code stated} is the user's word on the mark, or null. */
  public NumberStyle(Sheet sheet, DecimalMark stated) {
    this.stated = stated;
    commaSeparated = sheet.isCommaSeparated();
  }

  /** A new column of numbers that are written in this style. */
  public NumberColumn column() {
    return new NumberColumn(this);
  }

  /** Looks at the fields that are not being read, for as long as their evidence may be needed. */
  public void overhear(Row row) {
    for (int i = 0; proofs.isEmpty() && hints.isEmpty() && i < row.size(); i++) {
      NumberText number = row.holdsNumber(i) ? null : NumberText.parse(row.text(i));
      if (number != null && number.mark() != null && !number.doubtful()) {
        hints.add(number.mark());
      }
    }
  }

  void see(NumberText number, Row row, int column) throws InputException {
    if (number.mark() == null) {
      return;
    }
    Map<DecimalMark, String> evidence = number.doubtful() ? doubts : proofs;
    if (evidence.containsKey(number.mark())) {
      return;
    }
    String found = row.place() + ": " + Row.quote(row.text(column));
    if (!number.doubtful() && proofs.containsKey(number.mark().other())) {
      throw row.refuse(
          Row.quote(row.text(column))
              + " is written for a decimal "
              + word(number.mark())
              + ", but the file also uses a decimal "
              + word(number.mark().other())
              + " ("
              + proofs.get(number.mark().other())
              + "); use one style throughout");
    }
    evidence.put(number.mark(), found);
  }

  /** The number in a field that is not being read, as well as the file tells so far; or NaN. */
  public double aside(Row row, int column) {
    NumberText number = row.holdsNumber(column) ? null : NumberText.parse(row.text(column));
    DecimalMark known =
        Stream.of(proofs.keySet().stream(), Stream.ofNullable(stated), hints.stream())
            .flatMap(marks -> marks)
            .findFirst()
            .orElse(null);
    return number != null && number.doubtful() && known == number.mark().other()
        ? Math.rint(number.value() * 1000)
        : row.numberOrNaN(column);
  }

  /** The file's decimal mark, as far as any of its numbers depends on it. */
  DecimalMark mark() throws Ambiguity {
    if (!proofs.isEmpty()) {
      return proofs.keySet().iterator().next();
    }
    if (stated != null) {
      return stated;
    }
    if (!hints.isEmpty()) {
      return hints.iterator().next();
    }
    if (doubts.isEmpty() || commaSeparated && !doubts.containsKey(DecimalMark.COMMA)) {
      return DecimalMark.POINT;
    }
    DecimalMark doubtful = doubts.keySet().iterator().next();
    throw new Ambiguity(
        Ambiguity.Topic.DECIMAL_MARK,
        doubts.get(doubtful)
            + " is ambiguous: the "
            + word(doubtful)
            + " may mark decimals or thousands, and no other number in the file tells which");
  }

  private static String word(DecimalMark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
