package org.procura.tables.quotes;

import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.sheets.CurrencyExchange;

/**
 * What the user says about a file of quotes. Whatever is null is told from the file, or asked.
 *
 * @param rows words of the market to read, from a title, a product's code or its row
 */
public record QuoteOptions(
    String sheet,
    String column,
    String rows,
    DecimalMark decimalMark,
    DateOrder dateOrder,
    CurrencyExchange exchange) {}
