package org.procura.tables.quotes;

import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Quote;
import org.procura.model.calendar.QuoteCover;

/** Tells the reader which quotes will not be used, so that its account has them as left out. */
public interface QuoteSieve {
  QuoteSieve NONE = quote -> null;

  /** Null if the quote is used. */
  String reason(Quote quote) throws InputException;

  /** Keeps the quotes that cover some of a case's horizon. */
  static QuoteSieve horizon(ProcurementCase root) {
    return quote -> QuoteCover.of(quote, root.getHorizon()).unusable();
  }
}
