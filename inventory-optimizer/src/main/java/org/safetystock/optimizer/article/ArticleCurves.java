package org.safetystock.optimizer.article;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.solver.NewtonSolver;

/** The curves of the article's figures. Figure 5, stock over time, is a simulation's to draw. */
public final class ArticleCurves {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
  private static final double USUAL_SERVICE_LEVEL = 0.95;

  private static final double EXAMPLE_MEAN = 100;
  private static final double EXAMPLE_GAMMA = 0.3;
  private static final double EXAMPLE_INTERVALS = 64;
  private static final double EXAMPLE_HOLDING = 225;
  private static final double EXAMPLE_SHORTAGE = 450;

  private ArticleCurves() {}

  /** Figure 1: returns E(Z) at P₀ = 0.95 against T from 10 to 190, for five values of γ. */
  public static List<Curve> deficitByIntervals() {
    return Stream.of(0.1, 0.2, 0.3, 0.5, 1.0)
        .map(
            gamma ->
                curve(
                    "γ = " + gamma,
                    ArticleTables.steps(10, 190, 10, 1),
                    intervals -> ArticleTables.deficit(USUAL_SERVICE_LEVEL, gamma, intervals)))
        .toList();
  }

  /** Figure 2: returns E(Z) at P₀ = 0.95 and the tables' T, against γ from 0.05 to 1. */
  public static List<Curve> deficitByGamma(ArticleTables tables) {
    return List.of(byGamma(USUAL_SERVICE_LEVEL, tables));
  }

  /** Figure 3: returns the curve of figure 2 for six other values of P₀, from 0.5 to 0.99. */
  public static List<Curve> deficitByGammaAndService(ArticleTables tables) {
    return Stream.of(0.5, 0.6, 0.7, 0.8, 0.9, 0.99).map(p -> byGamma(p, tables)).toList();
  }

  private static Curve byGamma(double serviceLevel, ArticleTables tables) {
    return curve(
        "P₀ = " + serviceLevel,
        ArticleTables.steps(2, 40, 1, 40),
        gamma -> ArticleTables.deficit(serviceLevel, gamma, tables.intervals()));
  }

  /**
   * Figure 4: returns the density of a demand that cannot be negative (a gamma law), then the
   * normal density with the same mean, 1, and the same sd. Both reach three sd, and at least 1, to
   * each side.
   *
   * @param gamma γ, the sd over the mean: above 0 and at most 1
   */
  public static List<Curve> densities(double gamma) {
    if (!(gamma > 0 && gamma <= 1)) {
      throw new IllegalArgumentException("gamma must be above 0 and at most 1: " + gamma);
    }
    GammaDistribution skewed = GammaDistribution.of(1 / (gamma * gamma), gamma * gamma);
    double reach = Math.max(1, 3 * gamma);
    List<Double> demand =
        ArticleTables.steps(-150, 150, 1, 150 / reach).stream().map(x -> 1 + x).toList();
    return List.of(
        curve("Never negative (gamma law)", demand, skewed::density),
        curve("Normal approximation", demand, NormalDistribution.of(1, gamma)::density));
  }

  /** Figure 6: returns R(Z), then the safety stock Z, against P₀ from 0.01 to 0.99. */
  public static List<Curve> residualAndSafetyStock() {
    TradeOff tradeOff = ArticleTables.tradeOff(EXAMPLE_GAMMA, EXAMPLE_INTERVALS);
    List<Double> service = ArticleTables.steps(1, 99, 1, 100);
    return List.of(
        curve("Residual stock R(Z)", service, p -> tradeOff.residual(z(p))),
        curve("Safety stock Z", service, ArticleCurves::z));
  }

  /**
   * Figure 7: returns the total, holding and shortage cost of a cycle against P₀, then two single
   * points of the total: the optimum and P₀ = 0.95. The example has μ = 100, γ = 0.3, T = 64, h =
   * 225 and g = 450.
   */
  public static List<Curve> workedExample() {
    TradeOff tradeOff = ArticleTables.tradeOff(EXAMPLE_GAMMA, EXAMPLE_INTERVALS);
    double unitsPerZ = EXAMPLE_MEAN * tradeOff.unitsPerZ();
    DoubleUnaryOperator holding = p -> EXAMPLE_HOLDING * unitsPerZ * tradeOff.residual(z(p));
    DoubleUnaryOperator shortage = p -> EXAMPLE_SHORTAGE * unitsPerZ * tradeOff.deficit(z(p));
    DoubleUnaryOperator total = p -> holding.applyAsDouble(p) + shortage.applyAsDouble(p);
    double optimum = new NewtonSolver().minimise(tradeOff, EXAMPLE_HOLDING / EXAMPLE_SHORTAGE, 0);
    List<Double> service = ArticleTables.steps(10, 99, 1, 100);
    return List.of(
        curve("Total", service, total),
        curve("Holding", service, holding),
        curve("Shortage", service, shortage),
        curve("Optimum", List.of(tradeOff.serviceLevel(optimum)), total),
        curve("95% rule", List.of(USUAL_SERVICE_LEVEL), total));
  }

  private static double z(double serviceLevel) {
    return STANDARD.inverseCumulativeProbability(serviceLevel);
  }

  private static Curve curve(String name, List<Double> x, DoubleUnaryOperator y) {
    return new Curve(name, x, x.stream().map(y::applyAsDouble).toList());
  }
}
