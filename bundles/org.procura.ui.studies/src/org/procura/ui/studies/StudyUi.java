package org.procura.ui.studies;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.procura.ui.Ui;

/** What the parts of this bundle share. */
public final class StudyUi {
  private StudyUi() {}

  /** The selected file if it is of this kind, or else the one in the editor in front if that is. */
  public static Optional<IFile> fileAtHand(ISelection selection, String extension) {
    IEditorPart editor = Ui.page().getActiveEditor();
    return Stream.of(
            selection instanceof IStructuredSelection some ? some.getFirstElement() : null,
            editor == null ? null : editor.getEditorInput())
        .map(each -> Adapters.adapt(each, IFile.class))
        .filter(file -> file != null && extension.equals(file.getFileExtension()))
        .findFirst();
  }

  /** Such as "Samples/unical/unical.procura". */
  public static String name(IFile file) {
    return file.getFullPath().makeRelative().toString();
  }

  public static Button button(Composite parent, String text, Runnable code) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> code.run());
    return button;
  }

  /** A composite that fills its parent's width and lays its controls out side by side. */
  public static Composite row(Composite parent, int controls) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(controls).margins(4, 2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Layout data for a control that takes whatever width is left, however long its text. */
  public static GridDataFactory stretched() {
    return GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(60, SWT.DEFAULT);
  }
}
