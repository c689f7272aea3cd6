package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Dropping files and typing terms, in Chromium. */
class FilesBrowserTest extends PageFixture {
  private static final String HEADER = "Item,Date,Qty\n";

  private static String card(String name) {
    return "[data-file='" + name + "']";
  }

  private Path sales(String name, String sku) throws IOException {
    return write(name, HEADER + tenADay(30, sku));
  }

  @Test
  void aBadDropReplacesNothingAndRemovingCanBeUndone() throws IOException {
    open();
    page.drop("history-file", sales("good.csv", "A"));
    page.sees(card("good.csv"), "300 units");

    page.drop(
        "history-file",
        Files.write(root.resolve("photo.png"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 1}));
    page.sees("#trouble", "photo.png: this is neither text nor a workbook");
    page.drop("history-file", write("letter.txt", "Dear Sir\nThank you\n"));
    page.sees(card("letter.txt"), "not used yet");
    page.sees("[data-box=history] .names", "good.csv");
    page.press("Remove letter.txt");

    page.drop("history-file", sales("one.csv", "B"), write("two.csv", ""), sales("three.csv", "C"));
    page.sees("#trouble", "two.csv is empty");
    page.sees("#screen", "Together: one.csv and 1 more file: 2 items");
    page.sees(card("three.csv"), "C 2025-01-06 10");
    page.press("Remove one.csv");
    page.lacks("[data-box=history]", "one.csv");
    page.press("Undo");
    page.sees("#screen", "one.csv, three.csv", "No longer used: good.csv");
    page.press("Undo");
    page.sees(card("good.csv"), "300 units");

    page.dropOutsideTheBoxes();
    page.sees("#trouble", "drop it on the box of its kind");
  }

  @Test
  void undoingAReplacementKeepsAFileThatWasAddedSince() throws IOException {
    open();
    page.drop("history-file", sales("old.csv", "A"));
    page.sees(card("old.csv"), "300 units");
    page.drop("history-file", sales("new.csv", "B"));
    page.sees("#screen", "No longer used: old.csv");
    page.drop("history-add", sales("added.csv", "C"));
    page.sees("[data-box=history] .names", "new.csv, added.csv");

    page.press("Undo");

    page.sees("[data-box=history] .names", "old.csv, added.csv");
    page.lacks("[data-box=history]", "new.csv");
  }

  @Test
  void answersBelongToOneFile() throws IOException {
    String till = "Item,Date\n" + tenADay(30, "A").replace(",10\n", "\n");
    open();
    page.drop("history-file", write("till.csv", till));
    page.type(card("till.csv") + " [data-id$='--count-rows']", Keys.SPACE);
    page.sees(card("till.csv"), "30 units");
    page.drop("history-file", write("next-till.csv", till + "A,2025-01-07\n"));
    page.sees(card("next-till.csv"), "31 units", "Your answers for this file");

    page.drop("history-add", sales("added.csv", "B"));
    page.sees(card("added.csv"), "not used yet", "would be misread", "Each row is one unit");
    page.press("Remove added.csv");
    page.drop("history-file", sales("export.csv", "A"));
    page.sees(card("export.csv"), "300 units");
    assertThat(settings()).doesNotContain("--count-rows");

    String orders = "Item,Due date,Qty,Zeta\nA,2025-03-01,50,7\n";
    page.drop("orders-file", write("ours.csv", orders));
    page.drop("customer-orders-file", write("theirs.csv", orders));
    page.sees(card("theirs.csv"), "1 row");
    page.choose(card("ours.csv") + " [aria-label='Role of Zeta']", "received");
    page.sees(card("ours.csv") + " [aria-label='Role of Zeta']", "Find out");
    assertThat(settings())
        .filteredOn(line -> line.startsWith("--map"))
        .singleElement()
        .asString()
        .contains("orders.1.csv:4=received");
    page.lacks(".toasts", "Cancel");
    page.holds(card("theirs.csv") + " [aria-label='Role of Zeta']", "");
  }

  @Test
  void exportsWithoutHeadersAreSetUpOnceByColumnNumber() throws IOException {
    String rows = tenADay(30, "1001", "1002").replace(",10\n", ",10,4\n");
    open();
    page.drop("history-file", write("bare.csv", rows));
    page.sees(card("bare.csv"), "not used yet", "Column 1");
    page.choose("[aria-label='Role of column 1']", "sku");
    page.choose("[aria-label='Role of column 2']", "date");
    page.choose("[aria-label='Role of column 3']", "quantity");
    page.sees(card("bare.csv"), "2 items, 30 days from 2025-01-06", "600 units");

    page.drop("items-file", write("stock.csv", "1001,15\n1002,25\n"));
    page.choose(card("stock.csv") + " [aria-label='Role of column 1']", "sku");
    page.choose(card("stock.csv") + " [aria-label='Role of column 2']", "on_hand");
    page.sees(card("stock.csv"), "2 items", "1001 15");

    page.drop("history-file", write("next.csv", rows + "1001,2025-02-05,3,4\n"));
    page.sees(card("next.csv"), "31 days", "603 units");
  }

