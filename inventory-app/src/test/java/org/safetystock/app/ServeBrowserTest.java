package org.safetystock.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.safetystock.io.write.Format;
import org.safetystock.optimizer.table.Column;

/**
 * A buyer's weeks on the page, in Chromium and by keyboard. Each item sells 10 a day, and an order
 * lifts its stock and open orders to the 140 of a week's delivery and a week between orders.
 */
class ServeBrowserTest extends PageFixture {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String PAINT_ORDER = "PO-20250303-001";

  @Test
  void fromAnEmptyFolderThroughThreeWeeksWithARestart() throws IOException {
    open();
    dropExports(56, 80, 100, 90);
    page.choose("[aria-label='Role of Shelf tally']", "on_hand");
    page.lacks("[data-file='items.xlsx']", "not used");
    answerThreeQuestions();
    placeTheFirstWeek();

    open();
    findTheSecondWeeksDelivery();

    dropExports(70, 70, 70, -50);
    chaseTheLateOrder();
    lookBack();
  }

  /** The item list is a workbook. */
  private void dropExports(int days, int bolts, int nuts, int paint) throws IOException {
    String name = "sales" + days + ".csv";
    List<String> headers =
        List.of("sku", "description", "supplier", "unit_cost", "mean", "sd", "Shelf tally");
    try (OutputStream out = Files.newOutputStream(root.resolve("items.xlsx"))) {
      Format.XLSX.write(
          out,
          IntStream.range(0, headers.size())
              .mapToObj(
                  i -> Column.<List<Object>>ofText(headers.get(i), row -> row.get(i).toString()))
              .toList(),
          List.of(
              List.<Object>of("BOLT", MARKUP, "Acme", 2, 10, 0, bolts),
              List.<Object>of("=NUT", "Nut", "Acme", 1, 10, 0, nuts),
              List.<Object>of("PAINT", "Paint", "Colora", 9, 10, 0, paint)));
    }
    page.press("Files");
    page.drop(
        "history-file",
        write(name, "sku,date,quantity\n" + tenADay(days, "BOLT", "=NUT", "PAINT")));
    page.sees("[data-file='" + name + "']", "3 items, " + days + " days");
    page.drop("items-file", root.resolve("items.xlsx"));
    page.sees("[data-file='items.xlsx']", MARKUP, "Colora 9 10 0 " + paint);
  }

  private void answerThreeQuestions() throws IOException {
    page.press("Next: three questions");
    page.hasFocus("Your terms");
    page.keys(Keys.TAB);
    page.hasFocus("How often do you order?");
    page.keys("weekly", Keys.ENTER);
    page.press("1 week");
    page.type("[data-id='--service-level']", "95");
    page.fitsAPhone();
    page.press("See the plan");
    page.holds(order("BOLT"), "60");
    page.holds(order("PAINT"), "50");
    page.sees(".lines tbody", MARKUP);
    assertThat(settings()).contains("--model fixed-period", "--review-period 1w", "--book book.db");
  }

  private void placeTheFirstWeek() throws IOException {
    page.replace(order("=NUT"), "50", Keys.ENTER);
    page.sees("tr.own", "50.00");
    assertThat(ordersOfCommandLine()).containsExactly("BOLT,60", "'=NUT,50", "PAINT,50");

    page.press("Review and place");
    page.press("Place the order of Colora");
    page.sees(".placed", PAINT_ORDER, "Colora", "450.00");
    page.press("Place it, for 170.00");
    page.sees(".placing", "Nothing more is to be ordered today");
    page.fitsAPhone();
    page.press("PDF of " + PAINT_ORDER);
    assertThat(page.downloaded(PAINT_ORDER + "*.pdf")).content(ISO_8859_1).startsWith("%PDF");
    page.press("Download the 2 orders of 3 Mar 2025");
    try (FileSystem zip =
            FileSystems.newFileSystem(page.downloaded("purchase-orders-2025-03-03.zip"));
        Stream<Path> files = Files.list(zip.getPath("/"))) {
      List<Path> tables = files.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
      assertThat(tables).hasSize(2);
      assertThat(Files.readString(tables.get(0))).contains(PAINT_ORDER, "Colora", "PAINT", ",50,");
      assertThat(Files.readString(tables.get(1)))
          .contains("PO-20250303-002", "Acme", "BOLT", ",60,", ",50,");
    }
    assertThat(ordersOfCommandLine()).containsExactly("BOLT,0", "'=NUT,0", "PAINT,0");
  }

