package org.procura.sheets.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.procura.base.InputException;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;

/**
 * Numbers gathered in one pass. One such as 1.234 stays open until the whole file has shown its
 * style, so a file is never read twice and the evidence may come in its last line.
 */
public final class NumberColumn {
  private final NumberStyle style;
  private final Map<DecimalMark, BitSet> doubtful =
      Map.of(DecimalMark.POINT, new BitSet(), DecimalMark.COMMA, new BitSet());
  private double[] values = new double[64];
  private int size;
  private String unit = "";

  NumberColumn(NumberStyle style) {
    this.style = style;
  }

  /** Adds the number in a field and returns true, or adds nothing if the field holds none. */
  public boolean add(Row row, int column) throws InputException {
    if (row.holdsNumber(column)) {
      double value = row.number(column);
      unit = row.shownUnit(column);
      if (Double.isFinite(value)) {
        append(value);
      }
      return Double.isFinite(value);
    }
    NumberText number = NumberText.parse(row.text(column));
    if (number == null) {
      return false;
    }
    style.see(number, row, column);
    unit = number.unit();
    if (number.doubtful()) {
      doubtful.get(number.mark()).set(size);
    }
    append(number.value());
    return true;
  }

  /** The money or unit that stood with the last number; empty if none did. */
  public String lastUnit() {
    return unit;
  }

  /** Adds NaN in the place of a number that is not there. */
  public void addMissing() {
    unit = "";
    append(Double.NaN);
  }

  /** The numbers, once the whole file has been read. */
  public double[] values() throws Ambiguity {
    double[] result = Arrays.copyOf(values, size);
    doubtful.get(style.mark().other()).stream()
        .forEach(i -> result[i] = Math.rint(result[i] * 1000));
    return result;
  }

  private void append(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    // Adding zero turns -0 into 0.
    values[size++] = value + 0.0;
  }
}
