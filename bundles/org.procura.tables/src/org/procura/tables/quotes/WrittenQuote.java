package org.procura.tables.quotes;

import java.util.List;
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
 * @param listed whether its table is Procura's own, in which a blank block means baseload
 */
record WrittenQuote(
    Sheet sheet,
    Quote quote,
    Measure unit,
    WrittenCurrency money,
    List<String> words,
    boolean listed) {

  WrittenQuote priced(double price) {
    return new WrittenQuote(
        sheet,
        new Quote(quote.place(), quote.period(), quote.block(), price),
        unit,
        money,
        words,
        listed);
  }

  /** The words of its name that can only be those of a market, which Procura does not know. */
  String strangeMarket() {
    return ProductName.of(quote.period())
        .filter(ProductName::mayNameMarket)
        .map(name -> String.join(" ", name.unknown()))
        .orElse("");
  }

  /** Its period, in a name that is understood whole. */
  String period() {
    return strangeMarket().isEmpty()
        ? quote.period()
        : ProductName.of(quote.period()).orElseThrow().product().name();
  }
}
