package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;

/** Small cases whose right answers are easy to miss. */
class FaultsTest {
  @TempDir Path folder;

  private Path imported(String name) {
    Path file = folder.resolve(name + ".procura");
    Run.of("import", Run.ROOT.resolve("tests/faults").resolve(name), file).exits(ExitCode.OK);
    return file;
  }

  @Test
  void theBoundCountsTheBranchesThatAreClosed() {
    Path file = imported("bound-at-lambda-0");

    JsonObject result = Run.of("solve", file, "--lambda", 0, "--json").exits(ExitCode.OK).json();
    assertEquals(37_373.73, result.get("objective").getAsDouble(), 0.01);
    assertEquals(37_373.73, result.get("bound").getAsDouble(), 0.01);
    Run.of("compare", file).exits(ExitCode.OK);
    Run.of("report", file).exits(ExitCode.OK);
  }

  @Test
  void anExcludedQuotePlaysNoPartInThePosition() throws IOException {
    Path file = imported("stale-quote-in-position");

    JsonObject position =
        Run.of("position", file, "--deals-only", "--json").exits(ExitCode.OK).json();
    assertEquals(
        120,
        position.getAsJsonArray("cells").get(0).getAsJsonObject().get("forwardPrice").getAsDouble(),
        1e-6);
    assertEquals(65_520, position.getAsJsonObject("total").get("dealValue").getAsDouble(), 0.01);

    Files.writeString(file, Files.readString(file).replace("commitment=\"excluded\"", ""));
    Run stale = Run.of("position", file, "--deals-only").exits(ExitCode.OK);
    assertTrue((stale.out() + stale.err()).contains("imply 29.00 €/MWh for 2027-04"), stale.out());
  }
}
