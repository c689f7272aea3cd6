package org.safetystock.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.table.Column;

class PlanWorkbookTest {
  private static final Planner PLANNER = Planner.create();
  private static final List<Item> ITEMS =
      List.of(
          article("0017").set("on_hand", 10).build(),
          article("=1+1").set("on_hand", 1e6).build(),
          article("broken").fail("row 4: sd is -1").build());

  /** The article's example, whose reorder point is 6533.98 at a cycle cost of 65,829.54. */
  private static Item.Builder article(String sku) {
    return Item.builder(sku)
        .set("mean", 100)
        .set("sd", 30)
        .set("lead_time", 64)
        .set("order_quantity", 7000)
        .set("cycle_holding_cost", 225)
        .set("shortage_cost", 450);
  }

  private static byte[] workbook(List<Item> items) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PlanWorkbook book = PlanWorkbook.to(out, PlanColumns.of(PLANNER.models()));
    book.finish(CataloguePlanner.of(PLANNER).plan(items, book), List.of("Read 3 items."));
    return out.toByteArray();
  }

  private static ReadableWorkbook open(byte[] file) throws IOException {
    return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, false));
  }

  private static List<Row> rows(byte[] file, String sheet) throws IOException {
    try (ReadableWorkbook book = open(file)) {
      return book.findSheet(sheet).orElseThrow().read();
    }
  }

  private static List<Cell> column(byte[] file, String sheet, String name) throws IOException {
    List<Row> rows = rows(file, sheet);
    int index = rows.get(0).stream().map(Cell::getText).toList().indexOf(name);
    return rows.stream().skip(1).flatMap(row -> row.getOptionalCell(index).stream()).toList();
  }

  private static String part(byte[] file, String name) throws IOException {
    ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file));
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (entry.getName().equals(name)) {
        return new String(zip.readAllBytes(), UTF_8);
      }
    }
    throw new AssertionError("No part " + name);
  }

  @Test
  void eachSheetHasItsItems() throws IOException {
    byte[] file = workbook(ITEMS);
    assertThat(open(file).getSheets().map(Sheet::getName))
        .containsExactly(
            "Summary",
            "Order today",
            "Runs out",
            "Excess",
            "Other exceptions",
            "All items",
            "Plan",
            "Problems");
    assertThat(column(file, "Order today", "Item")).map(Cell::getText).containsExactly("0017");
    assertThat(column(file, "Plan", "sku"))
        .allMatch(cell -> cell.getType() == CellType.STRING)
        .map(Cell::getText)
        .containsExactly("0017", "=1+1", "broken");
    assertThat(column(file, "Problems", "Why it is not planned"))
        .map(Cell::getText)
        .containsExactly("row 4: sd is -1");
  }

  @Test
  void theListsAreInABuyersOrderAndOnePageWide() throws IOException {
    List<Item> items = new ArrayList<>();
    for (String row :
        List.of(
            "a South 1 0", "b north 1 0", "c South 9 0", "d North 1 900000", "e North 2 900000")) {
      String[] cells = row.split(" ", -1);
      items.add(
          article(cells[0])
              .set("supplier", cells[1])
              .set("unit_cost", cells[2])
              .set("on_hand", cells[3])
              .build());
    }
    byte[] file = workbook(items);

    assertThat(column(file, "Order today", "Item"))
        .map(Cell::getText)
        .containsExactly("b", "c", "a");
    assertThat(column(file, "Excess", "Item")).map(Cell::getText).containsExactly("e", "d");
    assertThat(column(file, "Runs out", "Item"))
        .map(Cell::getText)
        .containsExactlyInAnyOrder("a", "b", "c");
    assertThat(column(file, "Order today", "Why this quantity").get(0).getText())
        .isEqualTo("6,400 demand + 134 safety + 466 to whole lots = 7,000");
    assertThat(part(file, "xl/worksheets/sheet3.xml")).containsPattern("<oddHeader>[^<]*Runs out");
    for (int sheet = 1; sheet <= 6; sheet++) {
      assertThat(part(file, "xl/worksheets/sheet" + sheet + ".xml"))
          .contains("fitToPage=\"true\"", "fitToWidth=\"1\"", "fitToHeight=\"0\"");
    }
  }

  @Test
  void numbersAreRealAndFormatted() throws IOException {
    byte[] file = workbook(ITEMS);
    Cell cost = column(file, "Plan", "cycle_cost").get(0);
    assertThat(cost.asNumber().doubleValue()).isCloseTo(65_829.54, within(0.005));
    assertThat(cost.getDataFormatString()).isEqualTo("#,##0.00");
    assertThat(column(file, "Plan", "expected_service_level").get(0).getDataFormatString())
        .isEqualTo("0.00%");
    assertThat(column(file, "Plan", "mean").get(0).getDataFormatString()).isEqualTo("#,##0");
  }

  @Test
  void theSummaryHasTotalsAndMessages() throws IOException {
    Map<String, Optional<BigDecimal>> lines = new HashMap<>();
    rows(workbook(ITEMS), "Summary")
        .forEach(r -> lines.put(r.getCellText(0), r.getCellAsNumber(1)));
    assertThat(lines)
        .containsEntry("Items planned", Optional.of(BigDecimal.valueOf(2)))
        .containsEntry("Items failed", Optional.of(BigDecimal.ONE))
        .containsEntry("Orders due", Optional.of(BigDecimal.ONE))
        .containsKey("Read 3 items.");
  }

  @Test
  void theHeaderIsFrozenAndFiltersEveryRow() throws IOException {
    assertThat(part(workbook(ITEMS), "xl/worksheets/sheet7.xml"))
        .containsPattern("<pane xSplit=\"2\" ySplit=\"1\"[^>]*state=\"frozen\"")
        .containsPattern("<autoFilter ref=\"A1:[A-Z]+4\"");
  }

  @Test
  void charactersThatXmlForbidsAreEscapedNotDropped() throws IOException {
    byte[] file = workbook(List.of(article("a\001<_x0041_").build(), article(" b ").build()));
    assertThat(part(file, "xl/sharedStrings.xml"))
        .contains("a_x0001_&lt;_x005F_x0041_", "xml:space=\"preserve\"> b <");
  }

  @Test
  void whatOnlyResemblesAnEscapeIsLeftAlone() throws IOException {
    byte[] file = workbook(List.of(article("MDF_x2440").build()));
    assertThat(part(file, "xl/worksheets/sheet7.xml")).contains(">MDF_x2440<");
  }

  @Test
  void eachSheetDeclaresItsSize() throws IOException {
    byte[] file = workbook(ITEMS);
    try (ReadableWorkbook book = open(file)) {
      for (Sheet sheet : book.getSheets().toList()) {
        List<Row> rows = sheet.read();
        int width = rows.stream().mapToInt(Row::getCellCount).max().orElseThrow();
        CellAddress last = new CellAddress(rows.get(rows.size() - 1).getRowNum() - 1, width - 1);
        assertThat(part(file, "xl/worksheets/sheet" + (sheet.getIndex() + 1) + ".xml"))
            .as(sheet.getName())
            .contains("<dimension ref=\"A1:" + last + "\"/>");
      }
    }
  }

  @Test
  void textTooLongForExcelSaysThatItWasCut() throws IOException {
    byte[] file =
        workbook(
            List.of(article("x".repeat(32_767)).build(), article("😀".repeat(20_000)).build()));
    List<Cell> keys = column(file, "Plan", "sku");
    assertThat(keys.get(0).getText()).isEqualTo("x".repeat(32_767));
    assertThat(keys.get(1).getText()).hasSizeBetween(32_766, 32_767).contains("😀 [cut: ");
  }

  @Test
  void theBytesDependOnNeitherTheTimeNorTheZone() {
    byte[] first = workbook(ITEMS);
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      assertThat(workbook(ITEMS)).isEqualTo(first);
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void rowsBeyondExcelsLimitGoOnInAnotherSheet() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Format.XLSX.write(
        out,
        List.of(Column.ofNumbers("n", Column.Kind.COUNT, Integer::doubleValue)),
        IntStream.rangeClosed(1, 1_048_577).boxed().toList());
    assertThat(column(out.toByteArray(), "Results 2", "n"))
        .map(Cell::getText)
        .containsExactly("1048576", "1048577");
  }
}
