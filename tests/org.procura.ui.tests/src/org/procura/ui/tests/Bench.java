package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.procura.model.Cases;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.io.CaseFiles;
import org.procura.model.source.SourceKind;
import org.procura.report.chart.ResultChart;
import org.procura.sirius.SiriusPreferences;
import org.procura.tables.cases.CaseImport;
import org.procura.ui.ExportNotice;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.action.SolveHandler;
import org.procura.ui.editor.CaseEditor;
import org.procura.ui.form.PropertiesView;
import org.procura.ui.result.ChoiceView;
import org.procura.ui.result.ResultView;
import org.procura.ui.result.ResultViews;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;

/**
 * The real workbench with a fresh project for each test. A test fails if anything logs an error
 * while it runs. Register it as a field with {@code @RegisterExtension}.
 */
public final class Bench implements Desk, BeforeEachCallback, AfterEachCallback {
  private static final AtomicInteger PROJECTS = new AtomicInteger();

  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status.toString());
        }
      };
  private IProject project;

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    // The product opens the sample on its first start.
    if (PROJECTS.get() == 0) {
      Widgets.waitUntil("the sample is open", () -> ActiveSession.of(Ui.page()).isPresent());
    }
    SiriusPreferences.store().setValue(SiriusPreferences.FIRST, false);
    Ui.page().closeAllEditors(false);
    project = WorkspaceFiles.project("test " + PROJECTS.incrementAndGet());
    Platform.addLogListener(log);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Ui.page().closeAllEditors(false);
    ResultViews.IDS.stream()
        .map(Ui.page()::findViewReference)
        .filter(Objects::nonNull)
        .forEach(Ui.page()::hideView);
    Widgets.drain();
    Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getData() instanceof ExportNotice)
        .forEach(Shell::close);
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
  }

  public IProject project() {
    return project;
  }

  /** One of the reference cases in tests/cases, such as "tiny". */
  public static ProcurementCase reference(String name) throws IOException {
    return CaseImport.read(
            Path.of(System.getProperty("procura.root"), "tests", "cases", name),
            CaseImport.Options.UNSTATED)
        .root();
  }

  /** A case on the first of October, with deals, lapsed offers, bids and charges. */
  public static ProcurementCase autumn() throws IOException {
    return reference("../books/autumn");
  }

  public static Source source(ProcurementCase root, String name) {
    return root.getSources().stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  public static List<Contract> contracts(ProcurementCase root) {
    return Cases.all(root, Contract.class);
  }

  /** Saves a case in the project. */
  public IFile save(ProcurementCase root, String stem) throws IOException, CoreException {
    IFile file = project.getFile(stem + "." + CaseFiles.EXTENSION);
    CaseFiles.save(root, WorkspaceFiles.path(file));
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return file;
  }

  @Override
  public CaseSession open(ProcurementCase root) throws IOException, CoreException {
    return open(save(root, "case"));
  }

  @Override
  public CaseSession open(IFile file) throws CoreException {
    IDE.openEditor(Ui.page(), file, CaseEditor.ID);
    return session();
  }

  @Override
  public CaseSession session() {
    Widgets.waitUntil(
        "a case is open and analysed",
        () -> ActiveSession.of(Ui.page()).filter(CaseSession::isSettled).isPresent());
    return ActiveSession.of(Ui.page()).orElseThrow();
  }

  @Override
  public void settle() {
    Widgets.drain();
    session();
  }

  @Override
  public void save() {
    press(IWorkbenchCommandConstants.FILE_SAVE);
  }

  @Override
  public void saveAndClose() {
    Desk.close("Save Resource", "Save");
  }

  public CaseEditor editor() {
    return (CaseEditor) Ui.page().getActiveEditor();
  }

  /** Turns to a page of the case editor. */
  public Control page(String name) {
    Control page = editor().pages().orElseThrow().show(name);
    Widgets.drain();
    return page;
  }

  /** Turns to the grids of a kind, by way of its first source unless another is selected. */
  public Control grids(SourceKind<?> kind) {
    CaseSession session = session();
    session.reveal(
        kind.eClass() == session.selection().eClass()
            ? session.selection()
            : kind.in(session.root()).get(0));
    return page(editor().pages().orElseThrow().shownName());
  }

  /** Turns a view to one of its choices, and returns its content. */
  public Control choice(String id, String name) throws CoreException {
    ChoiceView view = view(id, ChoiceView.class);
    view.choose(name);
    Widgets.drain();
    return view.content();
  }

  /** Shows a view, and returns it. */
  public <T> T view(String id, Class<T> type) throws CoreException {
    T view = type.cast(Ui.page().showView(id));
    Widgets.drain();
    return view;
  }

  /** Turns the view that has a chart to it. */
  public ResultView chart(ResultChart chart) throws CoreException {
    boolean ofPlan =
        List.of(ResultChart.PLAN, ResultChart.COSTS, ResultChart.MARGINAL).contains(chart);
    ResultView view = view(ofPlan ? ResultView.PLAN : ResultView.RISK, ResultView.class);
    view.choose(chart);
    return view;
  }

  /** The form of the selected element. */
  public Control properties() throws CoreException {
    return view(PropertiesView.ID, PropertiesView.class).content();
  }

  /** Runs a command as its menu entry would. */
  public void run(String commandId) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(commandId, null);
    } catch (CommandException e) {
      throw new AssertionError(commandId, e);
    }
  }

  /** Solves the case in front, and waits for the end. */
  public CaseSession solve() {
    CaseSession session = session();
    run(SolveHandler.SOLVE);
    Widgets.waitUntil("the solve ends", () -> !session.solver().isRunning());
    return session();
  }
}
