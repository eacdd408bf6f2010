package org.procura.model.kind.supply;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.PriceIndex;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Supply;
import org.procura.model.SupplyPrice;
import org.procura.model.VolumeSpan;
import org.procura.model.calendar.CaseDate;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.Phrases;
import org.procura.model.source.SourceKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.source.Wording;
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
  protected void start(Supply supply, TypicalValues typical) {
    // It delivers all demand, and its price is the supplier's to give.

  }

  @Override
  protected Wording describe(Supply supply, ProcurementCase root) {
    double most = supply.getMaximumShare();
    String share =
        least(supply) == most
            ? size(most)
            : Phrases.span(least(supply), most, part -> Figures.percent(part, 1)) + " of demand";
    boolean indexed = supply.getIndexWeight() != 0;
    String rest =
        Phrases.sentence(
            supply,
            root,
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
                    + (supply.getVolumePer() == VolumeSpan.YEAR ? " a year" : "")
                : "",
            supply.getTakeOrPay() > 0
                ? "take-or-pay " + Figures.percent(supply.getTakeOrPay(), 1)
                : "",
            supply.isAllInclusive() ? "charges included" : "");
    String price = price(supply, root);
    return new Wording(
        Phrases.priced(price, "on", share) + (rest.isEmpty() ? "" : ", " + rest),
        price,
        share,
        rest);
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
    return new SupplyTariff(
        grid.each(cell -> own.containsKey(cell) ? own.get(cell).getPrice() : supply.getPrice()),
        new SupplyTariff.Index(
            supply.getIndex(),
            supply.getIndexWeight(),
            supply.isSetFloor() ? supply.getFloor() : Double.NEGATIVE_INFINITY,
            supply.isSetCap() ? supply.getCap() : Double.POSITIVE_INFINITY),
        VolumeRun.of(supply).stream().map(run -> band(supply, run, grid)).toList(),
        supply.isAllInclusive() ? grid.charges() : List.of());
  }

  @Override
  protected void inspect(Supply supply, Faults faults) {
    if (supply.eContainer() == null) {
      return;
    }
    ProcurementCase root = Cases.of(supply);
    if (supply.getVolumePer() == VolumeSpan.YEAR && CaseDate.of(root).horizon().isEmpty()) {
      faults.add(Literals.SUPPLY__VOLUME_PER, "a yearly volume " + CaseDate.NEEDED);
    }
    for (VolumeRun run : binding(supply)) {
      if (run.share() < 1 && !run.periods().isEmpty()) {
        faults.warn(
            Literals.SUPPLY__VOLUME,
            "only "
                + Figures.percent(run.share(), 1)
                + " of the days of its "
                + supply.getVolumePer().getLiteral()
                + " count from "
                + Labels.name(run.periods().get(0))
                + " to "
                + Labels.name(run.periods().get(run.periods().size() - 1))
                + ", so the volume there is taken to be "
                + Figures.energy(run.share() * supply.getVolume()));
      }
    }
    if (Deals.isDeal(supply)) {
      checkShares(supply, faults);
    }
  }

  @Override
  protected List<List<Period>> runs(Supply supply) {
    return binding(supply).stream()
        .map(VolumeRun::periods)
        .filter(periods -> !periods.isEmpty())
        .toList();
  }

  private static List<VolumeRun> binding(Supply supply) {
    return supply.isSetTolerance() || supply.getTakeOrPay() > 0 ? VolumeRun.of(supply) : List.of();
  }

  /** The deal with which the shares pass 1 is the one at fault. */
  private void checkShares(Supply deal, Faults faults) {
    List<Supply> all = in(Cases.of(deal));
    List<Supply> deals =
        all.subList(0, all.indexOf(deal) + 1).stream().filter(Deals::isDeal).toList();
    for (Period period : DeliveryTerm.of(deal).orElseThrow().periods()) {
      double shares =
          deals.stream()
              .filter(each -> DeliveryTerm.of(each).orElseThrow().covers(period))
              .mapToDouble(SupplyKind::least)
              .sum();
      if (shares > 1 + 1e-6) {
        faults.add(
            Literals.SUPPLY__MAXIMUM_SHARE,
            "with it, the signed supplies deliver "
                + Figures.percent(shares, 1)
                + " of demand in "
                + Labels.name(period));
        return;
      }
    }
  }

  private static SupplyTariff.Band band(Supply supply, VolumeRun run, CaseGrid grid) {
    double volume = run.share() * supply.getVolume();
    return new SupplyTariff.Band(
        IntStream.range(0, grid.cells().size())
            .filter(cell -> run.periods().contains(grid.cells().get(cell).period()))
            .toArray(),
        supply.isSetTolerance() ? (1 - supply.getTolerance()) * volume : 0,
        supply.isSetTolerance() ? (1 + supply.getTolerance()) * volume : Double.POSITIVE_INFINITY,
        supply.getPenalty(),
        supply.getTakeOrPay() * volume);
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
                DoubleStream.of(supply.getPrice()).filter(any -> supply.isSetPrice()),
                supply.getPrices().stream().mapToDouble(SupplyPrice::getPrice))
            .toArray();
    if (supply.getIndexWeight() == 0) {
      return Phrases.prices(Arrays.stream(prices), root);
    }
    boolean discount = prices.length > 0 && Arrays.stream(prices).allMatch(price -> price < 0);
    String market = Labels.name(root.getMarket());
    return (supply.getIndexWeight() == 1 ? "" : Figures.upTo(supply.getIndexWeight(), 4) + " × ")
        + (market.equals(Labels.kind(root.getMarket())) ? "Spot" : market)
        + (supply.getIndex() == PriceIndex.HOUR
            ? ""
            : " (mean of each " + supply.getIndex().getLiteral() + ")")
        + (discount ? " − " : " + ")
        + (prices.length == 0
            ? "no spread yet"
            : Phrases.prices(Arrays.stream(prices).map(price -> discount ? -price : price), root));
  }
}
