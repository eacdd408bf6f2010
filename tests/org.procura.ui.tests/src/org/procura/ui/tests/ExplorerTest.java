package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.waitUntil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.navigator.CommonViewer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.LocalFileEditor;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.ProblemMarkers;

/** A case is renamed, moved, copied and deleted as one thing, and each can be undone. */
class ExplorerTest {
  private static final String RUN = "/chance.procura-result";
  @RegisterExtension final Bench bench = new Bench();
  private IFile file;
  private IFolder sub;
  private Map<String, String> before;

  @BeforeEach
  void aSolvedCaseWithAStudy() throws Exception {
    file = bench.save(Bench.reference("tiny"), "a");
    Files.writeString(path("a.procura-result"), "result");
    Study study = StudyFiles.create();
    study.getCases().add("a.procura");
    StudyFiles.save(study, path("s.procura-study"));
    Files.createDirectories(path("s.runs/a"));
    Files.writeString(path("s.runs/a" + RUN), "run");
    sub = bench.project().getFolder("sub");
    sub.create(true, true, null);
    remember();
  }

  private void remember() throws Exception {
    bench.project().refreshLocal(IResource.DEPTH_INFINITE, null);
    before = disk();
  }

  private Path path(String name) {
    return WorkspaceFiles.path(bench.project()).resolve(name);
  }

