package org.procura.model.source;

import java.util.List;
import java.util.Optional;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.ClassNotes;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.Source;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Days;
import org.procura.model.meta.Field;
import org.procura.model.meta.PeriodField;

/**
 * The run of periods in which an offer delivers, or a charge is due. A blank end is that of the
 * horizon. Either end may lie outside the horizon, and then only the part within it counts.
 */
public record DeliveryTerm(Source source, PeriodField from, PeriodField to) {
  /** The term of a source of any kind that states one. */
  public static Optional<DeliveryTerm> of(Source source) {
    return PeriodField.named(source.eClass(), "firstPeriod")
        .map(
            from ->
                new DeliveryTerm(
                    source, from, PeriodField.named(source.eClass(), "lastPeriod").orElseThrow()));
  }

  /**
   * The days of any source's term, if the periods are dated. With terms by cell, it runs from the
   * first to the last period in which anything may be taken.
   */
  public static Optional<Days> daysOf(Source source, CaseDate date) {
    Optional<DeliveryTerm> stated = of(source);
    if (stated.isPresent()) {
      return stated.get().days(date);
    }
    return ClassNotes.cellValues(source).stream()
        .filter(
            value ->
                Field.of(value.eClass()).stream()
                    .anyMatch(
                        field -> field.limit() == Field.Limit.MOST && field.number(value) > 0))
        .flatMap(value -> date.date(value.getPeriod()).stream())
        .map(Days::of)
        .reduce(Days::spanning);
  }

  /** Null where it is blank, or outside the horizon. */
  public Period first() {
    return from.period(source);
  }

  /** Null where it is blank, or outside the horizon. */
  public Period last() {
    return to.period(source);
  }

  public void set(Period first, Period last) {
    from.set(source, first);
    to.set(source, last);
  }

  public boolean covers(Period period) {
    List<Period> periods = ((Horizon) period.eContainer()).getPeriods();
    int place = periods.indexOf(period);
    return periods.indexOf(first()) <= place
        && (last() == null || place <= periods.indexOf(last()))
        && from.outside(source).filter(first -> isAfter(first, period)).isEmpty()
        && to.outside(source).filter(last -> isBefore(last, period)).isEmpty();
  }

  /** Those of the horizon of the source's case. */
  public List<Period> periods() {
    return Cases.of(source).getHorizon().getPeriods().stream().filter(this::covers).toList();
  }

  /** All of its days, within the horizon or not; nothing unless the periods are dated. */
  public Optional<Days> days(CaseDate date) {
    return date.horizon()
        .map(
            horizon ->
                new Days(
                    from.outside(source)
                        .or(() -> date.date(first()))
                        .map(DatedPeriod::start)
                        .orElse(horizon.start()),
                    to.outside(source)
                        .or(() -> date.date(last()))
                        .map(DatedPeriod::end)
                        .orElse(horizon.end())));
  }

  /**
   * Writes the ends of these periods into the ends that are blank. A term that lies wholly before
   * or after them keeps its blank, since it would otherwise run backwards.
   */
  public void fix(List<Period> horizon) {
    fixStart(horizon);
    if (!horizon.isEmpty() && to.name(source).isEmpty()) {
      Period end = horizon.get(horizon.size() - 1);
      if (from.outside(source).filter(first -> isAfter(first, end)).isEmpty()) {
        to.set(source, end);
      }
    }
  }

  /** The same for the first period alone. */
  public void fixStart(List<Period> horizon) {
    if (!horizon.isEmpty()
        && from.name(source).isEmpty()
        && to.outside(source).filter(last -> isBefore(last, horizon.get(0))).isEmpty()) {
      from.set(source, horizon.get(0));
    }
  }

  /** Such as "2027-01 to 2027-03"; empty where neither end is given. */
  public String words() {
    String first = from.name(source);
    String last = to.name(source);
    if (first.isEmpty() || last.isEmpty()) {
      return !first.isEmpty() ? "from " + first : !last.isEmpty() ? "until " + last : "";
    }
    return first + (first.equals(last) ? "" : " to " + last);
  }

  void check(SourceKind.Faults faults) {
    boolean outside = from.isOutside(source) || to.isOutside(source);
    if (outside && !(isDated(from, faults) && isDated(to, faults))) {
      return;
    }
    boolean backward =
        outside
            ? !from.name(source).isEmpty()
                && !to.name(source).isEmpty()
                && days(CaseDate.of(Cases.of(source))).orElseThrow().count() == 0
            : first() != null && !covers(first());
    if (backward) {
      faults.add(
          to.reference(),
          "the last period ("
              + to.name(source)
              + ") comes before the first ("
              + from.name(source)
              + ")");
    } else if (first() != null && last() != null && Deals.isDeal(source)) {
      checkDates(faults);
    }
  }

  private boolean isDated(PeriodField end, SourceKind.Faults faults) {
    try {
      if (end.isOutside(source) && source.eContainer() != null) {
        PeriodField.requireDated(end.name(source), Cases.of(source).getHorizon());
      }
      return source.eContainer() != null;
    } catch (Refusal undated) {
      faults.add(end.reference(), undated.getMessage());
      return false;
    }
  }

  private static boolean isAfter(DatedPeriod first, Period period) {
    return DatedPeriod.parse(period.getName())
        .filter(own -> own.start().isBefore(first.start()))
        .isPresent();
  }

  private static boolean isBefore(DatedPeriod last, Period period) {
    return DatedPeriod.parse(period.getName())
        .filter(own -> own.start().isAfter(last.start()))
        .isPresent();
  }

  /** Moving a period must not change what was signed. */
  private void checkDates(SourceKind.Faults faults) {
    Horizon horizon = (Horizon) first().eContainer();
    List<Period> periods = horizon.getPeriods();
    List<DatedPeriod> dates = Calendars.periods(horizon).orElse(List.of());
    for (int place = 0; place < dates.size(); place++) {
      boolean signed =
          dates.get(place).compareTo(dates.get(periods.indexOf(first()))) >= 0
              && dates.get(place).compareTo(dates.get(periods.indexOf(last()))) <= 0;
      if (signed != covers(periods.get(place))) {
        faults.add(
            to.reference(),
            "it is signed for "
                + words()
                + ", but would "
                + (signed ? "not " : "")
                + "deliver in "
                + Labels.name(periods.get(place))
                + ". Put the periods in the order of their dates");
        return;
      }
    }
  }
}
