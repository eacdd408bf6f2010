package org.procura.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.procura.base.files.HeldFiles;

/** Stand-ins for the refusals of Windows, which cannot be had on other systems. */
class HeldFilesTest {
  private static final Path FILE = Path.of("plans", "clinic-demand.csv");
  private int attempts;

  private HeldFiles.Step<String> failing(int times, IOException failure) {
    return () -> {
      if (attempts++ < times) {
        throw failure;
      }
      return "done";
    };
  }

  @Test
  void outwaitsAVirusScanner() throws IOException {
    IOException sharing = new FileSystemException("a", "b", "Der Prozess kann nicht zugreifen");
    assertEquals("done", HeldFiles.retry(FILE, failing(3, sharing), true));
  }

  @Test
  void namesTheFileThatStaysHeld() {
    HeldFiles.Step<String> held = failing(99, new AccessDeniedException("draft"));
    assertEquals(
        "clinic-demand.csv seems to be open in another program, such as Excel or a virus scanner"
            + " (permission denied). Close it there",
        assertThrows(IOException.class, () -> HeldFiles.retry(FILE, held, true)).getMessage());
  }

  @Test
  void waitsForNothingElse() {
    HeldFiles.Step<String> gone = failing(99, new NoSuchFileException("draft"));
    assertThrows(NoSuchFileException.class, () -> HeldFiles.retry(FILE, gone, true));
    HeldFiles.Step<String> denied = failing(99, new AccessDeniedException("draft"));
    assertEquals(
        "clinic-demand.csv: permission denied",
        assertThrows(IOException.class, () -> HeldFiles.retry(FILE, denied, false)).getMessage());
    assertEquals(2, attempts);
  }
}
