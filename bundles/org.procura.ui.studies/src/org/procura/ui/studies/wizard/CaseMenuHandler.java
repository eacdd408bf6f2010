package org.procura.ui.studies.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.procura.ui.Ui;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.studies.backtest.BacktestView;
import org.procura.ui.studies.backtest.SessionBacktest;

/** This bundle's entries in the Case menu. */
public final class CaseMenuHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    switch (event.getCommand().getId()) {
      case "org.procura.ui.studies.newStudy" -> new NewStudyWizard().open();
      case "org.procura.ui.studies.report" -> new ReportWizard().open();
      default -> {
        Ui.activateView(BacktestView.ID);
        ActiveSession.of(Ui.page()).map(SessionBacktest::of).ifPresent(SessionBacktest::start);
      }
    }
    return null;
  }
}
