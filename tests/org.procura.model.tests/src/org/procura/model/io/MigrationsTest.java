package org.procura.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.procura.model.Cases;

/** The mechanism that brings older files up to date. */
class MigrationsTest {
  @Test
  void thereIsAStepToEachFormatAfterTheFirst() {
    assertEquals(Cases.FORMAT_VERSION, Migrations.ALL.latest());
  }

  @Test
  void aFileGoesThroughTheStepsAfterItsOwnVersionInOrder() throws IOException {
    Migrations steps =
        new Migrations(
            List.of(
                root -> root.setAttribute("trail", root.getAttribute("trail") + "a"),
                root -> root.setAttribute("trail", root.getAttribute("trail") + "b")));
    byte[] file = "<case name='é&#10;'/>".getBytes(StandardCharsets.UTF_8);

    assertTrue(
        new String(steps.upgrade(file, 1), StandardCharsets.UTF_8)
            .endsWith("<case formatVersion=\"3\" name=\"é&#10;\" trail=\"ab\"/>"));
    assertTrue(
        new String(steps.upgrade(file, 2), StandardCharsets.UTF_8).endsWith("trail=\"b\"/>"));
    assertSame(file, steps.upgrade(file, 3));
  }
}
