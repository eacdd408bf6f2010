package org.procura.sheets.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.fixtures.Workbooks;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

class ContainersTest {
  private static final String ODS =
      """
      <o:document-content xmlns:o="o" xmlns:t="t" xmlns:x="x" xmlns:s="s">
      <s:style s:name="out"><s:text-properties s:text-line-through-style="solid"/></s:style>
      <t:table t:name="first"><t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
      <t:table-row t:number-rows-repeated="2" t:visibility="collapse"><t:table-cell/>
      <t:table-cell o:value="1.234" t:number-columns-repeated="2"><x:p>1,234 €</x:p></t:table-cell></t:table-row>
      <t:table-row><t:table-cell t:style-name="out"><o:annotation><x:p>a comment</x:p></o:annotation><x:p>a<x:s/><x:span>b</x:span></x:p></t:table-cell>
      <t:table-cell o:date-value="2025-06-02T00:15:00"/><t:table-cell o:time-value="PT24H00M00S"/></t:table-row>
      <t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row></t:table>
      <t:table t:name="second"><t:table-row><t:table-cell o:value="7"/></t:table-row></t:table></o:document-content>
      """;

  @TempDir Path folder;
  private final ReadingNotes notes = new ReadingNotes();

  private Path zip(String name, Charset names, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve(name)), names)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return folder.resolve(name);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private Map<String, List<List<String>>> read(Path file, Charset stated) throws InputException {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    try (Spreadsheet spreadsheet = Spreadsheet.open(file, stated, notes)) {
      for (Sheet sheet : spreadsheet.sheets()) {
        sheets.put(sheet.name(), sheet.head(100).stream().map(Row::texts).toList());
      }
    }
    return sheets;
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250,Zużycie energii [kWh] pobór z sieci łącznie",
    "windows-1250,Wartość zł/MWh",
    "windows-1251,Цена электроэнергии на рынке",
    "windows-1251,Потребление",
    "windows-1253,Τιμή εκκαθάρισης της αγοράς",
    "Shift_JIS,システムプライス(円/kWh)",
    "EUC-KR,계통한계가격 육지 평균 가격 (원/kWh)",
    "GB18030,日前市场的出清价格和用电量",
    "windows-1252,Società",
    "windows-1252,Päivä ja kellonaika määrä",
    "windows-1252,Potência média nº 1 (€/MWh) m³",
    "windows-1252,Forbrug i øre £/MWh"
  })
  void findsTheCodePageOrIsToldIt(String charset, String header) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.csv"), ("Date;" + header + "\n2025-01-01;1\n").getBytes(charset));
    assertEquals(header, read(file, null).get("").get(0).get(1));
    assertEquals(header, read(file, Charset.forName(charset)).get("").get(0).get(1));
  }

  @Test
  void aStatedEncodingMustFit() throws IOException {
    Path file = Files.write(folder.resolve("a.csv"), "Società;1\n".getBytes("windows-1252"));
    asked(Ambiguity.Topic.ENCODING, () -> read(file, StandardCharsets.UTF_8));
  }

  @Test
  void anArchiveIsAWorkbookOfItsFiles() throws IOException {
    Path book = Workbooks.write(folder.resolve("b.xlsx"), Map.of("Data", List.of(List.of("b", 2))));
    Path inner =
        zip(
            "inner.zip",
            StandardCharsets.UTF_8,
            Map.of(
                "c.csv",
                bytes("c;3"),
                "deep.zip",
                Files.readAllBytes(
                    zip("deep.zip", StandardCharsets.UTF_8, Map.of("d.csv", bytes("d;4"))))));
    Path file =
        zip(
            "a.zip",
            Charset.forName("IBM850"),
            Map.of(
                "../Zähler.csv",
                bytes("a;1"),
                "x/b.xlsx",
                Files.readAllBytes(book),
                "__MACOSX/._b.xlsx",
                new byte[4],
                "terms.pdf",
                bytes("%PDF-1.4"),
                "inner.zip",
                Files.readAllBytes(inner)));
    assertEquals(
        Map.of(
            "Zähler.csv",
            List.of(List.of("a", "1")),
            "b.xlsx Data",
            List.of(List.of("b", "2")),
            "c.csv",
            List.of(List.of("c", "3"))),
        read(file, null));
    assertEquals(
        List.of(
            file
                + ", file \"inner.zip\", file \"deep.zip\": left out 1 file (packed too many times over; unpack it)",
            file
                + ", file \"terms.pdf\": left out 1 file (a PDF document, not a CSV file or a workbook)"),
        notes.warnings());
    try (Spreadsheet archive = Spreadsheet.open(file)) {
      assertEquals(
          file + ", file \"Zähler.csv\", line 1", archive.sheets().get(0).head(1).get(0).place());
    }
    refused(
        () -> read(zip("e.zip", StandardCharsets.UTF_8, Map.of("a.pdf", bytes("%PDF"))), null),
        "holds no CSV file",
        "a.pdf");
  }

  @Test
  void anOpenDocumentRepeatsItsRowsAndCells() throws IOException {
    Path file =
        zip(
            "a.ods",
            StandardCharsets.UTF_8,
            Map.of("mimetype", new byte[0], "content.xml", bytes(ODS)));
    List<String> twice = List.of("", "1.234", "1.234");
    assertEquals(
        Map.of(
            "first",
            List.of(twice, twice, List.of("a b", "2025-06-02 00:15:00", "24:00:00")),
            "second",
            List.of(List.of("7"))),
        read(file, null));
    try (Spreadsheet book = Spreadsheet.open(file)) {
      assertEquals(
          Map.of(3L, "hidden", 4L, "hidden", 5L, "struck out"), book.sheets().get(0).markedRows());
      assertEquals("€", book.sheets().get(0).head(1).get(0).shownUnit(1));
    }
  }

  @Test
  void greenButtonTiesReadingsToTheirUnitAndDirection() throws IOException {
    String channel =
        """
        <entry><link rel="self" href="T@"/><content><e:ReadingType>#</e:ReadingType></content></entry>
        <entry><link rel="related" href="T@"/><link rel="related" href="M@/B"/><content><e:MeterReading/></content></entry>
        <entry><link rel="up" href="M@/B"/><content><e:IntervalBlock><e:IntervalReading><e:cost>9</e:cost><e:timePeriod>
        <e:duration>900</e:duration><e:start>1748822400</e:start></e:timePeriod><e:value>@50</e:value></e:IntervalReading></e:IntervalBlock></content></entry>
        """;
    List<String> types =
        List.of(
            "<e:uom>72</e:uom><e:powerOfTenMultiplier>-1</e:powerOfTenMultiplier>",
            "<e:uom>72</e:uom><e:flowDirection>19</e:flowDirection>",
            "<e:uom>169</e:uom>");
    String feed =
        IntStream.range(0, 3)
            .mapToObj(i -> channel.replace("@", String.valueOf(i + 1)).replace("#", types.get(i)))
            .collect(Collectors.joining("", "<feed xmlns:e=\"http://naesb.org/espi\">", "</feed>"));
    Map<String, List<List<String>>> sheets =
        read(Files.writeString(folder.resolve("a.xml"), feed), null);
    assertEquals(
        sheets,
        read(Files.writeString(folder.resolve("a.xml"), feed, StandardCharsets.UTF_16), null));
    assertEquals(
        List.of("2025-06-02T00:00:00Z", "2025-06-02T00:15:00Z", "15"),
        sheets.get("consumption 1").get(1));
    assertEquals("250", sheets.get("feed-in 2").get(1).get(2));
    assertTrue(
        notes
            .warnings()
            .get(0)
            .endsWith("left out 2 values with a sum of 700 (not active electricity)"));
    refused(
        () -> read(Files.writeString(folder.resolve("b.xml"), feed.substring(0, 400)), null),
        "damaged");
  }

  @Test
  void anOpenDocumentCannotRepeatItselfWithoutEnd() {
    Map.of(
            "<table><table-row number-rows-repeated='1048576'><table-cell number-columns-repeated='16384' value='1'/></table-row></table>",
            "repeated cells",
            "<table/>".repeat(501),
            "more than 500 sheets")
        .forEach(
            (tables, cause) ->
                refused(
                    () ->
                        read(
                            zip(
                                "r.ods",
                                StandardCharsets.UTF_8,
                                Map.of(
                                    "mimetype",
                                    new byte[0],
                                    "content.xml",
                                    bytes("<a>" + tables + "</a>"))),
                            null),
                    cause));
  }

  @Test
  void anEmptyFileInAnArchiveAndAPasswordAreNamed() throws IOException {
    Path file =
        zip(
            "a.zip",
            StandardCharsets.UTF_8,
            Map.of("may.csv", bytes("a;1"), "june.csv", new byte[0]));
    read(file, null);
    assertEquals(
        List.of(file + ", file \"june.csv\": left out 1 file (the file is empty)"),
        notes.warnings());
    byte[] locked = Files.readAllBytes(file);
    locked[new String(locked, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
    refused(() -> read(Files.write(file, locked), null), "has a password");
  }
}
