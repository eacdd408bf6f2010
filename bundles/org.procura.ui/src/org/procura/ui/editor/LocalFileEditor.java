package org.procura.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.procura.ui.Ui;
import org.procura.ui.session.SessionView;

/**
 * An editor that reads and writes a file on disk itself, in the workspace or outside it. It follows
 * a rename in the explorer, and closes with a delete there unless edits would be lost.
 */
public abstract class LocalFileEditor extends EditorPart {
  private final IResourceChangeListener moves = this::followMove;
  private Composite body;

  /** Starts loading, once the editor's body exists. */
  protected abstract void start();

  /** Tells the editor that its file has another path. */
  protected abstract void moved();

  /** Asks whether a save may replace a file that another program has left unreadable. */
  public static boolean mayReplace(Path file, String damage) {
    return MessageDialog.open(
            MessageDialog.WARNING,
            Ui.shell(),
            "File Changed",
            Ui.literal(
                "Another program has changed "
                    + file.getFileName()
                    + ", and that change cannot be merged with your edits.\n\n"
                    + damage
                    + "."),
            SWT.NONE,
            "&Cancel",
            "&Replace It with My Version")
        == 1;
  }

  @Override
  public final void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located)
        || located.getURI() == null
        || !"file".equals(located.getURI().getScheme())) {
      throw new PartInitException("Procura can only open a file on this computer.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public final void createPartControl(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
    say("Opening…");
    start();
  }

  /** All of the editor, with a one-column grid layout. */
  public final Composite content() {
    return body;
  }

  protected final Path file() {
    return Path.of(((IURIEditorInput) getEditorInput()).getURI());
  }

  /** Removes all that the editor shows, and returns its body. */
  protected final Composite emptied() {
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    return body;
  }

  protected final void sayUnreadable(String why) {
    say(
        "This file cannot be opened.\n\n"
            + why
            + "\n\nIt is untouched, and opens here as soon as it is mended.");
  }

  /** Goes on with another file. */
  protected final void adopt(IFile file) {
    setInputWithNotify(new FileEditorInput(file));
    setPartName(file.getName());
    moved();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);
    super.dispose();
  }

  private void say(String message) {
    SessionView.hint(emptied(), message);
    body.layout(true);
  }

  private void followMove(IResourceChangeEvent event) {
    IResourceDelta delta =
        getEditorInput() instanceof IFileEditorInput input
            ? event.getDelta().findMember(input.getFile().getFullPath())
            : null;
    if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      IPath movedTo = delta.getMovedToPath();
      Ui.later(
          () -> {
            if (!body.isDisposed() && movedTo != null) {
              adopt(ResourcesPlugin.getWorkspace().getRoot().getFile(movedTo));
            } else if (!body.isDisposed() && !isDirty()) {
              getSite().getPage().closeEditor(this, false);
            }
          });
    }
  }
}
