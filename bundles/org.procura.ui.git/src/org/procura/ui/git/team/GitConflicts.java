package org.procura.ui.git.team;

import java.util.List;
import org.procura.base.text.Figures;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.Side;
import org.procura.git.repository.ConflictResolution;
import org.procura.ui.editor.ConflictsDialog;

/** The conflicts that Git has left in a repository, as the dialog lists them. */
record GitConflicts(ConflictResolution resolution) implements ConflictsDialog.Conflicts {
  @Override
  public List<ConflictsDialog.Row> rows() {
    return resolution.items().stream()
        .map(item -> new ConflictsDialog.Row(withFile(item), resolution.choice(item)))
        .toList();
  }

  @Override
  public void choose(List<Integer> rows, Side side) {
    resolution.choose(rows.stream().map(resolution.items()::get).toList(), side);
  }

  @Override
  public String advice(int open) {
    return open == 0
        ? "Nothing is left to choose. OK writes the merged files and marks them as resolved in Git."
        : "All other changes are merged already. Choose a side for "
            + Figures.count(open, "conflict")
            + ". "
            + resolution.state().sides();
  }

  private static Conflict withFile(ConflictResolution.Item item) {
    Conflict conflict = item.conflict();
    return new Conflict(item.file() + ": " + conflict.place(), conflict.ours(), conflict.theirs());
  }
}
