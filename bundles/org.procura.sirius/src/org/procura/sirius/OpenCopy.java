package org.procura.sirius;

import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.procura.ui.Ui;
import org.procura.ui.editor.CaseEditor;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.ProblemMarkers;

/**
 * Sends a double-click on a case, or on one of its problems, to the Sirius editor that has the case
 * open. The case editor would load a second copy, without the unsaved edits.
 */
public final class OpenCopy implements IEditorAssociationOverride, IEditorLauncher {
  private static final String LAUNCHER = "org.procura.sirius.openCopy";

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor editor) {
    return editor != null
            && CaseEditor.ID.equals(editor.getId())
            && Display.getCurrent() != null
            && input instanceof IFileEditorInput file
            && file.getFile().getLocation() != null
            && CaseLink.editorOf(file.getFile().getLocation().toPath()).isPresent()
        ? PlatformUI.getWorkbench().getEditorRegistry().findEditor(LAUNCHER)
        : editor;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String name, IContentType type, IEditorDescriptor editor) {
    return editor;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
    return editors;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String name, IContentType type, IEditorDescriptor[] editors) {
    return editors;
  }

  @Override
  public void open(IPath file) {
    // A launcher is not told which problem it was started for.
    Optional<IMarker> problem = OpenHandler.selected(Ui.page().getActivePart(), IMarker.class);
    CaseLink.editorOf(file.toPath())
        .ifPresent(
            editor -> {
              editor.getSite().getPage().activate(editor);
              CaseSession session = CaseLink.of(editor).orElseThrow().session();
              problem
                  .flatMap(marker -> ProblemMarkers.element(marker, session))
                  .ifPresent(session::reveal);
            });
  }
}
