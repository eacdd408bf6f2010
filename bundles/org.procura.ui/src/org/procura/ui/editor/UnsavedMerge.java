package org.procura.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.window.Window;
import org.procura.base.text.Figures;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.Side;
import org.procura.ui.Ui;

/**
 * Merges an editor's unsaved edits, which are ours, with what another program has written to its
 * file. The user is asked about conflicts alone.
 *
 * @param <T> what the file holds
 */
public final class UnsavedMerge<T> implements ConflictsDialog.Conflicts {
  private static final String TITLE = "File Changed";

  /** A merged version, and the conflicts that had to be settled for it. */
  public record Outcome<T>(T merged, List<Conflict> conflicts) {}

  /** A three-way merge that leaves its versions as they are. It runs off the UI thread. */
  public interface Merge<T> {
    Outcome<T> with(Function<Conflict, Side> choices);
  }

  private final Path file;
  private final Merge<T> merge;
  private final Map<Conflict, Side> choices = new HashMap<>();
  private Outcome<T> outcome;

  private UnsavedMerge(Path file, Merge<T> merge) {
    this.file = file;
    this.merge = merge;
  }

  /** The merged version; none if the user leaves the conflicts for later. */
  public static <T> Optional<T> settle(Path file, Merge<T> merge) {
    UnsavedMerge<T> open = new UnsavedMerge<>(file, merge);
    return Ui.waitFor(TITLE, open::run)
        .filter(
            first ->
                first.conflicts().isEmpty()
                    || new ConflictsDialog(TITLE, "Mine", "Theirs", open).open() == Window.OK)
        .map(any -> open.outcome.merged());
  }

  /** What an editor says while conflicts are left for later. */
  static String postponed(Path file) {
    return file.getFileName()
        + " has changed on disk, in conflict with your unsaved edits. Saving asks again.";
  }

  @Override
  public List<ConflictsDialog.Row> rows() {
    return outcome.conflicts().stream()
        .map(each -> new ConflictsDialog.Row(each, Optional.ofNullable(choices.get(each))))
        .toList();
  }

  @Override
  public void choose(List<Integer> rows, Side side) {
    rows.forEach(row -> choices.put(outcome.conflicts().get(row), side));
    run();
  }

  @Override
  public String advice(int open) {
    return open == 0
        ? "Nothing is left to choose. OK puts the merged version into the editor, and saves nothing."
        : "Another program has changed "
            + file.getFileName()
            + ". All else merges with your unsaved edits. Choose a side for "
            + Figures.count(open, "conflict")
            + ", or cancel to decide when you save.";
  }

  private Outcome<T> run() {
    outcome = merge.with(conflict -> choices.getOrDefault(conflict, Side.OURS));
    return outcome;
  }
}
