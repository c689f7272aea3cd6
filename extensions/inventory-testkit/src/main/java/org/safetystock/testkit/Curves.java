package org.safetystock.testkit;

import com.google.inject.Guice;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.safetystock.api.Slopes;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.OptimizerModule;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Solver;

/** Checks the shapes of R and E, and that the solver finds their best balance. */
final class Curves {
  private static final int STEPS = 400;
  private static final int SLOPE_STEPS = 37;
  private static final double ROUNDING = 1e-7;
  private static final double NUDGE = 1e-4;
  private static final double SLOPE_TOLERANCE = 1e-3;
  private static final double[] COST_RATIOS = {0.002, 0.05, 0.4, 1, 5};
  private static final Solver SOLVER =
      Guice.createInjector(new OptimizerModule(List.of())).getInstance(Solver.class);

  private Curves() {}

  /** Returns rising values of Z across the whole range, half of them within 4 of zero. */
  static double[] grid(TradeOff tradeOff, int steps) {
    double min = tradeOff.minZ();
    double max = tradeOff.maxZ();
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> (double) step / steps)
        .flatMap(share -> DoubleStream.of(min + share * (max - min), 8 * share - 4))
        .map(z -> Math.max(min, Math.min(max, z)))
        .sorted()
        .distinct()
        .toArray();
  }

  static void checkDirections(Plan plan) {
    TradeOff tradeOff = plan.tradeOff();
    double[] grid = grid(tradeOff, STEPS);
    requireDirection(1, "residual", tradeOff::residual, grid);
    requireDirection(-1, "deficit", tradeOff::deficit, grid);
    requireDirection(1, "serviceLevel", tradeOff::serviceLevel, grid);
    // The normal law's negative demand lets a fill rate dip where hardly anything is served.
    requireDirection(1, "fillRate", z -> Math.max(0.01, tradeOff.fillRate(z).orElse(1)), grid);
  }

  private static void requireDirection(
      int sign, String name, DoubleUnaryOperator curve, double[] grid) {
    double[] values = Arrays.stream(grid).map(curve).toArray();
    int extreme = 0;
    for (int i = 1; i < grid.length; i++) {
      double change = sign * (values[i] - values[extreme]);
      Breach.unless(
          change >= -ROUNDING * (1 + Math.abs(values[i])),
          "%s() goes from %.8g at Z = %.4f to %.8g at Z = %.4f: with more stock it must never %s",
          name,
          values[extreme],
          grid[extreme],
          values[i],
          grid[i],
          sign > 0 ? "fall" : "rise");
      extreme = change > 0 ? i : extreme;
    }
  }

  static void checkSlopes(Plan plan) {
    TradeOff tradeOff = plan.tradeOff();
    for (double z : grid(tradeOff, SLOPE_STEPS)) {
      Optional<Slopes> offered = tradeOff.slopes(z);
      if (offered.isEmpty() || z - NUDGE < tradeOff.minZ()) {
        continue;
      }
      Slopes slopes = offered.get();
      requireSlope("R'", slopes.residualSlope(), tradeOff::residual, z);
      requireSlope("E'", slopes.deficitSlope(), tradeOff::deficit, z);
      if (slopes.residualCurvature() != 0) {
        requireSlope(
            "R''",
            slopes.residualCurvature(),
            at -> tradeOff.slopes(at).orElseThrow().residualSlope(),
            z);
      }
      if (slopes.deficitCurvature() != 0) {
        requireSlope(
            "E''",
            slopes.deficitCurvature(),
            at -> tradeOff.slopes(at).orElseThrow().deficitSlope(),
            z);
      }
    }
  }

  /** Near a kink the two one-sided differences part, and anything between them is right. */
  private static void requireSlope(
      String name, double claimed, DoubleUnaryOperator curve, double z) {
    double here = curve.applyAsDouble(z);
    double left = (here - curve.applyAsDouble(z - NUDGE)) / NUDGE;
    double right = (curve.applyAsDouble(z + NUDGE) - here) / NUDGE;
    double slack = SLOPE_TOLERANCE * (0.1 + Math.abs(right));
    Breach.unless(
        claimed >= Math.min(left, right) - slack && claimed <= Math.max(left, right) + slack,
        "slopes(%.4f) gives %s = %.6g, but finite differences give %.6g: mend it, or offer no slopes",
        z,
        name,
        claimed,
        (left + right) / 2);
  }

  static void checkOptimum(Plan plan) {
    TradeOff tradeOff = plan.tradeOff();
    double[] grid = grid(tradeOff, STEPS);
    double[] residuals = Arrays.stream(grid).map(tradeOff::residual).toArray();
    double[] deficits = Arrays.stream(grid).map(tradeOff::deficit).toArray();
    for (double kappa : COST_RATIOS) {
      double z = SOLVER.minimise(tradeOff, kappa, 0);
      double found = kappa * tradeOff.residual(z) + tradeOff.deficit(z);
      int best = 0;
      for (int i = 1; i < grid.length; i++) {
        best =
            kappa * residuals[i] + deficits[i] < kappa * residuals[best] + deficits[best]
                ? i
                : best;
      }
      double least = kappa * residuals[best] + deficits[best];
      Breach.unless(
          found <= least * (1 + 1e-6) + ROUNDING,
          "for h/g = %s the solver finds the cost %.8g at Z = %.4f, but a scan finds %.8g at Z = %.4f: if the cost has several minima, offer no slopes()",
          kappa,
          found,
          z,
          least,
          grid[best]);
    }
  }
}
