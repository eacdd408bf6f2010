package org.procura.report.flow;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ClassNotes;
import org.procura.model.Commitment;
import org.procura.model.Consumer;
import org.procura.model.Delivered;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Market;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Days;
import org.procura.model.calendar.Hours;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.edit.DeliveredEdits;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.report.Scope;
import org.procura.solving.translate.Caution;

/** The one line under or beside a node's name, which sums up the element's own numbers. */
public final class Captions {
  private Captions() {}

  public static String of(EObject element, Scope scope) {
    ProcurementCase root = Cases.of(element);
    if (element instanceof Source source) {
      String standing = lapse(source).orElseGet(() -> standing(source));
      return (standing.isEmpty() ? "" : standing + " · ") + terms(source, scope);
    } else if (element instanceof Market) {
      return spot(root, scope);
    } else if (element instanceof Consumer) {
      double[] demand = expected(root, Quantity.DEMAND, scope);
      return demand.length == 0
          ? "No demand yet"
          : "Mean demand " + Figures.energy(Arrays.stream(demand).sum());
    } else if (element instanceof ScenarioSet set) {
      String count = Figures.count(Cases.table(set).size(), "scenario");
      return Labels.name(set).equals(ScenarioEdits.defaultName(set.getKind()))
          ? count
          : Labels.of(set.getKind()) + ": " + count;
    } else if (element instanceof RiskSettings risk) {
      return risk(risk);
    }
    if (element instanceof Delivered) {
      List<Period> known = DeliveredEdits.periods(root);
      return known.isEmpty() ? "No period yet" : periods(known);
    }
    return element instanceof Horizon horizon ? periods(horizon.getPeriods()) : "";
  }

  /** In a buyer's terms, and only what the model uses. Without price risk, there is no caution. */
  private static String risk(RiskSettings risk) {
    List<String> parts = new ArrayList<>(List.of(Labels.of(risk.getModel())));
    if (risk.getModel() == PlanningModel.CHANCE && risk.isSetReliability()) {
      parts.add(Figures.percent(risk.getReliability(), 4) + " reliable");
    }
    if (risk.getModel() != PlanningModel.DETERMINISTIC) {
      parts.add(
          Caution.of(Cases.of(risk))
              .map(caution -> "caution " + caution.percent(risk.getCostWeight()))
              .orElse("cost weight " + Figures.exact(risk.getCostWeight())));
    }
    if (risk.isSetMaxContracts()) {
      parts.add("at most " + Figures.count(risk.getMaxContracts(), "contract"));
    }
    return String.join(", ", parts);
  }

  /** When a source delivers, as traders say it: "2027", "2027-Q3" or "2027-02 to 2027-05". */
  public static String term(Source source) {
    CaseDate date = CaseDate.of(Cases.of(source));
    return DeliveryTerm.daysOf(source, date)
        .or(date::horizon)
        .filter(days -> days.count() > 0)
        .flatMap(Captions::name)
        .or(
            () ->
                DeliveryTerm.of(source).map(DeliveryTerm::words).filter(words -> !words.isEmpty()))
        .orElse("Horizon");
  }

  /** Nothing unless they are whole months. */
  private static Optional<String> name(Days days) {
    if (days.start().getDayOfMonth() != 1 || days.end().getDayOfMonth() != 1) {
      return Optional.empty();
    }
    LocalDate lastDay = days.end().minusDays(1);
    if (days.start().getDayOfYear() == 1 && days.end().getDayOfYear() == 1) {
      return Optional.of(span(days.start().getYear(), lastDay.getYear()));
    }
    DatedPeriod quarter = PeriodLength.QUARTER.around(days.start());
    return Optional.of(
        Days.of(quarter).equals(days)
            ? quarter.name()
            : span(YearMonth.from(days.start()), YearMonth.from(lastDay)));
  }

  private static String span(Object first, Object last) {
    return first + (first.equals(last) ? "" : " to " + last);
  }

