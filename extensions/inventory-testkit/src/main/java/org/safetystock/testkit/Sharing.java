package org.safetystock.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.run.Workers;

/** Checks that a model keeps nothing of one item where another item can change it. */
final class Sharing {
  private static final int THREADS = 4;
  private static final int ROUNDS = 3;
  private static final long PAUSE_NANOS = 500_000;
  private static final String CURE = "keep no state about an item in the model or its policies";

  private Sharing() {}

  static void check(InventoryModel model, List<Map<String, Object>> terms) {
    List<Plan> plans = new ArrayList<>();
    List<List<Object>> alone = new ArrayList<>();
    for (Sample sample : Sample.ordinary(model, terms)) {
      sample.check(
          plan -> {
            plans.add(plan);
            alone.add(figures(plan));
          });
    }
    for (int i = 0; i < plans.size(); i++) {
      requireSame(
          alone.get(i),
          figures(plans.get(i)),
          "when they were read again, after other items were planned");
    }
    // A pause at each look at an item makes sure that threads overlap.
    InventoryModel dawdling = Spy.on(model, any -> LockSupport.parkNanos(PAUSE_NANOS));
    checkAtOnce(Sample.ordinary(dawdling, terms), alone);
  }

  private static void checkAtOnce(List<Sample> samples, List<List<Object>> alone) {
    Workers.threads(THREADS)
        .inOrder(
            IntStream.range(0, ROUNDS * samples.size())
                .map(turn -> turn % samples.size())
                .iterator(),
            i -> {
              samples
                  .get(i)
                  .check(
                      plan ->
                          requireSame(
                              alone.get(i),
                              figures(plan),
                              "while other threads planned other items"));
              return () -> {};
            });
  }

  private static void requireSame(List<Object> expected, List<Object> actual, String when) {
    Breach.unless(
        expected.equals(actual),
        "an item's figures changed %s: %s%n  before: %s%n  after:  %s",
        when,
        CURE,
        expected,
        actual);
  }

  private static List<Object> figures(Plan plan) {
    TradeOff tradeOff = plan.tradeOff();
    double z = plan.z();
    return List.of(
        plan.level(),
        tradeOff.residual(z),
        tradeOff.deficit(z),
        tradeOff.fillRate(z),
        tradeOff.cycleLength(),
        plan.get(Figure.CYCLE_COST),
        new TreeMap<>(tradeOff.policy(z).levels()),
        plan.policy().order(0, 0));
  }
}
