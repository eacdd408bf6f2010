package org.procura.ui.scenarios.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.procura.analysis.position.Position;
import org.procura.base.Refusal;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.meta.PeriodField;
import org.procura.report.decision.PositionFigures;
import org.procura.review.Advance;
import org.procura.review.AdvanceOrder;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.tables.quotes.QuoteSieve;
import org.procura.ui.LocaleDays;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.SectionText;
import org.procura.ui.scenarios.tables.ProposalForm;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;

/** Moves the open case to a later day, as one command, once it has shown what that does. */
public final class AdvanceWizard extends FilesWizard {
  private static final String TITLE = "Advance";

  private final CaseSession session;
  private final FieldsPage changes;
  private final ProposalForm form;
  private Supplier<LocalDate> day;
  private Supplier<Optional<DatedPeriod>> until;
  private Supplier<Optional<DatedPeriod>> from;

  private AdvanceWizard(CaseSession session) {
    this.session = session;
    setWindowTitle(TITLE);
    addPage(
        new FieldsPage(
            "Advance to a New Date",
            "The next pages take the periods that have ended, and the quotes of the day. The last shows what will change.",
            this::fill));
    // Without a calendar no hour has a block, so only the date and the quotes can be taken.
    if (session.root().getHorizon().getCalendar() != null) {
      addFiles(FilesPage.ofDelivery(HistoryUse.SHAPE_PRICES, "", this));
      addFiles(FilesPage.ofDelivery(HistoryUse.SHAPE_DEMAND, "", this));
      Cases.table(session.root().getShapes())
          .plants()
          .forEach(plant -> addFiles(FilesPage.ofDelivery(HistoryUse.PLANT, plant, this)));
    }
    form = new ProposalForm(session, "Quotes", () -> getContainer().updateButtons());
    changes =
        new FieldsPage(
            "Quotes, and What Will Change",
            "A sheet of today's forward quotes is optional. One Undo takes the whole advance back.",
            this::fillChanges) {
          @Override
          public void setVisible(boolean visible) {
            super.setVisible(visible);
            validate();
          }
        };
    addPage(changes);
  }

  /** Says why, if the case cannot be advanced. */
  public static void open(CaseSession session) {
    if (!session.drafts().commit()) {
      return;
    }
    if (CaseDate.of(session.root()).horizon().isEmpty()) {
      MessageDialog.openInformation(Ui.shell(), TITLE, "An advance " + CaseDate.NEEDED + ".");
    } else {
      new WizardDialog(Ui.shell(), new AdvanceWizard(session)).open();
    }
  }

  @Override
  ProcurementCase shell() {
    return session.root();
  }

  @Override
  CurrencyExchange exchange(Double rate) {
    return CurrencyExchange.into(session.root(), rate);
  }

  @Override
  public boolean canFinish() {
    return super.canFinish() && getContainer().getCurrentPage() == changes && form.isShown();
  }

  @Override
  public boolean performFinish() {
    remember();
    return form.apply("Advance to " + day.get());
  }

  private void fill(FieldsPage page) {
    CaseDate date = CaseDate.of(session.root());
    LocalDate end = date.horizon().orElseThrow().end();
    LocalDate usual = LocalDate.now().isBefore(end) ? LocalDate.now() : end;
    Text to =
        page.text(
            "New date",
            date.day().filter(usual::isBefore).orElse(usual).toString(),
            date.day().map(own -> "The case stands on " + own).orElse("The case has no date yet"));
    day = () -> later(to.getText());
    List<Period> periods = session.root().getHorizon().getPeriods();
    until =
        period(
            page,
            "Lengthen until",
            "Blank keeps the last period, ",
            periods.get(periods.size() - 1));
    from = period(page, "Start from", "Blank keeps the first period, ", periods.get(0));
    page.note(
        "An advance fits the generators again, pins the prices to the live quotes, and draws the scenarios again. No deal is lost or changed.");
    page.check(() -> Stream.of(day, until, from).forEach(Supplier::get));
    to.selectAll();
  }

  private LocalDate later(String text) {
    LocalDate to = LocaleDays.current().parse(text);
    if (CaseDate.of(session.root()).isPast(to)) {
      throw new Refusal("The new date cannot lie before that of the case.");
    }
    return to;
  }

  private Supplier<Optional<DatedPeriod>> period(
      FieldsPage page, String label, String hint, Period present) {
    Text field = page.text(label, "", hint + Ui.literal(Labels.name(present)));
    return () ->
        Optional.of(field.getText().strip())
            .filter(name -> !name.isEmpty())
            .map(name -> PeriodField.requireDated(name, session.root().getHorizon()));
  }

  private void fillChanges(FieldsPage page) {
    form.fill(
        page,
        fields -> {
          Supplier<ProposalForm.Quotes> sheet = form.withFile(form::quotes);
          return () ->
              getContainer().getCurrentPage() == page
                  ? work(form.file().isPresent() ? sheet.get() : (copy, sieve, notes) -> List.of())
                  : null;
        });
  }

  private ProposalForm.Work work(ProposalForm.Quotes quotes) {
    List<FilesPreview> files = results();
    LocalDate to = day.get();
    Optional<DatedPeriod> last = until.get();
    Optional<DatedPeriod> first = from.get();
    return copy -> {
      ReadingNotes notes = new ReadingNotes();
      for (FilesPreview each : files) {
        each.applyTo(copy);
        each.history()
            .warnings()
            .forEach(warning -> notes.note(SectionText.shorten(warning, each.request().files())));
      }
      Advance advance =
          new Advance(
              copy,
              new AdvanceOrder(
                  to,
                  series(files, Kind.PRICE),
                  series(files, Kind.LOAD),
                  files.stream().map(FilesPreview::plant).filter(Objects::nonNull).toList(),
                  quotes.read(copy, QuoteSieve.NONE, notes),
                  last,
                  first));
      advance.warnings().forEach(notes::note);
      return new ProposalForm.Proposal(
          advance.changes(),
          notes,
          new PositionFigures(Position.ofDeals(advance.result())).outlook(),
          advance::applyTo);
    };
  }

  private static Optional<History> series(List<FilesPreview> files, Kind kind) {
    return files.stream()
        .filter(each -> each.request().options().kind() == kind)
        .map(FilesPreview::history)
        .findFirst();
  }
}
