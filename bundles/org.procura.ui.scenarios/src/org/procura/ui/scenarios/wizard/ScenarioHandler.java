package org.procura.ui.scenarios.wizard;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.ui.Ui;
import org.procura.ui.page.AdvanceBanner;
import org.procura.ui.scenarios.history.AdvanceWizard;
import org.procura.ui.scenarios.history.HistoryWizard;
import org.procura.ui.scenarios.tables.ExportOffersWizard;
import org.procura.ui.scenarios.tables.ImportOffersWizard;
import org.procura.ui.scenarios.tables.TableWizard;
import org.procura.ui.session.ActiveSession;

/** The commands for the advance, history, scenarios and quotes. */
public final class ScenarioHandler extends AbstractHandler {
  public static final String HISTORY = "org.procura.ui.scenarios.history";
  public static final String FORWARDS = "org.procura.ui.scenarios.forwards";
  public static final String EXPORT_OFFERS = "org.procura.ui.scenarios.exportOffers";
  public static final String IMPORT_OFFERS = "org.procura.ui.scenarios.importOffers";
  public static final String DRAW = "org.procura.ui.scenarios.draw";
  public static final String REDUCE = "org.procura.ui.scenarios.reduce";

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(
        Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
            .flatMap(window -> ActiveSession.of(window.getActivePage()))
            .isPresent());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    ActiveSession.of(Ui.page())
        .ifPresent(
            session -> {
              switch (event.getCommand().getId()) {
                case AdvanceBanner.COMMAND -> AdvanceWizard.open(session);
                case FORWARDS -> TableWizard.forwards(session);
                case EXPORT_OFFERS -> new ExportOffersWizard(session).open();
                case IMPORT_OFFERS -> new ImportOffersWizard(session).open();
                case DRAW -> DrawWizard.open(session);
                case REDUCE -> ReduceWizard.open(session);
                default -> HistoryWizard.fit(session, Kind.PRICE, Kind.LOAD);
              }
            });
    return null;
  }
}
