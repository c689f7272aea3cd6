package org.safetystock.io.read.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Limits;
import org.safetystock.io.read.source.Source;

/** The sheets of an Excel 97-2003 workbook, which has at most 65,536 rows and is read whole. */
final class XlsSheets {
  private XlsSheets() {}

  static List<Sheet> of(Source source) throws IOException {
    if (Files.size(source.file()) > Limits.RESIDENT_BYTES) {
      throw WorkbookArchive.tooLarge(source.name(), "the workbook comes", Limits.RESIDENT_BYTES);
    }
    try (InputStream stream = source.open();
        HSSFWorkbook book = new HSSFWorkbook(stream, false)) {
      boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
      Map<Integer, String> formats = new HashMap<>();
      book.getInternalWorkbook()
          .getFormats()
          .forEach(format -> formats.put(format.getIndexCode(), format.getFormatString()));
      List<Sheet> sheets = new ArrayList<>();
      for (int i = 0; i < book.getNumberOfSheets(); i++) {
        HSSFSheet stored = book.getSheetAt(i);
        boolean visible = !book.isSheetHidden(i) && !book.isSheetVeryHidden(i);
        sheets.add(
            new Sheet(
                source.name(),
                "XLS",
                stored.getSheetName(),
                visible,
                self ->
                    new Pass(self, stored.iterator(), new SheetCells(self, from1904, formats))));
      }
      return sheets;
    } catch (RuntimeException e) {
      throw new InputException(
          source.name()
              + ": the workbook has a password, is older than Excel 97 or is damaged;"
              + " open it and save it as XLSX or CSV",
          e);
    }
  }

  private record Pass(Sheet sheet, Iterator<org.apache.poi.ss.usermodel.Row> rows, SheetCells cells)
      implements Rows {
    @Override
    public @Nullable Row next() {
      Row row = null;
      while (row == null && rows.hasNext()) {
        org.apache.poi.ss.usermodel.Row stored = rows.next();
        cells.begin(stored.getRowNum() + 1L);
        try {
          stored.forEach(this::add);
        } catch (InputException e) {
          throw e;
        } catch (RuntimeException e) {
          throw sheet.mistake(
              stored.getRowNum() + 1L,
              "a cell is damaged; open the workbook and save it as XLSX or CSV");
        }
        row = cells.end();
      }
      return row;
    }

    private void add(Cell cell) {
      int column = cell.getColumnIndex();
      CellType type = cell.getCellType();
      switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
        case NUMERIC ->
            cells.number(column, cell.getNumericCellValue(), cell.getCellStyle().getDataFormat());
        case STRING -> cells.text(column, cell.getStringCellValue());
        case BOOLEAN -> cells.text(column, String.valueOf(cell.getBooleanCellValue()));
        case ERROR -> cells.text(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
        default -> {}
      }
    }

    @Override
    public void close() {
      // The workbook is in memory.
    }
  }
}
