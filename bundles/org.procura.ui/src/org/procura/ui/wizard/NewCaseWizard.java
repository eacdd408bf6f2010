package org.procura.ui.wizard;

import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.Limits;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.io.CaseFiles;
import org.procura.model.money.MoneyFormat;
import org.procura.scenarios.RoughCase;

/** File > New > Case: a case that can be solved at once, from a few round figures. */
public final class NewCaseWizard extends OnePageWizard {
  private NewFileFields destination;
  private Supplier<RoughCase> rough;
  private Combo currency;
  private PurposeFields purpose;

  public NewCaseWizard() {
    super("New Case", "Round figures are enough to start with. Every number can be refined later.");
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selection) {
    destination = new NewFileFields(page, selection, "My site", CaseFiles.EXTENSION);
    int year = Year.now().getValue() + 1;
    Text first = page.text("First period", year + "-01", "or " + year + "-Q1, or " + year + "-W01");
    DoubleSupplier periods = page.number("Periods", 12, "", 1, 260);
    Supplier<StandardCalendar> calendar =
        page.choice(
            "Time blocks",
            List.of(StandardCalendar.values()),
            each -> String.join(", ", each.blocks()) + " (" + each.label() + ")");
    DoubleSupplier demand = page.number("Demand", 3600, "MWh in all periods", 0, Limits.MAGNITUDE);
    DoubleSupplier variation = page.number("Uncertainty", 15, "% up or down", 0, 100);
    currency =
        page.combo(
            "Currency",
            SWT.DROP_DOWN,
            List.of("EUR", "GBP", "USD", "CHF", "DKK", "NOK", "SEK", "PLN"));
    currency.select(0);
    DoubleSupplier price =
        page.number("Market price", 100, "per MWh on average", -10_000, 1_000_000);
    purpose = new PurposeFields(page, List.of(PlanningModel.CHANCE, PlanningModel.TWO_STAGE));
    page.note(
        "Procura spreads the demand evenly, and draws 200 scenarios of demand and 200 of prices around these figures. Add your offers from the palette, then press F5.");
    rough =
        () ->
            new RoughCase(
                destination.name(),
                DatedPeriod.parse(first.getText().strip())
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "The first period must be a month, a quarter or a week, such as "
                                    + year
                                    + "-01.")),
                (int) periods.getAsDouble(),
                calendar.get(),
                demand.getAsDouble(),
                variation.getAsDouble() / 100,
                price.getAsDouble());
    page.check(
        () -> {
          destination.file();
          rough.get();
          currency();
          purpose.answers();
        });
  }

  @Override
  public boolean performFinish() {
    RoughCase figures = rough.get();
    String code = currency();
    Consumer<ProcurementCase> answers = purpose.answers().andThen(purpose.caution());
    return destination.create(
        "Cannot Create the Case",
        () -> {
          ProcurementCase root = figures.create();
          root.setCurrency(code);
          answers.accept(root);
          return file -> CaseFiles.save(root, file);
        });
  }

  private String currency() {
    String code = currency.getText().strip().toUpperCase(Locale.ROOT);
    if (!MoneyFormat.isCode(code)) {
      throw new Refusal("The currency must be an ISO code, such as EUR, GBP or USD.");
    }
    return code;
  }
}
