package org.safetystock.optimizer.order;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Term;

/**
 * The stock position that no order may pass.
 *
 * @param term {@code max_stock} or {@code max_cover}, whichever allows less
 */
public record Cap(Term term, double units) {

  /** Returns the item's cap; null if it has none. */
  public static @Nullable Cap of(Problem problem) {
    CheckedTerms terms = problem.item().terms();
    if (!terms.has(Term.MAX_STOCK) && !terms.has(Term.MAX_COVER)) {
      return null;
    }
    double stock = terms.orElse(Term.MAX_STOCK, Double.POSITIVE_INFINITY);
    double cover =
        terms.has(Term.MAX_COVER)
            ? problem.forecast().demand().expected(0, terms.get(Term.MAX_COVER))
            : Double.POSITIVE_INFINITY;
    double units = Math.min(stock, cover);
    return new Cap(
        stock <= cover ? Term.MAX_STOCK : Term.MAX_COVER,
        problem.packing().wholeUnits() ? Math.floor(units + ROUNDING) : units);
  }

  /** Returns by how much the policy at Z can lift the position above the cap; else zero. */
  double overshoot(Problem problem, double z) {
    double level = problem.tradeOff().level(z);
    double peak = MinMax.of(problem, problem.policy(z), level).peak();
    double over = (Double.isNaN(peak) ? level : peak) - units;
    return over > ROUNDING * units ? over : 0;
  }

  /** Returns Z, lowered until no order passes the cap, but not to a level below zero. */
  double lower(Problem problem, double z) {
    double over = overshoot(problem, z);
    if (over == 0) {
      return z;
    }
    double level = problem.tradeOff().level(z);
    double lowered =
        problem.packing().wholeUnits() ? Math.floor(level - over + ROUNDING) : level - over;
    return problem.tradeOff().z(Math.max(Math.min(0, level), lowered));
  }
}
