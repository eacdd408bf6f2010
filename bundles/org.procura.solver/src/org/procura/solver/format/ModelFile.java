package org.procura.solver.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.procura.base.Refusal;
import org.procura.solver.program.Milp;

/** Writes a model in a format that other solvers read. */
public final class ModelFile {
  private static final int LONGEST_NOTE = 200;

  private ModelFile() {}

  /**
   * Refuses a file name that names no format.
   *
   * @throws Refusal unless it ends in .lp or .mps
   */
  public static void checkName(Path file) {
    if (!endsWith(file, ".lp") && !endsWith(file, ".mps")) {
      throw new Refusal("The model file " + file + " must end in .lp or .mps.");
    }
  }

  /** Writes the LP or the free MPS format, as the file's name says. */
  public static void write(Milp model, Path file) throws IOException {
    checkName(file);
    boolean lp = endsWith(file, ".lp");
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
      for (String note : model.notes()) {
        String plain = note.replaceAll("[^ -~]", "?");
        out.write(lp ? "\\ " : "* ");
        out.write(plain, 0, Math.min(plain.length(), LONGEST_NOTE));
        out.write('\n');
      }
      if (lp) {
        new LpFormat(model, out).write();
      } else {
        new MpsFormat(model, out).write();
      }
    }
  }

  private static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
