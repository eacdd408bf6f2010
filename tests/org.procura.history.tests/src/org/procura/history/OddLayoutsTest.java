package org.procura.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;
import static org.procura.history.Histories.assertCell;
import static org.procura.history.Histories.hours;
import static org.procura.history.Histories.join;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Pointing;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.model.calendar.StandardCalendar;
import org.procura.sheets.Ambiguity.Topic;

/** Layouts that are no plain list of times, and the way out for those that are not recognised. */
class OddLayoutsTest {
  @TempDir Path folder;
  private Histories files;

  @BeforeEach
  void start() {
    files = new Histories(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%d", "H%d", "%2$02d - %1$02d", "%d;%2$02d:00-%1$02d:00", "H%d;EUR/MWh"})
  void readsDaysAcrossThePage(String hour) throws IOException {
    String lead = hour.contains(";") ? "Hour;" : "Hour";
    String table =
        lead
            + ";13.02.2025;14.02.2025;Mean\n"
            + join(
                24,
                "\n",
                h ->
                    String.format(Locale.ROOT, hour, h + 1, h)
                        + ";"
                        + (h >= 8 && h < 20 ? "80;100" : "10;20")
                        + ";5")
            + "\n";
    files.calendar = StandardCalendar.BASE_PEAK;
    String volumes = "Volumes (MWh)\n" + table.replace("EUR/", "").replace(";80", ";999");
    assertCell(
        90,
        24,
        files.read(
            Kind.PRICE,
            "Prices (EUR/MWh)\n" + table + "Base" + lead.substring(4) + ";45;60;5\n" + volumes));
  }

  @Test
  void readsATableForEachDayWithItsDateInTheTitle() throws IOException {
    String text =
        join(
            3,
            "",
            d ->
                "Printed 20.02.2025\nDelivery day;1"
                    + (3 + d)
                    + ".02.2025\nHour;Price\n"
                    + join(24, "", h -> (h + 1) + ";" + (40 + d) + "\n"));
    assertCell(41, 72, files.read(Kind.PRICE, text));
    asked(
        Topic.LAYOUT,
        () ->
            files.read(
                Kind.PRICE,
                "13.02.2025 or 14.02.2025\nHour;Price\n" + join(24, "\n", h -> h + 1 + ";40")));
  }

  @Test
  void readsQuartersNamedByTheirHour() throws IOException {
    String text =
        "Market;13/10/2025\n;"
            + join(96, ";", q -> "H" + (q / 4 + 1) + "Q" + (q % 4 + 1))
            + "\nPrecio (EUR/MWh);"
            + join(96, ";", q -> 40)
            + "\nEnergía (MWh);"
            + join(96, ";", q -> 900);
    assertCell(40, 24, files.read(Kind.PRICE, text), "Energía");
  }

  @Test
  void activeAndReactiveRunsOnOneRowAreKeptApart() throws IOException {
    files.unit("MWh");
    String text =
        "day;"
            + join(100, ";", q -> "ea" + (q + 1))
            + ";"
            + join(100, ";", q -> "er" + (q + 1))
            + "\n"
            + join(
                3,
                "\n",
                d ->
                    "2025-03-"
                        + (29 + d)
                        + ";"
                        + join(200, ";", q -> q >= 100 ? 7 : q < (d == 1 ? 92 : 96) ? 1 : 0));
    History history = files.read(Kind.LOAD, text);
    assertCell(284, 71, history, "(reactive energy): \"er\"");
    assertTrue(
        history.warnings().stream()
            .noneMatch(line -> line.contains("skip") || line.contains("Zero")),
        history.warnings().toString());
  }

  @Test
  void anIntervalColumnSettlesWhichEndAStampMarks() throws IOException {
    files.calendar = StandardCalendar.BASE_PEAK;
    assertCell(
        8,
        1,
        files.read(
            Kind.PRICE,
            "time;interval;price\n"
                + join(
                    3,
                    "\n",
                    i ->
                        "2025-02-13 0"
                            + (7 + i)
                            + ":00;(0"
                            + (6 + i)
                            + ":00-0"
                            + (7 + i)
                            + ":00];"
                            + (6 + i))));
    assertCell(
        13.5, 12, files.read(Kind.PRICE, "time;price\n" + hours(h -> h).replace(":00;", ":59;")));
  }

  @Test
  void commentsAndDailyTotalsAreNoData() throws IOException {
    String text =
        "# a \"quoted\", remark\n#;time;MW\n"
            + join(
                24,
                "",
                h ->
                    h
                        + ";2025-02-13 "
                        + h
                        + ":00;2\n"
                        + (h == 9 ? "# \"late\" reading, checked\n" : ""))
            + ";2025-02-13 Total;48\n";
    assertCell(48, 24, files.read(Kind.LOAD, text), "Total");
  }

  @Test
  void aTypicalYearHasNoClockChange() throws IOException {
    History history =
        files.read(
            Kind.OUTPUT,
            "DC System Size (kW),250\nMonth,Day,Hour,Beam Irradiance (W/m2),DC Array Output (W),AC System Output (W)\n"
                + join(72, "\n", h -> "3," + (25 + h / 24) + "," + h % 24 + ",800,1100,1000"));
    assertCell(0.072, 72, history, "typical year");
    assertEquals(0.25, history.sources().get(0).capacity());
    assertCell(
        0.48,
        24,
        files.read(
            Kind.OUTPUT,
            "Performance Data\nAC (W),Hour,Day,Month\n"
                + join(24, "\n", h -> (h < 12 ? 0 : 40_000) + "," + h + ",13,2")));
  }

  @Test
  void hiddenSheetsAreLeftOutAndIsoDateCellsAreRead() throws IOException {
    String cells =
        join(
            24,
            "",
            h ->
                "<row r=\""
                    + (h + 1)
                    + "\"><c r=\"A"
                    + (h + 1)
                    + "\" t=\"d\"><v>"
                    + LocalDate.of(2025, 2, 13).atTime(h, 0)
                    + ":00</v></c><c r=\"B"
                    + (h + 1)
                    + "\"><v>40</v></c></row>");
    String relation =
        "<Relationship Id=\"rId%d\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet\" Target=\"worksheets/sheet%<d.xml\"/>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>",
            "xl/workbook.xml",
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets><sheet name=\"Shown\" sheetId=\"1\" r:id=\"rId1\"/><sheet name=\"Old\" sheetId=\"2\" state=\"hidden\" r:id=\"rId2\"/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships>"
                    + join(2, "", i -> String.format(Locale.ROOT, relation, i + 1))
                    + "</Relationships>",
            "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + cells + "</sheetData></worksheet>",
            "xl/worksheets/sheet2.xml",
                "<worksheet><sheetData>"
                    + cells.replace(">40<", ">70<")
                    + "</sheetData></worksheet>");
    Path file = folder.resolve("a.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    assertCell(
        40,
        24,
        files.read(Kind.PRICE, List.of(file)),
        "left out 24 rows with a sum of 1,680 (the sheet is hidden)");
    files.selection = new Selection("Old", null, null);
    assertCell(70, 24, files.read(Kind.PRICE, List.of(file)));
  }

  @Test
  void theUserMayPointAtWhatIsNotRecognised() throws IOException {
    String text =
        "Report 7\nid;päivä;klo;x;y\nsome;remark;on;the;columns\n"
            + join(24, "\n", h -> "9;2025|044;" + h + " uhr;3;" + h);
    refused(
        () -> files.read(Kind.LOAD, text), "no column of dates", "There are numbers, as in line 4");
    files.unit("MW");
    files.selection =
        new Selection(
            null, List.of("#4"), null, new Pointing(2, List.of("päivä", "3"), "yyyy|DDD H 'uhr'"));
    assertCell(72, 24, files.read(Kind.LOAD, text));
    files.selection =
        new Selection(
            null, List.of("#5"), null, new Pointing(0, List.of("1", "2", "3", "4"), null));
    assertCell(
        24, 12, files.read(Kind.LOAD, join(12, "\n", h -> "13;2;2025;" + (h + 1) + ":00;2;5")));
    files.selection =
        new Selection(null, List.of(), null, new Pointing(null, List.of("delivered", "k"), null));
    assertCell(
        24,
        12,
        files.read(
            Kind.LOAD,
            "made;delivered;k;x\n"
                + join(
                    12, "\n", h -> "2024-01-0" + (1 + h % 2) + ";2025-02-13;" + (h + 1) + ";2")));
  }

  @Test
  void aSummaryAboveTheHeaderAndSerialNumbersAreNoValues() throws IOException {
    assertCell(
        40,
        24,
        files.read(
            Kind.PRICE,
            "Delivery day 13.02.2025\nBase;700,11;4000,1\nZone;Interval;Price;Volume\n"
                + join(24, "\n", h -> "North;" + (h + 1) + ";40;15" + h)));
    assertCell(
        48,
        24,
        files.read(Kind.LOAD, "time;tunnus;unit;määrä\n" + hours(h -> "643000000001;MWh;2")));
  }
}
