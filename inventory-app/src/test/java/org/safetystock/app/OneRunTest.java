package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every driver takes the same steps. BIG sells 10 a day and SMALL 1, for certain, and an order
 * lasts 14 days.
 */
class OneRunTest {
  private static final String TERMS =
      " --model fixed-period --lead-time 7 --review-period 7 --service-level 95% --method brown ";
  private static final String PLAIN =
      "sku,on_hand,unit_cost,supplier\nBIG,70,1,Acme\nSMALL,7,1,ACME\n";
  private static final String SET =
      "sku,on_hand,description\nBIG,70,sold as a set\nSMALL,7,sold as a set\n";

  @TempDir Path folder;

  private Object[] files(String items, Object... more) throws IOException {
    String sales =
        LocalDate.of(2025, 10, 13)
            .datesUntil(LocalDate.of(2026, 3, 2))
            .map(day -> "BIG,%s,10\nSMALL,%s,1\n".formatted(day, day))
            .collect(Collectors.joining("", "sku,date,quantity\n", ""));
    return Stream.concat(
            Stream.of(
                "--history",
                Files.writeString(folder.resolve("sales.csv"), sales),
                "--items",
                Files.writeString(folder.resolve("items.csv"), items)),
            Stream.of(more))
        .toArray();
  }

  private JsonNode schedule(String call, String items) throws IOException {
    Path file = folder.resolve("schedule.json");
    Run.json("plan" + call, files(items, "--schedule", file));
    return Run.parse(Files.readString(file));
  }

  private static List<Double> column(JsonNode rows, String sku, String name) {
    return rows.valueStream()
        .filter(row -> row.path("sku").asText().equals(sku))
        .filter(row -> !row.has("scope") || row.get("method").asText().equals("brown"))
        .map(row -> row.get(name).asDouble())
        .toList();
  }

  @Test
  void aNewStepTakesEffectInThePlanAndTheSchedule() throws IOException {
    assertThat(column(Run.json("plan" + TERMS, files(SET)), "SMALL", "order_now"))
        .containsExactly(70.0);
    assertThat(column(schedule(TERMS + "--horizon 4w", SET), "SMALL", "quantity"))
        .containsExactly(70.0, 70.0, 70.0, 70.0);
  }

  /** Alone, SMALL would order 7 a week and never hold more than 14. */
  @Test
  void aNewStepTakesEffectInTheBacktest() throws IOException {
    assertThat(column(Run.json("backtest" + TERMS, files(PLAIN)), "SMALL", "average_stock").get(0))
        .isLessThan(14);
    assertThat(column(Run.json("backtest" + TERMS, files(SET)), "SMALL", "average_stock").get(0))
        .isGreaterThan(200);
  }

  /**
   * A week's order is worth 77, so under a minimum of 150 one goes out at most every other week.
   */
  @Test
  void theBacktestAndTheScheduleKeepToAMinimum() throws IOException {
    Map<String, Double> byDay = new TreeMap<>();
    schedule(TERMS + "--min-order-value 150 --horizon 12w", PLAIN)
        .forEach(
            order ->
                byDay.merge(
                    order.get("order_date").asText(), order.get("value").asDouble(), Double::sum));

    assertThat(byDay.values()).hasSizeBetween(5, 7).allMatch(value -> value >= 150);
    assertThat(column(Run.json("backtest" + TERMS, files(PLAIN)), "BIG", "orders"))
        .containsExactly(9.0);
    assertThat(
            column(
                    Run.json("backtest" + TERMS + "--min-order-value 150", files(PLAIN)),
                    "BIG",
                    "orders")
                .get(0))
        .isBetween(4.0, 5.0);
  }

  @Test
  void todaysBookingsPlayNoPartInThePast() throws IOException {
    Path booked =
        Files.writeString(
            folder.resolve("booked.csv"),
            "sku,due,quantity\nBIG,2026-01-20,500\nBIG,2026-03-04,500\n");

    assertThat(
            column(
                Run.json("backtest" + TERMS, files(PLAIN, "--customer-orders", booked)),
                "BIG",
                "average_stock"))
        .isEqualTo(column(Run.json("backtest" + TERMS, files(PLAIN)), "BIG", "average_stock"));
  }

