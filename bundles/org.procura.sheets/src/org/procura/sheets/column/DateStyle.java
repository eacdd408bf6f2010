package org.procura.sheets.column;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.procura.base.InputException;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;

/** The evidence of one file on whether its dates put the day or the month first. */
public final class DateStyle {
  private final DateOrder stated;
  private final Map<DateOrder, String> proofs = new EnumMap<>(DateOrder.class);
  private String doubt;

  /** {@code stated} is the user's word on the order, or null. */
  public DateStyle(DateOrder stated) {
    this.stated = stated;
  }

  public void see(DateText date, String text, Supplier<String> place) throws InputException {
    if (date.dayFirst() == null || date.monthFirst() == null) {
      DateOrder order = date.dayFirst() == null ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
      if (!proofs.isEmpty() && !proofs.containsKey(order)) {
        throw new InputException(
            place.get(),
            Row.quote(text)
                + " has day and month in another order than an earlier date ("
                + proofs.values().iterator().next()
                + "); use one style throughout");
      }
      proofs.computeIfAbsent(order, key -> place.get() + ": " + Row.quote(text));
    } else if (doubt == null && !date.dotted() && !date.dayFirst().equals(date.monthFirst())) {
      doubt =
          place.get()
              + ": "
              + Row.quote(text)
              + " is ambiguous: it may be "
              + date.dayFirst()
              + " or "
              + date.monthFirst()
              + ", and no other date in the file tells which";
    }
  }

  /** Whether some date has two readings, and nothing tells which is meant. */
  public boolean isOpen() {
    return proofs.isEmpty() && stated == null && doubt != null;
  }

  /** The order in which every date that was seen exists, once the whole file has been read. */
  public DateOrder order() throws Ambiguity {
    if (!proofs.isEmpty()) {
      return proofs.keySet().iterator().next();
    }
    if (isOpen()) {
      throw new Ambiguity(Ambiguity.Topic.DATE_ORDER, doubt);
    }
    return stated == null ? DateOrder.DAY_FIRST : stated;
  }
}
