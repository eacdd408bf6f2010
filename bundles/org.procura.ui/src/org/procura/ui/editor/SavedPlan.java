package org.procura.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.procura.model.ProcurementCase;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.solving.current.CaseSnapshot;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/**
 * The result of a case as it is saved. Solving or signing with unsaved edits replaces its file, so
 * it is put back if those edits are given up.
 */
final class SavedPlan {
  private final CaseSession session;
  private Result ofSavedCase;
  private Result ofEdits;

  SavedPlan(CaseSession session, BooleanSupplier edited) {
    this.session = session;
    session.listen(
        change -> {
          if (change == SessionChange.ANNOTATIONS && session.isSettled()) {
            session.results().current().ifPresent(own -> note(own.result(), edited.getAsBoolean()));
          }
        });
  }

  /** Call it when the case goes back to its saved version. It ends a running solve. */
  void restore(ProcurementCase saved) {
    session.solver().abandon();
    List<Result> own =
        Stream.concat(Stream.ofNullable(ofEdits), session.solver().lastSaved().stream())
            .filter(each -> each != ofSavedCase)
            .toList();
    Path file = ResultFiles.beside(session.file());
    if (ofSavedCase == null || own.isEmpty() || !Files.exists(file)) {
      return;
    }
    try {
      Result there = ResultFiles.load(file);
      CaseSnapshot snapshot = CaseSnapshot.of(saved);
      // A solve in a terminal may have written the file since, and that stands.
      if (own.stream()
              .anyMatch(
                  each ->
                      each.getFingerprint().equals(there.getFingerprint())
                          && each.getSeconds() == there.getSeconds())
          && !snapshot.with(there).isCurrent()
          && snapshot.with(ofSavedCase).isCurrent()) {
        ResultFiles.save(ofSavedCase, file);
      }
    } catch (IOException e) {
      Ui.log(e);
    }
  }

  private void note(Result current, boolean edited) {
    if (!edited) {
      ofSavedCase = current;
    } else if (current != ofSavedCase) {
      ofEdits = current;
    }
  }
}
