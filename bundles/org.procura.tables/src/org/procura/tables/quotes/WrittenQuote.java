package org.procura.tables.quotes;

import java.util.List;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.ProductName;
import org.procura.model.calendar.Quote;
import org.procura.model.notation.Measure;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Sheet;

/**
 * A quote as its sheet has it.
 *
 * @param quote with the number that stands in the sheet, and an empty block if nothing names one
 * @param unit null if none is named, and likewise the money
 * @param words what else its row and its title say, which may tell one market from another
 * @param strange what its row or its title says that may make it something else than plain power
 * @param listed whether its table is Procura's own, in which a blank block means baseload
 */
record WrittenQuote(
    Sheet sheet,
    Quote quote,
    Measure unit,
    WrittenCurrency money,
    List<String> words,
    String strange,
    boolean listed) {

  WrittenQuote priced(double price) {
    return new WrittenQuote(
        sheet,
        new Quote(quote.place(), quote.period(), quote.block(), price),
        unit,
        money,
        words,
        strange,
        listed);
  }

  /** The quote for a case, with its price times two factors and a profile for a blank one. */
  Quote tidy(DeliveryProfile profile, double unit, double rate) {
    return new Quote(
        quote.place(),
        period(),
        quote.block().isEmpty() && profile != null ? profile.label() : quote.block(),
        quote.price() * unit * rate);
  }

  /** The words about it that Procura does not know, which may be those of a market. */
  String strangeMarket() {
    return (unknown() + " " + strange).strip();
  }

  /** Its period, in a name that is understood whole. */
  String period() {
    return unknown().isEmpty()
        ? quote.period()
        : ProductName.of(quote.period()).orElseThrow().product().name();
  }

  private String unknown() {
    return ProductName.of(quote.period())
        .filter(ProductName::mayNameMarket)
        .map(name -> String.join(" ", name.unknown()))
        .orElse("");
  }
}
