package org.safetystock.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.spark.LocalSpark.mixed;
import static org.safetystock.spark.LocalSpark.table;
import static org.safetystock.spark.OneMachine.assertSameRows;
import static org.safetystock.spark.OneMachine.comparable;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.safetystock.api.InputException;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.Backtester;

/** Every figure is compared bit for bit. */
class SideTablesTest {
  private static final Wholesaler SMALL = new Wholesaler(40);

  private static ClusterPlanner planner(Map<SideFile, List<String>> sides) {
    ClusterPlanner planner = Chain.planner(Wholesaler.TERMS);
    for (Map.Entry<SideFile, List<String>> side : sides.entrySet()) {
      planner = planner.withSideTable(side.getKey(), mixed(side.getValue(), 1));
    }
    return planner;
  }

  private static OneMachine oneMachine(Wholesaler data, Map<SideFile, List<String>> sides) {
    return new OneMachine(data.history, data.items, Wholesaler.TERMS, sides, false);
  }

  /** Or the comparisons below would hold even if the cluster dropped that table. */
  @ParameterizedTest
  @EnumSource
  void eachTableChangesAPlan(SideFile kind) {
    Map<SideFile, List<String>> others = new EnumMap<>(SMALL.sides);
    others.remove(kind);

    assertThat(oneMachine(SMALL, others).plan())
        .isNotEqualTo(oneMachine(SMALL, SMALL.sides).plan());
  }

  /** Few items in many partitions, and more than the sample holds in many batches. */
  @ParameterizedTest
  @CsvSource({"40, 17", "3000, 2"})
  void plansAndWarnsAlikeWithEveryTable(int skus, int partitions) {
    Wholesaler data = new Wholesaler(skus);

    ClusterResult result =
        LocalSpark.inPartitions(
            partitions,
            () -> planner(data.sides).plan(mixed(data.history, 2), mixed(data.items, 2)));

    assertSameRows(comparable(result.rows()), oneMachine(data, data.sides).plan());
    assertThat(result.warnings())
        .containsExactlyInAnyOrder(
            "the closures: the closures of suppliers that no item has are left out: \"nobody\"",
            "the events: 1 row of coming events without a factor, which change no forecast",
            "the orders: left out: 1 row of closed or cancelled orders (500 units)",
            "the orders: left out: 1 row of items that are not planned (7 units)",
            "the orders: 1 row without a due date, counted as due on the day of the plan (5 units)",
            "the orders: 1 row without a location, whose items have several and fail (5 units)",
            "the orders: the orders replace an on_order that differs: \"P3 at North\" (10, not 1)",
            "the orders: the rows of items that are not planned are left out: \"nothing at North\"",
            "the suppliers: no supplier is named for 1 item; fill the item list's column supplier",
            "the suppliers: suppliers that have no row, so that only the flags serve their items: \"S4\"");
  }

  @Test
  void poolsLocationsAlike() {
    ClusterResult result =
        planner(SMALL.sides).withPooledLocations().plan(table(SMALL.history), table(SMALL.items));

    OneMachine one =
        new OneMachine(SMALL.history, SMALL.items, Wholesaler.TERMS, SMALL.sides, true);
    assertSameRows(comparable(result.rows()), one.plan());
    assertThat(result.rows().count()).isEqualTo(41);
    assertThat(result.onlyInHistory()).isEqualTo(1);
    assertThat(result.onlyInList()).isZero();
  }

  @Test
  void aPoolLeavesOutTheDemandOfADiscontinuedLocation() {
    List<String> history = new ArrayList<>(List.of("sku,location,date,quantity"));
    for (int day = 10; day < 30; day++) {
      history.add("A,north,2025-03-" + day + ",10");
      history.add("A,south,2025-03-" + day + ",3");
    }
    List<String> items =
        List.of("sku,location,on_hand,status", "A,north,0,active", "A,south,0,discontinued");

    ClusterResult result =
        Chain.planner(Chain.TERMS_BY_TARGET)
            .withPooledLocations()
            .plan(table(history), table(items));

    assertThat(result.rows().first().<Double>getAs("mean")).isEqualTo(10);
    assertSameRows(
        comparable(result.rows()),
        new OneMachine(history, items, Chain.TERMS_BY_TARGET, Map.of(), true).plan());
  }

  @Test
  void backtestsAlikeWithoutAListAndPlansAComponentThatNeverSoldAlone() {
    Map<SideFile, List<String>> sides =
        Map.of(
            SideFile.KITS,
            List.of("kit,component,quantity", "P1,screw,4", "P2,screw,2"),
            SideFile.EVENTS,
            SMALL.sides.get(SideFile.EVENTS));
    List<String> history = SMALL.history.subList(0, 181);
    List<Map<String, Object>> expected = new ArrayList<>();
    Backtester.of(OneMachine.PLANNER)
        .run(
            new OneMachine(history, null, Chain.TERMS_BY_TARGET, sides, false).items,
            OneMachine.sink(BacktestRow.columns(), expected));

    ClusterResult result =
        Chain.planner(Chain.TERMS_BY_TARGET)
            .withSideTable(SideFile.KITS, table(sides.get(SideFile.KITS)))
            .withSideTable(SideFile.EVENTS, table(sides.get(SideFile.EVENTS)))
            .backtest(table(history), null);

    assertSameRows(comparable(result.rows()), expected);
    assertThat(expected)
        .anyMatch(row -> "screw".equals(row.get("sku")) && !row.containsKey("error"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ORDERS    | sku,quantity;a,1                  | the orders has no column due
          ORDERS    | sku,due,quantity;a,3/4/25,1       | the orders, column due: "3/4/25" is not a date
          FORECAST  | sku,date,quantity;a,2025-03-04,x  | the forecast, row "a,2025-03-04,x", column quantity: "x" is not a number
          FORECAST  | sku,date,quantity;a,2025-03-04,   | the forecast: no row has a date and a quantity
          KITS      | kit,component;a,b;b,c;c,a         | go round in a circle: "a" → "b" → "c" → "a"
          KITS      | kit,component;a,b;,c              | the kits, row "c", column kit: "" is blank
          SUPPLIERS | supplier,lead_time;S,1;s,2        | is also in the suppliers, row "S,1"
          OVERRIDES | sku,min_stock;a,1;a,2             | the item has another row too
          """)
  void refusesAMistakeByItsPlace(SideFile kind, String lines, String message) {
    ClusterPlanner planner = Chain.planner().withSideTable(kind, table(lines.replace(';', '\n')));

    assertThatThrownBy(() -> planner.plan(null, table("sku,mean,sd\na,5,1")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
