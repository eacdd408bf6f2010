package org.procura.review;

import java.util.List;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Limits;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Days;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;

/** Lengthens a horizon and drops its old periods. No deal is lost or changed by either. */
final class HorizonMove {
  private final ProcurementCase root;
  private final AdvanceOrder order;
  private final AdvanceLog log;

  HorizonMove(ProcurementCase root, AdvanceOrder order, AdvanceLog log) {
    this.root = root;
    this.order = order;
    this.log = log;
  }

  /** Says whether the horizon is another now. */
  boolean run() {
    List<DatedPeriod> before = dates();
    order.until().map(this::alike).ifPresent(this::lengthen);
    order.from().map(this::alike).ifPresent(this::drop);
    boolean moved = !dates().equals(before);
    if (moved && root.getRisk().isSetBudget()) {
      log.warn("The budget is for the whole horizon, which is another now. Set it anew.");
    }
    return moved;
  }

  private List<DatedPeriod> dates() {
    return Calendars.requirePeriods(root.getHorizon());
  }

  private DatedPeriod alike(DatedPeriod period) {
    List<DatedPeriod> dates = dates();
    if (period.length() != dates.get(0).length()) {
      throw new Refusal(
          period.name()
              + " is no "
              + dates.get(0).length().word()
              + ", as the periods of the case are");
    } else if (!dates.equals(dates.stream().sorted().toList())) {
      throw new Refusal("Put the periods in the order of their dates before the horizon is moved");
    }
    return period;
  }

  private void lengthen(DatedPeriod until) {
    DatedPeriod last = dates().get(dates().size() - 1);
    int count = last.until(until);
    if (count < 0) {
      throw new Refusal(
          "The horizon ends with "
              + last.name()
              + ", and an advance does not shorten it to "
              + until.name());
    } else if ((dates().size() + (long) count) * root.getHorizon().getBlocks().size()
        > Limits.CELLS) {
      throw new Refusal(
          "A horizon until "
              + until.name()
              + " is over the limit of "
              + Figures.count(Limits.CELLS, "cell"));
    } else if (count > 0 && root.getHorizon().getCalendar() == null) {
      throw new Refusal(
          "The case has no calendar, so the hours of new periods are unknown. Give it one first");
    } else if (count > 0) {
      boolean wholeYear = dates().size() >= last.length().perYear();
      List<Period> added = HorizonEdits.append(root, count);
      log.did(
          "The horizon gains "
              + DatedPeriod.runs(dates().subList(dates().size() - added.size(), dates().size()))
              + ".");
      if (!wholeYear) {
        log.warn(
            "The horizon was shorter than a year, so numbers of another season stand in for the new periods. Fit to history to replace them.");
      }
    }
  }

  private void drop(DatedPeriod from) {
    int count = dates().indexOf(from);
    if (count < 0) {
      throw new Refusal(from.name() + " is no period of the horizon, so it cannot be the first");
    } else if (count == 0) {
      return;
    } else if (from.start().isAfter(order.to())) {
      throw new Refusal(
          dates().get(count - 1).name()
              + " has not ended on "
              + order.to()
              + ", so it cannot be dropped");
    } else if (dates().size() - count < from.length().perYear()
        && (root.getShapes() != null || !root.getRealisedYears().isEmpty())) {
      throw new Refusal(
          "Less than a year would be left, and the case keeps its history and shapes by season. Lengthen the horizon to "
              + from.plus(from.length().perYear() - 1).name()
              + " as well");
    }
    List<Period> dropped = List.copyOf(root.getHorizon().getPeriods().subList(0, count));
    root.getSources().forEach(source -> requireWhole(source, dropped));
    log.did("The horizon loses " + DatedPeriod.runs(dates().subList(0, count)) + ".");
    CaseDate date = CaseDate.of(root);
    List<Offer> gone =
        SourceKinds.offers(root).stream()
            .filter(
                offer ->
                    !Deals.isDeal(offer)
                        && DeliveryTerm.daysOf(offer, date)
                            .filter(days -> days.start().isBefore(from.start()))
                            .isPresent())
            .toList();
    gone.forEach(SourceEdits::remove);
    if (!gone.isEmpty()) {
      log.did(
          "Offers that began in them are removed: "
              + String.join(", ", gone.stream().map(Labels::name).toList())
              + ".");
    }
    dropped.forEach(HorizonEdits::remove);
    if (root.getDelivered() != null && root.getDelivered().getValues().isEmpty()) {
      root.setDelivered(null);
    }
  }

  private void requireWhole(Source source, List<Period> dropped) {
    if (source instanceof Offer && !Deals.isDeal(source)) {
      return;
    }
    for (List<Period> run : SourceKinds.of(source).judgedTogether(source)) {
      if (dropped.contains(run.get(0)) && !dropped.containsAll(run)) {
        throw new Refusal(
            Labels.place(source)
                + " is judged on "
                + Labels.name(run.get(0))
                + " to "
                + Labels.name(run.get(run.size() - 1))
                + " as a whole, so keep the horizon from "
                + Labels.name(run.get(0)));
      }
    }
    CaseDate date = CaseDate.of(root);
    Days cut =
        Days.of(date.date(dropped.get(0)).orElseThrow())
            .spanning(Days.of(date.date(dropped.get(dropped.size() - 1)).orElseThrow()));
    if (Deals.isDeal(source)
        && ClassNotes.isByCell(source.eClass())
        && DeliveryTerm.daysOf(source, date)
            .filter(days -> days.within(cut).count() > 0)
            .isPresent()) {
      throw new Refusal(
          Labels.place(source)
              + " is a deal whose volumes lie in the periods to be dropped, and would be lost with them. Keep those periods, or delete it first");
    }
  }
}