  /** Such as "Lapsed: its delivery began on 2027-07-01"; nothing for any other element. */
  public static Optional<String> lapse(EObject element) {
    return element instanceof Offer offer
        ? OfferState.lapse(offer).map("Lapsed: "::concat)
        : Optional.empty();
  }

  /** Such as "As of 2027-10-01, 3 periods delivered"; empty for a case without a date. */
  public static String date(ProcurementCase root) {
    int delivered = DeliveredEdits.periods(root).size();
    return root.getAsOf() == null
        ? ""
        : "As of "
            + root.getAsOf()
            + (delivered == 0 ? "" : ", " + Figures.count(delivered, "period") + " delivered");
  }

  /** Why the solver has no say in a source, such as "Required"; empty where it has. */
  public static String standing(Source source) {
    if (!(source instanceof Offer offer)) {
      return "";
    } else if (Deals.isDeal(offer)) {
      return "Signed " + offer.getSignedOn();
    } else if (OfferState.lapse(offer).isPresent()) {
      return "Lapsed";
    } else if (Deals.takenAs(offer).isPresent()) {
      return "Taken";
    }
    return offer.getCommitment() == Commitment.SOLVER_DECIDES
        ? ""
        : Labels.of(offer.getCommitment());
  }

  /**
   * A source in a supplier's words. Within a scope, one that is priced by cell gives its mean
   * there.
   */
  public static String terms(Source source, Scope scope) {

    return within(source, scope).orElseGet(() -> SourceKinds.caption(source));
  }

  /** The mean price within a narrowed scope, of a source that is priced by cell. */
  static Optional<String> within(Source source, Scope scope) {
    return ClassNotes.cellValues(source).stream()
        .filter(term -> ClassNotes.isByCell(source.eClass()) && !scope.equals(Scope.ALL))
        .filter(term -> scope.contains(Cell.of(term).key()))
        .flatMapToDouble(
            term ->
                Field.of(term.eClass()).stream()
                    .filter(field -> field.dimension() == Dimension.PRICE && field.isGiven(term))
                    .mapToDouble(field -> field.number(term)))
        .average()
        .stream()
        .mapToObj(mean -> MoneyFormat.of(source).price(mean) + " on average")
        .findAny();
  }

  private static String periods(List<Period> periods) {
    String count = Figures.count(periods.size(), "period");
    if (periods.isEmpty()) {
      return count;
    }
    String last = periods.size() == 1 ? "" : " to " + Labels.name(periods.get(periods.size() - 1));
    return count + ": " + Labels.name(periods.get(0)) + last;
  }

  /** The market's mean over the hours of the scope, which is not the mean price of a plan. */
  private static String spot(ProcurementCase root, Scope scope) {
    double[] prices = expected(root, Quantity.BUY_PRICE, scope);
    if (prices.length == 0) {
      return "No prices yet";
    }
    List<Cell> cells = Cell.of(root.getHorizon());
    Optional<Values> hours = Hours.of(root.getHorizon());
    Values weights =
        Values.of(
            IntStream.range(0, cells.size())
                .filter(cell -> scope.contains(cells.get(cell).key()))
                .mapToDouble(cell -> hours.map(each -> each.get(cell)).orElse(1.0))
                .toArray());
    return "Spot expected at "
        + MoneyFormat.of(root).price(weights.dot(Values.of(prices)) / weights.sum());
  }

  /** The demand or buy price that each cell of the scope had or expects; none without scenarios. */
  private static double[] expected(ProcurementCase root, Quantity quantity, Scope scope) {
    ScenarioTable table =
        Cases.setWith(root, quantity).map(Cases::table).orElse(ScenarioTable.EMPTY);
    Map<Cell, RealisedValue> known = Cases.delivered(root);
    return Cell.of(root.getHorizon()).stream()
        .filter(cell -> table.size() > 0 && scope.contains(cell.key()))
        .mapToDouble(
            cell ->
                !known.containsKey(cell)
                    ? table.mean(quantity, cell.key())
                    : quantity == Quantity.DEMAND
                        ? known.get(cell).getDemand()
                        : known.get(cell).getBuyPrice())
        .toArray();
  }
}
