package org.procura.model.money;

import java.util.Currency;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Result;

/**
 * Amounts and prices in the currency of a case.
 *
 * @param code its ISO code
 */
public record MoneyFormat(String code) {
  public static final MoneyFormat EURO = new MoneyFormat("EUR");

  /** Only symbols that the case's own code cannot be mistaken for, so that $ is the US dollar. */
  private static final Map<String, String> SYMBOLS = Map.of("EUR", "€", "GBP", "£", "USD", "$");

  /**
   * The currency of the case that holds an element, or of a result. One that states none is in
   * euros.
   */
  public static MoneyFormat of(EObject element) {
    EObject root = EcoreUtil.getRootContainer(element);
    String code =
        root instanceof Result result
            ? result.getCurrency()
            : root instanceof ProcurementCase own ? own.getCurrency() : null;
    return code == null || code.isBlank() ? EURO : new MoneyFormat(code);
  }

  /** Whether this is an ISO code of a currency, in capitals. */
  public static boolean isCode(String code) {
    return Currency.getAvailableCurrencies().stream()
        .anyMatch(each -> each.getCurrencyCode().equals(code));
  }

  /** Such as € or CHF. */
  public String symbol() {
    return SYMBOLS.getOrDefault(code, code);
  }

  /** Such as €/MWh. */
  public String priceUnit() {
    return symbol() + "/MWh";
  }

  /** Such as €454,082 or CHF 454,082. */
  public String amount(double value) {
    return before(Figures.fixed(value, 0));
  }

  /** Such as €454,081.95. */
  public String exact(double value) {
    return before(Figures.fixed(value, 2));
  }

  /** Such as 42.27 €/MWh. */
  public String price(double perMwh) {
    return Figures.fixed(perMwh, 2) + " " + priceUnit();
  }

  /** What stands before the digits of an amount. */
  public String prefix() {
    return SYMBOLS.getOrDefault(code, code + " ");
  }

  private String before(String number) {
    return number.startsWith("-") ? "-" + prefix() + number.substring(1) : prefix() + number;
  }
}
