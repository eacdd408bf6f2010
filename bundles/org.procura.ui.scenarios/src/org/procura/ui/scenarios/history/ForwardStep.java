package org.procura.ui.scenarios.history;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.report.Ink;
import org.procura.report.decision.ForwardCheck;
import org.procura.ui.Colours;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.scenarios.OfferedAnswers;
import org.procura.ui.wizard.FieldsPage;

/** Asks for today's forward price, and shows it beside the history of prices. */
final class ForwardStep {
  private final FilesWizard wizard;
  private final FieldsPage page =
      new FieldsPage(
          "Today's Forward Price",
          "History tells how prices move. Only the market can tell where they stand today.",
          this::fill) {
        @Override
        public void setVisible(boolean visible) {
          super.setVisible(visible);
          if (visible) {
            say("Working out what the history expects…");
            history.refresh();
            price.setFocus();
          }
        }
      };
  private final Refresher<ForwardCheck> history =
      new Refresher<>("Fitting prices", this::work, this::adopt, this::say);

  private Text price;
  private Label asked;
  private Label verdict;
  private ChartCanvas chart;
  private ForwardCheck check;

  ForwardStep(FilesWizard wizard) {
    this.wizard = wizard;
  }

  FieldsPage page() {
    return page;
  }

  /** The price that was typed. Throws a {@link Refusal} if it cannot be read. */
  OptionalDouble price() {
    Double typed = OfferedAnswers.number("The forward price", price.getText());
    if (typed != null && (typed <= 0 || typed > Limits.MAGNITUDE)) {
      throw new Refusal("The forward price must be above 0, or blank.");
    }
    return typed == null ? OptionalDouble.empty() : OptionalDouble.of(typed);
  }

  private void fill(FieldsPage fields) {
    asked = fields.note("\n");
    Colours.paint(asked, Ink.TEXT, null);
    price = fields.text("Forward price", "", "per MWh");
    verdict = fields.note("\n");
    chart = fields.pane(ChartCanvas::new);
    fields.note(
        "For a price by month or quarter, import an exchange's sheet afterwards, under Data > Prices.");
    history.within(chart);
    fields.check(this::show);
  }

  private Ui.Work<ForwardCheck> work() {
    ProcurementCase root = wizard.shell();
    List<DatedPeriod> periods = wizard.frame().periods();
    FilesPreview prices = wizard.results().get(0);
    asked.setText(
        "What does baseload from "
            + periods.get(0).name()
            + " to "
            + periods.get(periods.size() - 1).name()
            + " cost today, in "
            + prices.money().priceUnit()
            + "? Exchanges such as EEX and OMIP publish it each day, and any supplier can tell you.");
    return () -> {
      prices.applyTo(root);
      return ForwardCheck.of(prices.history().cells(), root);
    };
  }

  private void adopt(ForwardCheck fitted) {
    check = fitted;
    page.validate();
  }

  private void say(String words) {
    check = null;
    verdict.setText(Ui.literal(words));
    chart.setVisible(false);
  }

  private void show() {
    OptionalDouble forward = price();
    ForwardCheck shown = check;
    if (shown != null) {
      verdict.setText(shown.words(forward));
      Colours.paint(verdict, shown.isDoubtful(forward) ? Ink.WARNING : Ink.TEXT, null);
      chart.show(style -> shown.chart(forward, style), null);
      chart.setVisible(true);
    }
  }
}
