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
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.safetystock.api.Policy;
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

  private static StockLedger run(StockEngine engine, Policy policy, double... demand) {
    StockLedger ledger = new StockLedger();
    Arrays.stream(demand).forEach(units -> engine.step(units, policy, ledger));
    return ledger;
  }

  /** Stock goes 8, 4 (order), 0, −4 (delivery), 6, −3 (order). */
  @Test
  void backordersAreServedByTheNextDelivery() {
    StockEngine engine = new StockEngine(12, period -> 2, false);
    StockLedger ledger = run(engine, new Reorder(5, 10, 0), 4, 4, 4, 4, 0, 9);

    assertThat(engine.stock()).isEqualTo(-3);
    assertThat(engine.onOrder()).isEqualTo(10);
    assertThat(ledger.get(Entry.SHORT)).isEqualTo(7);
    assertThat(ledger.get(Entry.CYCLES)).isEqualTo(1);
    assertThat(ledger.get(Entry.CYCLES_WITHOUT_SHORTAGE)).isZero();
    assertThat(ledger.get(Entry.CYCLE_SHORTAGE)).isEqualTo(4);
    assertThat(ledger.get(Entry.STOCK)).isEqualTo(10 + 6 + 2 + 0 + 6 + 2);
  }

  /** Stock goes 8, 4 (order), 0, 0 (delivery), 10, 1 (order). */
  @Test
  void lostSalesAreNeverServed() {
    StockEngine engine = new StockEngine(12, period -> 2, true);
    StockLedger ledger = run(engine, new Reorder(5, 10, 0), 4, 4, 4, 4, 0, 9);

    assertThat(engine.stock()).isEqualTo(1);
    assertThat(ledger.get(Entry.SHORT)).isEqualTo(4);
    assertThat(ledger.get(Entry.CYCLES_WITHOUT_SHORTAGE)).isZero();
  }

  @Test
  void aBacklogIsCountedOnce() {
    StockLedger ledger =
        run(new StockEngine(0, period -> 9, false), new Reorder(0, 9, 0), 2, 0, 3, 0);

    assertThat(ledger.get(Entry.SHORT)).isEqualTo(5);
  }

  @Test
  void tenthsThatUseUpTheStockAreNoShortage() {
    double[] tenths = DoubleStream.generate(() -> 0.1).limit(30).toArray();
    StockLedger ledger = run(new StockEngine(3, period -> 0, false), new Reorder(-9, 1, 0), tenths);

    assertThat(ledger.get(Entry.SHORT)).isZero();
  }

  @Test
  void eachOrderArrivesAfterItsOwnLeadTime() {
    int[] leadTimes = {1, 9, 2};
    StockEngine engine = new StockEngine(0, period -> leadTimes[(int) period], false);
    StockLedger ledger = new StockLedger();
    List<Double> stock = new ArrayList<>();
    for (int period = 0; period <= 10; period++) {
      engine.step(0, new Reorder(2, 1, 0), ledger);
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
              StockEngine engine =
                  new StockEngine(50, period -> random.nextInt(longestLeadTime), lostSales);
              Policy policy = new Reorder(60, 17.5, spoils ? 0.1 : 0);
              StockLedger ledger = run(engine, policy, random.doubles(500, -1, 12).toArray());

              double taken = ledger.get(Entry.DEMAND) - (lostSales ? ledger.get(Entry.SHORT) : 0);
              double received = ledger.get(Entry.RECEIVED);
              assertThat(engine.stock())
                  .isCloseTo(50 + received - taken - ledger.get(Entry.SCRAPPED), within(1e-6));
              assertThat(engine.onOrder()).isEqualTo(ledger.get(Entry.ORDERED) - received);
              assertThat(ledger.get(Entry.CYCLES) * 17.5).isEqualTo(received);
            });
  }
}
