package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.procura.cli.terminal.ExitCode;
import org.procura.worker.JavaCommand;

/** One command, run in this process. */
record Run(int code, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("procura.root"));

  static Run of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            Arrays.stream(words).map(Object::toString).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Run(code, out.toString(), err.toString());
  }

  /** Imports a reference case into a folder. */
  static Path imported(String name, Path folder) {
    Path file = folder.resolve(name + ".procura");
    of("import", ROOT.resolve("tests/cases").resolve(name), file).exits(ExitCode.OK);
    return file;
  }

  /** The command line that runs a command in a process of its own. */
  static List<String> process(Object... words) throws IOException {
    return processOf(Main.class, words);
  }

  /** The same, with a main class of the tests in place of the product's. */
  static List<String> processOf(Class<?> main, Object... words) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                JavaCommand.classpath(Main.class),
                main.getName()));
    Arrays.stream(words).map(Object::toString).forEach(command::add);
    return command;
  }

  Run exits(int expected) {
    assertEquals(expected, code, err);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    return this;
  }

  /** Asserts that the input was refused for this cause, with nothing on standard output. */
  void refuses(String cause) {
    exits(ExitCode.BAD_INPUT);
    assertTrue(err.contains(cause), err);
    assertEquals("", out);
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
