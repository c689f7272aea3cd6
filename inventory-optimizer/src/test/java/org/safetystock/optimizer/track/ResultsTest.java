package org.safetystock.optimizer.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.track.BookLine.Kind;

/** Ten are wanted a day. The week starts with 30, and 70 come on its sixth day, two days late. */
class ResultsTest {
  private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
  private static final ItemKey KEY = ItemKey.of("A");
  private static final Supplier ACME = Supplier.named("Acme");

  private static double figure(String name, PlanFigures.OwnQuantity own) {
    Results results =
        new Results(
            List.of(
                Item.builder(KEY)
                    .history(
                        History.of(Period.DAY, 8, 8, 10, 10, 10, 0, 0, 10, 10)
                            .startingOn(DAY.minusDays(2)))
                    .build()));
    results.add(
        new BookLine(
                "1",
                0,
                DAY,
                "",
                new OrderLine(
                    KEY, ACME, "", DAY.plusDays(3), 70, Double.NaN, 2, 1, Map.of(), Map.of()),
                List.of())
            .with(Kind.RECEIVED, DAY.plusDays(5), 70));
    results.add(new PlanFigures(KEY, DAY, ACME, "A", 2, 30, 7, 70, 0.95, own));
    results.add(new PlanFigures(KEY, DAY.plusDays(7), ACME, "A", 2, 50, 7, 70, 0.95, null));
    return ResultTable.column(name).number(results.rows(Results.By.SUPPLIER).get(0));
  }

  @Test
  void onlyAPlanWhoseWindowHasPassedIsJudged() {
    assertThat(figure("plans", null)).isEqualTo(1);
    assertThat(figure("bias", null)).isEqualTo((70 - 50) / 50.0);
    assertThat(figure("average_bias", null)).isEqualTo((7 * 8 - 50) / 50.0);
  }

  @Test
  void daysWithAnEmptyShelfLoseTheirForecast() {
    assertThat(figure("estimated_lost_sales", null)).isEqualTo(20);
    assertThat(figure("achieved_fill_rate", null)).isCloseTo(50 / 70.0, within(1e-12));
    assertThat(figure("stock_value", null)).isEqualTo((60 + 100) / 2.0);
  }

  @Test
  void aDeliveryIsLateByItsFirstDueDay() {
    assertThat(figure("on_time", null)).isZero();
    assertThat(figure("days_late", null)).isEqualTo(2);
  }

  /** With 50 sold, the plan's 100 cost 5; 60 cost 1, and 40 cost 9. */
  @Test
  void aTypedQuantityIsJudgedAtThePricesOfTheServiceLevel() {
    assertThat(figure("own_quantity_better", new PlanFigures.OwnQuantity(100, 60, 0.9)))
        .isEqualTo(1);
    assertThat(figure("own_quantity_worse", new PlanFigures.OwnQuantity(100, 40, 0.9)))
        .isEqualTo(1);
  }

  /** The day that empties the shelf sells 10, and the larger days had 15 and 25 more. */
  @Test
  void anOrderThatEmptiesTheShelfWasLargerThanItsSale() {
    Results results =
        new Results(
            List.of(
                Item.builder(KEY)
                    .history(History.of(Period.DAY, 25, 35, 0, 10).startingOn(DAY.minusDays(2)))
                    .build()));
    results.add(new PlanFigures(KEY, DAY, ACME, "A", 2, 10, 7, 7, 0.95, null));
    results.add(new PlanFigures(KEY, DAY.plusDays(2), ACME, "A", 2, 0, 7, 7, 0.95, null));

    assertThat(ResultTable.column("estimated_lost_sales").number(results.total())).isEqualTo(20);
    assertThat(ResultTable.column("days_in_stock").number(results.total())).isEqualTo(0.5);
  }
}
