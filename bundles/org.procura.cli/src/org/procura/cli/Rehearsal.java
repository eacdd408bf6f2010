package org.procura.cli;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.procura.cli.terminal.Interruption;
import org.procura.cli.terminal.WindowsConsole;

/**
 * Runs the usual commands on copies of two samples. The launcher has Java save the classes that
 * this loads, so that later commands start sooner.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    // These only load what every command does.
    HeadStart.take();
    Interruption.allow();
    WindowsConsole.orUtf8(FileDescriptor.out);
    Interruption.exit(run(Path.of(args[0])));
  }

  /** Returns the highest exit code. */
  static int run(Path folder) throws IOException {
    String starter = copy(folder, "starter", "demand", "prices");
    String tender = copy(folder, "tender", "demand", "prices", "shapes");
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Stream.of(
            List.of("solve", starter),
            List.of("solve", starter, "--json"),
            List.of("compare", tender, "--gap=0.05"))
        .mapToInt(words -> Main.run(words.toArray(String[]::new), nowhere, nowhere))
        .max()
        .orElseThrow();
  }

  private static String copy(Path folder, String sample, String... tables) throws IOException {
    String file = sample + ".procura";
    for (String name :
        Stream.concat(
                Stream.of(file), Stream.of(tables).map(table -> sample + "-" + table + ".csv"))
            .toList()) {
      try (InputStream content = Rehearsal.class.getResourceAsStream("/" + sample + "/" + name)) {
        Files.copy(Objects.requireNonNull(content, name), folder.resolve(name));
      }
    }
    return folder.resolve(file).toString();
  }
}
