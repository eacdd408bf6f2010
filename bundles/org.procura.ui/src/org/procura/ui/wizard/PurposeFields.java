package org.procura.ui.wizard;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.procura.model.Labels;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.NewCase;
import org.procura.solving.translate.Caution;

/** Asks in plain words what a new case is for, and how cautious its buyer is. */
public final class PurposeFields {

  private final Supplier<PlanningModel> model;
  private final DoubleSupplier reliability;
  private final DoubleSupplier caution;

  /** The first of the models is chosen to begin with. */
  public PurposeFields(FieldsPage page, List<PlanningModel> models) {
    model =
        page.question(
            "How do you buy?",
            models,
            each ->
                Labels.of(each)
                    + (each == PlanningModel.CHANCE
                        ? ": buy for all demand, with the reliability below"
                        : ": the market takes the rest (also for full supply and PPAs)"));
    reliability =
        page.enabledWhile(
            () -> model.get() == PlanningModel.CHANCE,
            () -> page.number("Reliability", 95, "% of years without a shortfall", 1, 100));
    page.heading(Caution.BEFORE + ":");
    caution = page.number("Caution", 100 * Caution.USUAL, Caution.AFTER, 0, 1000);
  }

  /**
   * Sets the cost weight of a case that has its scenarios. Throws a {@link Refusal} like {@link
   * #answers}.
   */
  public Consumer<ProcurementCase> caution() {
    double premium = caution.getAsDouble() / 100;
    return root ->
        Caution.of(root).ifPresent(prices -> root.getRisk().setCostWeight(prices.lambda(premium)));
  }

  /** The model, as a change to a new case. Throws a {@link Refusal} if an answer cannot be read. */
  public Consumer<ProcurementCase> answers() {
    caution.getAsDouble();
    if (model.get() == PlanningModel.TWO_STAGE) {
      return NewCase::hedge;
    }
    double share = BigDecimal.valueOf(reliability.getAsDouble()).movePointLeft(2).doubleValue();
    return root -> {
      root.getRisk().setModel(PlanningModel.CHANCE);
      root.getRisk().setReliability(share);
    };
  }
}
