package org.safetystock.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.safetystock.report.Samples.MARKUP;
import static org.safetystock.report.Samples.priced;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.simulation.Backtester;

class BacktestPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final History TEN_A_DAY =
      History.of(Period.DAY, DoubleStream.generate(() -> 10).limit(60).toArray());

  private static String page(List<Item> items, int threads) {
    Backtester backtester =
        Backtester.of(Samples.PLANNER).withReplanEvery("60").withThreads(threads);
    return Samples.written(
        out -> {
          BacktestReport report = BacktestReport.to(out, backtester, threads).inCurrency("€");
          report.finish(backtester.run(items, report), List.of());
        });
  }

  @Test
  void comparesMethodsAndShowsAnItemsStockOverTime() throws IOException {
    List<Item> items =
        List.of(
            priced(MARKUP).history(TEN_A_DAY).set(Term.CURRENT_LEVEL, 0).build(),
            priced("busy").history(Samples.history(120, 200, 1)).build(),
            priced("no history", 5).build());
    String page = page(items, 1);
    assertThat(page(items, 3).equals(page)).as("same page on three threads").isTrue();
    BROWSER.open(page);
    assertThat(BROWSER.find(".about").getText()).startsWith("2 items tested, 1 not tested");
    assertThat(BROWSER.chartsDrawn()).containsExactly(true, true);
    assertThat(BROWSER.texts(".methods tbody th"))
        .containsExactly("This plan", "The textbook rule", "Your levels");
    assertThat(BROWSER.texts(".tiles dt"))
        .as("totals are compared at equal service only")
        .contains("Service delivered")
        .doesNotContain("Against textbook", "Against today");
    assertThat(BROWSER.texts("#items tbody th")).containsExactly("busy", MARKUP, "no history");

    BROWSER.click(MARKUP);
    assertThat(BROWSER.find("#detail h1").getText()).isEqualTo(MARKUP);
    assertThat(BROWSER.texts("#detail .chart h2"))
        .containsExactly("Stock over time: this plan", "Stock over time: your levels");
    // With a level of 0 the replay opens empty, after 30 days of warm-up, and awaits its first lot.
    BROWSER.find("#detail .card + .card .plot").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
    assertThat(BROWSER.texts(".readout"))
        .contains("32\nStock: -20\nLevel in force: 0\nShort: 10\nOrdered: 0");
  }

  /** Two days of delivery and one between orders need 30. Each further unit costs 2 a year. */
  @Test
  void leadsWithTheMoneySavedAgainstTheUsersLevels() throws IOException {
    Item item =
        Item.builder("a")
            .history(TEN_A_DAY)
            .set("model", "fixed-period")
            .set("review_period", "1")
            .set(Term.METHOD, "brown")
            .set(Term.LEAD_TIME, 2)
            .set(Term.UNIT_COST, 10)
            .set(Term.HOLDING_RATE, 0.2)
            .set(Term.SHORTAGE_COST, 5)
            .set(Term.CURRENT_LEVEL, 130)
            .build();
    BROWSER.open(page(List.of(item), 1));
    assertThat(BROWSER.texts(".tiles > div").get(0))
        .startsWith("Saved a year€200.00against your levels");
  }

  @Test
  void withoutCostsItComparesStock() throws IOException {
    Item item =
        Item.builder("a")
            .history(TEN_A_DAY)
            .set(Term.LEAD_TIME, 2)
            .set(Term.SERVICE_LEVEL, 0.9)
            .build();
    BROWSER.open(page(List.of(item), 1));
    assertThat(BROWSER.texts(".chart h2")).contains("Average stock");
    assertThat(BROWSER.texts("th")).doesNotContain("Annual cost");
    assertThat(BROWSER.texts(".change"))
        .satisfiesExactly(
            text -> assertThat(text).contains("cost of holding stock"),
            text -> assertThat(text).contains("Current level"));
  }

  @Test
  void saysThatOnlyTheCostliestItemsHaveCharts() throws IOException {
    BROWSER.open(
        page(
            IntStream.rangeClosed(1, 301)
                .mapToObj(i -> priced("n" + i).history(TEN_A_DAY).build())
                .toList(),
            2));
    assertThat(BROWSER.find("#limit").getText())
        .isEqualTo("Stock over time is drawn for the 300 costliest items.");
    BROWSER.find("#search").sendKeys("n30");
    BROWSER.click("n300");
    BROWSER.find("#detail .uplot");
    BROWSER.click("Next");
    BROWSER.find("#detail .warning");
    assertThat(BROWSER.texts("#detail h2")).containsExactly("Side by side");
  }
}
