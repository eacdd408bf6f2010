package org.procura.model.source;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.procura.base.text.Figures;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;

/** The parts that captions share. */
public final class Phrases {
  public static final String NO_PRICE = "No price yet";

  private Phrases() {}

  /** Such as "37.28 to 52.10", or one number where all are alike. */
  public static String span(DoubleStream numbers, DoubleFunction<String> words) {
    DoubleSummaryStatistics all = numbers.summaryStatistics();
    return all.getCount() == 0 ? "no" : span(all.getMin(), all.getMax(), words);
  }

  public static String span(double low, double high, DoubleFunction<String> words) {
    String from = words.apply(low);
    return from.equals(words.apply(high)) ? from : from + " to " + words.apply(high);
  }

  /** Such as "37.28 to 52.10 €/MWh", of the prices that are given. */
  public static String prices(DoubleStream prices, ProcurementCase root) {
    double[] given = prices.toArray();
    return given.length == 0
        ? NO_PRICE
        : span(DoubleStream.of(given), price -> Figures.fixed(price, 2))
            + " "
            + MoneyFormat.of(root).priceUnit();
  }

  /** Such as "68.00 €/MWh for 100 MWh", or "No price yet, 100 MWh". */
  public static String priced(String price, String link, String goods) {
    return NO_PRICE.equals(price) ? price + ", " + goods : price + " " + link + " " + goods;
  }

  /** Such as "up to 3" or "0.5 to 3". */
  public static String amounts(double least, double most) {
    return least == 0
        ? "up to " + Figures.upTo(most, 3)
        : span(least, most, amount -> Figures.upTo(amount, 3));
  }

  /** Joins the parts that are not empty, and adds an offer's fixed cost. */
  public static String sentence(Offer offer, ProcurementCase root, String... parts) {
    String fixed =
        offer.getFixedCost() == 0
            ? ""
            : MoneyFormat.of(root).amount(offer.getFixedCost()) + " fixed";
    return Stream.concat(Stream.of(parts), Stream.of(fixed))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
