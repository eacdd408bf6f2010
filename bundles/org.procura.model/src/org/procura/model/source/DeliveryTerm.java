package org.procura.model.source;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.procura.model.Cases;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.Source;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;

/** The run of periods in which an offer delivers. A blank end is that of the horizon. */
public record DeliveryTerm(Offer offer, EReference from, EReference to) {
  /** The term of a source of any kind that has one. */
  public static Optional<DeliveryTerm> of(Source source) {
    return source instanceof Offer offer
            && offer.eClass().getEStructuralFeature("firstPeriod") instanceof EReference from
            && offer.eClass().getEStructuralFeature("lastPeriod") instanceof EReference to
        ? Optional.of(new DeliveryTerm(offer, from, to))
        : Optional.empty();
  }

  /** Null where it is blank. */
  public Period first() {
    return (Period) offer.eGet(from);
  }

  /** Null where it is blank. */
  public Period last() {
    return (Period) offer.eGet(to);
  }

  public void set(Period first, Period last) {
    offer.eSet(from, first);
    offer.eSet(to, last);
  }

  public boolean covers(Period period) {
    List<Period> periods = ((Horizon) period.eContainer()).getPeriods();
    int place = periods.indexOf(period);
    return periods.indexOf(first()) <= place
        && (last() == null || place <= periods.indexOf(last()));
  }

  /** Those of the horizon of the offer's case. */
  public List<Period> periods() {
    return Cases.of(offer).getHorizon().getPeriods().stream().filter(this::covers).toList();
  }

  /** Writes the ends of these periods into the ends that are blank. */
  public void fix(List<Period> horizon) {
    if (!horizon.isEmpty()) {
      set(
          first() == null ? horizon.get(0) : first(),
          last() == null ? horizon.get(horizon.size() - 1) : last());
    }
  }

  /** Such as "2027-01 to 2027-03"; empty where neither end is given. */
  public String words() {
    if (first() == null || last() == null) {
      return first() != null
          ? "from " + Labels.name(first())
          : last() != null ? "until " + Labels.name(last()) : "";
    }
    return Labels.name(first()) + (first() == last() ? "" : " to " + Labels.name(last()));
  }

  void check(SourceKind.Faults faults) {
    if (first() != null && !covers(first())) {
      faults.add(
          to,
          "the last period ("
              + Labels.name(last())
              + ") comes before the first ("
              + Labels.name(first())
              + ")");
    } else if (first() != null && last() != null && Deals.isDeal(offer)) {
      checkDates(faults);
    }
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
            to,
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