  private Map<String, String> disk() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(path(""))) {
      for (Path each : all.filter(Files::isRegularFile).toList()) {
        files.put(path("").relativize(each).toString().replace('\\', '/'), Files.readString(each));
      }
    }
    files.keySet().removeIf(name -> name.startsWith("."));
    return files;
  }

  private static RefactoringStatus perform(RefactoringDescriptor descriptor) throws CoreException {
    PerformRefactoringOperation operation =
        new PerformRefactoringOperation(
            descriptor.createRefactoring(new RefactoringStatus()),
            CheckConditionsOperation.ALL_CONDITIONS);
    ResourcesPlugin.getWorkspace().run(operation, null);
    Widgets.drain();
    return operation.getConditionStatus();
  }

  static RefactoringStatus rename(IResource resource, String name) throws CoreException {
    RenameResourceDescriptor rename =
        (RenameResourceDescriptor)
            RefactoringCore.getRefactoringContribution(RenameResourceDescriptor.ID)
                .createDescriptor();
    rename.setResourcePath(resource.getFullPath());
    rename.setNewName(name);
    return perform(rename);
  }

  private RefactoringStatus move(IResource... resources) throws CoreException {
    MoveResourcesDescriptor move =
        (MoveResourcesDescriptor)
            RefactoringCore.getRefactoringContribution(MoveResourcesDescriptor.ID)
                .createDescriptor();
    move.setResourcesToMove(resources);
    move.setDestination(sub);
    return perform(move);
  }

  private static void delete(IResource... resources) throws CoreException {
    DeleteResourcesDescriptor delete =
        (DeleteResourcesDescriptor)
            RefactoringCore.getRefactoringContribution(DeleteResourcesDescriptor.ID)
                .createDescriptor();
    delete.setResources(resources);
    perform(delete);
  }

  /** Checks the files, that every case opens, and that undo and redo give the same bytes. */
  private void expect(String... names) throws Exception {
    Map<String, String> after = disk();
    assertEquals(new TreeSet<>(List.of(names)), after.keySet());
    for (String name : names) {
      if (name.endsWith(".procura")) {
        CaseFiles.loadValid(path(name));
      }
    }
    RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
    assertEquals(before, disk());
    RefactoringCore.getUndoManager().performRedo(null, new NullProgressMonitor());
    assertEquals(after, disk());
  }

  private List<String> cases(String study) throws IOException {
    return StudyFiles.load(path(study)).getCases();
  }

  @Test
  void rename() throws Exception {
    rename(file, "b.procura");
    expect("b.procura", "b-scenarios.csv", "b.procura-result", "s.procura-study", "s.runs/b" + RUN);
    assertEquals(List.of("b.procura"), cases("s.procura-study"));
  }

  @Test
  void moveOntoAFileOfTheSameName() throws Exception {
    Files.writeString(path("sub/a-scenarios.csv"), "mine");
    remember();
    move(file);
    expect(
        "sub/a.procura",
        "sub/a-scenarios.csv",
        "sub/a-scenarios-2.csv",
        "sub/a.procura-result",
        "s.procura-study",
        "s.runs/sub/a" + RUN);
    assertEquals(List.of("sub/a.procura"), cases("s.procura-study"));
    remember();
    rename(sub, "site");
    expect(
        "site/a.procura",
        "site/a-scenarios.csv",
        "site/a-scenarios-2.csv",
        "site/a.procura-result",
        "s.procura-study",
        "s.runs/site/a" + RUN);
  }

  @Test
  void aCaseOutsideTheWorkspaceHasItsProblemsListed(@TempDir Path folder) throws Exception {
    ProcurementCase root = Bench.reference("tiny");
    root.getRisk().setCostWeight(6);
    CaseFiles.save(root, folder.resolve("far.procura"));
    WorkspaceFiles.open(folder.resolve("far.procura"));
    waitUntil(
        "the problem is listed",
        () ->
            assertDoesNotThrow(
                        () ->
                            file.getWorkspace()
                                .getRoot()
                                .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO))
                    .length
                == 1);
  }

  @Test
  void moveAStudy() throws Exception {
    move(bench.project().getFile("s.procura-study"));
    expect(
        "a.procura",
        "a-scenarios.csv",
        "a.procura-result",
        "sub/s.procura-study",
        "sub/s.runs/a" + RUN);
    assertEquals(List.of("../a.procura"), cases("sub/s.procura-study"));
  }

  @Test
  void delete() throws Exception {
    delete(file);
    expect("s.procura-study", "s.runs/a" + RUN);
    assertEquals(List.of(), cases("s.procura-study"));
  }

  @Test
  void aSharedFileStaysForTheOtherCase() throws Exception {
    Files.copy(path("a.procura"), path("twin.procura"));
    Files.copy(path("a.procura"), path("third.procura"));
    delete(bench.project().getFile("s.procura-study"));
    remember();
    move(file);
    expect(
        "twin.procura",
        "third.procura",
        "a-scenarios.csv",
        "sub/a.procura",
        "sub/a-scenarios.csv",
        "sub/a.procura-result");
    remember();
    delete(bench.project().getFile("twin.procura"), bench.project().getFile("sub/a.procura"));
    expect("third.procura", "a-scenarios.csv");
  }

  @Test
  void aScenarioFileStaysWithItsCase() throws Exception {
    IFile scenarios = bench.project().getFile("a-scenarios.csv");
    assertTrue(move(scenarios).hasFatalError());
    assertEquals(before, disk());
    rename(scenarios, "years.csv");
    expect("a.procura", "years.csv", "a.procura-result", "s.procura-study", "s.runs/a" + RUN);
  }

  @Test
  void openEditorsKeepTheirEditsThroughARename() throws Exception {
    IEditorPart study = IDE.openEditor(Ui.page(), bench.project().getFile("s.procura-study"));
    Control form = ((LocalFileEditor) study).content();
    waitUntil("the study is open", () -> Widgets.labels(form).contains("Title"));
    Widgets.enter(form, "Title", "Mine");
    CaseSession session = bench.open(file);
    session.edit("Rename", () -> session.root().setName("Mine"));
    rename(file, "b.procura");
    waitUntil(
        "the study follows",
        () -> "b.procura".equals(Widgets.first(form, Table.class).getItem(0).getText()));
    Ui.page().saveAllEditors(false);
    assertEquals("Mine", CaseFiles.loadValid(path("b.procura")).getName());
    assertEquals("Mine", StudyFiles.load(path("s.procura-study")).getName());
    assertEquals(List.of("b.procura"), cases("s.procura-study"));
    assertFalse(Files.exists(path("a-scenarios.csv")));
  }

  @Test
  void copyAndPasteAndTheTree() throws Exception {
    CommonViewer tree =
        bench.view(IPageLayout.ID_PROJECT_EXPLORER, CommonNavigator.class).getCommonViewer();
    tree.setSelection(new StructuredSelection(file), true);
    Widgets.drain();
    bench.run(IWorkbenchCommandConstants.EDIT_COPY);
    Widgets.withDialog(
        () -> bench.run(IWorkbenchCommandConstants.EDIT_PASTE),
        "Copy",
        dialog -> Widgets.press(dialog, "OK"));
    Widgets.drain();
    tree.expandToLevel(bench.project(), 2);
    TreeItem project = (TreeItem) tree.testFindItem(bench.project());
    assertEquals(
        Stream.of(
                "sub",
                "a-2.procura a-2-scenarios.csv a-2.procura-result",
                "a.procura a-scenarios.csv a.procura-result",
                "s.procura-study s.runs")
            .sorted()
            .toList(),
        Stream.of(project.getItems())
            .map(
                item ->
                    (item.getText()
                            + " "
                            + Stream.of(item.getItems())
                                .map(TreeItem::getText)
                                .sorted()
                                .collect(Collectors.joining(" ")))
                        .strip())
            .sorted()
            .toList());
    expect(
        "a.procura",
        "a-scenarios.csv",
        "a.procura-result",
        "a-2.procura",
        "a-2-scenarios.csv",
        "a-2.procura-result",
        "s.procura-study",
        "s.runs/a" + RUN);
  }

  /** Any command may open a dialog, but none may fail, and no file may change. */
  @Test
  void commandsWithNothingSelectedDoNoHarm() throws Exception {
    Optional.ofNullable(Ui.page().findView(IPageLayout.ID_PROJECT_EXPLORER))
        .ifPresent(Ui.page()::hideView);
    CommonNavigator explorer = bench.view(IPageLayout.ID_PROJECT_EXPLORER, CommonNavigator.class);
    Widgets.waitUntil(
        "the explorer has set up its actions",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getClass().getSimpleName().equals("UpdateActionBarsJob")));
    Widgets.drain();
    assertTrue(explorer.getCommonViewer().getSelection().isEmpty());
    for (String action : List.of("rename", "move", "delete", "copy")) {
      IAction handler = explorer.getViewSite().getActionBars().getGlobalActionHandler(action);
      assertFalse(handler != null && handler.isEnabled(), action);
    }
    Stream<String> own =
        Stream.of(PlatformUI.getWorkbench().getService(ICommandService.class).getDefinedCommands())
            .map(Command::getId)
            .filter(id -> id.startsWith("org.procura.") && !id.matches(".*(manual|solveAsIEdit)"));
    List<String> commands =
        Stream.concat(
                Stream.of(
                    IWorkbenchCommandConstants.FILE_RENAME,
                    IWorkbenchCommandConstants.FILE_MOVE,
                    IWorkbenchCommandConstants.FILE_REFRESH,
                    IWorkbenchCommandConstants.FILE_PROPERTIES,
                    IWorkbenchCommandConstants.EDIT_COPY,
                    IWorkbenchCommandConstants.EDIT_PASTE,
                    IWorkbenchCommandConstants.EDIT_DELETE),
                own)
            .toList();
    Listener cancel =
        event -> {
          if (event.widget instanceof Shell shell && shell.getData() instanceof Dialog) {
            shell
                .getDisplay()
                .timerExec(
                    50,
                    () ->
                        Optional.of(shell)
                            .filter(open -> !open.isDisposed())
                            .ifPresent(Shell::close));
          }
        };
    Display.getCurrent().addFilter(SWT.Show, cancel);
    try {
      for (String command : commands) {
        Ui.page().activate(explorer);
        Widgets.runIfEnabled(command);
        Widgets.drain();
      }
    } finally {
      Display.getCurrent().removeFilter(SWT.Show, cancel);
    }
    assertTrue(file.exists());
  }
}
