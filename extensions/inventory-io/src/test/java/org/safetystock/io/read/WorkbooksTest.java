package org.safetystock.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.io.read.ReadingFixture.demand;
import static org.safetystock.io.read.ReadingFixture.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

class WorkbooksTest {
  enum Format {
    XLSX,
    XLS
  }

  /** A cell is text, or "number@format". */
  private record Tab(String title, String... rows) {}

  private static final Tab SALES =
      new Tab(
          "Sales",
          "Item|Date|Qty",
          "17@0000|45717@d/m/yy|1.234@General",
          "17@0000|45718.75@[$-409]d-mmm-yy h:mm|2@#,##0 \"days\"");
  private static final Tab ITEMS =
      new Tab("Items", "Item|Service level, %|Unit cost", "0017|0.95@0%|1.234@0.000");
  private static final String READ = "day 2025-03-01: 0017 1.234 2";

  @ParameterizedTest
  @EnumSource
  void findsEachTableInOneWorkbook(Format format) throws IOException {
    Input book = file(write(format, new Tab("Notes", "For the buyers"), ITEMS, SALES));
    ItemFiles files = ItemFiles.read(book, book, ReadOptions.builder().decimal(',').build());
    assertThat(demand(files.history().orElseThrow())).isEqualTo(READ);
    assertThat(files.history().orElseThrow().reading().leftOut())
        .singleElement()
        .asString()
        .contains("\"Notes\", \"Items\"");
    Item item = files.iterator().next();
    assertThat(item.number(Term.SERVICE_LEVEL)).hasValue(0.95);
    assertThat(item.number(Term.UNIT_COST)).hasValue(1.234);
  }

  @ParameterizedTest
  @EnumSource
  void asksWhichOfTwoHistories(Format format) throws IOException {
    Input book = file(write(format, new Tab("Old", "Item|Date|Qty", "A|2024-01-01|1"), SALES));
    assertThatThrownBy(() -> HistoryFile.read(book, ReadOptions.defaults()))
        .hasMessageContaining("--sheet one of \"Old\", \"Sales\"");
    for (String name : List.of("sales", "2")) {
      assertThat(
              demand(HistoryFile.read(book, ReadOptions.builder().sheets(List.of(name)).build())))
          .isEqualTo(READ);
    }
    ReadOptions wrong = ReadOptions.builder().sheets(List.of("Sale")).build();
    assertThatThrownBy(() -> HistoryFile.read(book, wrong))
        .hasMessageContaining("no sheet \"Sale\"");
  }

  @ParameterizedTest
  @EnumSource
  void refusesAWorkbookThatIsCutShort(Format format) throws IOException {
    byte[] bytes = write(format, SALES);
    Input cut = file(Arrays.copyOf(bytes, bytes.length / 2));
    assertThatThrownBy(() -> HistoryFile.read(cut, ReadOptions.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @EnumSource
  void readsAPercentageAsItIsShown(Format format) throws IOException {
    Tab rates =
        new Tab("Items", "Item|Holding rate, %", "A|1.2@0%", "B|1@0.00%", "C|0.005@0.0%", "D|25@0");
    assertThat(ItemList.read(file(write(format, rates)), ReadOptions.defaults()))
        .map(item -> item.number(Term.HOLDING_RATE).orElseThrow())
        .containsExactly(1.2, 1.0, 0.005, 0.25);
  }

  private static byte[] write(Format format, Tab... tabs) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (format == Format.XLSX) {
      try (Workbook book = new Workbook(bytes, "test", "1.0")) {
        Arrays.stream(tabs).forEach(tab -> fill(book.newWorksheet(tab.title()), tab));
      }
    } else {
      try (HSSFWorkbook book = new HSSFWorkbook()) {
        Arrays.stream(tabs).forEach(tab -> fill(book.createSheet(tab.title()), tab));
        book.write(bytes);
      }
    }
    return bytes.toByteArray();
  }

  private interface CellWriter {
    void write(int row, int column, String[] valueAndFormat);
  }

  private static void eachCell(Tab tab, CellWriter writer) {
    for (int row = 0; row < tab.rows().length; row++) {
      String[] cells = tab.rows()[row].split("\\|");
      for (int column = 0; column < cells.length; column++) {
        writer.write(row, column, cells[column].split("@"));
      }
    }
  }

  private static void fill(Worksheet sheet, Tab tab) {
    eachCell(
        tab,
        (row, column, cell) -> {
          if (cell.length == 1) {
            sheet.value(row, column, cell[0]);
          } else {
            sheet.value(row, column, Double.valueOf(cell[0]));
            sheet.style(row, column).format(cell[1].replace("\"", "&quot;")).set();
          }
        });
  }

  private static void fill(Sheet sheet, Tab tab) {
    eachCell(
        tab,
        (row, column, text) -> {
          Cell cell = (column == 0 ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
          if (text.length == 1) {
            cell.setCellValue(text[0]);
          } else {
            cell.setCellValue(Double.parseDouble(text[0]));
            cell.setCellStyle(sheet.getWorkbook().createCellStyle());
            cell.getCellStyle()
                .setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(text[1]));
          }
        });
  }
}
