package org.safetystock.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.simulation.Simulation;
import org.safetystock.optimizer.simulation.Simulator;

/** Periods a microsecond, which is millions a second, with the drawing of demand. */
@BenchmarkMode(Mode.Throughput)
public class SimulatorBenchmark extends Settings {
  private static final int PERIODS = 5_000_000;

  @Param({"fixed-quantity", "fixed-period"})
  public String model = "";

  /** Runs a weekly cycle with a lead time of ten days. */
  @Benchmark
  @OperationsPerInvocation(PERIODS)
  public Simulation simulate() {
    Item item =
        Item.builder("A")
            .method(Method.GAMMA)
            .set(Term.MODEL, model)
            .set(Term.MEAN, 100)
            .set(Term.SD, 30)
            .set(Term.LEAD_TIME, 10)
            .set(Term.CHECK_INTERVAL, 1)
            .set(Term.ORDER_QUANTITY, 700)
            .set("review_period", 7)
            .set(Term.SERVICE_LEVEL, 0.95)
            .build();
    return Simulator.of(planner).withPeriods(PERIODS).run(item);
  }
}
