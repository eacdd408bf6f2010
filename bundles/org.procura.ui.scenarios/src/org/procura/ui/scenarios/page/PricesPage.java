package org.procura.ui.scenarios.page;

import java.util.List;
import org.procura.model.PriceCell;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.table.Quantity;
import org.procura.model.text.Figures;
import org.procura.report.Ink;
import org.procura.scenarios.Generators;
import org.procura.ui.form.Form;
import org.procura.ui.grid.TermsGridModel;
import org.procura.ui.grid.TermsGridModel.Figure;
import org.procura.ui.session.CaseSession;

/** The price generator and its forward curve. */
public final class PricesPage extends GeneratorPage<PriceGenerator> {
  public PricesPage() {
    super(Quantity.BUY_PRICE, PriceGenerator.class);
  }

  @Override
  PriceGenerator generator(ProcurementCase root) {
    return root.getMarket().getGenerator();
  }

  @Override
  void start(ProcurementCase root) {
    Generators.prices(root);
  }

  @Override
  void fill(Form form, PriceGenerator generator, CaseSession session) {
    form.note(() -> pinned(generator), Ink.TEXT);
    form.number("Persistence", "", generator, Literals.PRICE_GENERATOR__PERSISTENCE, false);
    form.number("Volatility", "", generator, Literals.PRICE_GENERATOR__VOLATILITY, false);
    form.number("Noise", "", generator, Literals.PRICE_GENERATOR__NOISE, false);
    form.note(() -> process(generator), Ink.MUTED);
    form.number("Sell share", "", generator, Literals.PRICE_GENERATOR__SELL_SHARE, false);
    form.note("The sell price over the buy price.");
    form.number("Shift", "€/MWh", generator, Literals.PRICE_GENERATOR__SHIFT, false);
    form.note("How far below zero a price can fall.");
    form.number("Lead", "periods", generator, Literals.PRICE_GENERATOR__LEAD, false);
    form.note("From the last known price to the first period.");
  }

  private static String pinned(PriceGenerator generator) {
    long pinned = generator.getCells().stream().filter(PriceCell::isSetForward).count();
    return pinned == 0
        ? ""
        : "The mean is pinned to forward prices in "
            + Figures.count(pinned, "cell")
            + ". Clear them under Numbers to unpin it.";
  }

  private static String process(PriceGenerator generator) {
    double persistence = generator.getPersistence();
    double level = Math.pow(generator.getVolatility(), 2) / (1 - persistence * persistence);
    if (!(persistence >= 0 && persistence < 1 && level > 0)) {
      return "";
    }
    return "Prices move by about "
        + Figures.percent(generator.getVolatility(), 0)
        + " a period, and half of a move fades in "
        + Figures.upTo(Math.log(0.5) / Math.log(persistence), 1)
        + " periods. The noise leaves blocks correlated at "
        + Figures.upTo(level / (level + Math.pow(generator.getNoise(), 2)), 2)
        + ".";
  }

  @Override
  TermsGridModel cells(PriceGenerator generator, CaseSession session) {
    return new TermsGridModel(
        session,
        generator,
        Literals.PRICE_GENERATOR__CELLS,
        List.of(
            new Figure("Mean €/MWh", Literals.PRICE_CELL__MEAN),
            new Figure("Forward €/MWh", Literals.PRICE_CELL__FORWARD)));
  }
}
