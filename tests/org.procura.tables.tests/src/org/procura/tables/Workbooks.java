package org.procura.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes workbooks as Excel would, with typed numbers and formatted dates. */
public final class Workbooks {
  private static final String DATE_FORMAT = "dd/mm/yyyy hh:mm";

  private Workbooks() {}

  /**
   * Writes .xls or .xlsx by the file's name. A value is text, a number or a local date and time.
   */
  public static Path write(Path file, Map<String, List<List<Object>>> sheets) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      if (file.toString().endsWith(".xls")) {
        writeOld(new TreeMap<>(sheets), out);
      } else {
        writeNew(new TreeMap<>(sheets), out);
      }
    }
    return file;
  }

  private static void writeNew(Map<String, List<List<Object>>> sheets, OutputStream out)
      throws IOException {
    try (Workbook workbook = new Workbook(out, "Test", null)) {
      sheets.forEach(
          (name, rows) -> {
            Worksheet sheet = workbook.newWorksheet(name);
            for (int r = 0; r < rows.size(); r++) {
              for (int c = 0; c < rows.get(r).size(); c++) {
                Object value = rows.get(r).get(c);
                if (value instanceof LocalDateTime time) {
                  sheet.value(r, c, time);
                  sheet.style(r, c).format(DATE_FORMAT).set();
                } else if (value instanceof Number number) {
                  sheet.value(r, c, number);
                } else {
                  sheet.value(r, c, value.toString());
                }
              }
            }
          });
    }
  }

  private static void writeOld(Map<String, List<List<Object>>> sheets, OutputStream out)
      throws IOException {
    // As in the product, POI must not complain of a missing logger.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      HSSFCellStyle dated = workbook.createCellStyle();
      dated.setDataFormat(workbook.createDataFormat().getFormat(DATE_FORMAT));
      sheets.forEach(
          (name, rows) -> {
            HSSFSheet sheet = workbook.createSheet(name);
            for (int r = 0; r < rows.size(); r++) {
              HSSFRow row = sheet.createRow(r);
              for (int c = 0; c < rows.get(r).size(); c++) {
                Object value = rows.get(r).get(c);
                HSSFCell cell = row.createCell(c);
                if (value instanceof LocalDateTime time) {
                  cell.setCellValue(time);
                  cell.setCellStyle(dated);
                } else if (value instanceof Number number) {
                  cell.setCellValue(number.doubleValue());
                } else {
                  cell.setCellValue(value.toString());
                }
              }
            }
          });
      workbook.write(out);
    }
  }
}
