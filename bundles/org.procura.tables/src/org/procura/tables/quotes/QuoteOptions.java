package org.procura.tables.quotes;

import java.nio.charset.Charset;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.Measure;
import org.procura.sheets.CurrencyExchange;

/**
 * What the user says about a file of quotes. Whatever is null is told from the file, or asked.
 *
 * @param rows words of the market to read, from a title, a product's code or its row
 * @param unit of prices that name none
 * @param profile of products that name none
 */
public record QuoteOptions(
    String sheet,
    String column,
    String rows,
    DecimalMark decimalMark,
    DateOrder dateOrder,
    CurrencyExchange exchange,
    Measure unit,
    DeliveryProfile profile,
    Charset encoding) {

  /** Options that leave all to the file but the market, which may be null. */
  public static QuoteOptions of(String rows, CurrencyExchange exchange) {
    return new QuoteOptions(null, null, rows, null, null, exchange, null, null, null);
  }
}
