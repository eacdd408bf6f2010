package org.procura.tables.offers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.fixtures.Workbooks;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.Supply;
import org.procura.model.validation.CaseValidator;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Sheet;
import org.procura.sheets.file.Spreadsheet;
import org.procura.tables.cases.CaseExport;
import org.procura.tables.cases.CaseImport;

class OfferWorkbookTest {
  @TempDir Path folder;
  private ProcurementCase root;
  private Path file;

  @BeforeEach
  void aTenderWithEveryKind() throws IOException {
    Path tables = folder.resolve("tables");
    CaseExport.prepare(
            CaseImport.read(Checks.ROOT.resolve("tests/cases/tiny"), CaseImport.Options.UNSTATED)
                .root(),
            tables)
        .write();
    String cells = "@2027-01,F1,#\n@2027-01,F2,#\n@2027-02,F1,#\n@2027-02,F2,#\n";
    Map<String, String> more =
        Map.of(
            "hours", "period,block,hours\n" + cells.replace("@", "").replace("#", "300"),
            "shapes", "shape,period,block,solar\n" + cells.replace("@", "a,").replace("#", "0.2"),
            "forwards",
                "offer,price,first_period,last_period,blocks,max_mw,lot_mw,settlement\nPeak,70,2027-01,2027-02,F1,2,0.5,financial\n",
            "supplies",
                "offer,price,index_weight,index,cap,volume,tolerance,group\nSpot plus,3,1,period,160,400,0.1,meter\n",
            "supply-prices", "offer,period,block,price\nSpot plus,2027-02,F2,2\n",
            "ppas", "offer,plant,price,max_mw,stop_below\nSun,solar,45,1,0\n");
    for (Map.Entry<String, String> table : more.entrySet()) {
      Files.writeString(tables.resolve(table.getKey() + ".csv"), table.getValue());
    }
    root = CaseImport.read(tables, CaseImport.Options.UNSTATED).root();
    file = folder.resolve("a.xlsx");
  }

  private OfferUpdate read(Path source) throws InputException {
    return new OfferUpdate(source, root, CaseImport.Options.UNSTATED);
  }

  private Path supplies(String text) throws IOException {
    return Files.writeString(folder.resolve("supplies.csv"), text);
  }

  @Test
  void everyOfferComesBackAsItLeft() throws IOException {
    Files.write(file, OfferWorkbook.of(root, true));
    assertEquals(List.of(), read(file).changes());
    List<Source> before = List.copyOf(EcoreUtil.copy(root).getSources());
    root.getSources().removeIf(Offer.class::isInstance);
    OfferUpdate update = read(file);
    assertEquals(before.stream().filter(Offer.class::isInstance).count(), update.changes().size());
    update.applyTo(root);
    assertEquals(List.of(), CaseValidator.errors(root));
    assertEquals(List.of(), read(file).changes());
    assertEquals(
        before.stream().map(Source::getName).toList(),
        root.getSources().stream().map(Source::getName).toList());
  }

  @Test
  void aLongNameGetsTheRoomThatItNeeds() throws IOException {
    String name = "=STADTWERKE MÜNCHEN VOLLVERSORGUNG";
    Cases.all(root, Supply.class).get(0).setName(name);
    root.getHorizon().getBlocks().get(1).setName("x".repeat(30));
    Files.write(file, OfferWorkbook.of(root, true));
    StringBuilder sheets = new StringBuilder();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        sheets.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    // Three lines, since capitals are wide.
    assertTrue(sheets.indexOf("<row r=\"4\" ht=\"48.0\"") >= 0);
    assertTrue(sheets.indexOf("min=\"2\" max=\"2\" width=\"32.0\"") >= 0);
    assertEquals(List.of(), read(file).changes());
  }

  @Test
  void aBlankOneShowsNoRivalAndCanBeFilledInBelowItsHeader() throws IOException {
    Files.write(file, OfferWorkbook.of(root, false));
    refused(() -> read(file), "no offer is filled in");
    Map<String, List<List<Object>>> sheets = new HashMap<>();
    try (Spreadsheet workbook = Spreadsheet.open(file)) {
      for (Sheet sheet : workbook.sheets()) {
        sheets.put(
            sheet.name(),
            sheet.head(100).stream()
                .map(row -> List.<Object>copyOf(row.texts()))
                .collect(Collectors.toCollection(ArrayList::new)));
      }
    }
    assertTrue(
        root.getSources().stream()
            .noneMatch(
                source ->
                    sheets.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(row -> row.contains(source.getName()) && row.size() > 3)));
    assertEquals(List.of("offer", "price (€/MWh)"), sheets.get("supplies").get(2).subList(0, 2));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertTrue(
          new String(
                  zip.getInputStream(zip.getEntry("xl/worksheets/sheet3.xml")).readAllBytes(),
                  StandardCharsets.UTF_8)
              .contains("Lists!$"));
    }
    sheets.get("supplies").add(List.of("=Acme fixed", 98.5));
    read(Workbooks.write(file, sheets)).applyTo(root);
    assertEquals(
        List.of(98.5),
        Cases.all(root, Supply.class).stream()
            .filter(supply -> supply.getName().equals("=Acme fixed"))
            .map(Supply::getPrice)
            .toList());
  }

  @Test
  void anUpdateKeepsWhatTheBuyerDecided() throws IOException {
    read(supplies("offer,price,cap,index_weight\nAcme,3,160,1\n")).applyTo(root);
    Supply acme =
        Cases.all(root, Supply.class).stream()
            .filter(supply -> supply.getName().equals("Acme"))
            .findFirst()
            .orElseThrow();
    acme.setCommitment(Commitment.EXCLUDED);
    acme.setGroup("meter");
    OfferUpdate update =
        read(supplies("offer,price,index_weight,commitment\nACME,2.5,1,must-sign\n"));
    assertTrue(
        update.changes().get(0).contains("3 → 2.5")
            && update.changes().get(0).contains("cap 160 → blank"),
        update.changes().toString());
    assertEquals(3, acme.getPrice());
    update.applyTo(root);
    assertEquals(
        List.of(2.5, false, Commitment.EXCLUDED, "meter"),
        List.of(acme.getPrice(), acme.isSetCap(), acme.getCommitment(), acme.getGroup()));
    acme.setSignedOn("2026-11-02");
    refused(() -> read(supplies("offer,price\nAcme,1\n")), "line 2", "a signed deal");
  }

  @Test
  void aFaultNamesItsRow() {
    refused(
        () -> read(supplies("offer,price,floor,cap\nA,3,,\nB,3,90,80\n")),
        "supplies.csv, line 3",
        "floor");
    refused(() -> read(supplies("offer,price,index\nA,3,yearly\n")), "line 2", "yearly");
    refused(
        () -> read(supplies("offer,price\n" + root.getSources().get(0).getName() + ",3\n")),
        "line 2",
        "cannot replace");
    asked(Ambiguity.Topic.RATE, () -> read(supplies("offer,price\nA,£3\n")));
  }

  @Test
  void aRowOfSumsIsNoOfferButASupplierMayBeCalledTotal() throws IOException {
    assertEquals(2, read(supplies("offer,price\nA,90\nB,95\nTotal,185\n")).changes().size());
    assertEquals(3, read(supplies("offer,price\nA,90\nB,95\nTotal,92\n")).changes().size());
  }
}