  /** Acme's order has come, and nobody has said so. Colora's has not. */
  private void findTheSecondWeeksDelivery() throws IOException {
    dropExports(63, 80 - 70 + 60, 100 - 70 + 50, 90 - 70);
    page.press("See the plan");
    page.sees("#screen", "10 Mar 2025", "another day's plan are not used (1 item)");
    page.holds(order("BOLT"), "70");
    page.holds(order("=NUT"), "60");
    page.holds(order("PAINT"), "70");
    page.press("Review and place");
    page.press("Seem received");
    page.sees(".placed tbody", "PO-20250303-002", "2 seem received");
    page.lacks(".placed tbody", PAINT_ORDER);
    page.press("Place all 2, for 830.00");
    page.sees(".placing", "Nothing more");
  }

  private void chaseTheLateOrder() {
    page.press("Orders");
    page.press("Late");
    page.sees(".placed tbody", PAINT_ORDER, "1 late");
    page.lacks(".placed tbody", "Acme");
    page.press(PAINT_ORDER);
    page.press("Cancel what is open");
    page.sees(".placed tbody", "Cancelled");
    assertThat(ordersOfCommandLine()).contains("PAINT,120");
    page.press("Undo");
    page.replace("[aria-label='Ordered: PAINT']", "40", Keys.ENTER);
    page.sees("#screen header", "360.00");
    assertThat(ordersOfCommandLine()).containsExactly("BOLT,70", "'=NUT,70", "PAINT,80");
    page.replace("[aria-label='Due: PAINT']", "20.03.2025", Keys.ENTER);
    page.holds("[aria-label='Due: PAINT']", "20 Mar 2025");
    page.lacks(".placed tbody", "late");
    page.type("[aria-label='Came: PAINT']", "41", Keys.ENTER);
    page.sees(".refusal", "has only 40 open");
    page.replace("[aria-label='Came: PAINT']", "30", Keys.ENTER);
    page.sees(".placed tbody", "Partly received");
    page.fitsAPhone();
    assertThat(Run.of("orders list --format csv --book", folder().resolve("book.db")).out())
        .contains(PAINT_ORDER + ",PAINT,,Colora,,2025-03-03,2025-03-20,40,30,10,partly_received");
    page.press("Receive the whole order");
    page.sees("#screen header", "Received");
  }

  private void lookBack() {
    page.press("Plan");
    page.press("BOLT");
    page.sees("#screen header", MARKUP);
    page.type("[data-id$=lead_time]", "4 Wochen", Keys.ENTER);
    page.sees("article", "due 2025-04-14");
    page.sees(".editor", "Read as 4 weeks");
    assertThat(page.driver().findElements(By.cssSelector("article .uplot"))).hasSizeGreaterThan(1);
    page.fitsAPhone();
    page.press("← The plan");
    page.hasFocus("BOLT");
    page.keys(Keys.TAB);
    page.hasFocus("Order of BOLT");
    page.press("What changed");
    page.sees(".lines", "Since the last placed plan", "Lead time 7 to 28 days; level 140 to 350");
    page.press("Results");
    // The first week's plan has run its course: 140 of each item were forecast, and sold.
    page.seesInFrame("Forecast error", "2025-03 420 420");
  }

  @Test
  void aSecondTabCannotPlaceTheSameOrderAgain() throws IOException {
    open("sku,mean,on_hand\nA,10,100\n", "");
    page.press("Orders");
    // A script works the second tab, which so never gets the focus that would bring it up to date.
    page.run("window.second = open(location.href)");
    String button = "second.document.querySelector('.placing .primary')";
    page.eventually(() -> assertThat(page.run("return " + button + ".disabled")).isEqualTo(false));
    page.run("second.addEventListener('focus', (event) => event.stopImmediatePropagation(), true)");
    page.press("Place it");
    page.sees(".placing", "Nothing more");

    page.run(button + ".click()");

    page.eventually(
        () ->
            assertThat((String) page.run("return second.document.body.textContent"))
                .contains("changed in another tab", "PO-20260302-001"));
    page.run("second.close()");
    assertThat(
            Run.of("orders list --all --format csv --book", folder().resolve("book.db"))
                .out()
                .lines()
                .skip(1))
        .singleElement()
        .asString()
        .endsWith(",40,0,40,open");
  }

