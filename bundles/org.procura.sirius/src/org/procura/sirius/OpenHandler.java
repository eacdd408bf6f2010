package org.procura.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.source.SourceKind;
import org.procura.sirius.bridge.Members;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Sirius;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.CaseEditor;
import org.procura.ui.session.ActiveSession;
import org.procura.ui.session.CaseSession;

/** Opens the selected case, or else the one in front, in one of the Sirius editors. */
public final class OpenHandler extends AbstractHandler implements IExecutableExtension {
  public static final String TITLE = "Open in Sirius";

  private Representation kind;

  /** Opens a representation of an element that Sirius already holds. */
  public static void show(Representation kind, EObject target) {
    try {
      SiriusSession.of(target).show(kind, target);
    } catch (IllegalStateException e) {
      Ui.log(e);
      Ui.error(TITLE, InputException.explain(e));
    }
  }

  /** Does something once the running tool, which only leads somewhere, has ended. */
  public static void insteadOfTool(EObject element, Runnable navigation) {
    SiriusSession.of(element).discardTool();
    Ui.later(navigation);
  }

  /** Shows the rejected offers of a case's diagram. */
  public static void unfold(EObject element) {
    CaseLink.frameOf(element).ifPresent(frame -> frame.fold(false));
  }

  /** Selects an element's card alone, once the running tool has ended. */
  public static void select(EObject element) {
    Ui.later(() -> CaseLink.frameOf(element).ifPresent(frame -> frame.select(element)));
  }

  /** Asks for a new source in place of the running palette tool. The group may be empty. */
  public static void add(EObject clicked, SourceKind<?> kind, String group) {
    CaseLink.frameOf(clicked).ifPresent(frame -> insteadOfTool(clicked, frame.adding(kind, group)));
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    kind = Representation.valueOf((String) data);
  }

  @Override
  public Object execute(ExecutionEvent event) {
    List<String> missing = Sirius.missing();
    if (!missing.isEmpty()) {
      tell(howToGet(missing));
      return null;
    }
    selected(HandlerUtil.getActivePart(event), IFile.class)
        .filter(file -> CaseFiles.EXTENSION.equals(file.getFileExtension()))
        .map(WorkspaceFiles::path)
        .or(() -> ActiveSession.of(Ui.page()).map(CaseSession::file))
        .ifPresentOrElse(
            this::open, () -> tell("Open a case, or select one in the Project Explorer first."));
    return null;
  }

  /** The workbench's current selection is no help: it outlasts the view in which it was made. */
  static <T> Optional<T> selected(IWorkbenchPart part, Class<T> type) {
    return Optional.ofNullable(
            part instanceof IViewPart ? part.getSite().getSelectionProvider() : null)
        .map(ISelectionProvider::getSelection)
        .map(
            selection ->
                selection instanceof IStructuredSelection items ? items.getFirstElement() : null)
        .map(item -> Adapters.adapt(item, type));
  }

  private void open(Path file) {
    load(file).ifPresent(new EditorTab(kind, "", file)::show);
  }

  /** Opens a tab, unless the case editor has the case open: that then comes to the front. */
  static void reopen(EditorTab tab) {
    if (caseEditors(tab.file()).length > 0 && CaseLink.editorOf(tab.file()).isEmpty()) {
      openCaseEditor(tab.file());
    } else {
      load(tab.file()).ifPresent(tab::show);
    }
  }

  /**
   * Sirius's own copy of a case. Where there can be none, the case editor opens instead: it says
   * why a case cannot be read, and offers the edits that a crash left.
   */
  private static Optional<ProcurementCase> load(Path file) {
    List<String> absent = Members.absent();
    if (!absent.isEmpty()) {
      OpenCopy.giveUp(absent);
      openCaseEditor(file);
      return Optional.empty();
    }
    // The case editor has a copy of its own, whose unsaved edits Sirius would not see.
    IEditorReference[] editors = caseEditors(file);
    if (editors.length > 0 && !Ui.page().closeEditors(editors, true)
        || !CaseLink.foreignEditors(file).stream()
            .allMatch(editor -> editor.getSite().getPage().closeEditor(editor, true))) {
      return Optional.empty();
    }
    Optional<ProcurementCase> root = CaseLink.rootOf(file);
    if (root.isEmpty() && (editors.length > 0 || !UnsavedWork.awaits(file))) {
      root = Ui.waitFor(TITLE, () -> read(file));
    }
    if (root.isEmpty()) {
      openCaseEditor(file);
    }
    return root;
  }

  /**
   * Null for a damaged file, which Sirius would pass over without a word. A case may be asked for
   * again while it is read, as by the command line and the restored tabs, and must get one session.
   */
  private static synchronized ProcurementCase read(Path file) throws IOException, CoreException {
    try {
      CaseFiles.load(file);
    } catch (IOException toldByTheCaseEditor) {
      return null;
    }
    Optional<IFile> own = WorkspaceFiles.find(file);
    if (own.isPresent()) {
      own.get().getParent().refreshLocal(IResource.DEPTH_ONE, null);
    }
    return SiriusSession.open(file).resource(file).root();
  }

  private static IEditorReference[] caseEditors(Path file) {
    return Ui.page()
        .findEditors(
            WorkspaceFiles.input(file),
            CaseEditor.ID,
            IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
  }

  private static void openCaseEditor(Path file) {
    SafeRunner.run(() -> Ui.page().openEditor(WorkspaceFiles.input(file), CaseEditor.ID));
  }

  private static String howToGet(List<String> missing) {
    return "Sirius is not installed here (missing: "
        + String.join(", ", missing)
        + "). There are two ways to get it:\n\n"
        + "1. In a checkout of Procura, run ./procura --with-sirius\n\n"
        + "2. In an Eclipse that has Sirius and its AQL support, install \"Procura Sirius Viewpoint\""
        + " from Procura's update site.\n\n"
        + "See docs/sirius.md. The case editor works without Sirius.";
  }

  private static void tell(String message) {
    MessageDialog.openInformation(Ui.shell(), TITLE, message);
  }
}
