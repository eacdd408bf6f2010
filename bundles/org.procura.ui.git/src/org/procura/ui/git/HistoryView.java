package org.procura.ui.git;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.procura.git.repository.CaseHistory;
import org.procura.git.repository.Repository;
import org.procura.git.repository.RepositoryState;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.CaseEdits;
import org.procura.model.io.CaseFiles;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.FileWatch;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.SessionView;

/** The commits of the case in front, beside the changes in one of them or since any revision. */
public final class HistoryView extends SessionView {
  public static final String ID = "org.procura.ui.git.history";

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  /** Below this width, the changes stand under the commits. */
  private static final int NARROW = 700;

  private Table commits;
  private Text revision;
  private StyledText changes;

  /** The revision that the editor is being compared with, or null while one commit is shown. */
  private String comparedWith;

  private String heading;
  private Ui.Work<List<String>> question;
  private final Refresher<List<String>> answers =
      new Refresher<>(
          "Comparing",
          () -> question,
          lines -> answer(lines.isEmpty() ? "No differences." : String.join("\n", lines)),
          this::answer);

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Action refresh = Ui.action("Read the History Again", "git", () -> compareWith("HEAD"));
    getViewSite().getActionBars().getToolBarManager().add(refresh);
  }

  /** Reads the history again, and shows how the case in the editor differs from a revision. */
  public void compareWith(String name) {
    session()
        .ifPresent(
            session -> {
              revision.setText(name);
              loadCommits(session);
              compare(session, name);
            });
  }

  @Override
  protected void createContent(Composite content, CaseSession session) {
    SashForm sash = new SashForm(content, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(sash);
    sash.addListener(
        SWT.Resize,
        event -> sash.setOrientation(sash.getSize().x < NARROW ? SWT.VERTICAL : SWT.HORIZONTAL));
    commits = new Table(sash, SWT.SINGLE | SWT.FULL_SELECTION);
    commits.setHeaderVisible(true);
    for (String title : List.of("When", "Author", "Commit")) {
      new TableColumn(commits, SWT.NONE).setText(title);
    }
    commits.addListener(
        SWT.Selection,
        event ->
            selected()
                .ifPresent(
                    commit -> {
                      comparedWith = null;
                      revision.setText(commit.id().substring(0, 10));
                      Path file = session.file();
                      ask(
                          "Changes in \"" + commit.subject() + "\"",
                          () -> new CaseHistory(file).changesIn(commit.id()));
                    }));
    Composite right = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .extendedMargins(6, 4, 2, 0)
        .spacing(6, 2)
        .applyTo(right);
    new Label(right, SWT.NONE).setText("Revision");
    revision = new Text(right, SWT.BORDER);
    revision.setToolTipText("A commit, a branch, a tag, or HEAD");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(60, SWT.DEFAULT)
        .applyTo(revision);
    Button compare = new Button(right, SWT.PUSH);
    compare.setText("Compare");
    compare.setToolTipText("Compare this version with the editor");
    compare.addListener(SWT.Selection, event -> compare(session, revision.getText().strip()));
    Button restore = new Button(right, SWT.PUSH);
    restore.setText("Restore");
    restore.setToolTipText("Put this version into the editor, as an edit that can be undone");
    restore.addListener(SWT.Selection, event -> restore(session, revision.getText().strip()));
    revision.addListener(
        SWT.DefaultSelection, event -> compare(session, revision.getText().strip()));
    changes = new StyledText(right, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    changes.setMargins(6, 4, 6, 4);
    Colours.paint(changes, Ink.TEXT, Ink.PAPER);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(60, 30).applyTo(changes);
    sash.setWeights(45, 55);
    compareWith("HEAD");
    followRepository(session);
    session.listen(
        content,
        change -> {
          if (change == SessionChange.MODEL && comparedWith != null && content.isVisible()) {
            compare(session, comparedWith);
          }
        });
  }

  /** A commit or a switch gives another history, whether it is made here or in a terminal. */
  private void followRepository(CaseSession session) {
    Table table = commits;
    Path file = session.file();
    Runnable reload =
        () -> {
          loadCommits(session);
          if (comparedWith != null) {
            compare(session, comparedWith);
          }
        };
    Ui.inBackground(
        "Finding the repository",
        () -> RepositoryState.of(Repository.of(file)).witnesses(),
        files -> {
          if (!table.isDisposed()) {
            FileWatch watch = new FileWatch(() -> files, reload);
            table.addDisposeListener(event -> watch.close());
          }
        },
        failure -> showFailure(table, failure));
  }

  private Optional<CaseHistory.Commit> selected() {
    return Arrays.stream(commits.getSelection())
        .map(item -> (CaseHistory.Commit) item.getData())
        .filter(Objects::nonNull)
        .findFirst();
  }

  private void loadCommits(CaseSession session) {
    Table table = commits;
    List<Path> files = CaseFiles.files(session.root(), session.file());
    Ui.inBackground(
        "Reading the history",
        () -> new CaseHistory(files.get(0)).commits(files),
        found -> fill(table, found),
        failure -> showFailure(table, failure));
  }

  /** An empty list would say that the case was never committed. */
  private static void showFailure(Table table, String failure) {
    fill(table, List.of());
    if (!table.isDisposed()) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(new String[] {"", "", "The history cannot be read. " + failure});
      item.setForeground(Colours.of(Ink.ERROR));
      table.getColumn(2).pack();
    }
  }

  private static void fill(Table table, List<CaseHistory.Commit> found) {
    // An unchanged list keeps its selection.
    if (!table.isDisposed()
        && !found.equals(Arrays.stream(table.getItems()).map(TableItem::getData).toList())) {
      table.removeAll();
      for (CaseHistory.Commit commit : found) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setData(commit);
        item.setText(new String[] {TIME.format(commit.time()), commit.author(), commit.subject()});
      }
      Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }
  }

  private void compare(CaseSession session, String name) {
    comparedWith = name;
    ProcurementCase now = EcoreUtil.copy(session.root());
    Path file = session.file();
    ask(
        "From " + name + " to the editor, unsaved edits included",
        () -> new CaseHistory(file).changesSince(name, now));
  }

  private void restore(CaseSession session, String name) {
    Path file = session.file();
    if (session.drafts().commit()) {
      Ui.waitFor("Cannot Restore", () -> new CaseHistory(file).at(name))
          .ifPresent(
              old -> {
                session.edit("Restore " + name, () -> CaseEdits.replace(session.root(), old));
                compare(session, "HEAD");
              });
    }
  }

  private void ask(String title, Ui.Work<List<String>> work) {
    heading = title;
    question = work;
    answers.refresh();
  }

  private void answer(String text) {
    if (!changes.isDisposed()) {
      changes.setText(heading + "\n" + text);
      changes.setStyleRange(new StyleRange(0, heading.length(), null, null, SWT.BOLD));
    }
  }
}
