package org.procura.ui.git.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.procura.base.text.NumberLocale;
import org.procura.git.repository.Commits;
import org.procura.git.repository.PendingChange;
import org.procura.git.repository.PendingChanges;
import org.procura.git.repository.Repository;
import org.procura.git.repository.RepositoryState;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.Ui;

/** Shows what has changed, case by case, and proposes a message for those that are ticked. */
final class CommitDialog extends TitleAreaDialog {
  /**
   * All that the dialog shows.
   *
   * @param prepared Git's message, if this commit ends a merge or the like
   */
  record Pending(
      List<PendingChange> changes,
      RepositoryState state,
      Optional<String> prepared,
      boolean hasAuthor) {
    static Pending in(Path folder) throws IOException {
      Repository repository = Repository.of(folder);
      RepositoryState state = RepositoryState.of(repository);
      return new Pending(
          // Their words go into a message that the whole team reads.
          NumberLocale.forFile(() -> PendingChanges.in(folder)),
          state,
          state.activity().endsWithCommit()
              ? Optional.of(state.preparedMessage())
              : Optional.empty(),
          new Commits(repository).hasAuthor());
    }
  }

  /** What to commit. Name and email are empty where Git knows them. */
  record Request(List<PendingChange> changes, String message, String name, String email) {}

  private final Pending pending;
  private final Predicate<Request> commit;
  private Table table;
  private Text details;
  private Text message;
  private Text name;
  private Text email;
  private String proposed = "";

  /** The predicate commits, and says whether that worked. */
  CommitDialog(Pending pending, Predicate<Request> commit) {
    super(Ui.shell());
    this.pending = pending;
    this.commit = commit;
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    getShell().setText("Commit");
    setTitle(Ui.literal("Commit to " + pending.state().branch().orElse("no branch")));
    setMessage(
        pending.prepared().isPresent()
            ? "This commit ends the "
                + pending.state().activity().noun()
                + ", so it takes everything."
            : "A case is committed together with all its files.");
    getButton(OK).setText("&Commit");
    propose();
    message.setFocus();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(860, 200).applyTo(sash);
    createTable(sash);
    details = new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    sash.setWeights(42, 58);
    message = field(area, "&Message", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 110).applyTo(message);
    if (!pending.hasAuthor()) {
      name = field(area, "Your &name", SWT.SINGLE);
      email = field(area, "Your &email", SWT.SINGLE);
    }
    table.setSelection(0);
    showDetails();
    return area;
  }

  private void createTable(Composite parent) {
    table =
        new Table(
            parent,
            SWT.FULL_SELECTION
                | SWT.BORDER
                | (pending.prepared().isPresent() ? SWT.NONE : SWT.CHECK));
    table.setHeaderVisible(true);
    List.of("Case or file", "State")
        .forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    for (PendingChange change : pending.changes()) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setData(change);
      row.setText(new String[] {change.name(), change.state().name().toLowerCase(Locale.ROOT)});
      row.setChecked(true);
      if (change.state() == PendingChange.State.CONFLICT) {
        row.setForeground(Colours.of(Ink.ERROR));
      }
    }
    table.getColumn(0).setWidth(250);
    table.getColumn(1).setWidth(80);
    table.addListener(
        SWT.Selection,
        event -> {
          showDetails();
          propose();
        });
  }

  private Text field(Composite parent, String label, int style) {
    Label caption = new Label(parent, SWT.NONE);
    caption.setText(label);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, style == SWT.SINGLE ? SWT.CENTER : SWT.BEGINNING)
        .applyTo(caption);
    Text text = new Text(parent, style | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.addListener(SWT.Modify, event -> check());
    return text;
  }

  private void showDetails() {
    for (TableItem row : table.getSelection()) {
      PendingChange change = (PendingChange) row.getData();
      String words = change.words().stream().map(line -> line + "\n").collect(Collectors.joining());
      details.setText(
          words + (words.isEmpty() ? "" : "\n") + "Files: " + String.join(", ", change.files()));
    }
  }

  /** The proposal follows the ticks until the user has changed it. */
  private void propose() {
    if (text(message).equals(proposed)) {
      proposed = pending.prepared().orElseGet(() -> PendingChange.message(ticked()));
      message.setText(proposed);
    }
    check();
  }

  private void check() {
    Optional<String> conflict =
        ticked().stream()
            .filter(change -> change.state() == PendingChange.State.CONFLICT)
            .findFirst()
            .map(change -> Ui.literal(change.name() + " still has conflicts. Resolve them first."));
    boolean noAuthor = name != null && (text(name).isEmpty() || text(email).isEmpty());
    setErrorMessage(conflict.orElse(null));
    Button ok = getButton(OK);
    ok.setEnabled(
        conflict.isEmpty()
            && !noAuthor
            && !text(message).isEmpty()
            && (!ticked().isEmpty() || pending.prepared().isPresent()));
  }

  private List<PendingChange> ticked() {
    return Stream.of(table.getItems())
        .filter(row -> row.getChecked() || pending.prepared().isPresent())
        .map(row -> (PendingChange) row.getData())
        .toList();
  }

  private static String text(Text field) {
    return field == null ? "" : field.getText().replace("\r\n", "\n").strip();
  }

  @Override
  protected void okPressed() {
    if (commit.test(new Request(ticked(), text(message), text(name), text(email)))) {
      super.okPressed();
    }
  }
}
