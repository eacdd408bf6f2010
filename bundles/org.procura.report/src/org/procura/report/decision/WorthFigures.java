package org.procura.report.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;

/** The figures of a comparison, with no more digits than the gap leaves them. */
public final class WorthFigures {
  public static final String INCOMPLETE =
      "Not every solve of the comparison came to its end, so figures are missing or less precise.";
  public static final String METHOD =
      "The break-even is the change of all of an offer's prices at which the best plan with it is as good as the best plan without it. For a bid to sell back, it gives the lowest price at which the sale is still made. Figures have only the digits that the solver's gap leaves them.";

  static final String CANNOT_WIN = "cannot win at a realistic price";

  private static final int CENTS = 2;

  private WorthFigures() {}

  /** Such as "wins at 3.24 €/MWh less". */
  public static String margin(OfferWorth worth, MoneyFormat money) {
    if (!worth.isSetBreakEven()) {
      return !worth.isSetObjectiveWith()
          ? "the limits rule it out"
          : !worth.isSetObjectiveWithout() ? "the limits require it" : "no price would change that";
    }
    if (isOutOfReach(worth)) {
      return CANNOT_WIN;
    }
    if (isClose(worth)) {
      double reach = Math.abs(worth.getBreakEven()) + worth.getBreakEvenError();
      BigDecimal within =
          BigDecimal.valueOf(Math.max(0.01, reach)).round(new MathContext(1, RoundingMode.UP));
      return "a tie, within " + Figures.upTo(within.doubleValue(), CENTS) + " " + money.priceUnit();
    }
    double change = worth.getBreakEven();
    String size = price(Math.abs(change), worth, money);
    String at = size + (change >= 0 ? " more" : " less");
    if (worth.isSigned()) {
      return (room(worth) >= 0 ? "still wins at " : "would win by itself at ") + at;
    }
    return (room(worth) <= 0 ? "wins at " : "would win even at ") + at;
  }

  /** The price at which an offer that is quoted so changes sides, if a supplier could name it. */
  public static Optional<BigDecimal> breakEvenPrice(OfferWorth worth, double quoted) {
    return worth.isSetBreakEven() && !isOutOfReach(worth)
        ? Optional.of(round(quoted + worth.getBreakEven(), worth.getBreakEvenError()))
        : Optional.empty();
  }

  /** How far the price may move against the buyer: up for a purchase, and down for a sale. */
  static double room(OfferWorth worth) {
    return isSale(worth) ? -worth.getBreakEven() : worth.getBreakEven();
  }

  /** Whether an offer surely needs a larger change than a supplier can be asked for. */
  static boolean isOutOfReach(OfferWorth worth) {
    return !worth.isSigned()
        && worth.isSetReach()
        && -room(worth) - worth.getBreakEvenError() > worth.getReach();
  }

  static boolean isSale(OfferWorth worth) {
    return EcoreUtil.getRootContainer(worth) instanceof Result result
        && new PlanFigures(result)
            .source(worth.getElementId())
            .filter(SourcePlan::isSale)
            .isPresent();
  }

  /** Whether the break-even is too near to the quoted price to tell which side it lies on. */
  static boolean isClose(OfferWorth worth) {
    return Math.abs(worth.getBreakEven()) <= worth.getBreakEvenError()
        || round(worth.getBreakEven(), worth.getBreakEvenError()).signum() == 0;
  }

  /** A price that is as uncertain as an offer's break-even. */
  static String price(double price, OfferWorth worth, MoneyFormat money) {
    double error = worth.getBreakEvenError();
    return (error >= 0.01 ? "about " : "") + rounded(price, error) + " " + money.priceUnit();
  }

  /** A row for each offer. */
  public static Listing offers(Result result) {
    return offers(result, "Offer", "In words", "Break-even");
  }

  /** The same with the solver's scores, which are no money. */
  public static Listing scored(Result result) {
    return offers(result, "Offer", "In words", "Break-even", "Objective with", "Without");
  }

  private static Listing offers(Result result, String... header) {
    MoneyFormat money = MoneyFormat.of(result);
    Listing listing = new Listing("What each offer is worth", header);
    PlanFigures figures = new PlanFigures(result);
    for (OfferWorth worth : result.getComparison().getOffers()) {
      listing.add(
          worth.getName(),
          ListedValue.of(
              figures.verdict(figures.source(worth.getElementId()).orElseThrow())
                  + (isSale(worth) ? ", to sell back; " : "; ")
                  + margin(worth, money)),
          worth.isSetBreakEven()
              ? ListedValue.plain(round(worth.getBreakEven(), worth.getBreakEvenError()))
              : ListedValue.EMPTY,
          worth.isSetObjectiveWith() ? score(worth.getObjectiveWith(), worth) : ListedValue.EMPTY,
          worth.isSetObjectiveWithout()
              ? score(worth.getObjectiveWithout(), worth)
              : ListedValue.EMPTY);
    }
    figures
        .lapsed()
        .forEach(
            offer -> listing.add(offer.getName(), ListedValue.of("lapsed: " + offer.getLapse())));
    return listing;
  }

  private static ListedValue score(double value, OfferWorth worth) {
    return new ListedValue(
        round(value, worth.getObjectiveError()).doubleValue(), ValueFormat.COUNT);
  }

  private static String rounded(double value, double error) {
    return Figures.fixed(round(value, error).doubleValue(), Math.max(0, decimals(error)));
  }

  private static BigDecimal round(double value, double error) {
    return BigDecimal.valueOf(value).setScale(decimals(error), RoundingMode.HALF_UP);
  }

  /** The decimal whose unit is nearest to the error; below 0 for tens and hundreds. */
  private static int decimals(double error) {
    return error <= 0 ? CENTS : (int) Math.min(CENTS, Math.round(-Math.log10(error)));
  }
}
