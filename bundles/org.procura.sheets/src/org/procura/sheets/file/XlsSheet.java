package org.procura.sheets.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.procura.base.InputException;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;
import org.procura.sheets.SheetLimits;

/** A sheet of a workbook in the binary format of Excel 97 to 2003. */
final class XlsSheet extends Sheet {
  static {
    // POI logs through Log4j, which complains on standard error unless it is given a provider.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
  }

  private final HSSFSheet sheet;
  private final CellFormats formats;

  private XlsSheet(Path file, HSSFSheet sheet, CellFormats formats) {
    super(file, sheet.getSheetName());
    this.sheet = sheet;
    this.formats = formats;
  }

  static Spreadsheet openWorkbook(Path file) throws IOException {
    SheetLimits.checkSize(file, SheetLimits.XLS_BYTES);
    HSSFWorkbook workbook;
    try (InputStream in = Files.newInputStream(file)) {
      workbook = new HSSFWorkbook(in, false);
    } catch (EncryptedDocumentException e) {
      throw new InputException(file + ": locked with a password; save a copy without one");
    } catch (OldExcelFormatException e) {
      throw new InputException(file + ": older than Excel 97; save it as .xlsx");
    }
    CellFormats formats =
        new CellFormats(workbook.getInternalWorkbook().isUsing1904DateWindowing());
    List<Sheet> sheets = new ArrayList<>();
    for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
      sheets.add(new XlsSheet(file, workbook.getSheetAt(i), formats));
    }
    return new Spreadsheet(file, sheets, workbook);
  }

  @Override
  public boolean isHidden() {
    HSSFWorkbook workbook = sheet.getWorkbook();
    int index = workbook.getSheetIndex(sheet);
    return workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
  }

  @Override
  public Map<Long, String> markedRows() {
    Map<Long, String> rows = new HashMap<>();
    for (org.apache.poi.ss.usermodel.Row row : sheet) {
      for (Cell cell : row) {
        if (row.getZeroHeight()
            || value(cell) != null
                && sheet
                    .getWorkbook()
                    .getFontAt(cell.getCellStyle().getFontIndex())
                    .getStrikeout()) {
          rows.put(row.getRowNum() + 1L, row.getZeroHeight() ? HIDDEN : STRUCK);
        }
      }
    }
    return rows;
  }

  @Override
  protected Cursor open() {
    Iterator<org.apache.poi.ss.usermodel.Row> rows = sheet.iterator();
    return new Cursor() {
      @Override
      public Row next() {
        if (!rows.hasNext()) {
          return null;
        }
        org.apache.poi.ss.usermodel.Row row = rows.next();
        Object[] values = new Object[Math.max(0, row.getLastCellNum())];
        for (Cell cell : row) {
          values[cell.getColumnIndex()] = value(cell);
        }
        return new Row(XlsSheet.this, row.getRowNum() + 1L, values);
      }

      @Override
      public void close() {
        // The workbook is in memory.
      }
    };
  }

  private Object value(Cell cell) {
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    return switch (type) {
      case NUMERIC ->
          formats.value(
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString());
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case ERROR -> "#N/A";
      default -> null;
    };
  }
}
