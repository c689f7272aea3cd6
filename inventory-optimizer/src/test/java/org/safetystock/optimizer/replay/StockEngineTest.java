package org.safetystock.optimizer.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.booleans;
import static org.quicktheories.generators.SourceDSL.integers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongToIntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.replay.StockEngine.Delivery;
import org.safetystock.optimizer.replay.StockLedger.Entry;

class StockEngineTest {
  private record Reorder(double point, double lot, double spoils) implements Policy {
    @Override
    public Map<String, Double> levels() {
      return Map.of(REORDER_POINT, point);
    }

    @Override
    public double order(long period, double position) {
      return position <= point ? lot : 0;
    }

    @Override
    public double scrap(long period, double onHand) {
      return spoils * onHand;
    }
  }

  private static StockLedger run(
      StockEngine engine, LongToIntFunction leadTimes, Policy policy, double... demand) {
    StockLedger ledger = new StockLedger();
    Arrays.stream(demand).forEach(units -> engine.step(units, policy, leadTimes, ledger));
    return ledger;
  }

  /** Stock goes 8, 4 (order), 0, −4 (delivery), 6, −3 (order). */
  @Test
  void backordersAreServedByTheNextDelivery() {
    StockEngine engine = new StockEngine(12, false);
    StockLedger ledger = run(engine, period -> 2, new Reorder(5, 10, 0), 4, 4, 4, 4, 0, 9);

    assertThat(engine.stock()).isEqualTo(-3);
    assertThat(engine.openOrders().stream().mapToDouble(Delivery::units).sum()).isEqualTo(10);
    assertThat(ledger.get(Entry.SHORT)).isEqualTo(7);
    assertThat(ledger.get(Entry.CYCLES)).isEqualTo(1);
    assertThat(ledger.get(Entry.CYCLES_WITHOUT_SHORTAGE)).isZero();
    assertThat(ledger.get(Entry.CYCLE_SHORTAGE)).isEqualTo(4);
    assertThat(ledger.get(Entry.STOCK)).isEqualTo(10 + 6 + 2 + 0 + 6 + 2);
  }

  /** Stock goes 8, 4 (order), 0, 0 (delivery), 10, 1 (order). */
  @Test
  void lostSalesAreNeverServed() {
    StockEngine engine = new StockEngine(12, true);
    StockLedger ledger = run(engine, period -> 2, new Reorder(5, 10, 0), 4, 4, 4, 4, 0, 9);

    assertThat(engine.stock()).isEqualTo(1);
    assertThat(ledger.get(Entry.SHORT)).isEqualTo(4);
    assertThat(ledger.get(Entry.CYCLES_WITHOUT_SHORTAGE)).isZero();
  }

  @Test
  void aBacklogIsCountedOnce() {
    StockLedger ledger =
        run(new StockEngine(0, false), period -> 9, new Reorder(0, 9, 0), 2, 0, 3, 0);

    assertThat(ledger.get(Entry.SHORT)).isEqualTo(5);
  }

  @Test
  void tenthsThatUseUpTheStockAreNoShortage() {
    double[] tenths = DoubleStream.generate(() -> 0.1).limit(30).toArray();
    StockLedger ledger = run(new StockEngine(3, false), period -> 0, new Reorder(-9, 1, 0), tenths);

    assertThat(ledger.get(Entry.SHORT)).isZero();
  }

  @Test
  void eachOrderArrivesAfterItsOwnLeadTime() {
    int[] leadTimes = {1, 9, 2};
    StockEngine engine = new StockEngine(0, false);
    StockLedger ledger = new StockLedger();
    List<Double> stock = new ArrayList<>();
    for (int period = 0; period <= 10; period++) {
      engine.step(0, new Reorder(2, 1, 0), placed -> leadTimes[(int) placed], ledger);
      stock.add(engine.stock());
    }

    assertThat(stock).containsExactly(0.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.0);
    assertThat(ledger.get(Entry.ORDERS_OVERTAKING)).isEqualTo(1);
  }

