package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.base.Values;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Hours;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.kind.SourceKinds;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.sheets.Ambiguity;
import org.procura.tables.cases.CaseExport;
import org.procura.tables.cases.CaseImport;

/** The tables of offers, shapes and hours, and the currency of a case. */
class TenderTablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"mixed, out", "mixed-roof, out.xlsx", "full-supply, out"})
  void anExportImportsToTheSameCase(String name, String target) throws IOException {
    ProcurementCase root = Tenders.read(name);
    CaseExport.prepare(root, folder.resolve(target)).write();
    assertTrue(EcoreUtil.equals(root, read(folder.resolve(target), null).root()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      forwards|0.5,3,0.5|0.6,0.9,0.5|forwards.csv, line 2|no whole number of lots of 0.5 MW lies between 0.6 and 0.9 MW
      forwards|2027-01,2027-03|2027-03,2027-01|forwards.csv, line 2|the last period (2027-01) comes before the first
      forwards|2027-01,2027-03|2027-01,2027-13|forwards.csv, line 2|"2027-13" in last_period is unknown
      forwards|,peak,|,peak+night,|forwards.csv, line 3|"night" in blocks is unknown; the case has off-peak, peak
      forwards|financial|paper|forwards.csv, line 4|must be physical or financial
      forwards|Base Q1|Fixed|supplies.csv, line 2|another offer has it too
      supplies|117.2,5482|117.2,|supplies.csv, line 2|a tolerance needs a stated volume
      supplies|115.2,5482,0.05|115.2,,|supplies.csv, line 3|a take-or-pay needs a stated volume
      supplies|63,153|163,153|supplies.csv, line 5|the floor (163 €/MWh) is above the cap (153 €/MWh)
      supplies|0.2,0.6|0,0.6|supplies.csv, line 3|needs a minimum above 0
      supplies|0.2,0.6|0.2,1.6|supplies.csv, line 3|above 0 and at most 1, not 1.6
      supply-prices|2027-01|2027-04|supply-prices.csv, line 2|no cell "2027-04 peak"
      supply-prices|Fixed|Flat|supply-prices.csv, line 2|"Flat" is missing from
      ppas|,solar,|,hydro,|ppas.csv, line 2|the plant "hydro" is unknown: the shapes have solar, wind
      on-site|solar|tide|on-site.csv, line 2|the plant "tide" is unknown
      contracts|500,1305|1500,1305|contracts.csv, line 2|is above the most in all
      scenarios|,2024|,1999|scenarios.csv, line 2|the shape "1999" is unknown
      scenarios|,2024|,|scenarios.csv, line 2|for all scenarios, or for none
      scenarios|,2024|,2023|scenarios.csv, line 3|here but "2023" in line 2
      shapes|(2023,2027-01,peak.*\\n)+|''|shapes.csv|the shape "2023" lacks the cell 2027-01 peak
      shapes|73.3,135|73.3,-9999|shapes.csv|does not sum to more than 0 in 2027-01 off-peak
      shapes|0.23,0.56|23,0.56|shapes.csv, line 2|must be from 0 to 1, not 23
      shapes|56.9,126|,126|shapes.csv, line 3|blank in only some steps
      hours|492|0|hours.csv, line 2|must be above 0
      settings|fee,5|fee,-5|settings.csv, line 6|the market fee (-5) is negative
      settings|two-stage|three-stage|settings.csv, line 2|must be chance, two-stage or deterministic
      settings|alpha,0.9|min_hedge,1.2|settings.csv, line 3|the least hedge (1.2) is above the most hedge (1.1)
      settings|alpha,0.9|currency,doubloons|settings.csv, line 3|is no ISO code
      settings|alpha,0.9|calendar,italy|settings.csv, line 3|has the blocks F1, F2, F3
      settings|0.8|high|settings.csv, line 4|"high" is not a number
      groups|exactly-one|two|groups.csv, line 2|must be at-most-one or exactly-one
      """)
  void refusesWithFileLineAndCause(String table, String from, String to, String place, String cause)
      throws IOException {
    Path tables = Tenders.copy("mixed-roof", folder);
    Tenders.edit(tables, table, from, to);

    String message = assertThrows(InputException.class, () -> read(tables, null)).getMessage();

    assertTrue(
        message.lines().anyMatch(line -> line.contains(place) && line.contains(cause)), message);
  }

  @Test
  void shapesAreDealtInNaturalOrderAndTheCaseKeepsThat() throws IOException {
    Path tables = Tenders.copy("mixed-roof", folder);
    Path scenarios = tables.resolve("scenarios.csv");
    Files.writeString(scenarios, Files.readString(scenarios).replaceAll("(?m),[^,]*$", ""));
    ProcurementCase root = read(tables, null).root();
    List<String> shapes = root.getShapes().getTable().names();
    CaseFiles.save(root, folder.resolve("a.procura"));

    ScenarioTable table =
        CaseFiles.load(folder.resolve("a.procura")).getScenarioSets().get(0).getTable();

    assertEquals("s10", table.names().get(9));
    assertEquals(
        IntStream.range(0, table.size())
            .mapToObj(index -> shapes.get(index % shapes.size()))
            .toList(),
        table.shapes());
  }

  @Test
  void aShippedCalendarStandsForTheHoursAndComesBackInAnExport() throws IOException {
    Path tables = Tenders.copy("mixed", folder);
    Optional<Values> hours = Hours.of(read(tables, null).root().getHorizon());
    Files.delete(tables.resolve("hours.csv"));
    assertTrue(
        assertThrows(InputException.class, () -> read(tables, null))
            .getMessage()
            .contains("it needs the hours of each cell"));
    Tenders.edit(tables, "settings", "\\z", "calendar,base-peak\n");

    ProcurementCase root = read(tables, null).root();
    CaseExport.prepare(root, folder.resolve("out")).write();

    assertEquals(hours, Hours.of(root.getHorizon()));
    assertTrue(EcoreUtil.equals(root, read(folder.resolve("out"), null).root()));
  }

  @Test
  void aNewCaseTakesTheCurrencyOfItsTablesAndRefusesAnotherWithoutARate() throws IOException {
    Path tables = Tenders.copy("full-supply", folder);
    Tenders.edit(tables, "supplies", "Fixed,100", "Fixed,£44\nPlain,50");
    CaseImport pounds = read(tables, null);
    assertEquals("GBP", pounds.root().getCurrency());
    assertTrue(pounds.notes().toString().contains("GBP"), pounds.notes().toString());

    Tenders.edit(tables, "settings", "\\z", "currency,chf\n");
    assertTrue(
        assertThrows(Ambiguity.class, () -> read(tables, null))
            .getMessage()
            .contains("supplies.csv, line 2: the prices are in GBP, but the case is in CHF"));
    ProcurementCase francs = read(tables, 1.1).root();
    assertEquals(
        List.of("48.40 CHF/MWh on all demand", "50.00 CHF/MWh on all demand"),
        francs.getSources().stream().map(SourceKinds::caption).toList());

    Tenders.edit(tables, "supplies", "Plain,50", "Plain,USD 46");
    assertTrue(
        assertThrows(InputException.class, () -> read(tables, 1.1))
            .getMessage()
            .contains("One rate converts only one of them"));
  }

  @Test
  void tablesThatSayEurosMakeTheSameCaseAsThoseThatSayNothing() throws IOException {
    Path tables = Tenders.copy("full-supply", folder);
    String plain = Fingerprint.of(read(tables, null).root());
    Tenders.edit(tables, "supplies", ",100", ",€100");
    assertNull(read(tables, null).root().getCurrency());
    Tenders.edit(tables, "settings", "\\z", "currency,EUR\n");
    assertEquals(plain, Fingerprint.of(read(tables, null).root()));
  }

  @Test
  void aGroupThatIsSpelledTwoWaysGetsAWarning() throws IOException {
    Path tables = Tenders.copy("mixed-roof", folder);
    assertEquals(List.of(), CaseValidator.validate(read(tables, null).root()));
    Tenders.edit(tables, "supplies", "0.05,,Supplier", "0.05,,SUPPLIER.");

    List<Finding> findings = CaseValidator.validate(read(tables, null).root());

    assertEquals(1, findings.size());
    assertTrue(findings.get(0).message().contains("\"SUPPLIER.\" is not the group \"Supplier\""));
  }

  private static CaseImport read(Path tables, Double rate) throws InputException {
    return CaseImport.read(tables, CaseImport.Options.UNSTATED.with(true, rate));
  }
}