  @Test
  void aFileOfAnotherKindIsQuestioned() throws IOException {
    open();
    page.drop("orders-file", sales("sold.csv", "A"));
    page.sees(card("sold.csv"), "looks like a file for “Sales”", "not used yet");
    page.press("Use it as “Sales”");
    page.sees("[data-box=history] .names", "sold.csv");

    page.drop(
        "history-file",
        write("due.csv", "Item,Delivery date,Qty\nA,2025-03-01,5\nA,2025-03-02,5\n"));
    page.sees(card("due.csv"), "looks like a file for “Open orders”");
    page.drop("history-file", write("list.csv", "Item,Supplier,On hand\nA,Acme,5\n"));
    page.sees(card("list.csv"), "looks like a file for “Items”");
    page.drop("items-file", sales("again.csv", "A"));
    page.sees(card("again.csv"), "looks like a file for “Sales”");
    assertThat(settings())
        .containsExactlyInAnyOrder("--history inputs/orders.1.csv", "--book book.db");
  }

  @Test
  void fieldsTakeWhatFilesTakeAndKeepWhatIsTyped() throws IOException {
    open("sku,mean,on_hand\nA,10,0\n", "--spend-limit 5");
    page.press("Terms");
    page.replace("[data-id='--spend-limit']", "2.000");
    page.replace("[data-id='--budget']", "1,000");
    page.replace("[data-id='--as-of']", "24.12.2026");
    page.replace("[data-id='--service-level']", "97,5", Keys.TAB);
    page.sees(
        "#screen",
        "Read as 2 000",
        "Read as 1 000",
        "Read as Thursday 24 December 2026",
        "Read as 97.5%");

    page.replace("[data-id='--service-level']", "1");
    page.replace("[data-id='--lead-time']", "10");
    page.driver().navigate().back();
    page.sees(".bar", "1 field not saved");
    page.press("1 field not saved");
    page.holds("[data-id='--service-level']", "1");
    page.sees(".problem", "two readings");
    assertThat(settings())
        .contains(
            "--spend-limit 2000",
            "--budget 1000",
            "--as-of 2026-12-24",
            "--service-level 97.5%",
            "--lead-time 10");
    page.press("Take it back");
    page.sees(".bar", "Saved in shop");

    page.press("How much to order");
    page.choose("[data-id='--model']", "fixed-quantity");
    page.sees("#screen", "reorder point");
    assertThat(settings()).contains("--check-interval 7").doesNotContain("--review-period 7");
  }

  /** As release 1.1 left it, with a role for all files of a kind. */
  @Test
  void aFolderOfAnEarlierReleaseOpensWhole() throws IOException {
    write("shop/inputs/history.1.csv", HEADER + tenADay(56, "A", "B"));
    write("shop/inputs/items.1.csv", "sku,mean,sd,Shelf tally\nA,10,0,100\nB,10,0,100\n");
    write("shop/inputs/orders.1.csv", "sku,due,quantity\nA,2025-03-05,15\n");
    write(
        "shop/inputs/names.properties",
        "history.1.csv=March.csv\nitems.1.csv=Stock.csv\norders.1.csv=Open.csv\n");
    write("shop/overrides.csv", "sku,location,order_override,as_of\nB,,7,2025-03-03\n");
    write(
        "shop/settings.txt",
        """
        # inventory settings, version 1
        plan
        --history inputs/history.1.csv
        --items inputs/items.1.csv
        --map "items.:Shelf tally=on_hand"
        --orders inputs/orders.1.csv
        --model fixed-period --review-period 1w --lead-time 7 --service-level 95%
        --overrides overrides.csv
        """);

    open();

    page.holds(order("A"), "25");
    page.holds(order("B"), "7");
    assertThat(settings()).contains("--book book.db");
    page.press("Files");
    page.sees(".drops", "March.csv", "Stock.csv", "Open.csv");
    page.drop(
        "items-file",
        write("wider.csv", "sku,Bin,mean,sd,Shelf tally\nA,x,10,0,90\nB,y,10,0,90\n"));
    page.holds(card("wider.csv") + " [aria-label='Role of Shelf tally']", "on_hand");
    assertThat(ordersOfCommandLine()).containsExactly("A,35", "B,7");
  }
}
