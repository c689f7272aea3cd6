package org.safetystock.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.io.read.ReadingFixture.demand;
import static org.safetystock.io.read.ReadingFixture.file;
import static org.safetystock.io.read.ReadingFixture.history;
import static org.safetystock.io.read.ReadingFixture.items;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;

class SideFilesTest {
  private static final String ITEMS = "sku,on_hand / A,1 / B,2";
  private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

  private static ItemFiles read(String list, SideFile kind, String... texts) {
    List<Input> files = Stream.of(texts).map(ReadingFixture::file).toList();
    return ItemFiles.read(
        null, file(list), ReadOptions.builder().asOf(TODAY).sideFiles(kind, files).build());
  }

  /** Such as "A 03-14 5; B". */
  private static String orders(ItemFiles files) {
    return items(files).stream()
        .map(
            item ->
                item.timetable(Timetable.OPEN_ORDERS).orElseThrow().stream()
                    .map(due -> " " + due.from().toString().substring(5) + " " + (long) due.value())
                    .collect(Collectors.joining("", item.toString(), "")))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sku,due,quantity / A,2026-03-14,5",
        "Offene Bestellungen /  / Artikelnummer;Liefertermin;Menge / A;14.03.2026;5,0 / Summe;;5,0",
        "PO,Order Date,Item,Delivery Date,Qty Ordered,Qty Received / 7,02/20/2026,A,03/14/2026,8,3",
        "No.,Quantity,Outstanding Quantity,Quantity Received,Order Date,Expected Receipt Date"
            + " / A,8,5,3,2026-02-01,2026-03-14 / B,4,0,4,2026-02-01,2026-02-14",
        "Purchasing Document,Item,Material,Document Date,Delivery Date,Order Quantity,"
            + "Still to be delivered (value),Still to be delivered (qty)"
            + " / 45,10,A,01.02.2026,14.03.2026,8,70.00,5",
        "Date,Required Date,Status,Item Code,Qty,Received Qty,Pending Qty"
            + " / 2026-02-01,2026-03-14,To Receive,A,5,0,5 / 2026-02-01,2026-03-14,Closed,B,9,0,9",
        "Order Reference,Order Deadline,Expected Arrival,Status,Order Lines/Product,Order Lines/Quantity"
            + " / P1,2026-02-01,2026-03-14 10:00:00,Purchase Order,B,0 / ,,,,A,5"
            + " / P2,2026-02-01,2026-03-15 10:00:00,Cancelled,A,7 / ,,,,B,7",
        "Номенклатура;Дата поступления;Количество / A;14 марта 2026;5 шт",
        "Material;Deletion Indicator;Delivery Date;Order Quantity / A;;14.03.2026;5 / B;L;14.03.2026;9",
        "Product,Expected Arrival,Quantity / [A] Anchor bolt,2026-03-14,5",
        "Item,Due Date,Qty / A,, / ,2026-03-14,5 / A Total,,5"
      })
  void readsOrdersAsSystemsExportThem(String text) {
    ItemFiles files = read(ITEMS, SideFile.ORDERS, text);
    assertThat(orders(files)).isEqualTo("A 03-14 5; B");
    assertThat(files.warnings()).isEmpty();
  }

  @Test
  void addsUpSeveralFilesAndNamesWhatItCannotPlace() {
    ItemFiles files =
        read(
            "sku,on_order / A,8 / B,6",
            SideFile.ORDERS,
            "sku,due,quantity / A,2026-03-14,5 / Z-404,2026-03-14,1",
            "Item;ETA;Open qty / A;open;3",
            "sku,due,quantity");
    assertThat(orders(files)).isEqualTo("A 03-14 5 03-02 3; B");
    assertThat(String.join("\n", files.warnings()))
        .contains("Z-404", "\"B\" (0, not 6)", "without a due date", "no rows")
        .doesNotContain("\"A\"");
  }

  @Test
  void countsNoOrderAtSeveralLocations() {
    ItemFiles files =
        read(
            "sku,location / A,N / A,S / B,N / B,S / C,N / D,",
            SideFile.ORDERS,
            "sku,warehouse,due,qty / A,,2026-03-14,5 / B,S,2026-03-14,6 / C,,2026-03-14,7 / D,W,2026-03-14,8");
    assertThat(orders(files))
        .isEqualTo("A at N; A at S; B at N; B at S 03-14 6; C at N 03-14 7; D 03-14 8");
    assertThat(items(files))
        .filteredOn(item -> item.error().orElse("").contains("row 2: the order has no location"))
        .map(Item::toString)
        .containsExactly("A at N", "A at S");
  }

  @Test
  void findsTheItemsUnderAnUnknownHeader() {
    ItemFiles files = read(ITEMS, SideFile.ORDERS, "Name,Thing,Due,Qty / Acme,A,2026-03-14,5");
    assertThat(orders(files)).isEqualTo("A 03-14 5; B");
    assertThat(files.warnings()).singleElement().asString().contains("\"Thing\"");
  }

  @Test
  void takesTheOrderOfDayAndMonthFromTheHistory() {
    String orders = "sku,due,quantity / A,04/03/2026,5";
    ReadOptions options =
        ReadOptions.builder().sideFiles(SideFile.ORDERS, List.of(file(orders))).build();
    Input history = file("sku,date,qty / A,13/02/2026,1 / A,14/02/2026,1");
    assertThat(orders(ItemFiles.read(history, null, options))).isEqualTo("A 03-04 5");
    assertThatThrownBy(() -> read(ITEMS, SideFile.ORDERS, orders))
        .hasMessageContaining("--date-order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sku,order date,quantity / A,2026-02-14,5 | no header names due",
        "sku,due,amount / A,2026-03-14,5 | no header names quantity",
        "sku,due,qty / A,2026-03-14,5 / A,2026-03-14,6 / B,2026-03-14,2 boxes | row 4, column qty",
        "sku,due,qty / A,2026-03-14,5 / B,2026-02-30,2 | row 3, column due"
      })
  void refusesOrdersThatItCannotRead(String text, String words) {
    assertThatThrownBy(() -> read(ITEMS, SideFile.ORDERS, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date / 2026-03-06 / 2026-03-09",
        "2026-03-06 / 2026-03-09",
        "Feiertage 2026 / Name;Datum / Eins;06.03.2026 / Zwei;09.03.2026",
        "Holiday,From,To / Spring,6 Mar 2026,9 Mar 2026"
      })
  void skipsHolidaysInWorkingDays(String text) {
    Item item = items(read("sku,Lead time (working days) / A,5", SideFile.HOLIDAYS, text)).get(0);
    // Monday to Thursday and the next Tuesday; the goods serve from Wednesday.
    assertThat(item.number(Term.LEAD_TIME)).hasValue(9);
  }

  @Test
  void leavesOutAndAccountsForDemandFromTheDayOfThePlan() {
    HistoryFile history =
        history(
            "sku,date,qty / A,2026-02-27,1 / A,2026-02-28,2 / A,2026-03-02,40 / A,2026-03-03,50",
            ReadOptions.builder().asOf(TODAY));
    assertThat(demand(history)).isEqualTo("day 2026-02-27: A 1 2 0");
    assertThat(history.reading().leftOut()).containsExactly("90 units dated outside the periods");
  }

  @Test
  void anOrderFindsItsItemHoweverTheAccentIsStoredAndOneWithoutAQuantityIsNamed() {
    Input orders = file("sku,due,quantity / Cafe\u0301,2025-03-20,4 / Café,2025-03-21,");
    ItemFiles files =
        ItemFiles.read(
            null,
            file("sku,mean / Café,1"),
            ReadOptions.builder().sideFiles(SideFile.ORDERS, List.of(orders)).build());
    assertThat(files.iterator().next().timetable(Timetable.OPEN_ORDERS))
        .contains(List.of(DatedValue.on(LocalDate.of(2025, 3, 20), 4)));
    assertThat(files.warnings()).singleElement().asString().contains("without a quantity", "row 3");
  }

  @Test
  void anOrderInBoxesNamesItsCellAndTheCure() {
    String orders = "sku,due,quantity,unit / A,2026-03-14,2,Box / B,2026-03-14,5,pcs";
    assertThat(items(read(ITEMS, SideFile.ORDERS, orders)).get(0).error().orElseThrow())
        .contains("row 2, column unit", "\"Box\"", "uom_factor");
  }

  @Test
  void aPromisedDateIsNoReceipt() {
    String promised = "sku,Order Date,Expected Delivery Date / A,2026-01-01,2026-01-08";
    assertThatThrownBy(() -> read(ITEMS, SideFile.RECEIPTS, promised))
        .hasMessageContaining("no header names received");
  }

  @Test
  void aReceiptFindsItsItemByTheCodeInItsName() {
    String receipts = "Product,ordered,received / [A] Bolt,2026-01-01,2026-01-13";
    assertThat(items(read(ITEMS, SideFile.RECEIPTS, receipts)).get(0).number(Term.LEAD_TIME))
        .hasValue(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Product,Quantity,BoM Lines/Component,BoM Lines/Quantity / [SET] Set,2,[A] Bolt,6 / ,,[B] Nut,2",
        "ID,Parent Item,ID (Items),Item (Items),Qty (Items) / SET,SET,a1,A,3 / ,,a2,B,1",
        "Parent Item No.,Type,No.,Quantity per / SET,Item,A,3 / SET,Item,B,1"
      })
  void readsASystemsBillOfMaterials(String kits) {
    ItemFiles files =
        ItemFiles.read(
            file("sku,date,qty / SET,2026-03-01,10 / A,2026-03-01,1 / B,2026-03-01,2"),
            file(ITEMS),
            ReadOptions.builder().sideFiles(SideFile.KITS, List.of(file(kits))).build());
    assertThat(items(files)).map(ReadingFixture::units).containsExactly("31", "12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Document Type,Type,No.,Expected Receipt Date,Outstanding Quantity / Order,Item,A,2026-03-14,5"
            + " / Quote,Item,A,2026-03-14,7 / Return Order,Item,A,2026-03-14,8"
            + " / Blanket Order,Item,B,2026-03-14,900",
        "Product,Expected Arrival,Quantity,Status / A,2026-03-14,5,Purchase Order / B,2026-03-14,9,To Approve",
      })
  void whatWillNotBeDeliveredIsLeftOutAndNamed(String text) {
    ItemFiles files = read(ITEMS, SideFile.ORDERS, text);
    assertThat(orders(files)).isEqualTo("A 03-14 5; B");
    assertThat(files.warnings()).isNotEmpty().allMatch(warning -> warning.contains("left out"));
  }
}
