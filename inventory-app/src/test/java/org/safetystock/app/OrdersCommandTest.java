package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ten units are sold a day for certain, so with a lead time of 10 days each level is 170. */
class OrdersCommandTest {
  private static final String PLAN =
      "plan --model fixed-period --lead-time 10 --review-period 7 --service-level 95% --method brown --mean 10 --sd 0";
  private static final String FIRST = "PO-20260302-001";

  @TempDir Path folder;

  private Run plan(String call, String rows, Object... more) throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"), "sku,supplier,on_hand,unit_cost,order_override\n" + rows);
    return Run.of(
        PLAN + " --format json --as-of " + call,
        Stream.concat(
                Stream.of("--items", items, "--book", folder.resolve("shop.db")), Stream.of(more))
            .toArray());
  }

  private Run orders(String call, Object... more) {
    return Run.of(
        "orders " + call,
        Stream.concat(Stream.of(more), Stream.of("--book", folder.resolve("shop.db"))).toArray());
  }

  private List<String> list() {
    return cells(orders("list --all --format json"), "order_number", "sku", "open", "status");
  }

  private static List<String> cells(Run run, String... columns) {
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json()
        .valueStream()
        .map(
            row ->
                Stream.of(columns)
                    .map(row::get)
                    .map(JsonNode::asText)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private void placeTwo() throws IOException {
    assertThat(plan("2026-03-02 --place", "A,Acme,120,2,\nB,Acme,100,3,\n").exit()).isZero();
  }

  @Test
  void oneSupplierAtATimeAndAnUndoKeepEveryNumberUnique() throws IOException {
    String rows = "A,Acme,120,2,\nB,Zenith,100,3,\n";
    plan("2026-03-02 --place=zenith", rows);
    plan("2026-03-02 --place", rows);
    orders("undo");
    plan("2026-03-02 --place", rows);

    assertThat(list()).containsExactly(FIRST + " B 70 open", "PO-20260302-003 A 50 open");
    assertThat(plan("2026-03-02 --place=Akme", rows).err()).contains("Akme", "Nothing was placed");
    assertThat(plan("2026-03-01 --place", rows).err()).contains("the book has one of 2026-03-02");
  }

  @Test
  void eachStepCanBeRunTwiceAndTakenBack() throws IOException {
    placeTwo();
    for (int twice = 0; twice < 2; twice++) {
      orders("receive " + FIRST + " --sku A --quantity 20 --on 2026-03-11");
      orders("change " + FIRST + " --sku B --quantity 90");
      orders("cancel " + FIRST + " --sku A");
    }

    assertThat(list()).containsExactly(FIRST + " A 0 cancelled", FIRST + " B 90 open");
    orders("undo");
    orders("undo");
    assertThat(list()).containsExactly(FIRST + " A 30 partly_received", FIRST + " B 70 open");
    assertThat(cells(orders("log --format json"), "undone"))
        .containsExactly("no", "no", "yes", "yes", "no", "no");
  }

  @Test
  void aWrongChangeIsRefusedWithItsCure() throws IOException {
    placeTwo();

    assertThat(orders("receive " + FIRST + " --quantity 5").err()).contains("--sku");
    assertThat(orders("receive " + FIRST + " --sku A --quantity 51").err())
        .contains("only 50 open");
    assertThat(orders("receive " + FIRST + " --on 2026-03-01").err())
        .contains("ordered on 2026-03-02");
    assertThat(orders("cancel " + FIRST + " --due 2026-04-01").err())
        .contains("does not take --due");
    assertThat(orders("cancel PO-1").err()).contains("no order \"PO-1\"");
    assertThat(list()).containsExactly(FIRST + " A 50 open", FIRST + " B 70 open");
  }

  @Test
  void whatSeemedReceivedCanBeCorrected() throws IOException {
    plan("2026-03-02 --place", "A,Acme,70,2,\n");
    plan("2026-03-09 --place", "A,Acme,100,2,0\n");
    assertThat(list()).containsExactly(FIRST + " A 0 seems_received");

    orders("receive " + FIRST + " --quantity 0 --on 2026-03-09");

    assertThat(list()).containsExactly(FIRST + " A 100 open");
    assertThat(cells(plan("2026-03-09", "A,Acme,100,2,\n"), "stock_position"))
        .containsExactly("200");
  }

  @Test
  void markedReceiptsGiveTheLeadTimeAndTheLastPlanIsCompared() throws IOException {
    placeTwo();
    orders("receive " + FIRST + " --on 2026-03-22");

    Run run = plan("2026-03-23", "A,Acme,-40,2,\n");

    assertThat(cells(run, "lead_time", "previous_level")).containsExactly("20 170");
  }

  @Test
  void anUrgentOrderDoesNotPutOffTheOthersReview() throws IOException {
    placeTwo();
    plan("2026-03-05 --place", "A,Acme,90,2,15\nB,Acme,70,3,\n");

    assertThat(cells(plan("2026-03-07", "B,Acme,50,3,\n"), "order_now", "next_order"))
        .containsExactly("0 2026-03-09");
    assertThat(cells(plan("2026-03-07 --order-anyway", "B,Acme,50,3,\n"), "order_now"))
        .containsExactly("50");
    assertThat(cells(plan("2026-03-08", "B,Acme,40,3,\n"), "order_now")).containsExactly("60");
  }

  @Test
  void documentsComeFromTheBookAndCanBeWrittenAgain() throws IOException {
    Path orders = folder.resolve("po");
    plan("2026-03-02", "A,Acme,114.7445838509,2,\n", "--purchase-orders", orders);
    Path table = orders.resolve(FIRST + "_Acme.csv");
    String written = Files.readString(table);
    Files.delete(table);

    assertThat(
            cells(
                plan(
                    "2026-03-02",
                    "A,Acme,114.7445838509,2,\n",
                    "--purchase-orders",
                    orders,
                    "--orders",
                    orders),
                "order_now"))
        .containsExactly("0");
    assertThat(table).hasContent(written).content().contains(",55.26,");
    orders("change " + FIRST + " --quantity 60");
    orders("print " + FIRST, "--purchase-orders", orders);
    assertThat(table).content().contains(",60,");
    assertThat(orders.toFile().list())
        .containsExactlyInAnyOrder(FIRST + "_Acme.csv", FIRST + "_Acme.xlsx", FIRST + "_Acme.pdf");
  }

  @Test
  void aFolderOfOrdersIsImportedOnceAndItsNumbersAreNotReused() throws IOException {
    Path orders = Files.createDirectory(folder.resolve("po"));
    Files.writeString(
        orders.resolve(FIRST + "_Acme.csv"),
        "order_number,order_date,supplier,sku,location,description,due,quantity,received,packs,pack_size,unit_price,price_unit,value,currency\n"
            + FIRST
            + ",2026-03-02,Acme,A,,Bolt,2026-03-12,50,20,,,200,100,100,EUR\n");
    assertThat(plan("2026-03-02", "A,Acme,120,2,\n", "--purchase-orders", orders).err())
        .contains("orders import");

    orders("import", orders);
    assertThat(orders("import", orders).out()).contains("0 orders");
    plan("2026-03-02 --spend-limit 120", "A,Acme,120,2,\n", "--purchase-orders", orders);

    assertThat(list())
        .containsExactly(FIRST + " A 30 partly_received", "PO-20260302-002 A 10 open");
  }

  /** The sample is never written again: each later version must open it as it is. */
  @Test
  void aBookOfFormatOneOpensWhole() throws IOException {
    Files.copy(Run.resource("books/format-1.db"), folder.resolve("shop.db"));

    assertThat(list())
        .containsExactly(
            FIRST + " A 0 seems_received",
            FIRST + " B 0 received",
            "PO-20260302-002 C 0 cancelled",
            "PO-20260316-001 A 100 partly_received",
            "PO-20260316-001 B 150 open",
            "PO-20260316-002 C 170 open");
    assertThat(cells(plan("2026-03-23", "B,Acme,-40,3,\n"), "stock_position", "previous_order_now"))
        .containsExactly("110 140");
    assertThat(orders("undo").out()).contains("changed B of PO-20260316-001");
  }

  @Test
  void aSecondCountOnOneDayIsTheOneThatNextWeekGoesBy() throws IOException {
    plan("2026-03-02 --place", "A,Acme,100,2,\n");
    plan("2026-03-09 --place", "A,Acme,30,2,\n");
    plan("2026-03-09 --place", "A,Acme,100,2,\n");
    plan("2026-03-09 --place", "A,Acme,100,2,\n");

    assertThat(cells(plan("2026-03-16", "A,Acme,30,2,\n"), "order_now")).containsExactly("70");
    assertThat(orders("log --format json").json()).hasSize(3);
  }

  @Test
  void anExportsLineUnderTheBooksNumberCountsOnceAndAnUnrelatedOneBesideIt() throws IOException {
    placeTwo();
    Path erp =
        Files.writeString(
            folder.resolve("erp.csv"),
            "order_number,sku,due,quantity\n" + FIRST + ",A,2026-03-20,45\n4711,B,2026-03-13,5\n");

    assertThat(
            cells(
                plan("2026-03-05", "A,Acme,90,2,\nB,Acme,70,3,\n", "--orders", erp),
                "stock_position"))
        .containsExactly("140", "145");
  }

  @Test
  void aSuccessorsInheritedStockIsNoDelivery() throws IOException {
    plan("2026-03-02 --place", "OLD,Acme,210,2,\nNEW,Acme,100,2,\n");
    Path list =
        Files.writeString(
            folder.resolve("next.csv"),
            "sku,supplier,on_hand,replaces,mean\nOLD,Acme,140,,10\nNEW,Acme,30,OLD,10\n");

    Run run =
        Run.of(
            PLAN + " --format json --as-of 2026-03-09 --items",
            list,
            "--book",
            folder.resolve("shop.db"));

    assertThat(cells(run, "stock_position")).containsExactly("0", "240");
  }

  @Test
  void theRestOfAPartThatSeemedReceivedIsMarkedOnceAndTellsNoLeadTimeWithoutItsDay()
      throws IOException {
    plan("2026-03-02 --place", "A,Acme,70,2,\n");
    Path sales =
        Files.writeString(
            folder.resolve("sales.csv"),
            LocalDate.of(2026, 2, 2)
                .datesUntil(LocalDate.of(2026, 3, 16))
                .map(day -> "A," + day + ",10\n")
                .collect(Collectors.joining("", "sku,date,quantity\n", "")));
    plan("2026-03-16 --place", "A,Acme,-10,2,0\n", "--history", sales);

    orders("receive " + FIRST + " --quantity 40");
    orders("receive " + FIRST + " --quantity 40");

    assertThat(list()).containsExactly(FIRST + " A 0 seems_received");
    assertThat(
            cells(
                plan("2026-03-16", "A,Acme,30,2,\n", "--history", sales),
                "lead_time",
                "stock_position"))
        .containsExactly("10 30");
  }

  @Test
  void anUndoneImportCanBeMadeAgainAndWhatIsDueIsAskedAbout() throws IOException {
    Path open =
        Files.writeString(
            folder.resolve("open.csv"), "order_number,sku,due,quantity\n4711,A,2026-03-02,70\n");
    orders("import", open);
    assertThat(orders("undo").out()).contains("no longer has 4711");
    orders("import", open);

    assertThat(cells(plan("2026-03-02", "A,Acme,120,2,\n"), "stock_position", "alerts"))
        .containsExactly("190 check_delivery");
  }

  @Test
  void aBlankCountDoesNotBlindTheNextPlan() throws IOException {
    plan("2026-03-02 --place", "A,Acme,100,2,\nB,Acme,900,2,\n");
    plan("2026-03-09 --place", "A,Acme,,2,\nB,Acme,830,2,\n");
    plan("2026-03-10 --place", "A,Acme,90,2,0\n");

    assertThat(list()).containsExactly(FIRST + " A 0 seems_received");
  }

  @Test
  void anImportedNumberIsNoPath() throws IOException {
    Path orders = Files.createDirectory(folder.resolve("po"));
    orders(
        "import",
        Files.writeString(
            folder.resolve("open.csv"),
            "order_number,supplier,sku,due,quantity\n../зп/2026:1,Acme,A,2026-03-02,70\n"));

    assertThat(orders("print ../зп/2026:1", "--purchase-orders", orders).exit()).isZero();
    assertThat(orders.toFile().list()).hasSize(3).allMatch(name -> name.contains("2026-1_Acme."));
  }

  /** Each order is of 80, and 70 have sold. */
  @Test
  void lastWeeksStockIsWarnedOfAndShowsNoDelivery() throws IOException {
    String rows = "A,Acme,90,2,\nB,Acme,90,2,\nC,Acme,90,2,\n";
    plan("2026-03-02 --place", rows);

    Run run = plan("2026-03-09 --place", rows);

    assertThat(run.err()).contains("no stock figure has moved");
    assertThat(list())
        .containsExactly(FIRST + " A 80 open", FIRST + " B 80 open", FIRST + " C 80 open");
    assertThat(cells(plan("2026-03-12", "A,Acme,70,2,\n"), "stock_position")).containsExactly("70");
  }

  @Test
  void placeTakesNoSettingsFileForASupplier() throws IOException {
    Path settings = folder.resolve("weekly.args");
    plan("2026-03-02", "A,Acme,120,2,\n", "--save-settings", settings);

    assertThat(Run.of("plan --place", "@" + settings).exit()).isZero();
    assertThat(list()).containsExactly(FIRST + " A 50 open");
  }
}
