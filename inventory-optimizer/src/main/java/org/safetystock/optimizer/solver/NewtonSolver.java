package org.safetystock.optimizer.solver;

import org.safetystock.api.Slopes;
import org.safetystock.api.TradeOff;

/**
 * Solves the first-order condition ϰ·R′ = −E′ by Newton's method on its logarithm, which is nearly
 * straight. A bracket guards each step, and is halved where the step is of no use. A trade-off
 * without slopes goes to {@link Scan}.
 */
public final class NewtonSolver implements Minimiser {
  private static final int MOST_STEPS = 200;

  /** Convergence is quadratic, so the error after a step this small is about its square. */
  private static final double LAST_STEP = 1e-6;

  private static final double NARROWEST_BRACKET = 1e-12;

  @Override
  public double minimise(TradeOff tradeOff, double kappa, double tolerance) {
    double min = tradeOff.minZ();
    double max = tradeOff.maxZ();
    double low = min;
    double high = max;
    boolean minTried = false;
    // Brown's optimum, with the logistic curve in place of the normal one.
    double z = Math.max(min, Math.min(max, Math.max(-4, Math.min(4, -Math.log(kappa) / 1.7))));
    double stepBeforeLast = Double.POSITIVE_INFINITY;
    double lastStep = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS; i++) {
      Slopes slopes = tradeOff.slopes(z).orElse(null);
      if (slopes == null) {
        return Scan.minimise(tradeOff, kappa);
      }
      double gain = -slopes.deficitSlope();
      double loss = kappa * slopes.residualSlope();
      if (Double.isNaN(gain - loss)) {
        throw new ArithmeticException("the slopes at Z = " + z + " are not numbers");
      }
      minTried |= z == min;
      // Far to the left both slopes underflow, and more stock is then always better.
      if (gain > loss || loss == 0) {
        low = z;
      } else {
        high = z;
      }
      double step =
          Math.log(gain / loss)
              / (slopes.residualCurvature() / slopes.residualSlope()
                  + slopes.deficitCurvature() / gain);
      double next = z + step;
      boolean inside = next >= low && next <= high;
      if (inside && Math.abs(step) <= LAST_STEP && Math.abs(gain - loss) <= 0.01 * loss) {
        return next;
      }
      boolean closed = high - low <= Math.max(tolerance, NARROWEST_BRACKET * (1 + Math.abs(z)));
      if (low == min && !minTried && (closed || next < min)) {
        next = min;
      } else if (closed) {
        return Targets.orTop(tradeOff, high);
      } else if (!inside || step == 0 || Math.abs(step) > stepBeforeLast / 2) {
        next = low + (high - low) / 2;
      }
      stepBeforeLast = lastStep;
      lastStep = Math.abs(next - z);
      z = next;
    }
    throw new ArithmeticException("no optimum was found in " + MOST_STEPS + " steps");
  }
}
