package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;

/** Signing and the position, on the command line. */
class DecisionCommandsTest {
  @TempDir Path folder;

  @Test
  void signsInTranchesAndShowsWhatIsOpen() throws IOException {
    Path file = folder.resolve("a.procura");
    Run.of("import", Run.ROOT.resolve("tests/tenders/mixed-roof"), file).exits(ExitCode.OK);
    Run.of("sign", file).refuses("no plan yet");
    double objective = Run.of("solve", file, "--json").json().get("objective").getAsDouble();
    String unsigned = Files.readString(file);
    Run.of("sign", file, "Wind", "Fixed").refuses("takes nothing from \"Fixed\"");
    Run.of("sign", file, "Nope").refuses("no offer called \"Nope\"");
    Run.of("sign", file, "--dry-run").exits(ExitCode.OK);
    assertEquals(unsigned, Files.readString(file));

    Run.of("sign", file, "Base Q1", "--date", "2026-11-30").exits(ExitCode.OK);
    assertTrue(Files.readString(file).contains("signedOn=\"2026-11-30\""));
    Run.of("sign", file, "Base Q1 (deal 1)").refuses("a deal already");
    Run position = Run.of("position", file, "--json").exits(ExitCode.OK);
    assertFalse(position.err().contains("solved first"), position.err());
    JsonObject total = position.json().getAsJsonObject("total");
    assertEquals(0.5 * 2159, total.get("deals").getAsDouble(), 1e-6);
    assertEquals(107.2, total.get("dealPrice").getAsDouble(), 1e-9);
    assertEquals(1415.2, total.get("plan").getAsDouble(), 0.05);
    assertEquals(6, position.json().getAsJsonArray("cells").size());

    assertTrue(Run.of("sign", file).exits(ExitCode.OK).out().contains("Signed 2 deals"));
    assertTrue(Run.of("sign", file).exits(ExitCode.OK).out().contains("no offer left"));
    assertEquals(
        objective, Run.of("solve", file, "--json").json().get("objective").getAsDouble(), 0.01);
  }

  @Test
  void signsAPlanOfOtherSettingsWithAWarningThatNamesThem() throws IOException {
    Path file = Run.imported("tiny", folder);
    Run.of("solve", file, "--model", "deterministic").exits(ExitCode.OK);
    String named = "the model \"Mean year only\" where the case has \"Cover in advance\"";
    for (String command : List.of("position", "stress", "report")) {
      assertTrue(Run.of(command, file).exits(ExitCode.OK).err().contains(named), command);
    }
    assertTrue(Files.readString(folder.resolve("tiny-report.html")).contains(named));
    Run signed = Run.of("sign", file).exits(ExitCode.OK);
    assertTrue(signed.err().contains(named), signed.err());
    assertTrue(signed.err().contains("of the scenarios, and the case asks for 70%"), signed.err());
    assertTrue(Files.readString(file).contains("signedOn="));
  }

  @Test
  void refusesAPlanThatBreaksTheLimitsAsTheyNowStand() throws IOException {
    Path file = Run.imported("tiny", folder);
    Run.of("solve", file).exits(ExitCode.OK);
    String strict = Files.readString(file).replace("maxContracts=\"2\"", "maxContracts=\"0\"");
    Files.writeString(file, strict);
    Run.of("sign", file).refuses("but the limit is 0");
    Run.of("sign", file, "--dry-run").refuses("breaks the case's limits");
    assertEquals(strict, Files.readString(file));
  }

  @Test
  void refusesAPlanThatIsOutOfDate() throws IOException {
    Path file = Run.imported("tiny", folder);
    Run.of("solve", file).exits(ExitCode.OK);
    Files.writeString(file, Files.readString(file).replaceFirst("fixedCost=\"", "fixedCost=\"1"));
    Run.of("sign", file).refuses("has changed");
    assertTrue(
        Run.of("position", file, "--deals-only")
            .exits(ExitCode.OK)
            .out()
            .contains("Nothing is signed yet."));
  }
}
