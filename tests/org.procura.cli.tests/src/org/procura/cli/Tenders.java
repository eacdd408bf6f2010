package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.tables.cases.CaseImport;

/** The reference tenders. */
public final class Tenders {
  static final Path FOLDER = Run.ROOT.resolve("tests/tenders");

  private Tenders() {}

  public static ProcurementCase read(String name) throws IOException {
    return CaseImport.read(FOLDER.resolve(name), CaseImport.Options.UNSTATED).root();
  }

  /** The rows of one of the files of expected figures. */
  static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(FOLDER.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  /** Copies the tables of a tender into a folder. */
  static Path copy(String name, Path folder) throws IOException {
    Path copy = Files.createDirectory(folder.resolve(name));
    try (Stream<Path> files = Files.list(FOLDER.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }

  /** Replaces the first match of a pattern in a table, which must have one. */
  static void edit(Path tables, String table, String from, String to) throws IOException {
    Path file = tables.resolve(table + ".csv");
    String before = Files.exists(file) ? Files.readString(file) : "";
    String after = before.replaceFirst(from, to);
    assertNotEquals(before, after, from);
    Files.writeString(file, after);
  }

  /**
   * The two-stage plan that signs one offer at a size, or none for a name that no offer has.
   * Nothing else runs.
   */
  public static Plan alone(Problem problem, String offer, double size) {
    return new Plan(
        problem.sources().stream()
            .map(source -> source.signing().isPresent() && source.name().equals(offer))
            .toList(),
        problem.sources().stream()
            .map(
                source ->
                    source.name().equals(offer)
                        ? Values.of(size)
                        : source.sizes().least().times(source.signing().isPresent() ? 0 : 1))
            .toList(),
        Optional.empty());
  }

  static double tolerance(double expected) {
    return Math.max(0.01, 1e-6 * Math.abs(expected));
  }
}
