package org.procura.model.io.xmi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.InputException;
import org.procura.model.Cases;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.MadeFor;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;

/** The mechanism that brings older files up to date. */
class MigrationsTest {
  @Test
  void thereIsAStepToEachFormatAfterTheFirst() {
    assertEquals(Cases.FORMAT_VERSION, Migrations.ALL.latest());
  }

  @Test
  void aTagGoesThroughTheStepsAfterItsOwnVersionInOrder() {
    Migrations steps =
        new Migrations(
            List.of(tag -> tag.named(tag.name() + "a"), tag -> tag.named(tag.name() + "b")));
    Migration.Tag root = new Migration.Tag("case", 1, "x", Map.of());

    assertEquals("xab", steps.upgrade(root, 1).name());
    assertEquals("xb", steps.upgrade(root, 2).name());
    assertEquals(Map.of("formatVersion", "3"), steps.upgrade(root, 1).attributes());
  }

  @Test
  void aCaseOfFormatTwoGainsTheTiesThatFormatThreeWrites() throws IOException {
    Path formats = Path.of(System.getProperty("procura.root"), "tests/formats");
    Offer deal =
        SourceKinds.offers(CaseFiles.load(formats.resolve("2/tender.procura"))).stream()
            .filter(Deals::isDeal)
            .findFirst()
            .orElseThrow();
    assertEquals("Wind", deal.getSignedFrom().getName());
    assertTrue(
        Files.readString(formats.resolve("3/tender.procura")).contains(deal.getSignedQuote()));

    ProcurementCase fitted = CaseFiles.load(formats.resolve("2/fitted.procura"));
    assertEquals(
        CaseFiles.load(formats.resolve("3/fitted.procura")).getHorizon().getMadeFor(),
        fitted.getHorizon().getMadeFor());
    assertEquals(Map.of(), MadeFor.misfits(fitted));
    fitted.getHorizon().getPeriods().get(0).setName("2031-Q3");
    assertEquals(MadeFor.parts(fitted), List.copyOf(MadeFor.misfits(fitted).keySet()));
  }

  @Test
  void aFaultInAFileOfFormatOneIsNamedAtItsOwnLine(@TempDir Path folder) throws IOException {
    Path first = Path.of(System.getProperty("procura.root"), "tests/formats/1");
    Files.copy(first.resolve("joint-scenarios.csv"), folder.resolve("joint-scenarios.csv"));
    String text =
        Files.readString(first.resolve("joint.procura"))
            .replace("fixedCost=\"700\"", "fixedCost=\"-700\"");
    Path file = Files.writeString(folder.resolve("joint.procura"), text);
    long line = text.substring(0, text.indexOf("-700")).lines().count();

    assertEquals(
        file + ", line " + line + ": Contract \"Offer B\": the fixed cost (-700) is negative",
        assertThrows(InputException.class, () -> CaseFiles.loadValid(file)).getMessage());
  }
}
