package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.procura.base.Refusal;
import org.procura.cli.terminal.ExitCode;

class FailuresTest {
  @Test
  void onlyARefusalIsBlamedOnTheInput() {
    StringWriter refused = new StringWriter();
    StringWriter failed = new StringWriter();

    assertEquals(
        ExitCode.BAD_INPUT, Main.report(new Refusal("No such zone"), new PrintWriter(refused)));
    assertEquals(
        ExitCode.FAILED,
        Main.report(new IllegalArgumentException("bound -1"), new PrintWriter(failed)));
    assertEquals("procura: No such zone", refused.toString().strip());
    assertTrue(
        failed.toString().contains("a fault of Procura, not of your input"), failed.toString());
    assertTrue(failed.toString().contains("FailuresTest.java"), failed.toString());
  }
}
