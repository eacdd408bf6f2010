package org.procura.ui.window;

import java.util.Optional;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.procura.ui.Ui;
import org.procura.ui.diagram.PictureCanvas;
import org.procura.ui.form.PropertiesView;
import org.procura.ui.help.HelpTopics;
import org.procura.ui.help.ManualHandler;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.wizard.ImportTablesWizard;
import org.procura.ui.wizard.NewCaseWizard;
import org.procura.ui.wizard.SamplesWizard;

/** A few lines for someone who has never seen Procura. */
public final class WelcomeView extends ViewPart {
  public static final String ID = Ui.PLUGIN_ID + ".welcome";

  private static final String TEXT =
      """
      Procura finds the best mix of offers, market and own production for uncertain demand and prices.

      <a href="solve">Solve the open case</a> (F5). The plan appears on the diagram. Plan, Risk, Compare and Position in the toolbar tell more.

      Start your own:
      •  <a href="history">Case from History</a> (prices, meter)
      •  <a href="new">an empty case</a>, or <a href="import">one from tables</a>
      •  <a href="samples">another sample</a>

      Follow a tutorial:
      •  <a href="tutorial">a first case</a>
      •  <a href="tender">from files to a recommendation</a>

      F1 opens the manual at whatever you are doing.""";

  private Composite page;

  @Override
  public void createPartControl(Composite parent) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 8).spacing(0, 8).applyTo(page);
    Label title = new Label(page, SWT.NONE);
    title.setText("Welcome to Procura");
    title.setFont(JFaceResources.getHeaderFont());
    Link text = new Link(page, SWT.WRAP);
    text.setText(TEXT);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Selection,
        event -> {
          switch (event.text) {
            case "solve" ->
                ActiveSession.of(getSite().getPage())
                    .ifPresentOrElse(
                        session -> session.solver().start(), () -> new SamplesWizard().open());
            case "tutorial" -> ManualHandler.open(HelpTopics.TUTORIAL);
            case "tender" -> ManualHandler.open(HelpTopics.TENDER);
            case "history" -> openFromHistory();
            case "new" -> new NewCaseWizard().open();
            case "import" -> new ImportTablesWizard().open();
            default -> new SamplesWizard().open();
          }
        });
    ActiveSession.follow(
        getSite().getPage(),
        page,
        session -> Optional.ofNullable(session).ifPresent(this::giveWay));
    // A click on the card that starts out selected changes no selection.
    Listener click =
        event -> {
          if (event.widget instanceof PictureCanvas && page.isVisible()) {
            Ui.showView(PropertiesView.ID);
          }
        };
    Display display = page.getDisplay();
    display.addFilter(SWT.MouseDown, click);
    page.addDisposeListener(event -> display.removeFilter(SWT.MouseDown, click));
  }

  /** It covers Case Properties only until something is selected. */
  private void giveWay(CaseSession session) {
    session.listen(
        page,
        change -> {
          if (change == SessionChange.SELECTION && page.isVisible()) {
            Ui.showView(PropertiesView.ID);
          }
        });
  }

  /** That wizard is in a bundle that stands on this one. */
  private static void openFromHistory() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    SafeRunner.run(
        () -> {
          IWorkbenchWizard wizard =
              workbench
                  .getNewWizardRegistry()
                  .findWizard(Ui.PLUGIN_ID + ".scenarios.newCase")
                  .createWizard();
          wizard.init(workbench, StructuredSelection.EMPTY);
          new WizardDialog(Ui.shell(), wizard).open();
        });
  }

  @Override
  public void setFocus() {
    page.forceFocus();
  }
}