  /**
   * Once at its level, an item buys just its week's demand; a level that sprang back would buy
   * more.
   */
  @Test
  void theBudgetHoldsOnLaterDays() throws IOException {
    JsonNode orders =
        schedule(
            TERMS.replace("--service-level 95%", "--shortage-cost 5 --holding-rate 25%")
                + "--budget 60 --horizon 4w",
            "sku,mean,sd,on_hand,unit_cost\nBIG,10,6,100,1\n");

    assertThat(column(orders, "BIG", "quantity").subList(1, 4))
        .allSatisfy(units -> assertThat(units).isCloseTo(70, within(1.0)));
  }

  /** Between its full plans, the schedule of a daily review keeps their levels. */
  @Test
  void aDailyReviewWithLostSalesBuysEachDaysDemand() throws IOException {
    JsonNode orders =
        schedule(
            TERMS.replace("--review-period 7", "--review-period 1") + "--lost-sales --horizon 100",
            "sku,mean,sd,on_hand\nBIG,10,4,0\n");

    List<Double> units = column(orders, "BIG", "quantity");
    assertThat(units).hasSize(100);
    assertThat(units.subList(30, 100))
        .allSatisfy(each -> assertThat(each).isCloseTo(10, within(1.0)));
  }

  /** Both read the empty folder, and only one of them may then fill it. */
  @Test
  void ofTwoRunsAtOnceOnlyOneOrders() throws Exception {
    Path orders = Files.createDirectory(folder.resolve("po"));
    String[] call =
        Stream.concat(
                Stream.of(("plan" + TERMS).split(" ")),
                Stream.of(files(PLAIN, "--orders", orders, "--purchase-orders", orders))
                    .map(String::valueOf))
            .toArray(String[]::new);
    List<Process> runs = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      runs.add(
          Run.process("-Xshare:auto", call)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    }

    assertThat(List.of(runs.get(0).waitFor(), runs.get(1).waitFor())).contains(0).isSubsetOf(0, 2);
    assertThat(orders.toFile().list())
        .containsExactlyInAnyOrder(
            "PO-20260302-001_Acme.csv", "PO-20260302-001_Acme.xlsx", "PO-20260302-001_Acme.pdf");
  }

  /** BIG's 70 a week meet the minimum that only SMALL names, so SMALL is never topped up. */
  @Test
  void aLineWithoutTheMinimumCountsTowardsItOnLaterDaysToo() throws IOException {
    String items =
        "sku,on_hand,unit_cost,supplier,min_order_value\nBIG,70,1,Acme,\nSMALL,7,1,Acme,50\n";

    assertThat(column(schedule(TERMS + "--horizon 3w", items), "SMALL", "quantity"))
        .containsExactly(7.0, 7.0, 7.0);
    assertThat(column(Run.json("backtest" + TERMS, files(items)), "SMALL", "orders"))
        .containsExactly(9.0);
  }

  /** Monday's order lasts three days and Thursday's four. */
  @Test
  void theScheduleAndTheBacktestOrderOnlyOnOrderDays() throws IOException {
    String call = TERMS + "--order-days mon;thu ";
    JsonNode orders = schedule(call + "--horizon 2w", PLAIN);

    assertThat(orders.findValuesAsText("order_date"))
        .containsOnly("2026-03-02", "2026-03-05", "2026-03-09", "2026-03-12");
    assertThat(column(orders, "BIG", "quantity")).containsExactly(30.0, 40.0, 30.0, 40.0);
    JsonNode tested = Run.json("backtest" + call, files(PLAIN));
    assertThat(column(tested, "BIG", "orders")).containsExactly(18.0);
    assertThat(column(tested, "BIG", "units_short")).containsExactly(0.0);
  }

  @Test
  void theFirstScreenSaysWhoIsNext() throws IOException {
    assertThat(Run.of("plan" + TERMS + "--order-days wed", files(PLAIN)).out())
        .containsPattern("Not due today:\\s+Supplier +Next order\\s+Acme +2026-03-04");
  }
}
