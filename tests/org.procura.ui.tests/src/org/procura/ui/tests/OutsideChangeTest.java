package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.io.CaseFiles;
import org.procura.ui.session.CaseSession;

/** Changes from outside, in the case editor. */
class OutsideChangeTest extends OutsideChangeKit {
  @RegisterExtension final Bench bench = new Bench();

  @Override
  protected Desk desk() {
    return bench;
  }

  @Test
  void revertDropsTheEditsForGood() {
    CaseSession session = bench.session();
    session.edit("Rename", () -> session.root().setName("Dropped"));
    Widgets.withDialog(
        () -> bench.press(IWorkbenchCommandConstants.FILE_REVERT),
        "Revert",
        dialog -> Widgets.press(dialog, "OK"));
    assertEquals("Clinic", session.root().getName());
    assertFalse(bench.isDirty() || session.commands().canUndo());
  }

  @Test
  void aFileThatVanishesUnderEditsComesBackWithASave() throws IOException {
    CaseSession session = bench.session();
    session.edit("Rename", () -> session.root().setName("Kept"));
    Files.delete(session.file());
    Widgets.waitUntil("it is missed", () -> session.solver().failure().contains("no such file"));
    bench.save();
    assertEquals("Kept", CaseFiles.load(session.file()).getName());
    assertFalse(bench.isDirty());
  }
}
