package org.procura.ui.scenarios.history;

import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.procura.base.Refusal;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.io.CaseFiles;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.market.PricePinning;
import org.procura.sheets.CurrencyExchange;
import org.procura.ui.scenarios.CountFields;
import org.procura.ui.wizard.FieldsPage;
import org.procura.ui.wizard.NewFileFields;
import org.procura.ui.wizard.PurposeFields;

/**
 * File > New > Case from History: from downloads and meter readings to a case that can be solved.
 */
public final class NewFromHistoryWizard extends FittingWizard implements INewWizard, IImportWizard {
  private static final String TITLE = "New Case from History";
  private static final int MOST_PERIODS = 260;
  private static final int MOST_SCENARIOS = 5000;

  private IStructuredSelection selection = StructuredSelection.EMPTY;
  private NewFileFields destination;
  private Supplier<ProcurementCase> blank;
  private IntSupplier scenarios;
  private Text currency;
  private PurposeFields purpose;
  private final ForwardStep forward = new ForwardStep(this);

  public NewFromHistoryWizard() {
    setWindowTitle(TITLE);
    addPage(
        new FieldsPage(
            TITLE,
            "Say what is to be bought. Prices and meter readings follow on the next pages.",
            this::fill));
    addFiles(List.of(HistoryUse.PRICES), false);
    addPage(forward.page());
    addFiles(List.of(HistoryUse.CONSUMPTION), false);
    addShapes(this::hedges, false, null);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selected) {
    selection = selected;
  }

  private void fill(FieldsPage page) {
    destination = new NewFileFields(page, selection, "My site", CaseFiles.EXTENSION);
    int year = Year.now().getValue() + 1;
    Text first = page.text("First period", year + "-01", "or " + year + "-Q1, or " + year + "-W01");
    IntSupplier periods = CountFields.field(page, "Periods", 12, "", 1, MOST_PERIODS);
    Supplier<StandardCalendar> calendar =
        page.choice("Calendar", List.of(StandardCalendar.values()), FilesWizard::words);
    Supplier<ZoneId> zone = zoneField(page);
    currency = page.text("Currency", "", "such as GBP; blank for that of the prices");
    scenarios =
        CountFields.field(
            page,
            "Scenarios",
            CountFields.USUAL_SCENARIOS,
            "of demand, and of prices",
            1,
            MOST_SCENARIOS);
    purpose = new PurposeFields(page, List.of(PlanningModel.TWO_STAGE, PlanningModel.CHANCE));
    page.note(
        "Three years of each kind of history give a fair fit; the load needs at least one. Add your offers from the diagram's palette afterwards.");
    blank =
        () ->
            DatedHorizon.newCase(
                calendar.get(),
                zone.get(),
                DatedPeriod.parse(first.getText())
                    .orElseThrow(() -> new Refusal("Write the first period like " + year + "-01.")),
                periods.getAsInt());
    watch(
        page,
        () -> {
          destination.file();
          scenarios.getAsInt();
          purpose.answers();
        });
  }

  @Override
  ProcurementCase shell() {
    ProcurementCase root = blank.get();
    root.setCurrency(exchange(null).currency());
    return root;
  }

  /** Only the two-stage model settles hour by hour. */
  private boolean hedges() {
    ProcurementCase root = blank.get();
    purpose.answers().accept(root);
    return root.getRisk().getModel() == PlanningModel.TWO_STAGE;
  }

  @Override
  CurrencyExchange exchange(Double rate) {
    return new CurrencyExchange(
        currency.getText().isBlank() ? null : currency.getText().strip(), false, rate);
  }

  @Override
  boolean finish(Consumer<ProcurementCase> fitted) {
    ProcurementCase root = shell();
    purpose.answers().accept(root);
    root.setName(destination.name());

    int count = scenarios.getAsInt();
    OptionalDouble price = forward.price();
    Consumer<ProcurementCase> caution = purpose.caution();
    return destination.create(
        "Cannot Create the Case",
        () -> {
          fitted.accept(root);
          price.ifPresent(baseload -> PricePinning.toBaseload(baseload, root));
          ScenarioDrawing.draw(root, count);
          caution.accept(root);
          return file -> CaseFiles.save(root, file);
        });
  }
}
