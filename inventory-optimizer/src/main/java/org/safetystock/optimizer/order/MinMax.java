package org.safetystock.optimizer.order;

import java.util.Map;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.solver.Bracket;

/**
 * Any policy as an ERP knows it. NaN stands for a level that the terms leave open.
 *
 * @param min the stock position at which, or just below which, it starts to order
 * @param max the position that such an order is meant to restore
 * @param peak the highest position that it leads to, once rounded up to an accepted quantity
 * @param ordersAtMin whether it orders at the minimum itself, and not only below it
 */
public record MinMax(double min, double max, double peak, boolean ordersAtMin) {
  private static final MinMax NO_STOCK = new MinMax(0, 0, 0, false);
  private static final MinMax OPEN = new MinMax(Double.NaN, Double.NaN, Double.NaN, false);

  /** As a share of the level: far above the slack with which a packing rounds. */
  private static final double JUST_BELOW = 1e-7;

  private static final int HALVINGS = 60;

  /** Returns the range of a decision; zero for an item that orders only its backorders. */
  public static MinMax of(Decision decision) {
    Problem problem = decision.problem();
    if (!Overruled.isStocked(problem)) {
      return NO_STOCK;
    }
    Policy policy =
        decision.policy() instanceof CappedPolicy capped ? capped.usual() : decision.policy();
    return of(problem, policy, decision.performance().level());
  }

  /** Takes the levels that have the usual names, and finds the others by trying the rule. */
  static MinMax of(Problem problem, Policy policy, double level) {
    boolean whole = problem.packing().wholeUnits();
    Map<String, Double> levels = policy.levels();
    double min = levels.getOrDefault(Policy.REORDER_POINT, Double.NaN);
    double max = levels.getOrDefault(Policy.ORDER_UP_TO, Double.NaN);
    if (levels.size() == 1 && !Double.isNaN(min) && problem.tradeOff().cycleLength().isEmpty()) {
      return new MinMax(min, Double.NaN, Double.NaN, true);
    }
    try {
      if (Double.isNaN(min)) {
        double guess = Double.isNaN(max) ? level : max;
        boolean startsThere =
            policy.order(0, below(guess, whole)) > 0 && policy.order(0, guess) == 0;
        min = startsThere ? guess : trigger(policy, guess, whole);
      }
      if (Double.isNaN(min)) {
        return OPEN;
      }
      double atMin = policy.order(0, min);
      double from = atMin > 0 ? min : below(min, whole);
      double peak = from + (atMin > 0 ? atMin : policy.order(0, from));
      peak = Double.isFinite(peak) ? peak : max;
      max = Double.isNaN(max) ? peak : max;
      return new MinMax(min, max, Math.max(max, peak), atMin > 0);
    } catch (RuntimeException cannotOrder) {
      // A plan that places no order must not fail for it. Today's order meets and tells the cause.
      return new MinMax(min, max, max, true);
    }
  }

  private static double below(double level, boolean whole) {
    return whole ? Math.ceil(level) - 1 : level - JUST_BELOW * Math.max(1, Math.abs(level));
  }

  /** Returns the highest position at which the policy orders; NaN if it always or never does. */
  private static double trigger(Policy policy, double level, boolean whole) {
    double high = Math.abs(level) + 1;
    for (int i = 0; i < HALVINGS / 2 && policy.order(0, high) > 0; i++) {
      high *= 2;
    }
    if (policy.order(0, high) > 0 || policy.order(0, -high) == 0) {
      return Double.NaN;
    }
    double low = new Bracket(-high, high).halved(HALVINGS, at -> policy.order(0, at) > 0).low();
    return whole && policy.order(0, Math.rint(low)) > 0
        ? Math.rint(low)
        : whole ? Math.floor(low) : low;
  }
}
