package org.procura.ui.scenarios.wizard;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.scenarios.Generators;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.CountFields;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;
import org.procura.ui.wizard.OnePageWizard;

/** Replaces the scenarios of a case with draws from its generators. */
public final class DrawWizard extends OnePageWizard {
  private final CaseSession session;
  private IntSupplier count;

  private DrawWizard(CaseSession session) {
    super("Draw Scenarios", "Replaces the case's scenarios with equally likely draws.");
    this.session = session;
  }

  public static void open(CaseSession session) {
    if (session.drafts().commit()) {
      new DrawWizard(session).open();
    }
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selected) {
    ProcurementCase root = session.root();
    count =
        CountFields.field(
            page,
            "Scenarios",
            CountFields.presentScenarios(root),
            "in each set",
            1,
            CountFields.mostScenarios(root));
    boolean demand = root.getConsumer().getGenerator() != null;
    boolean prices = root.getMarket().getGenerator() != null;
    if (demand && prices) {
      page.note(
          (new Generators(root).areCorrelated()
                  ? "Demand and prices are correlated, so they are drawn as one joint set."
                  : "Demand and prices are drawn as two independent sets, and every pair of them counts in a solve.")
              + " For other draws, change the seeds on the Demand and Prices pages.");
    } else if (demand || prices) {
      page.note(
          "Only "
              + (demand ? "demand has" : "prices have")
              + " a generator. The "
              + (demand ? "price" : "demand")
              + " scenarios stay as they are.");
    } else {
      page.note(
          "The case has no generator to draw from. Make one on the Demand or the Prices page.");
    }
    page.check(
        () -> {
          count.getAsInt();
          if (!demand && !prices) {
            throw new Refusal("The case has no generator.");
          }
        });
  }

  @Override
  public boolean performFinish() {
    ProcurementCase copy = session.snapshot();
    int wanted = count.getAsInt();
    Optional<ScenarioDrawing.Drawn> drawn =
        Ui.waitFor("Cannot Draw", () -> ScenarioDrawing.of(copy).draw(wanted));
    drawn.ifPresent(tables -> session.edit("Draw Scenarios", () -> tables.applyTo(session.root())));
    return drawn.isPresent();
  }
}
