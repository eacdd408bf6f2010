package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.worker.JavaCommand;

/** The shell launchers under a stand-in for Git Bash, whose java only prints its arguments. */
class LauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void standIn() throws IOException {
    program("uname", "echo MINGW64_NT-10.0-22631");
    program("cygpath", "echo \"$2\" | sed 's|/[^/]*$|/C-drive|'");
    program("java", "printf '%s\\n' \"$@\"");
    Path plugins = Files.createDirectories(folder.resolve("C-drive/plugins"));
    for (String jar : List.of("a.jar", "b.jar", "org.eclipse.equinox.launcher_1.jar")) {
      Files.createFile(plugins.resolve(jar));
    }
  }

  private void program(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }

  private List<String> sh(String script) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script)
            .directory(Run.ROOT.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("JAVA_HOME|.*DISPLAY|PROCURA_.*"));
    builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    builder.environment().put("PROCURA_HOME", folder + "/unix");
    builder.environment().put("HOME", folder.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output.lines().toList();
  }

  @Test
  void aCheckoutTakesTheWindowsProduct() throws Exception {
    assertEquals(List.of("win32/win32/x86_64"), sh(". releng/scripts/common.sh; this_platform"));
  }

  @Test
  void theCommandLineGetsAWindowsClassPath() throws Exception {
    List<String> words = sh("releng/product/files/procura --version");
    Path plugins = folder.resolve("C-drive/plugins");
    assertEquals(plugins + "/a.jar;" + plugins + "/b.jar", words.get(words.indexOf("-cp") + 1));
  }

  /** Without this option, Java 24 and later warn of native access on every solve. */
  @Test
  void everyJavaIsAllowedNativeAccess() throws Exception {
    String option = "--enable-native-access=ALL-UNNAMED";
    assertTrue(sh("releng/product/files/procura --version").contains(option));
    assertTrue(sh("releng/product/files/procura").contains(option));
    assertTrue(JavaCommand.of(Main.class, folder).contains(option));
  }

  @Test
  void commandsAndWorkersCompileAlike() throws Exception {
    assertTrue(sh("releng/product/files/procura --version").containsAll(JavaCommand.LATE_COMPILER));
    assertTrue(
        Files.readString(Run.ROOT.resolve("releng/product/files/procura.cmd"))
            .contains(String.join(" ", JavaCommand.LATE_COMPILER)));
  }

  @Test
  void theWorkbenchDoesWithoutTheOptimisingCompilerUnlessItIsAskedFor() throws Exception {
    String quick = "-XX:TieredStopAtLevel=1";
    String full = "-XX:TieredStopAtLevel=4";
    List<String> words = sh("PROCURA_JAVA_OPTIONS=" + full + " releng/product/files/procura");
    assertEquals(
        List.of(quick, full), words.stream().filter(List.of(quick, full)::contains).toList());
    assertFalse(sh("releng/product/files/procura --version").contains(quick));
    assertTrue(
        Files.readString(Run.ROOT.resolve("releng/product/files/procura.cmd")).contains(quick));
  }

  @Test
  void savedClassesAreTakenOnlyForTheBuildThatTheyAreOf() throws Exception {
    program("uname", "echo Linux");
    Path jar =
        Files.createDirectories(folder.resolve("unix/plugins")).resolve("org.procura.cli_1.jar");
    Files.writeString(jar, "one");
    // This Java saves nothing, like one that fails.

    String start = "XDG_CACHE_HOME= releng/product/files/procura ";
    assertFalse(takesSavedClasses(sh(start + "solve")));
    Path saved;
    try (Stream<Path> tried = Files.list(folder.resolve(".cache/procura/classes"))) {
      saved = tried.findFirst().orElseThrow();
    }
    assertFalse(takesSavedClasses(sh(start + "solve")));

    Path file = Files.writeString(saved.resolve("classes.jsa"), "whole");
    sh("cd '" + saved + "' && wc -c <classes.jsa >size");
    Files.writeString(file, "cut");
    assertFalse(takesSavedClasses(sh(start + "validate")));
    Files.writeString(file, "whole");
    assertTrue(takesSavedClasses(sh(start + "validate")));
    assertFalse(takesSavedClasses(sh("PROCURA_SAVE_CLASSES=no " + start + "validate")));
    Files.move(jar, jar.resolveSibling("org.procura.cli_2.jar"));
    assertFalse(takesSavedClasses(sh(start + "validate")));
  }

  @Test
  void aRehearsalThatIsEndedFromOutsideLeavesNoMark() throws Exception {
    program("uname", "echo Linux");
    program("java", "case $* in *Rehearsal*) kill $PPID; touch \"$HOME/ended\" ;; esac");
    // The rehearsal inherits a third copy of the output, so its end is waited for.
    sh("XDG_CACHE_HOME= releng/product/files/procura solve 3>&1 | cat");
    assertTrue(Files.exists(folder.resolve("ended")));
    try (Stream<Path> marks = Files.list(folder.resolve(".cache/procura/classes"))) {
      assertEquals(List.of(), marks.toList());
    }
  }

  private static boolean takesSavedClasses(List<String> words) {
    assertTrue(words.contains(Main.class.getName()), words::toString);
    return words.stream().anyMatch(word -> word.startsWith("-XX:SharedArchiveFile="));
  }

  @Test
  void theWorkbenchNeedsNoXDisplay() throws Exception {
    List<String> words = sh("releng/product/files/procura");
    assertEquals(folder + "/C-drive", words.get(words.indexOf("-data") + 1));
  }
}
