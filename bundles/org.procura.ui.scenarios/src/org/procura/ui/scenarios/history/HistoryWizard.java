package org.procura.ui.scenarios.history;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.wizard.WizardDialog;
import org.procura.base.Refusal;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.Horizon;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.StandardCalendar;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.sheets.CurrencyExchange;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.CountFields;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;

/**
 * Brings history into the open case, as one command: fitted generators, shapes or realised years.
 */
public final class HistoryWizard extends FittingWizard {
  private static final String TITLE = "Import History";

  private final CaseSession session;
  private final boolean fitting;
  private Supplier<Optional<StandardCalendar>> calendar;
  private Supplier<ZoneId> zone;
  private IntSupplier scenarios = () -> 0;

  private HistoryWizard(CaseSession session, Predicate<HistoryUse> offered, Kind... kinds) {
    this.session = session;
    fitting = offered.test(HistoryUse.PRICES);
    session.drafts().commitQuietly();
    setWindowTitle(TITLE);
    addPage(
        new FieldsPage(
            TITLE,
            "History is summed up by the periods of this case and the blocks of its calendar.",
            this::fill));
    for (Kind kind : kinds) {
      addFiles(
          Stream.of(HistoryUse.values())
              .filter(
                  use ->
                      use.kind() == kind
                          && offered.test(use)
                          && (kinds.length > 1 || !use.isShapeOnly()))
              .filter(
                  use ->
                      use != HistoryUse.SOLAR
                          || session.root().getConsumer().getGenerator() != null)
              .toList(),
          kinds.length > 1);
    }
    if (kinds.length > 1) {
      boolean realised = !fitting && offered.test(HistoryUse.REALISED_PRICES);
      addShapes(
          () -> realised && session.root().getShapes() != null,
          realised,
          realised ? null : session.root());
    }
  }

  /** Opens the wizard to fit generators to these kinds of history. */
  public static void fit(CaseSession session, Kind... kinds) {
    new WizardDialog(Ui.shell(), new HistoryWizard(session, use -> true, kinds)).open();
  }

  /** Opens the wizard to add realised years. */
  public static void realised(CaseSession session) {
    new WizardDialog(
            Ui.shell(),
            new HistoryWizard(
                session,
                use -> !use.changesGenerator() && !use.isShapeOnly(),
                Kind.PRICE,
                Kind.LOAD))
        .open();
  }

  /** Opens the wizard to make the case's shapes. */
  public static void shapes(CaseSession session) {
    new WizardDialog(
            Ui.shell(), new HistoryWizard(session, HistoryUse::isShapeOnly, Kind.PRICE, Kind.LOAD))
        .open();
  }

  private void fill(FieldsPage page) {
    Horizon horizon = session.root().getHorizon();
    List<Optional<StandardCalendar>> choices = new ArrayList<>();
    Stream.of(StandardCalendar.values())
        .filter(each -> Calendars.fits(each, horizon))
        .forEach(each -> choices.add(Optional.of(each)));
    if (horizon.getCalendar() != null || choices.isEmpty()) {
      choices.add(0, Optional.empty());
    }
    calendar =
        page.choice(
            "Calendar", choices, choice -> choice.map(FilesWizard::words).orElse("The case's own"));
    zone = zoneField(page);
    if (fitting) {
      scenarios =
          CountFields.field(
              page,
              "Then draw",
              CountFields.presentScenarios(session.root()),
              "scenarios; 0 keeps the present ones",
              0,
              CountFields.mostScenarios(session.root()));
    }
    page.note(
        "A calendar or zone chosen here becomes the case's own. One Undo takes the whole import back.");
    watch(page, () -> scenarios.getAsInt());
    try {
      frame();
    } catch (Refusal e) {
      page.setMessage(Ui.literal(e.getMessage()) + ".", IMessageProvider.ERROR);
    }
  }

  private Consumer<Horizon> calendarChange() {
    Optional<StandardCalendar> standard = calendar.get();
    ZoneId stated = zone.get();
    return horizon -> {
      standard.ifPresent(chosen -> Calendars.install(chosen, stated, horizon));
      if (stated != null && horizon.getCalendar() != null) {
        horizon.getCalendar().setZone(stated.getId());
      }
    };
  }

  @Override
  ProcurementCase shell() {
    ProcurementCase shell = ProcuraFactory.eINSTANCE.createProcurementCase();
    shell.setCurrency(session.root().getCurrency());
    shell.setHorizon(EcoreUtil.copy(session.root().getHorizon()));
    shell.setConsumer(EcoreUtil.copy(session.root().getConsumer()));
    calendarChange().accept(shell.getHorizon());
    return shell;
  }

  @Override
  CurrencyExchange exchange(Double rate) {
    return CurrencyExchange.into(session.root(), rate);
  }

  @Override
  boolean finish(Consumer<ProcurementCase> fitted) {
    List<FilesPreview> results = results();
    Consumer<Horizon> calendarChange = calendarChange();
    Consumer<ProcurementCase> change =
        root -> {
          calendarChange.accept(root.getHorizon());
          fitted.accept(root);
        };
    int count =
        results.stream().anyMatch(result -> result.request().use().changesGenerator())
            ? scenarios.getAsInt()
            : 0;
    ProcurementCase copy = session.snapshot();
    Optional<ScenarioDrawing.Drawn> drawn =
        Ui.waitFor(
            "Cannot Import",
            () -> {
              change.accept(copy);
              return count == 0
                  ? new ScenarioDrawing.Drawn(List.of())
                  : ScenarioDrawing.of(copy).draw(count);
            });
    drawn.ifPresent(
        tables ->
            session.edit(TITLE, () -> change.andThen(tables::applyTo).accept(session.root())));
    return drawn.isPresent();
  }
}
