package org.safetystock.optimizer.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Timing;
import org.safetystock.optimizer.decide.WorkedItem;
import org.safetystock.optimizer.item.Timetable;

/** Exactly 10 units sell a day. Today's order arrives after 6 days, and the next after 16. */
class ProjectionTest {
  private static WorkedItem item(String terms) {
    return new WorkedItem("sd=0 service_level=90% " + terms);
  }

  private static Projection of(WorkedItem item) {
    return Projection.of(item.decision());
  }

  @ParameterizedTest
  @CsvSource({
    "on_hand=35, 3.5, 25",
    "on_hand=35 backorders=10, 2.5, 35",
    "on_hand=35 on_order=45, 8, 0",
    "on_hand=-20, 0, 60",
    "on_hand=4000, Infinity, 0"
  })
  void stockRunsOutAndIsShortUntilTheOrderArrives(String terms, double runsOut, double unitsShort) {
    Projection projection = of(item(terms));
    assertThat(projection.arrival()).isEqualTo(LocalDate.of(2026, 3, 8));
    assertThat(projection.runsOutAt()).isCloseTo(runsOut, within(1e-6));
    assertThat(projection.shortBeforeArrival()).isCloseTo(unitsShort, within(1e-9));
  }

  @Test
  void unknownStockIsNotProjected() {
    assertThat(of(item("")).runsOutAt()).isNaN();
  }

  /** 15 are short when 20 arrive on day 5. If those customers waited, 5 are left for its 10. */
  @ParameterizedTest
  @CsvSource({"no, 20", "yes, 15"})
  void aDeliveryFirstServesThoseWhoWaited(String lostSales, double unitsShort) {
    WorkedItem item =
        item("on_hand=35 lost_sales=" + lostSales)
            .with(Timetable.OPEN_ORDERS, WorkedItem.day(5, 20));
    assertThat(of(item).shortBeforeArrival()).isCloseTo(unitsShort, within(1e-9));
  }

  @Test
  void anOrderDueAfterTheNextDeliveryDoesNotCountToday() {
    WorkedItem item =
        item("on_hand=35")
            .with(Timetable.OPEN_ORDERS, WorkedItem.day(15, 20), WorkedItem.day(16, 300));
    assertThat(of(item).position()).isEqualTo(55);
  }

  @Test
  void timeIsCutAtEachDayWithArrivals() {
    WorkedItem item =
        item("on_hand=35 backorders=5")
            .with(
                Timetable.OPEN_ORDERS,
                WorkedItem.day(-3, 1),
                WorkedItem.day(2, 10),
                WorkedItem.day(2, 20),
                WorkedItem.day(6, 99));
    assertThat(Stretch.until(6, item.dated().stock()))
        .containsExactly(new Stretch(0, 2, 31), new Stretch(2, 6, 61));
    assertThat(Stretch.until(0, item.dated().stock())).isEmpty();
  }

  /** The windows 0 to 6, 6 to 16 and 16 to 26 have forecasts of 60, 100 and 100. */
  @Test
  void bookedOrdersCountOnlyBeyondTheForecastOfTheirWindow() {
    WorkedItem item =
        item("on_hand=100")
            .with(
                Timetable.CUSTOMER_ORDERS,
                WorkedItem.day(1, 50),
                WorkedItem.day(4, 30),
                WorkedItem.day(8, 90),
                WorkedItem.day(17, 130));
    assertThat(BookedOrders.surplus(item.decision()))
        .containsExactly(new Stock.Arrival(4, -20), new Stock.Arrival(17, -30));
    assertThat(of(item).booked()).isEqualTo(20);
    assertThat(of(item).runsOutAt()).isCloseTo(8, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"5, 8, 9, 16", "15, 19, 6, 20", "5, 19, 20, 20", "7, 15, 6, 16"})
  void aDeliveryInAClosureArrivesTheDayAfter(int first, int last, int arrives, int next) {
    WorkedItem item = item("on_hand=0").with(Timetable.CLOSURES, WorkedItem.days(first, last, 0));
    Timing timing = DelayedDeliveries.timing(item.decision());
    assertThat(timing.leadTime()).isEqualTo(arrives);
    assertThat(timing.untilNextPlansOrder()).isEqualTo(next);
    assertThat(of(item).arrival()).isEqualTo(WorkedItem.TODAY.plusDays(arrives));
    assertThat(of(item).delay()).isEqualTo(next - 16);
  }
}
