package org.procura.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.analysis.position.Cover;
import org.procura.base.text.Figures;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.result.SourcePlan;
import org.procura.solving.current.SolvedCase;

/** What a result's figures cover: from which day on, and with which charges. */
public final class PlanNotes {
  public static final String NO_CHARGES =
      "The case has no charges, so network charges, levies and taxes count only as far as its prices include them.";

  private final Result result;

  public PlanNotes(Result result) {
    this.result = result;
  }

  /** What a plan's figures leave out, in a sentence. */
  public static String leftOut(SolvedCase solved) {
    Result result = solved.result();
    return "The figures leave out "
        + (new PlanFigures(result).charges().isEmpty()
            ? "network charges, levies and taxes, unless the prices include them; "
            : "any charge or tax that is not listed under Assumptions; ")
        + (result.isTwoStage() && solved.root().getShapes() != null
            ? ""
            : "how prices and demand vary from hour to hour; ")
        + "the cost of collateral; and the risk that a supplier fails.";
  }

  /** The date, if there is one, and then the charges. */
  public List<String> all() {
    return Stream.concat(date().stream(), Stream.of(charges())).toList();
  }

  /** The same below a table that has energy and charges apart already. */
  List<String> belowSources() {
    PlanFigures figures = new PlanFigures(result);
    return Stream.concat(
            figures.charges().isEmpty()
                ? Stream.of(NO_CHARGES)
                : allInclusive(figures.signed()).stream(),
            date().stream())
        .toList();
  }

  /** The date of the case, and what it makes of the periods. */
  public Optional<String> date() {
    return Optional.ofNullable(result.getAsOf())
        .map(
            day ->
                "The case is dated "
                    + day
                    + "."
                    + about(ResultCell::isDelivered, " Delivered, with real demand and prices: %s.")
                    + about(
                        cell -> cell.isBegun() && !cell.isDelivered(),
                        " Begun, but still uncertain: %s.")
                    + (result.getCells().stream().noneMatch(ResultCell::isBegun)
                        ? " Every period is open."
                        : " Nothing is decided for a period that has begun, but costs are those of the whole horizon."));
  }

  /** Energy and charges apart, or that there are no charges. */
  public String charges() {
    PlanFigures figures = new PlanFigures(result);
    MoneyFormat money = MoneyFormat.of(result);
    return figures.charges().isEmpty()
        ? NO_CHARGES
        : Stream.concat(
                Stream.of(
                    "Of the expected bill, "
                        + money.amount(new PlanBill(result).energy())
                        + " is for energy and "
                        + money.amount(figures.chargeCost())
                        + " for charges."),
                allInclusive(figures.signed()).stream())
            .collect(Collectors.joining(" "));
  }

  /** A sentence for each of some offers whose cost is net of the charges that its supplier pays. */
  public List<String> allInclusive(List<SourcePlan> offers) {
    PlanFigures figures = new PlanFigures(result);
    MoneyFormat money = MoneyFormat.of(result);
    return offers.stream()
        .filter(offer -> offer.getIncludedCharges() != 0)
        .map(
            offer ->
                "The supplier of \""
                    + offer.getName()
                    + "\" bills "
                    + money.amount(figures.cost(offer) + offer.getIncludedCharges())
                    + " and pays "
                    + money.amount(offer.getIncludedCharges())
                    + " of the charges out of that, so its cost is shown as the other "
                    + money.amount(figures.cost(offer))
                    + ".")
        .toList();
  }

  /** A sentence for each offer to sign whose term reaches beyond the horizon. */
  List<String> unjudged() {
    return new PlanFigures(result)
        .signed().stream()
            .filter(offer -> !offer.isDeal() && offer.getUnjudged() > Cover.NOTHING)
            .map(
                offer ->
                    Figures.percent(offer.getUnjudged(), 1)
                        + " of the term of \""
                        + offer.getName()
                        + "\" lies beyond the horizon, and was never judged. Signing commits you to all of it.")
            .toList();
  }

  /** A line for each reason why offers have lapsed, with their names. */
  public List<String> lapsed() {
    return new PlanFigures(result)
        .lapsed().stream()
            .collect(
                Collectors.groupingBy(
                    SourcePlan::getLapse,
                    LinkedHashMap::new,
                    Collectors.mapping(SourcePlan::getName, Collectors.joining(", "))))
            .entrySet()
            .stream()
            .map(each -> "Lapsed (" + each.getKey() + "): " + each.getValue())
            .toList();
  }

  private String about(Predicate<ResultCell> wanted, String sentence) {
    List<DatedPeriod> periods =
        result.getCells().stream()
            .filter(wanted)
            .flatMap(cell -> DatedPeriod.parse(cell.getPeriod()).stream())
            .distinct()
            .sorted()
            .toList();
    return periods.isEmpty() ? "" : sentence.formatted(DatedPeriod.runs(periods));
  }
}
