package org.procura.model.kind.supply;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.PriceIndex;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.SupplyPrice;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.Phrases;
import org.procura.model.source.SourceKind;
import org.procura.model.source.Typical;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.Tariff;

/** A supply's decision is its share of the offtake, which it delivers in every step. */
public final class SupplyKind extends SourceKind<Supply> {
  public SupplyKind() {
    super(Supply.class, Literals.SUPPLY);
  }

  @Override
  public String size(double size) {
    return size == 1 ? "all demand" : Figures.percent(size, 1) + " of demand";
  }

  @Override
  protected void start(Supply supply, Typical typical) {
    supply.setPrice(typical.price());
  }

  @Override
  protected String describe(Supply supply, ProcurementCase root) {
    double most = supply.getMaximumShare();
    String share =
        least(supply) == most
            ? size(most)
            : Phrases.span(least(supply), most, part -> Figures.percent(part, 1)) + " of demand";
    boolean indexed = supply.getIndexWeight() != 0;
    return Phrases.sentence(
        supply,
        root,
        price(supply, root) + " on " + share,
        DeliveryTerm.of(supply).orElseThrow().words(),
        indexed && supply.isSetFloor()
            ? "with a floor at " + Figures.upTo(supply.getFloor(), 2)
            : "",
        indexed && supply.isSetCap() ? "capped at " + Figures.upTo(supply.getCap(), 2) : "",
        supply.isSetTolerance()
            ? "within ±"
                + Figures.percent(supply.getTolerance(), 1)
                + " of "
                + Figures.energy(supply.getVolume())
            : "",
        supply.getTakeOrPay() > 0
            ? "take-or-pay " + Figures.percent(supply.getTakeOrPay(), 1)
            : "");
  }

  @Override
  protected Sizes sizes(Supply supply, CaseGrid grid) {
    return Sizes.one(least(supply), supply.getMaximumShare(), 0);
  }

  @Override
  protected Delivery delivery(Supply supply, CaseGrid grid) {
    return Delivery.offtake(term(supply, grid));
  }

  @Override
  protected Tariff tariff(Supply supply, CaseGrid grid) {
    Map<Cell, SupplyPrice> own = Cell.index(supply.getPrices());
    double volume = supply.getVolume();
    return new SupplyTariff(
        term(supply, grid),
        grid.each(cell -> own.containsKey(cell) ? own.get(cell).getPrice() : supply.getPrice()),
        new SupplyTariff.Index(
            supply.getIndex(),
            supply.getIndexWeight(),
            supply.isSetFloor() ? supply.getFloor() : Double.NEGATIVE_INFINITY,
            supply.isSetCap() ? supply.getCap() : Double.POSITIVE_INFINITY),
        new SupplyTariff.Band(
            supply.isSetTolerance() ? (1 - supply.getTolerance()) * volume : 0,
            supply.isSetTolerance()
                ? (1 + supply.getTolerance()) * volume
                : Double.POSITIVE_INFINITY,
            supply.getPenalty(),
            supply.getTakeOrPay() * volume));
  }

  @Override
  protected boolean countsHours(Supply supply) {
    return supply.getIndex() == PriceIndex.PERIOD;
  }

  private static Values term(Supply supply, CaseGrid grid) {
    DeliveryTerm term = DeliveryTerm.of(supply).orElseThrow();
    return grid.each(cell -> term.covers(cell.period()) ? 1 : 0);
  }

  private static double least(Supply supply) {
    return supply.isSetMinimumShare() ? supply.getMinimumShare() : supply.getMaximumShare();
  }

  /** Such as "PUN + 3.20 €/MWh", where the market is called PUN. */
  private static String price(Supply supply, ProcurementCase root) {
    double[] prices =
        DoubleStream.concat(
                DoubleStream.of(supply.getPrice()),
                supply.getPrices().stream().mapToDouble(SupplyPrice::getPrice))
            .toArray();
    if (supply.getIndexWeight() == 0) {
      return Phrases.prices(Arrays.stream(prices), root);
    }
    boolean discount = Arrays.stream(prices).allMatch(price -> price < 0);
    String market = Labels.name(root.getMarket());
    return (supply.getIndexWeight() == 1 ? "" : Figures.upTo(supply.getIndexWeight(), 4) + " × ")
        + (market.equals(Labels.kind(root.getMarket())) ? "Spot" : market)
        + (supply.getIndex() == PriceIndex.HOUR
            ? ""
            : " (mean of each " + supply.getIndex().getLiteral() + ")")
        + (discount ? " − " : " + ")
        + Phrases.prices(Arrays.stream(prices).map(price -> discount ? -price : price), root);
  }
}