  @Test
  void aClickThatBringsTheFocusPlacesNothingThatWasNotShown() throws IOException {
    open("sku,mean,on_hand,unit_cost\nA,10,100,1\n", "");
    page.press("Orders");
    page.sees(".placing .primary:enabled", "for 40.00");
    write("shop/items.csv", "sku,mean,on_hand,unit_cost\nA,10,50,1\n");

    new Actions(page.driver()).clickAndHold(page.find(".placing .primary")).perform();
    page.run("dispatchEvent(new Event('focus'))");
    page.sees(".placing .primary:enabled", "for 90.00");
    page.run(
        "document.querySelector('.placing .primary').dispatchEvent(new MouseEvent('click', {detail: 1}))");

    page.sees("#trouble", "changed in another tab");
    assertThat(ordersOfCommandLine()).containsExactly("A,90");
    new Actions(page.driver()).moveToElement(page.find("h1")).release().perform();
    page.find(".placing .primary").click();
    page.sees(".placed tbody", "PO-20260302-001", "90.00");
  }

  @Test
  void spellingsOfASupplierAreOneInTheListAndInTheOrder() throws IOException {
    open(
        "sku,mean,on_hand,unit_cost,supplier\nA,10,100,1,Acme\nB,10,90,1,ACME\nC,10,80,1,ACME\n",
        "");
    page.press("Acme");
    page.sees(".supplier[aria-pressed=true]", "Acme", "3 items");
    page.replace(order("A"), "0", Keys.ENTER);
    page.sees(".supplier[aria-pressed=true]", "Acme", "110.00");
    page.press("Review and place");
    page.press("Place the order of Acme");
    page.sees(".placed tbody", "PO-20260302-001", "2 lines open");
  }

  @Test
  void anOpenOrderKeepsItsDocumentsWhenItsFirstLineIsSettled() throws IOException {
    String items = "sku,mean,on_hand,supplier\nA,10,%d,Acme\nB,10,%d,ACME\n";
    open(items.formatted(100, 100), "");
    page.press("Orders");
    page.press("Place it");
    page.press("PO-20260302-001");
    // The second click of a double click may land on another line, once the first has moved it.
    page.sees(".placed tbody", "All came");
    page.run(
        "document.querySelector('[aria-label=\"All came: B\"]').dispatchEvent(new MouseEvent('click', {detail: 2}))");
    page.press("All came: A");
    page.sees("#screen header", "1 line open");
    write("shop/items.csv", items.formatted(70, 30));
    Path settings = folder().resolve("settings.txt");
    for (String day : List.of("2026-03-09", "2026-03-10")) {
      Files.writeString(settings, Files.readString(settings).replaceAll("2026-03-\\d+", day));
      Run placed = Run.of("plan", "@" + settings, "--place");
      assertThat(placed.exit()).as(placed.err()).isZero();
    }

    page.press("← All orders");
    page.sees("h1", "Orders");
    page.press("CSV of PO-20260302-001");

    assertThat(page.downloaded("PO-20260302-001*.csv")).content().contains("Acme");
  }

  @Test
  void theExampleLeadsWithMoneyAndLeavesNothingBehind() throws IOException {
    open("sku,mean,on_hand,supplier\nA,10,100,Own\n", "");
    page.sees(".suppliers", "Own");
    page.run(
        "fetch('example?show=true', {method: 'POST'}).then(() => dispatchEvent(new Event('focus')))");
    page.press("Voltline");
    page.lacks(".lines tbody", "BLT-0840");
    page.press("Service");
    page.sees(".chart", "Stock value against fill rate", "This plan");
    page.fitsAPhone();
    page.press("Backtest");
    page.press("Run the backtest");
    assertThat(page.seesInFrame("against your levels", "sales.csv: 20 items"))
        .containsPattern("followed\\sSaved a year\\s€\\d")
        .doesNotContainIgnoringCase("auto", "zayats", "monte-carlo", "inventory-serve-");
    page.press("Use my own files");
    page.sees("h1", "Your files");
    page.press("Plan");
    page.holds(order("A"), "40");
  }
}
