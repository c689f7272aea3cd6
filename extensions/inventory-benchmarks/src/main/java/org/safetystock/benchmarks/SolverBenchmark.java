package org.safetystock.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;

/** One item from a mean and an sd to a whole plan, beside a plain search for Z alone. */
public class SolverBenchmark extends Settings {
  private static final int CASES = 1024;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final List<SampleData.Terms> cases =
      Stream.generate(new SampleData()::terms).limit(CASES).toList();
  private int next;

  /** The cases as items of one method. */
  @State(Scope.Thread)
  public static class Items {
    @Param({"ZAYATS", "BROWN", "GAMMA", "POISSON", "MONTE_CARLO"})
    public Method method = Method.ZAYATS;

    private List<Item> items = List.of();

    /** Builds the items. */
    @Setup
    public void build() {
      SampleData data = new SampleData();
      items = IntStream.range(0, CASES).mapToObj(i -> data.terms().item("S" + i, method)).toList();
    }
  }

  /** Checks the terms, solves, and works out every figure. */
  @Benchmark
  public Plan plan(Items given) {
    return planner.plan(given.items.get(next++ & (CASES - 1)));
  }

  /** Brent's method over all T terms of E(Z). */
  @Benchmark
  public double plainBrent() {
    SampleData.Terms terms = cases.get(next++ & (CASES - 1));
    return new BrentOptimizer(1e-8, 1e-8)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(z -> cost(terms, z)),
            GoalType.MINIMIZE,
            new SearchInterval(-4, 5))
        .getPoint();
  }

  private static double cost(SampleData.Terms terms, double z) {
    double gamma = terms.sd() / 100;
    double span = terms.leadTime();
    double periodsShort = 0;
    for (int n = 1; n <= terms.leadTime(); n++) {
      periodsShort +=
          NORMAL.survivalProbability((z * Math.sqrt(span) + (span - n) / gamma) / Math.sqrt(n));
    }
    double residual = z * NORMAL.cumulativeProbability(z) + NORMAL.density(z);
    return terms.kappa() * residual + periodsShort / (gamma * Math.sqrt(span));
  }
}
