package org.procura.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.solver.backend.Backend;
import org.procura.solver.jscipopt.JscipoptLibrary;
import org.procura.solver.library.NativeFiles;

class InstallationTest {
  private static final String LIBRARY = System.mapLibraryName("jscip");
  private static final String FOLDER = "natives-for-tests";

  @TempDir Path folder;

  @Test
  void aFolderWithoutJscipoptSaysWhatItShouldHold() {
    assertTrue(refusal().matches("There is no scip.jar in .*INSTALL.md.*"), refusal());
  }

  @Test
  void aJarThatIsNotJscipoptIsNamed() throws IOException {
    Files.writeString(folder.resolve("scip.jar"), "not a jar");
    Files.writeString(folder.resolve(LIBRARY), "not a library");

    assertTrue(refusal().contains("Build both afresh"), refusal());
  }

  @Test
  void aNativeLibraryThatIsNotJscipoptsIsNamed() throws IOException {
    String installed = System.getenv("PROCURA_JSCIPOPT");
    assumeTrue(installed != null, "PROCURA_JSCIPOPT names no installation");
    Files.copy(JscipoptLibrary.Location.in(Path.of(installed)).jar(), folder.resolve("scip.jar"));
    NativeFiles files = NativeFiles.forThisMachine();
    String other = files.pick("libz.so.1", "libz.1.dylib", "zlib1.dll");
    Files.copy(files.unpack(List.of(other)).resolve(other), folder.resolve(LIBRARY));

    assertTrue(refusal().contains("do not belong together"), refusal());
    assertTrue(refusal().contains("do not belong together"), "a second try says the same");
  }

  @Test
  void aBackendNeedsAKnownNameAndItsFolder() {
    assertThrows(IllegalArgumentException.class, () -> new Backend("cplex", Optional.empty()));
    assertThrows(IllegalArgumentException.class, () -> new Backend("jscipopt", Optional.empty()));
  }

  @Test
  void manyAtOnceUnpackOneWholeCopy() throws IOException {
    NativeFiles files = new NativeFiles(FOLDER, List.of(folder));
    List<CompletableFuture<Path>> runs =
        IntStream.range(0, 8)
            .mapToObj(
                run ->
                    CompletableFuture.supplyAsync(
                        () -> files.unpack(List.of("library.txt")),
                        task -> new Thread(task).start()))
            .toList();
    Set<Path> places = runs.stream().map(CompletableFuture::join).collect(Collectors.toSet());

    assertEquals(1, places.size());
    Path place = places.iterator().next();
    assertTrue(place.startsWith(folder));
    try (Stream<Path> content = Files.list(place)) {
      assertEquals(List.of(place.resolve("library.txt")), content.toList());
    }
  }

  @Test
  void aCopyThatWasCutShortIsReplaced() throws IOException {
    NativeFiles files = new NativeFiles(FOLDER, List.of(folder));
    Path copy = files.unpack(List.of("library.txt")).resolve("library.txt");
    Files.writeString(copy, "A st");

    files.unpack(List.of("library.txt"));

    assertEquals("A stand-in for a library.", Files.readString(copy).strip());
  }

  @Test
  void anUnusableCacheFallsBackOnATemporaryFolder() throws IOException {
    Path blocked = Files.createFile(folder.resolve("a file"));

    Path place = new NativeFiles(FOLDER, List.of(blocked)).unpack(List.of("library.txt"));

    assertFalse(place.startsWith(folder));
    assertTrue(Files.isRegularFile(place.resolve("library.txt")));
  }

  @Test
  void aMachineWithoutASolverIsToldSo() {
    NativeFiles files = new NativeFiles("ortools-plan9-mips", List.of(folder));

    SolverException refusal = assertThrows(SolverException.class, () -> files.unpack(List.of("x")));

    assertTrue(refusal.getMessage().contains("no solver for this machine"));
  }

  private String refusal() {
    return assertThrows(SolverException.class, () -> Backend.jscipopt(folder).open()).getMessage();
  }
}
