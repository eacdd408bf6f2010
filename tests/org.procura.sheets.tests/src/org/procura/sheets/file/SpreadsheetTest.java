package org.procura.sheets.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.refused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.base.InputException;
import org.procura.fixtures.Checks;
import org.procura.fixtures.Workbooks;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.TableWriter;

class SpreadsheetTest {
  @TempDir Path folder;

  private static List<List<String>> texts(Path file) throws InputException {
    try (Spreadsheet spreadsheet = Spreadsheet.open(file)) {
      return spreadsheet.sheets().get(0).head(1000).stream().map(Row::texts).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryEncodingWithEverySeparator(String charset, boolean marked) throws IOException {
    for (String separator : List.of(";", "\t", "|")) {
      String text =
          (marked ? "\uFEFF" : "")
              + "Offers, 2027\r\nname;€\r\n\r\n Società ;1,5\r\n".replace(";", separator);
      Path file = Files.write(folder.resolve("a.csv"), text.getBytes(charset));
      assertEquals(
          List.of(List.of("Offers, 2027"), List.of("name", "€"), List.of("Società", "1,5")),
          texts(file));
    }
  }

  @Test
  void aSemicolonInANameIsNoSeparator() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "name,cost\na; b,100\nc; d,200\n");
    assertEquals(List.of("a; b", "100"), texts(file).get(1));
    assertEquals(List.of(List.of("a", "b,c")), texts(Files.writeString(file, "sep=;\na;b,c\n")));
  }

  @Test
  void rowsKnowTheirLines() throws IOException {
    try (Spreadsheet file =
        Spreadsheet.open(Files.writeString(folder.resolve("a.csv"), "a,b\n\n\"x\ny\",1\n,\nz,2"))) {
      assertEquals(
          List.of(1L, 3L, 6L), file.sheets().get(0).head(9).stream().map(Row::line).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xlsx", "a.xls"})
  void workbooksGiveNumbersAndDatesWhateverTheirExtension(String name) throws IOException {
    List<Object> row =
        List.of(
            "é", 1.234, LocalDateTime.of(2024, 2, 29, 23, 45), LocalDateTime.of(2027, 1, 1, 0, 0));
    Path file =
        Files.move(
            Workbooks.write(folder.resolve(name), Map.of("Data", List.of(List.of(), row))),
            folder.resolve("a.csv"));
    try (Spreadsheet workbook = Spreadsheet.open(file)) {
      Row read = workbook.sheets().get(0).head(1).get(0);
      assertEquals(List.of("é", "1.234", "2024-02-29 23:45", "2027-01-01"), read.texts());
      assertTrue(read.holdsNumber(1));
      assertEquals(file + ", sheet \"Data\", row 2", read.place());
    }
  }

  @Test
  void onlyTheFormatMakesANumberATime() {
    CellFormats formats = new CellFormats(true);
    assertEquals("1904-01-02 06:00", formats.value(1.25, 22, "m/d/yy h:mm"));
    assertEquals("24:00:00", formats.value(1.0, 46, "[h]:mm:ss"));
    assertEquals(2.5, formats.value(2.5, 170, "#,##0.00 \"MWh/day\";[Red]-#,##0.00"));
    assertEquals(2.5, formats.value(2.5, 0, "General"));
  }

  @Test
  void namesStayTextAndComeBackUnchanged() throws IOException {
    List<String> names =
        List.of(
            "=1+1",
            "+a",
            "-b",
            "@c",
            "'=d",
            "'plain",
            "a; =b",
            "say \"x\", y",
            "<b>",
            "two\nlines");
    StreamedTable table =
        new StreamedTable(
            "t",
            List.of("name", "n"),
            names.stream().map(name -> List.<Object>of(name, -1e-7)).toList());
    StringWriter csv = new StringWriter();
    TableWriter.writeCsv(table, csv);
    assertTrue(csv.toString().startsWith("name,n\n'=1+1,-0.0000001\n'+a,"), csv.toString());
    Path workbook = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(workbook)) {
      TableWriter.writeWorkbook(List.of(table), out);
    }
    for (Path file :
        List.of(workbook, Files.writeString(folder.resolve("t.csv"), csv.toString()))) {
      assertEquals(names, texts(file).stream().skip(1).map(row -> row.get(0)).toList());
    }
  }

  @Test
  void refusesAZipBombEvenIfItLiesAboutItsSize() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write(new byte[8 << 20]);
    }
    byte[] bomb = bytes.toByteArray();
    Path file = Files.write(folder.resolve("a.xlsx"), bomb);
    refused(() -> texts(file), "a.xlsx", "zip bomb");
    int directory = new String(bomb, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    Arrays.fill(bomb, directory + 25, directory + 28, (byte) 0);
    refused(() -> texts(Files.write(file, bomb)), "zip bomb");
  }

  @Test
  void aWorkbookCannotReadOtherFiles() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
    Path plain =
        Workbooks.write(folder.resolve("plain.xlsx"), Map.of("a", List.of(List.of("marker"))));
    Path file = folder.resolve("a.xlsx");
    try (ZipFile in = new ZipFile(plain.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            xml.replace("<sst", "<!DOCTYPE sst [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><sst")
                .replace("marker", "&x;")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    assertFalse(refused(() -> texts(file), "damaged").getMessage().contains("hidden"));
  }

  @Test
  void namesWhatItCannotRead() {
    Path file = folder.resolve("a.xls");
    refused(() -> texts(file), "a.xls: no such file");
    refused(() -> texts(folder), "a folder");
    refused(() -> texts(Files.write(file, new byte[] {-61, -88, 10, -24})), "line 2", "UTF-8");
    refused(() -> texts(Files.writeString(file, "")), "empty");
    refused(() -> texts(Files.writeString(file, "<html><table>")), "save it as .xlsx");
    refused(
        () -> texts(Files.writeString(file, "a,b\n\"" + "x".repeat(2 << 20))), "line 2", "quote");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xlsx", "a.xls"})
  void damagedWorkbooksGiveRowsOrAMessage(String name) throws IOException {
    Path file =
        Workbooks.write(
            folder.resolve(name),
            Map.of(
                "a", List.of(List.of("x", 1), List.of("y", LocalDateTime.of(2024, 1, 1, 1, 0)))));
    byte[] original = Files.readAllBytes(file);
    Random random = new Random(8);
    int refusals = 0;
    for (int run = 0; run < 200; run++) {
      try (Spreadsheet workbook =
          Spreadsheet.open(Files.write(file, Checks.mutate(original, random)))) {
        for (Sheet sheet : workbook.sheets()) {
          sheet.head(10).forEach(Row::texts);
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
        refusals++;
      }
    }
    assertTrue(refusals > 0 && refusals < 200, "refusals: " + refusals);
  }
}
