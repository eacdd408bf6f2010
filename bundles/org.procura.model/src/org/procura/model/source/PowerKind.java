package org.procura.model.source;

import org.eclipse.emf.ecore.EClass;
import org.procura.base.text.Figures;
import org.procura.model.Period;
import org.procura.model.PowerOffer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Settlement;
import org.procura.model.money.MoneyFormat;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.Tariff;

/**
 * What the offers that are bought by the MW share: one size, one price and a run of periods.
 *
 * @param <S> the class in the metamodel
 */
public abstract class PowerKind<S extends PowerOffer> extends SourceKind<S> {
  protected PowerKind(Class<S> type, EClass eClass) {
    super(type, eClass);
  }

  @Override
  protected final Sizes sizes(S offer, CaseGrid grid) {
    return sizes(offer);
  }

  @Override
  protected Tariff tariff(S offer, CaseGrid grid) {
    return new FixedPrices(grid.all(offer.getPrice()));
  }

  @Override
  protected final boolean countsHours(S offer) {
    return true;
  }

  @Override
  protected final boolean settlesInMoney(S offer) {
    return offer.getSettlement() == Settlement.FINANCIAL;
  }

  @Override
  protected void inspect(S offer, Faults faults) {
    Sizes sizes = sizes(offer);
    if (offer.getLot() > 0
        && offer.getMaximum() > 0
        && offer.getMinimum() <= offer.getMaximum()
        && Math.max(1, sizes.fewestLots()) > sizes.mostLots()) {
      faults.add(
          Literals.POWER_OFFER__LOT,
          "no whole number of lots of "
              + Figures.exact(offer.getLot())
              + " MW lies between "
              + Figures.exact(offer.getMinimum())
              + " and "
              + Figures.exact(offer.getMaximum())
              + " MW");
    }
  }

  protected final Delivery.Route route(S offer) {
    return settlesInMoney(offer) ? Delivery.Route.FINANCIAL : Delivery.Route.PHYSICAL;
  }

  protected static boolean delivers(PowerOffer offer, Period period) {
    return DeliveryTerm.of(offer).orElseThrow().covers(period);
  }

  protected static String price(PowerOffer offer, ProcurementCase root) {
    return offer.isSetPrice() ? MoneyFormat.of(root).price(offer.getPrice()) : Phrases.NO_PRICE;
  }

  /** Such as "0.5 to 3 MW". */
  protected static String power(PowerOffer offer) {
    return Phrases.amounts(offer.getMinimum(), offer.getMaximum()) + " MW";
  }

  /** Such as "in lots of 0.5"; empty where any size will do. */
  protected static String lots(PowerOffer offer) {
    return offer.isSetLot() ? "in lots of " + Figures.upTo(offer.getLot(), 3) : "";
  }

  /** Such as "2027-01 to 2027-03"; empty where neither end is given. */
  protected static String periods(PowerOffer offer) {
    return DeliveryTerm.of(offer).orElseThrow().words();
  }

  protected final String settlement(S offer) {
    return settlesInMoney(offer) ? "settled against spot" : "";
  }

  private static Sizes sizes(PowerOffer offer) {
    return Sizes.one(offer.getMinimum(), offer.getMaximum(), offer.getLot());
  }
}
