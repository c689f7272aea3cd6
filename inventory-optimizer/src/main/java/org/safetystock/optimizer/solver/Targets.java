package org.safetystock.optimizer.solver;

import static org.safetystock.optimizer.solver.Tolerance.LAST_DIGITS;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.safetystock.api.TradeOff;

/** Finds the least Z at which a rising measure, such as the service level, meets a target. */
public final class Targets {

  private static final BrentSolver ROOTS = new BrentSolver(1e-14, 1e-13, 0);

  private Targets() {}

  /** Returns that Z; empty if even the greatest Z falls short. */
  public static OptionalDouble meet(
      TradeOff tradeOff, DoubleUnaryOperator measure, double target, boolean wholeLevels) {
    DoubleUnaryOperator surplus =
        z -> {
          double value = measure.applyAsDouble(z);
          if (Double.isNaN(value)) {
            throw new ArithmeticException("the service at Z = " + z + " is not a number");
          }
          return value - target;
        };
    double min = tradeOff.minZ();
    double max = tradeOff.maxZ();
    if (surplus.applyAsDouble(max) < 0) {
      return OptionalDouble.empty();
    }
    if (wholeLevels) {
      return OptionalDouble.of(amongWholeLevels(tradeOff, surplus));
    }
    if (surplus.applyAsDouble(min) >= 0) {
      return OptionalDouble.of(min);
    }
    // The search stops at any exact zero, but of a flat stretch we want the start.
    DoubleUnaryOperator strict =
        at -> {
          double value = surplus.applyAsDouble(at);
          return value == 0 ? Double.MIN_NORMAL : value;
        };
    double z = ROOTS.findRoot(strict, min, Math.max(min, Math.min(max, 1)), max);
    // Where the measure jumps, the root can lie a hair below the jump.
    for (double nudge = LAST_DIGITS; surplus.applyAsDouble(z) < -1e-9 && z < max; nudge *= 2) {
      z += nudge;
    }
    return OptionalDouble.of(orTop(tradeOff, z));
  }

  /** Certain demand has its answer exactly at the top of the range, which a search only nears. */
  static double orTop(TradeOff tradeOff, double z) {
    double max = tradeOff.maxZ();
    return max - z <= 1e-11 * (1 + max - tradeOff.minZ()) ? max : z;
  }

  private static double amongWholeLevels(TradeOff tradeOff, DoubleUnaryOperator surplus) {
    long tooLow = (long) Math.ceil(tradeOff.level(tradeOff.minZ())) - 1;
    long enough = (long) Math.ceil(tradeOff.level(tradeOff.maxZ()));
    while (enough - tooLow > 1) {
      long middle = tooLow + (enough - tooLow) / 2;
      if (surplus.applyAsDouble(tradeOff.z((double) middle)) >= -LAST_DIGITS) {
        enough = middle;
      } else {
        tooLow = middle;
      }
    }
    return tradeOff.z((double) enough);
  }
}
