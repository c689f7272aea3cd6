package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Working through the plan, in Chromium. An item that sells 10 a day is ordered up to 140. */
class ListBrowserTest extends PageFixture {
  /** P100 to P159, each of which runs out, and P100 with the most money at stake. */
  private void openSixty() throws IOException {
    open(
        IntStream.range(100, 160)
            .mapToObj(i -> "P%s,10,30,%s,Supplier %s\n".formatted(i, 200 - i, i % 9))
            .collect(Collectors.joining("", "sku,mean,on_hand,unit_cost,supplier\n", "")),
        "");
  }

  @Test
  void quickEditsStayAndTheListHoldsStill() throws IOException {
    openSixty();
    page.press("Orders 60");
    page.replace(order("P100"), "20", Keys.DOWN);
    IntStream.range(101, 108).forEach(row -> page.keys(row < 104 ? "20" : "0", Keys.DOWN));
    page.sees(".tabs", "Orders56", "Edited8");
    page.lacks("#screen header", "updating");
    page.find("h1").click();

    assertThat(
            page.run(
                "return [...document.querySelectorAll('.quantity')].slice(0, 9).map((box) => box.value)"))
        .isEqualTo(List.of("20", "20", "20", "20", "0", "0", "0", "0", "110"));
    assertThat(ordersOfCommandLine())
        .contains("P100,20", "P103,20", "P104,0", "P107,0", "P108,110");
    page.press("Next");
    page.hasFocus("P150");
    page.keys(Keys.ENTER);
    page.sees("h1", "P150");
    page.press("Previous");
    page.sees("h1", "P149");
  }

  @Test
  void aRowShowsWhatALimitOrAMinimumMakesOfIt() throws IOException {
    String items = "sku,mean,on_hand,unit_cost,supplier\nA,10,70,1,Acme\nB,10,70,1,Acme\n";
    open(items, "--spend-limit 140");
    page.holds(order("B"), "70");
    page.replace(order("A"), "140", Keys.DOWN);
    page.holds(order("B"), "0");
    page.sees(".lines tbody", "Was 70", "spend limit cuts");

    open(items, "--min-order-value 120 --holding-rate 25%");
    page.replace(order("A"), "20", Keys.ENTER);
    page.holds(order("B"), "100");
    page.sees(".lines tbody", "30 units more, to reach the supplier's minimum order value of 120");
  }

  @Test
  void aFilterCountsEveryAlertAndASearchKeepsTheTab() throws IOException {
    write("shop/late.csv", "sku,due,quantity\nA,2026-02-01,50\n");
    open("sku,mean,on_hand,unit_cost\nA,10,10,1\nB,10,10,1\nC,10,100,1\n", "--orders late.csv");
    page.press("Exceptions");
    page.sees(".kinds", "Runs out2", "Late order1");
    page.press("Runs out 2");
    page.type("[type=search]", "a");
    page.sees(".tabs [aria-pressed=true]", "Exceptions1");
    page.sees(".lines tbody", "expect to be 10 units short", "Also: late order");
  }

  @Test
  void aRefusedQuantityStopsPlacingAndABrokenPackIsQuestioned() throws IOException {
    open("sku,mean,on_hand,pack_size,whole_units\nA,10,100,12,yes\nB,10,100,,yes\n", "");
    page.replace(order("A"), "5oo", Keys.ENTER);
    page.sees(".refusal", "5oo");
    page.press("Review and place");
    page.sees(".placing", "Nothing can be placed while “Order of A” holds “5oo”");
    assertThat(page.find(".placing .primary").isEnabled()).isFalse();

    page.press("Plan");
    page.replace(order("A"), "25", Keys.ENTER);
    page.sees(".refusal", "25 breaks a pack of 12", "Order 24", "Order 36");
    page.press("Keep 25");
    page.replace(order("B"), "2,5", Keys.ENTER);
    page.press("Order 3");
    page.press("Review and place");
    page.press("Place it");
    page.press("PO-20260302-001");
    page.holds("[aria-label='Ordered: A']", "25");
    page.holds("[aria-label='Ordered: B']", "3");
  }

  @Test
  void failuresGetTrueMessages() throws IOException {
    open("sku,mean,on_hand\nA,10,100\n", "");
    page.paste("[type=search]", 20_000);
    page.sees("#screen", "That text is too long");
    page.press("Try again");
    page.sees(".lines", "Orders1");

    page.press("Terms");
    page.paste("[data-id='--lead-time']", 300_000);
    page.keys(Keys.ENTER);
    page.sees(".problem", "That text is too long");
    page.press("Take it back");

    page.press("Download");
    page.press("Download: Table");
    Files.delete(page.downloaded("plan.csv"));
    // The file is lost between being made and being fetched.
    page.run(
        "const real = fetch; window.fetch = (url) => /^download/.test(url) ? new Promise((go) => window.release = () => go(real(url))) : real(url)");
    page.press("Download: Table");
    page.eventually(() -> assertThat(page.run("return 'release' in window")).isEqualTo(true));
    try (Stream<Path> made = Files.list(root.resolve("temporary"))) {
      for (Path product : made.toList()) {
        MoreFiles.deleteRecursively(product, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
    page.run("release()");
    page.sees("#trouble", "This download is gone");
    assertThat(downloads.resolve("plan.csv")).doesNotExist();
    page.driver().navigate().refresh();
    page.press("Download: Table");
    assertThat(Files.readString(page.downloaded("plan.csv"))).contains("\nA,");

    server.close();
    page.press("Plan");
    page.sees("#trouble", "The program has stopped");
  }

  @Test
  void onAPhoneItemsComeFirstAndNothingCoversTheField() throws IOException {
    openSixty();
    page.onAPhone(
        () -> {
          page.holds(order("P100"), "110");
          assertThat(page.isInSight(order("P100"))).isTrue();

          page.dropOutsideTheBoxes();
          page.sees("#trouble", "The file was not taken");
          page.replace(order("P110"), "2");
          page.run("document.activeElement.scrollIntoView({block: 'end'}); scrollBy(0, 30)");
          assertThat(page.isInSight(order("P110"))).isTrue();
          page.keys(Keys.ESCAPE);
        });
  }
}
