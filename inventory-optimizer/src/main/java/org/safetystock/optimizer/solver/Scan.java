package org.safetystock.optimizer.solver;

import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.safetystock.api.TradeOff;

/**
 * Minimises from values alone. Flat stretches mislead a plain bracketing search, so a scan finds
 * the best neighbourhood first, and Brent's method then refines it.
 */
final class Scan {
  private static final int POINTS = 200;
  private static final int MOST_EVALUATIONS = 500;

  private Scan() {}

  static double minimise(TradeOff tradeOff, double kappa) {
    double[] grid = grid(tradeOff.minZ(), tradeOff.maxZ());
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < grid.length; i++) {
      double cost = cost(tradeOff, kappa, grid[i]);
      if (cost < least) {
        best = i;
        least = cost;
      }
    }
    double low = grid[Math.max(0, best - 1)];
    double high = grid[Math.min(POINTS, best + 1)];
    if (!(low < high)) {
      return grid[best];
    }
    try {
      var found =
          new BrentOptimizer(1e-10, 1e-11)
              .optimize(
                  new MaxEval(MOST_EVALUATIONS),
                  new UnivariateObjectiveFunction(z -> cost(tradeOff, kappa, z)),
                  GoalType.MINIMIZE,
                  new SearchInterval(low, high, grid[best]));
      return found.getValue() < least ? found.getPoint() : grid[best];
    } catch (MathRuntimeException failure) {
      throw new ArithmeticException("no optimum was found: " + failure.getMessage());
    }
  }

  /** Points lie closest near Z = 0, since the range can reach thousands and the optimum not. */
  private static double[] grid(double min, double max) {
    double from = asinh(min);
    double to = asinh(max);
    double[] grid = new double[POINTS + 1];
    for (int i = 1; i < POINTS; i++) {
      grid[i] = Math.max(min, Math.min(max, Math.sinh(from + (to - from) * i / POINTS)));
    }
    grid[0] = min;
    grid[POINTS] = max;
    return grid;
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
  }

  private static double cost(TradeOff tradeOff, double kappa, double z) {
    double cost = kappa * tradeOff.residual(z) + tradeOff.deficit(z);
    if (!Double.isFinite(cost)) {
      throw new ArithmeticException("R or E at Z = " + z + " is not a finite number");
    }
    return cost;
  }
}
