package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.waitUntil;
import static org.procura.ui.tests.Widgets.withDialog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.base.files.Folders;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.RecoveryCopy;
import org.procura.ui.session.CaseSession;

/** The copy of unsaved edits that the case editor keeps against a crash. */
class RecoveryTest {
  @RegisterExtension final Bench bench = new Bench();
  private CaseSession session;

  @BeforeEach
  void editUntilTheCopyIsListed() throws Exception {
    session = bench.open(Bench.reference("tiny"));
    session.edit("Rename", () -> Bench.contracts(session.root()).get(0).setName("Nearly lost"));
    waitUntil("the edits are kept", () -> waiting().contains(session.file()));
  }

  @Test
  void unsavedEditsSurviveACrash() throws Exception {
    crashAndAnswer("Recover");

    waitUntil("the edits are back", () -> Diagram.of(bench).text().contains("Nearly lost"));
    assertTrue(bench.editor().isDirty());
    bench.editor().doSave(null);
    assertEquals(List.of(), waiting());
    assertEquals(
        "Nearly lost", Bench.contracts(CaseFiles.loadValid(session.file())).get(0).getName());
  }

  @Test
  void recoveredEditsAreMergedWithWhatTheFileHasGainedSince() throws Exception {
    ProcurementCase theirs = CaseFiles.load(session.file());
    Bench.contracts(theirs).get(1).setName("Theirs");
    CaseFiles.save(theirs, session.file());
    crashAndAnswer("Recover");
    waitUntil("the edits are merged", () -> !bench.session().notice().isEmpty());
    bench.editor().doSave(null);
    assertEquals(
        List.of("Nearly lost", "Theirs", "Offer C"),
        Bench.contracts(CaseFiles.load(session.file())).stream().map(Contract::getName).toList());
  }

  @Test
  void discardedEditsAreNotOfferedAgain() throws Exception {
    crashAndAnswer("Discard");

    waitUntil("the copy is gone", () -> waiting().isEmpty());
    assertFalse(bench.editor().isDirty());
    assertEquals("Offer A", Bench.contracts(bench.session().root()).get(0).getName());
  }

  @Test
  void undoRemovesTheCopy() {
    session.commands().undo();
    assertEquals(List.of(), waiting());
  }

  @Test
  void aHalfRemovedOrDamagedCopyHidesNoOther() throws IOException {
    Path half = Files.createDirectory(store().resolve("half"));
    try {
      Files.createFile(half.resolve("case.procura"));
      assertEquals(List.of(session.file()), waiting());
      for (byte[] damage : new byte[][] {{}, {0}, {(byte) 0xff}}) {
        Files.write(half.resolve("origin.txt"), damage);
        assertEquals(List.of(session.file()), waiting());
      }
    } finally {
      Folders.delete(half);
    }
  }

  /** A crash is a close that has no time to clean up. */
  private void crashAndAnswer(String button) throws IOException {
    Path kept = Files.move(store(), store().resolveSibling("kept"));
    Ui.page().closeAllEditors(false);
    Files.move(kept, store());
    withDialog(
        () -> WorkspaceFiles.open(waiting().get(0)),
        "Recover Edits",
        dialog -> press(dialog, button));
  }

  private static Path store() {
    return Platform.getStateLocation(Platform.getBundle(Ui.PLUGIN_ID)).toPath().resolve("recovery");
  }

  private static List<Path> waiting() {
    try {
      return RecoveryCopy.waiting();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
