package org.safetystock.optimizer.article;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.safetystock.api.InputException;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.article.ArticleTable.Axis;
import org.safetystock.optimizer.forecast.SteadyDemand;
import org.safetystock.optimizer.forecast.SteadyMethod;
import org.safetystock.optimizer.solver.NewtonSolver;

/** The article's tables for a span of T periods; the article prints them for T = 100. */
public record ArticleTables(int intervals) {
  private static final int MOST_INTERVALS = 36_500;
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  /** Refuses a T that does not lie from 1 to 36,500. */
  public ArticleTables {
    if (intervals < 1 || intervals > MOST_INTERVALS) {
      throw new InputException(
          "intervals is " + intervals + ": give a number from 1 to " + MOST_INTERVALS);
    }
  }

  /** Returns tables 1 to 4, then E(Z) against the number of intervals. */
  public List<ArticleTable> grids() {
    Axis service =
        new Axis("p0", Stream.concat(steps(10, 95, 5, 100).stream(), Stream.of(0.99)).toList());
    Axis anyGamma = new Axis("gamma", steps(1, 10, 1, 10));
    Axis smallGamma = new Axis("gamma", steps(1, 5, 1, 10));
    Axis kappa = new Axis("kappa", steps(1, 16, 1, 4));
    String span = ", T = " + intervals;
    return List.of(
        ArticleTable.of(
            "1",
            "Specific deficit E(Z)" + span,
            service,
            anyGamma,
            (p, g) -> deficit(p, g, intervals)),
        ArticleTable.of(
            "2",
            "The gamma at which a normal law gives negative demand this probability",
            new Axis("probability", List.of(1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.159)),
            new Axis("intervals", List.of(1.0)),
            (p, one) -> -1 / STANDARD.inverseCumulativeProbability(p)),
        ArticleTable.of(
            "3",
            "Optimal service level P0" + span,
            kappa,
            smallGamma,
            (k, g) -> STANDARD.cumulativeProbability(optimum(k, g))),
        ArticleTable.of("4", "Optimal safety factor Z" + span, kappa, smallGamma, this::optimum),
        ArticleTable.of(
            "intervals",
            "Specific deficit E(Z) at P0 = 0.95 against the number of intervals",
            new Axis("intervals", steps(10, 190, 10, 1)),
            anyGamma,
            (t, g) -> deficit(0.95, g, t)));
  }

  static List<Double> steps(int first, int last, int step, double divisor) {
    return IntStream.iterate(first, i -> i <= last, i -> i + step)
        .mapToObj(i -> i / divisor)
        .toList();
  }

  static double deficit(double serviceLevel, double gamma, double intervals) {
    return tradeOff(gamma, intervals).deficit(STANDARD.inverseCumulativeProbability(serviceLevel));
  }

  private double optimum(double kappa, double gamma) {
    return new NewtonSolver().minimise(tradeOff(gamma, intervals), kappa, 0);
  }

  static TradeOff tradeOff(double gamma, double intervals) {
    return TradeOff.covering(intervals, new SteadyDemand(SteadyMethod.ZAYATS, 1, gamma)::over)
        .build(
            level -> {
              throw new IllegalStateException("A table has no ordering rule");
            });
  }
}