  @Test
  void stockIsConserved() {
    qt().withFixedSeed(1)
        .withExamples(200)
        .forAll(integers().all(), integers().between(1, 40), booleans().all(), booleans().all())
        .checkAssert(
            (seed, longestLeadTime, lostSales, spoils) -> {
              Random random = new Random(seed);
              StockEngine engine = new StockEngine(50, lostSales);
              Policy policy = new Reorder(60, 17.5, spoils ? 0.1 : 0);
              StockLedger ledger =
                  run(
                      engine,
                      period -> random.nextInt(longestLeadTime),
                      policy,
                      random.doubles(500, -1, 12).toArray());

              double taken = ledger.get(Entry.DEMAND) - (lostSales ? ledger.get(Entry.SHORT) : 0);
              double received = ledger.get(Entry.RECEIVED);
              assertThat(engine.stock())
                  .isCloseTo(50 + received - taken - ledger.get(Entry.SCRAPPED), within(1e-6));
              assertThat(engine.openOrders().stream().mapToDouble(Delivery::units).sum())
                  .isEqualTo(ledger.get(Entry.ORDERED) - received);
              assertThat(ledger.get(Entry.CYCLES) * 17.5).isEqualTo(received);
            });
  }

  /** Four a period: 3 last until 0.75, 3 are lost until the 10 come at 1.5, and 6 of those sell. */
  @Test
  void aDeliveryWithinAPeriodServesOnlyTheDemandAfterIt() {
    StockEngine engine = new StockEngine(3, true);
    StockLedger ledger = new StockLedger();
    engine.order(10, 1, 1.5, ledger);

    engine.sellUntil(3, (from, to) -> 4 * (to - from), new Reorder(0, 0, 0), ledger);

    assertThat(engine.stock()).isEqualTo(4);
    assertThat(ledger.get(Entry.SHORT)).isEqualTo(3);
    assertThat(ledger.get(Entry.SHORTAGES_BEGUN)).isEqualTo(1);
    assertThat(ledger.get(Entry.STOCK)).isEqualTo(1.5 * 0.75 + 7 * 1.5);
  }

  @Test
  void aBookedOrderWaitsEvenWhereSalesAreLost() {
    StockEngine engine = new StockEngine(5, true);
    engine.expect(new Delivery(0, 0, -8));
    engine.expect(new Delivery(2, 2, 10));

    engine.sellUntil(3, (from, to) -> to - from, new Reorder(0, 0, 0), new StockLedger());

    assertThat(engine.stock()).isEqualTo(5 - 8 + 10 - 1);
  }

  @Test
  void stockIsConservedBetweenLooksAtAnyTimes() {
    qt().withFixedSeed(2)
        .withExamples(200)
        .forAll(integers().all(), booleans().all())
        .checkAssert(
            (seed, lostSales) -> {
              Random random = new Random(seed);
              StockEngine engine = new StockEngine(20, lostSales);
              StockLedger ledger = new StockLedger();
              Policy policy = new Reorder(30, 17.5, 0.1);
              for (int look = 0; look < 200; look++) {
                engine.sellUntil(
                    engine.now() + 3 * random.nextDouble(),
                    (from, to) -> 6 * (to - from),
                    policy,
                    ledger);
                engine.scrap(0, policy, ledger);
                engine.order(
                    policy.order(0, engine.position()), 2, 5 * random.nextDouble(), ledger);
              }

              double sold = 6 * engine.now() - (lostSales ? ledger.get(Entry.SHORT) : 0);
              assertThat(engine.position())
                  .isCloseTo(
                      20 + ledger.get(Entry.ORDERED) - sold - ledger.get(Entry.SCRAPPED),
                      within(1e-6));
              assertThat(ledger.get(Entry.PERIODS)).isCloseTo(engine.now(), within(1e-9));
            });
  }
}
