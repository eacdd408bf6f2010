package org.procura.analysis.position;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.procura.analysis.outlook.BillChange;
import org.procura.analysis.outlook.DuePurchase;
import org.procura.analysis.outlook.Outlook;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;
import org.procura.problem.Corridor;
import org.procura.problem.Rules;
import org.procura.solving.current.SolvedCase;

/**
 * What a buyer has hedged, would hedge with the proposed plan, and leaves open.
 *
 * @param limits the least and the most hedge of a period
 * @param planned whether a proposed plan is counted
 * @param deals how many there are
 * @param quotedCells how many cells have a forward price; the others take the scenarios' mean
 * @param change since an earlier review, if the case has one
 * @param due what the hedge policy asks the buyer to add to the deals
 * @param doubts sentences on forward prices that are unlikely to be right
 */
public record Position(
    List<Period> periods,
    Rules.Hedge limits,
    boolean planned,
    int deals,
    int quotedCells,
    List<String> doubts,
    Outlook outlook,
    Optional<BillChange> change,
    List<DuePurchase> due,
    MoneyFormat money) {
  /** One cell, under the name of its block. */
  public record Block(String name, Holding holding) {}

  /** One period, with its identifier in the case. */
  public record Period(
      String id, String name, boolean begun, boolean delivered, List<Block> blocks) {
    public Holding holding() {
      return blocks.stream().map(Block::holding).reduce(Holding.NONE, Holding::plus);
    }
  }

  /** That of a valid case, with its deals and the proposed plan. */
  public static Position of(SolvedCase solved) {
    return PositionValuer.of(solved.root(), Optional.of(solved.plan()));
  }

  /** That of a valid case, with its deals alone. */
  public static Position ofDeals(ProcurementCase root) {
    return PositionValuer.of(root, Optional.empty());
  }

  public Holding whole() {
    return periods.stream().map(Period::holding).reduce(Holding.NONE, Holding::plus);
  }

  public int cells() {
    return periods.stream().mapToInt(period -> period.blocks().size()).sum();
  }

  public PeriodHedges hedges() {
    Map<String, Cover> covers = new LinkedHashMap<>();
    periods.stream()
        .filter(period -> !period.delivered())
        .forEach(period -> covers.put(period.name(), period.holding().cover()));
    return new PeriodHedges(
        covers,
        periods.stream().filter(Period::begun).map(Period::name).collect(Collectors.toSet()));
  }

  public Corridor limitsOf(Period period) {
    return limits.in(periods.indexOf(period));
  }

  /** The periods that are hedged less than the least hedge asks. */
  public List<Period> belowLimit() {
    return periods.stream()
        .filter(
            period ->
                limitsOf(period).least() > 0
                    && period.holding().cover().ratio() < limitsOf(period).least() - 1e-5)
        .toList();
  }

  public List<Period> aboveLimit() {
    return periods.stream()
        .filter(period -> period.holding().cover().ratio() > limitsOf(period).most() + 1e-5)
        .toList();
  }
}
