package org.procura.analysis.outlook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.HedgeCorridor;
import org.procura.model.calendar.PeriodLength;

/**
 * Energy that must still be hedged for the deals to stay within the least hedge.
 *
 * @param periods in a run within one quarter
 * @param by the last day on which the deals suffice; nothing if they fall short today
 */
public record DuePurchase(List<DatedPeriod> periods, double energy, Optional<LocalDate> by) {
  /** Less than this many MWh is not worth a call. */
  private static final double NEGLIGIBLE = 0.5;

  /**
   * What each open period lacks at the next step of the policy that it does not meet, the most
   * urgent first. The periods of a quarter are bought together, by the day of the earliest.
   *
   * @param offtake expected, in each period
   * @param dealt what the deals hedge in each
   */
  public static List<DuePurchase> of(ProcurementCase root, double[] offtake, double[] dealt) {
    CaseDate date = CaseDate.of(root);
    List<Period> periods = date.day().isEmpty() ? List.of() : root.getHorizon().getPeriods();
    Map<List<Object>, DuePurchase> byQuarter = new LinkedHashMap<>();
    for (int place = 0; place < periods.size(); place++) {
      next(root, date, periods.get(place), offtake[place], dealt[place])
          .ifPresent(
              due ->
                  byQuarter.merge(
                      List.of(
                          PeriodLength.QUARTER.around(due.periods().get(0).start()),
                          due.by().isEmpty()),
                      due,
                      DuePurchase::and));
    }
    return byQuarter.values().stream()
        .sorted(Comparator.comparing(due -> due.by().orElse(LocalDate.MIN)))
        .toList();
  }

  /** Such as "Q1 2028", or "2028-02 to 2028-03". */
  public String delivery() {
    DatedPeriod quarter = PeriodLength.QUARTER.around(periods.get(0).start());
    return periods.get(0).length() == PeriodLength.QUARTER
            || periods.get(0).length() == PeriodLength.MONTH && periods.size() == 3
        ? "Q" + quarter.number() + " " + quarter.year()
        : DatedPeriod.runs(periods);
  }

  private static Optional<DuePurchase> next(
      ProcurementCase root, CaseDate date, Period period, double offtake, double dealt) {
    HedgeCorridor corridor = new HedgeCorridor(root);
    int ahead = date.monthsAhead(period);
    for (int waited = 0; !date.hasBegun(period) && waited <= ahead; waited++) {
      double least = corridor.ahead(ahead - waited).least();
      if (least > 0 && least * offtake - dealt > NEGLIGIBLE) {
        LocalDate last = date.day().orElseThrow().withDayOfMonth(1).plusMonths(waited).minusDays(1);
        return Optional.of(
            new DuePurchase(
                List.of(date.date(period).orElseThrow()),
                least * offtake - dealt,
                waited == 0 ? Optional.empty() : Optional.of(last)));
      }
    }
    return Optional.empty();
  }

  private DuePurchase and(DuePurchase later) {
    List<DatedPeriod> both = new ArrayList<>(periods);
    both.addAll(later.periods);
    return new DuePurchase(
        both, energy + later.energy, by.map(day -> later.by.filter(day::isAfter).orElse(day)));
  }
}
