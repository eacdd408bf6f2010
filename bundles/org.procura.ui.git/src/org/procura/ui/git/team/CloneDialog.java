package org.procura.ui.git.team;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.git.repository.RemoteRepository;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** Asks what to clone, and where to. */
final class CloneDialog extends TitleAreaDialog {
  static final String TITLE = "Clone";

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final BiPredicate<String, Path> clone;
  private Text address;
  private Text name;
  private Text parent;
  private String proposed = "";
  private Path folder;

  /** The predicate clones an address into a folder, and says whether that worked. */
  CloneDialog(BiPredicate<String, Path> clone) {
    super(Ui.shell());
    this.clone = clone;
    setHelpAvailable(false);
  }

  static IProject projectFor(Path folder) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(folder.getFileName().toString());
  }

  /** A project that lies right in the workspace must not state its location. */
  static URI location(Path folder) {
    return WorkspaceFiles.path(ResourcesPlugin.getWorkspace().getRoot()).equals(folder.getParent())
        ? null
        : folder.toUri();
  }

  /** The new project's folder. */
  Path folder() {
    return folder;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT);
  }

  @Override
  protected Control createContents(Composite shell) {
    Control contents = super.createContents(shell);
    getShell().setText(TITLE);
    setTitle("Clone a Repository");
    setMessage("Give the address or the folder of your team's repository. It becomes a project.");
    getButton(OK).setText("&Clone");
    check();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite outer) {
    Composite area = new Composite((Composite) super.createDialogArea(outer), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().margins(10, 10).numColumns(3).applyTo(area);
    address = field(area, "&Address", 2, "");
    name = field(area, "Project &name", 2, "");
    parent = field(area, "&In the folder", 1, WorkspaceFiles.path(workspace.getRoot()).toString());
    Button browse = new Button(area, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(
        SWT.Selection,
        event -> {
          DirectoryDialog dialog = new DirectoryDialog(getShell());
          dialog.setFilterPath(parent.getText());
          String chosen = dialog.open();
          if (chosen != null) {
            parent.setText(chosen);
          }
        });
    address.addListener(
        SWT.Modify,
        event -> {
          if (name.getText().equals(proposed)) {
            proposed = RemoteRepository.cloneName(address.getText());
            name.setText(proposed);
          }
        });
    return area;
  }

  private Text field(Composite area, String label, int columns, String value) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(columns, 1)
        .grab(true, false)
        .hint(400, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.Modify, event -> check());
    return text;
  }

  private void check() {
    boolean filled = !address.getText().isBlank() && !name.getText().isBlank();
    String problem = filled ? problem() : null;
    setErrorMessage(problem == null ? null : Ui.literal(problem));
    getButton(OK).setEnabled(filled && problem == null);
  }

  /** Why no project can be made there, or null. */
  private String problem() {
    String project = name.getText().strip();
    IStatus status = workspace.validateName(project, IResource.PROJECT);
    if (!status.isOK()) {
      return status.getMessage();
    }
    try {
      folder = Path.of(parent.getText().strip(), project).normalize();
    } catch (InvalidPathException e) {
      return e.getMessage();
    }
    if (!folder.isAbsolute()) {
      return "Give the whole path of the folder.";
    } else if (projectFor(folder).exists()) {
      return "There is a project \"" + project + "\" already. Give another name.";
    }
    status = workspace.validateProjectLocationURI(projectFor(folder), location(folder));
    return status.isOK() ? null : status.getMessage();
  }

  @Override
  protected void okPressed() {
    if (clone.test(address.getText().strip(), folder)) {
      super.okPressed();
    }
  }
}
