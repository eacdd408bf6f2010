package org.procura.sirius;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Sirius;
import org.procura.ui.Ui;
import org.procura.ui.editor.CaseEditor;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.ProblemMarkers;

/**
 * Opens a case in its Sirius diagram where the case editor would open, unless the preferences say
 * otherwise. A case that Sirius has open always leads there, since that has its unsaved edits.
 */
public final class OpenCopy implements IEditorAssociationOverride, IEditorLauncher {
  private static final String LAUNCHER = "org.procura.sirius.openCopy";

  private static volatile boolean givenUp;

  /** Leaves all cases to the case editor from now on, and says why. */
  static void giveUp(List<String> absent) {
    givenUp = true;
    MessageDialog.openWarning(
        Ui.shell(),
        OpenHandler.TITLE,
        "Procura cannot work with the installed Sirius "
            + Platform.getBundle("org.eclipse.sirius").getVersion()
            + ", so cases open in the case editor. Sirius 7.5 is known to work.\n\nThis one lacks "
            + String.join(", ", absent.stream().limit(5).toList())
            + (absent.size() > 5 ? " and more." : "."));
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor editor) {
    return editor != null
            && CaseEditor.ID.equals(editor.getId())
            && Display.getCurrent() != null
            && input instanceof IURIEditorInput file
            && file.getURI() != null
            && "file".equals(file.getURI().getScheme())
            && (CaseLink.editorOf(Path.of(file.getURI())).isPresent()
                || !givenUp && Sirius.missing().isEmpty() && SiriusPreferences.comesFirst())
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
    if (CaseLink.editorOf(file.toPath()).isEmpty()) {
      OpenHandler.reopen(new EditorTab(Representation.DIAGRAM, "", file.toPath()));
    }
    CaseLink.editorOf(file.toPath())
        .ifPresent(
            editor -> {
              editor.getSite().getPage().activate(editor);
              CaseSession session = CaseLink.of(editor).orElseThrow().session();
              problem
                  .flatMap(marker -> ProblemMarkers.element(marker, session))
                  .ifPresent(element -> Ui.later(() -> session.reveal(element)));
            });
  }
}
