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
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.procura.base.InputException;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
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
    CaseLink.fold(element, false);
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
        .or(() -> ActiveSession.of(Ui.page()).map(CaseSession::file).flatMap(WorkspaceFiles::find))
        .ifPresentOrElse(
            this::open,
            () ->
                tell(
                    "Select a case in the Project Explorer first. Sirius works only on cases that lie in a project."));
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

  private void open(IFile file) {
    load(file).ifPresent(new EditorTab(kind, "", file)::show);
  }

  /**
   * Opens a tab of an earlier session. The case editor stands in, to say why a case cannot be read
   * or to offer the edits that a crash left.
   */
  static void reopen(EditorTab tab) {
    try {
      CaseFiles.load(WorkspaceFiles.path(tab.file()));
      if (CaseLink.editorOf(WorkspaceFiles.path(tab.file())).isEmpty()
          && UnsavedWork.awaits(tab.file())) {
        WorkspaceFiles.open(tab.file());
      } else {
        load(tab.file()).ifPresent(tab::show);
      }
    } catch (IOException damaged) {
      WorkspaceFiles.open(tab.file());
    }
  }

  /** Sirius's own copy of a case. */
  static Optional<ProcurementCase> load(IFile file) {
    Path path = WorkspaceFiles.path(file);
    // The case editor has a copy of its own, whose unsaved edits Sirius would not see.
    IEditorReference[] editors =
        Ui.page()
            .findEditors(
                new FileEditorInput(file),
                CaseEditor.ID,
                IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    if (editors.length > 0 && !Ui.page().closeEditors(editors, true)
        || !CaseLink.foreignEditors(path).stream()
            .allMatch(editor -> editor.getSite().getPage().closeEditor(editor, true))) {
      return Optional.empty();
    } else if (editors.length == 0
        && CaseLink.editorOf(path).isEmpty()
        && UnsavedWork.awaits(file)) {
      // The first edit here would replace the edits that a crash left, which the case editor
      // offers.
      WorkspaceFiles.open(file);
      return Optional.empty();
    }
    return Ui.waitFor(
        TITLE,
        () -> {
          // Sirius passes over a damaged file without a word.
          CaseFiles.load(path);
          file.getParent().refreshLocal(IResource.DEPTH_ONE, null);
          return SiriusSession.open(file).resource(file).root();
        });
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
