package org.procura.ui.scenarios.page;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.LevelProcess;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.meta.Dimension;
import org.procura.model.table.Quantity;
import org.procura.report.Ink;
import org.procura.report.risk.GeneratorWords;
import org.procura.scenarios.Generators;
import org.procura.scenarios.market.PricePinning;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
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
    new Generators(root).prices();
  }

  @Override
  void introduce(Form form, CaseSession session) {
    AtomicReference<String> outlook = new AtomicReference<>("");
    form.note(outlook::get, Ink.TEXT);
    Consumer<String> say =
        text -> {
          outlook.set(text);
          form.refresh();
        };
    PageParts.follow(
        form.control(),
        session,
        new Refresher<>(
            "Comparing prices",
            () -> {
              ProcurementCase copy = EcoreUtil.copy(session.root());
              return () ->
                  String.join(" ", GeneratorWords.outlook(copy), GeneratorWords.curve(copy))
                      .strip();
            },
            say,
            failure -> say.accept("The prices cannot be compared. " + failure)));
    if (PricePinning.isPossible(session.root())) {
      form.link("Pin to the case's forwards", () -> pin(session));
    }
  }

  private static void pin(CaseSession session) {
    if (session.drafts().commit()) {
      ProcurementCase copy = session.snapshot();
      Ui.waitFor("Cannot Pin", () -> PricePinning.toOffers(copy))
          .ifPresent(
              pinning -> session.edit("Pin to Forwards", () -> pinning.applyTo(session.root())));
    }
  }

  @Override
  void fill(Form form, PriceGenerator generator, CaseSession session) {
    boolean wandering = generator.getProcess() == LevelProcess.WANDERING;
    if (!wandering) {
      form.number("Persistence", "", generator, Literals.PRICE_GENERATOR__PERSISTENCE, false);
    }
    form.number("Volatility", "", generator, Literals.PRICE_GENERATOR__VOLATILITY, false);
    if (wandering) {
      form.number("Surge chance", "", generator, Literals.PRICE_GENERATOR__SURGE_CHANCE, false);
      form.number("Surge size", "times", generator, Literals.PRICE_GENERATOR__SURGE_SIZE, false);
    }
    form.note(() -> GeneratorWords.level(generator), Ink.MUTED);
    if (wandering) {
      form.number("Start error", "", generator, Literals.PRICE_GENERATOR__START_ERROR, false);
      form.number("Period noise", "", generator, Literals.PRICE_GENERATOR__PERIOD_NOISE, false);
    }
    form.number("Cell noise", "", generator, Literals.PRICE_GENERATOR__NOISE, false);
    form.number("Correlation", "", generator, Literals.PRICE_GENERATOR__DEMAND_CORRELATION, true);
    form.note("Of a year's prices with its demand, from -1 to 1.");
    form.number("Sell share", "", generator, Literals.PRICE_GENERATOR__SELL_SHARE, false);
    form.note("The sell price over the buy price.");
    form.number("Shift", Dimension.PRICE, generator, Literals.PRICE_GENERATOR__SHIFT, false);
    form.note("How far below zero a price can fall.");
    form.number("Lead", "periods", generator, Literals.PRICE_GENERATOR__LEAD, false);
    form.note("From the last known price to the first period.");
  }

  @Override
  TermsGridModel cells(PriceGenerator generator, CaseSession session) {
    return new TermsGridModel(
        session,
        generator,
        Literals.PRICE_GENERATOR__CELLS,
        List.of(
            new Figure("Mean", Dimension.PRICE, Literals.PRICE_CELL__MEAN),
            new Figure("Forward", Dimension.PRICE, Literals.PRICE_CELL__FORWARD)));
  }
}
