package org.safetystock.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;

/** One item from a daily history to a plan, with stock checked once a day. */
public class EstimationBenchmark extends Settings {
  private static final int CASES = 64;

  @Param({"ADAPTIVE", "ZAYATS", "GAMMA", "MONTE_CARLO"})
  public Method method = Method.ADAPTIVE;

  @Param({"730", "7300"})
  public int days;

  private List<Item> items = List.of();
  private int next;

  /** Builds the items. */
  @Setup
  public void build() {
    SampleData data = new SampleData();
    items =
        IntStream.range(0, CASES)
            .mapToObj(
                i ->
                    Item.builder("S" + i)
                        .method(method)
                        .history(data.history(days))
                        .set(Term.LEAD_TIME, 14)
                        .set(Term.CYCLE_HOLDING_COST, 1)
                        .set(Term.SHORTAGE_COST, 9)
                        .build())
            .toList();
  }

  /** Estimates the demand and solves. */
  @Benchmark
  public Plan plan() {
    return planner.plan(items.get(next++ & (CASES - 1)));
  }
}
