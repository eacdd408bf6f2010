package org.procura.report.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.OfferWorth;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.report.PlanFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;

/** The figures of a comparison, with no more digits than the gap leaves them. */
public final class WorthFigures {
  public static final String INCOMPLETE =
      "Not every solve of the comparison came to its end, so figures are missing or less precise.";
  public static final String METHOD =
      "The break-even is the change of all of an offer's prices at which the best plan with it is as good as the best plan without it. For a bid to sell back, it gives the lowest price at which the sale is still made. Figures have only the digits that the solver's gap leaves them. Where that leaves too few, the words give the change at the margin: there a little more of the offer just pays, with all sizes free to adjust and its fixed cost left out. At the fair change, the offer costs on average what it saves on the market. What you would pay beyond that is mostly your own caution.";

  static final String CANNOT_WIN = "cannot win at a realistic price";

  private static final int CENTS = 2;

  /** A break-even may be this far off, in money for each MWh, or by this share of itself. */
  private static final double SHARP = 1;

  private static final double SHARP_SHARE = 0.2;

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
    Optional<SourcePlan> instead = instead(worth);
    if (instead.isPresent()) {
      return atTheMargin(instead.get(), money);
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

  /** The same where room is scarce, such as "at the margin: 0.8 €/MWh less". */
  public static String brief(OfferWorth worth, MoneyFormat money) {
    return instead(worth)
        .map(line -> tenths(line.getWorthToPlan()).doubleValue())
        .map(
            change ->
                "at the margin: " + (change == 0 ? "its own price" : moreOrLess(change, money)))
        .orElseGet(() -> margin(worth, money));
  }

  /** The price at which an offer that is quoted so changes sides, if a supplier could name it. */
  public static Optional<BigDecimal> breakEvenPrice(OfferWorth worth, double quoted) {
    return worth.isSetBreakEven() && !isOutOfReach(worth)
        ? Optional.of(round(quoted + worth.getBreakEven(), worth.getBreakEvenError()))
        : Optional.empty();
  }

  /** The offer's line in the plan, if its price at the margin says more than its break-even. */
  public static Optional<SourcePlan> instead(OfferWorth worth) {
    double size = Math.abs(worth.getBreakEven());
    double error = worth.getBreakEvenError();
    boolean vague =
        isClose(worth) ? size + error > SHARP : error > Math.max(SHARP, SHARP_SHARE * size);
    return line(worth)
        .filter(
            line ->
                vague && worth.isSetBreakEven() && !isOutOfReach(worth) && line.isSetWorthToPlan());
  }

  /** Such as "a little more pays at 0.8 €/MWh less". */
  static String atTheMargin(SourcePlan line, MoneyFormat money) {
    double change = tenths(line.getWorthToPlan()).doubleValue();
    String some = line.isSigned() ? "a little more " : "a little ";
    if (change == 0) {
      return some + "just pays at its price";
    }
    return some
        + ((change > 0) == line.isSale() ? "pays at " : "pays even at ")
        + moreOrLess(change, money);
  }

  private static String moreOrLess(double change, MoneyFormat money) {
    return Figures.fixed(Math.abs(change), 1)
        + " "
        + money.priceUnit()
        + (change > 0 ? " more" : " less");
  }

  /** A price at the margin is sure to about a tenth. */
  public static BigDecimal tenths(double price) {
    return round(price, 0.1);
  }

  /** How far the price may move against the buyer: up for a purchase, and down for a sale. */
  static double room(OfferWorth worth) {
    return isSale(worth) ? -worth.getBreakEven() : worth.getBreakEven();
  }

  /** The same at the margin. */
  static double room(SourcePlan line) {
    return line.isSale() ? -line.getWorthToPlan() : line.getWorthToPlan();
  }

  /** Whether an offer surely needs a larger change than a supplier can be asked for. */
  static boolean isOutOfReach(OfferWorth worth) {
    return !worth.isSigned()
        && worth.isSetReach()
        && -room(worth) - worth.getBreakEvenError() > worth.getReach();
  }

  static boolean isSale(OfferWorth worth) {
    return line(worth).filter(SourcePlan::isSale).isPresent();
  }

  private static Optional<SourcePlan> line(OfferWorth worth) {
    return EcoreUtil.getRootContainer(worth) instanceof Result result
        ? new PlanFigures(result).source(worth.getElementId())
        : Optional.empty();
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

  /** A row for each offer that has a figure yet, and then for those that have lapsed. */
  public static Listing offers(Result result) {
    return offers(result, false);
  }

  /** The same with the solver's scores, which are no money. */
  public static Listing scored(Result result) {
    return offers(result, true);
  }

  private static Listing offers(Result result, boolean scored) {
    MoneyFormat money = MoneyFormat.of(result);
    List<String> header = new ArrayList<>(List.of("Offer", "In words", "Break-even"));
    header.addAll(scored ? List.of("Objective with", "Without") : List.of());
    header.addAll(List.of("At the margin", "Fair"));
    Listing listing = new Listing("What each offer is worth", header);
    PlanFigures figures = new PlanFigures(result);
    Map<String, OfferWorth> compared =
        result.getComparison().getOffers().stream()
            .collect(Collectors.toMap(OfferWorth::getElementId, worth -> worth));
    for (SourcePlan line : result.getSources()) {
      Optional<OfferWorth> worth =
          Optional.ofNullable(compared.get(line.getElementId()))
              .filter(any -> line.getRole() == SourceRole.OFFER);
      if (worth.isEmpty() && !line.isSetWorthToPlan()) {
        continue;
      }
      List<ListedValue> row = new ArrayList<>();
      row.add(
          ListedValue.of(
              figures.verdict(line)
                  + (line.isSale() ? ", to sell back; " : "; ")
                  + worth
                      .map(found -> margin(found, money))
                      .orElseGet(() -> atTheMargin(line, money))));
      row.add(
          worth
              .filter(found -> found.isSetBreakEven() && instead(found).isEmpty())
              .map(
                  found ->
                      ListedValue.plain(round(found.getBreakEven(), found.getBreakEvenError())))
              .orElse(ListedValue.EMPTY));
      if (scored) {
        row.add(
            worth
                .filter(OfferWorth::isSetObjectiveWith)
                .map(found -> score(found.getObjectiveWith(), found))
                .orElse(ListedValue.EMPTY));
        row.add(
            worth
                .filter(OfferWorth::isSetObjectiveWithout)
                .map(found -> score(found.getObjectiveWithout(), found))
                .orElse(ListedValue.EMPTY));
      }
      row.add(
          line.isSetWorthToPlan()
              ? ListedValue.plain(tenths(line.getWorthToPlan()))
              : ListedValue.EMPTY);
      row.add(line.isSetFairChange() ? ListedValue.price(line.getFairChange()) : ListedValue.EMPTY);
      listing.add(line.getName(), row).about(line.getElementId());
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
