package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.safetystock.api.Demand;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.ItemDemand;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.Backtester;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.simulation.Trace;
import org.safetystock.optimizer.table.RowSink;

/** A backtest learns and orders as a buyer would have, and compares fairly. */
class ClosedLoopTest {
  private static final LocalDate START = LocalDate.of(2025, 1, 6);
  private static final Planner PLANNER =
      Planner.create(Planner.create().models(), List.of(new Largest(1)));
  private static final Backtester BACKTESTER = Backtester.of(PLANNER).withThreads(1);

  /** Expects of every item the largest sale that it has seen in the catalogue. */
  private record Largest(double units) implements DemandMethod {
    @Override
    public String id() {
      return "largest";
    }

    @Override
    public String description() {
      return "Shows what was learned.";
    }

    @Override
    public Demand forecast(ItemDemand item) {
      return item.steady(units, 0);
    }

    @Override
    public boolean learns() {
      return true;
    }

    @Override
    public DemandMethod learn(List<ItemDemand> sample) {
      return new Largest(
          sample.stream().flatMapToDouble(item -> Arrays.stream(item.history())).max().orElse(1));
    }
  }

  private static Item.Builder item(String sku, Period period, double... demand) {
    return Item.builder(sku)
        .history(History.of(period, demand).startingOn(START))
        .set(Term.MODEL, "fixed-period")
        .set(Term.LEAD_TIME, "3w")
        .set("review_period", "1w")
        .set(Term.SERVICE_LEVEL, 0.8);
  }

  private static double[] noise(int seed, int periods) {
    return new Random(seed).ints(periods, 0, 21).asDoubleStream().toArray();
  }

  private static double total(BacktestTotals totals, Score score) {
    return totals.rows().get(0).get(score).orElseThrow();
  }

  /**
   * The other item sells n in its nth week, and 12 replayed weeks are learned from every second.
   */
  @Test
  void whatIsLearnedKnowsOtherItemsUpToItsDayAndNoFurther() {
    Item flat = item("flat", Period.WEEK, new double[24]).set(Term.METHOD, "largest").build();
    Item rising =
        item("rising", Period.WEEK, IntStream.rangeClosed(1, 24).asDoubleStream().toArray())
            .build();
    Trace trace = BACKTESTER.learnFrom(List.of(flat, rising)).trace(flat).get(1);

    assertThat(Arrays.stream(trace.level()).map(level -> level / 4).toArray())
        .containsExactly(12, 14, 14, 16, 16, 18, 18, 20, 20, 22, 22, 22);

    List<BacktestRow> rows = new ArrayList<>();
    BACKTESTER.run(List.of(flat, rising).stream()::iterator, RowSink.of(rows::add));
    assertThat(BACKTESTER.traceOf(rows.get(1)).get(1).level()).isEqualTo(trace.level());
  }

  @Test
  void eachOrderIsWhatAPlanSaysOfThatDaysStockAndOpenOrders() {
    double[] demand = noise(1, 60);
    Arrays.fill(demand, 35, 39, 45);
    Item.Builder item = item("A", Period.WEEK, demand).method(Method.GAMMA);
    Trace trace = BACKTESTER.withLostSales(true).trace(item.build()).get(1);
    double[] ordered = trace.ordered();
    int belowTheLevel = 0;
    for (int t = 3; t < ordered.length; t++) {
      LocalDate day = START.plusWeeks(trace.firstPeriod() + t + 1);
      List<DatedValue> open = new ArrayList<>();
      for (int ago = 1; ago <= 3; ago++) {
        open.add(DatedValue.on(day.plusWeeks(3 - ago), ordered[t - ago]));
      }
      item.asOf(day).set(Term.LOST_SALES, "yes").set(Term.ON_HAND, trace.stock()[t]);
      Plan plan = PLANNER.plan(item.timetable(Timetable.OPEN_ORDERS, open).build());

      assertThat(ordered[t]).as("week %s", t).isEqualTo(plan.get(Figure.ORDER_NOW).orElseThrow());
      belowTheLevel +=
          ordered[t] < plan.level() - plan.get(Figure.STOCK_POSITION).orElseThrow() ? 1 : 0;
    }
    assertThat(belowTheLevel).isPositive();
  }

  @Test
  void aReviewBetweenTwoWeeklyPlansGetsItsOwn() {
    double[] rising = IntStream.range(0, 80).mapToDouble(day -> 100.0 * day).toArray();
    Item item = item("A", Period.DAY, rising).set("review_period", 10).method(Method.BROWN).build();
    double[] level = BACKTESTER.trace(item).get(1).level();

    assertThat(IntStream.range(1, 22).filter(day -> level[day] != level[day - 1]))
        .containsExactly(6, 9, 13, 19, 20);
  }

  @Test
  void todaysStockAndDecisionsPlayNoPart() {
    Item plain = item("A", Period.WEEK, noise(2, 30)).build();
    Item today =
        Item.builder("")
            .set(Term.ON_HAND, 900)
            .set(Term.ON_ORDER, 900)
            .set(Term.ORDER_OVERRIDE, 7)
            .set(Term.STATUS, "discontinued")
            .build();

    assertThat(BACKTESTER.trace(plain.withDefaults(today)).get(0).ordered())
        .isEqualTo(BACKTESTER.trace(plain).get(0).ordered());
  }

  @Test
  void theCurrentLevelsAreAsGoodAsThemselvesHoweverHighTheyAreSet() {
    for (double times : new double[] {1, 1.1 * 1.1}) {
      List<Item> items =
          IntStream.range(0, 12)
              .mapToObj(
                  i ->
                      item("item " + i, Period.WEEK, noise(i, 40))
                          .set(Term.WHOLE_UNITS, "no")
                          .set(Term.FIXED_LEVEL, 30 + i)
                          .set(Term.CURRENT_LEVEL, times * (30 + i))
                          .set(Term.ANNUAL_HOLDING_COST, 1)
                          .set(Term.SHORTAGE_COST, 5)
                          .build())
              .toList();
      BacktestTotals totals = BACKTESTER.run(items, RowSink.of(row -> {}));
      BacktestRow current = totals.rows().get(totals.rows().size() - 1);

      assertThat(total(totals, Score.STOCK_VS_CURRENT)).isCloseTo(1, within(1e-6));
      assertThat(total(totals, Score.STOCK_VS_CURRENT_HIGH)).isCloseTo(1, within(1e-6));
      assertThat(total(totals, Score.COST_VS_CURRENT))
          .isCloseTo(
              total(totals, Score.ANNUAL_COST) / current.get(Score.ANNUAL_COST).orElseThrow(),
              within(1e-9));
    }
  }

  /**
   * At a steady 10 a week, the cover rule with k = 1 holds 5 on average and is never short. A level
   * of 60 holds 20 more for the same service.
   */
  @Test
  void theCoverRuleNeedsWhatWasWorkedOutOnPaper() {
    double[] steady = new double[40];
    Arrays.fill(steady, 10);
    Item item = item("A", Period.WEEK, steady).set(Term.FIXED_LEVEL, 60).build();
    BacktestTotals totals = BACKTESTER.run(List.of(item), RowSink.of(row -> {}));

    assertThat(total(totals, Score.STOCK_VS_COVER)).isCloseTo(5, within(1e-6));
    assertThat(totals.rows().get(0).get(Score.COST_VS_COVER)).isEmpty();
  }
}
