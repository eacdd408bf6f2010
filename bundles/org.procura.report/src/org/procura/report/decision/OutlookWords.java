package org.procura.report.decision;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.procura.analysis.outlook.BillChange;
import org.procura.analysis.outlook.DuePurchase;
import org.procura.analysis.outlook.Outlook;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;

/**
 * A buyer's three questions, answered in sentences: where the bill will end, what changed, and what
 * to buy now.
 */
public record OutlookWords(MoneyFormat money) {
  /** How a day is written in a sentence. */
  public static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  public String end(Outlook outlook) {
    Outlook.Band whole = outlook.whole();
    boolean known = whole.isKnown();
    String bill =
        known
            ? "The bill comes to " + money.amount(whole.expected()) + "."
            : "The bill is expected to end at "
                + money.amount(whole.expected())
                + ", and in nine cases of ten between "
                + money.amount(whole.low())
                + " and "
                + money.amount(whole.high())
                + "."
                + (outlook.periods().stream().anyMatch(Outlook.PeriodBill::delivered)
                    ? " So far, " + money.amount(outlook.delivered()) + " is delivered."
                    : "");
    if (outlook.budget().isEmpty()) {
      return bill;
    }
    double over = whole.expected() - outlook.budget().getAsDouble();
    return bill
        + " That "
        + (known ? "is " : "expected bill is ")
        + money.amount(Math.abs(over))
        + (over > 0 ? " over" : " under")
        + " the budget of "
        + money.amount(outlook.budget().getAsDouble())
        + (known
            ? "."
            : ", and the chance of exceeding it is "
                + Figures.percent(outlook.overBudget().orElseThrow(), 0)
                + ".");
  }

  /**
   * Such as "€84,000 more than on 1 March 2027: prices +€102,000, demand −€21,000, new deals
   * +€3,000."
   */
  public String change(BillChange change) {
    List<String> parts = new ArrayList<>();
    double exact = 0;
    double shown = 0;
    // Rounding the running sum keeps the parts adding up to the whole.
    for (Map.Entry<BillChange.Cause, Double> part : change.parts().entrySet()) {
      exact += part.getValue();
      double rounded = Math.rint(exact) - shown;
      if (Math.abs(part.getValue()) >= 0.5 && rounded != 0) {
        shown += rounded;
        parts.add(
            part.getKey().words() + (rounded > 0 ? " +" : " −") + money.amount(Math.abs(rounded)));
      }
    }
    String day = DAY.format(change.since());
    return parts.isEmpty()
        ? "Nothing has changed since " + day + "."
        : (shown == 0
                ? "The same as"
                : money.amount(Math.abs(shown)) + (shown > 0 ? " more than" : " less than"))
            + " on "
            + day
            + ": "
            + String.join(", ", parts)
            + ".";
  }

  /** Such as "Buy 410 MWh of Q1 2028 by 30 September 2027, to stay within the policy." */
  public static String due(DuePurchase due) {
    return "Buy "
        + Figures.fixed(Math.ceil(due.energy()), 0)
        + " MWh of "
        + due.delivery()
        + due.by().map(day -> " by " + DAY.format(day) + ", to stay").orElse(" now, to come")
        + " within the policy.";
  }
}
