package org.safetystock.optimizer;

import org.safetystock.api.TradeOff;

/**
 * Finds the safety factor with the least cost. Override its binding in {@link OptimizerModule} to
 * use your own; one instance serves many threads. What it throws fails the item with a {@link
 * ModelException}.
 */
public interface Solver {
  /**
   * Returns the Z, within the trade-off's range, that minimises ϰ·R(Z) + E(Z).
   *
   * @param kappa ϰ = h/g, finite and above zero
   * @param tolerance how far from the minimum the answer may be, in Z; zero asks for full precision
   * @throws ArithmeticException if the search does not converge
   */
  double minimise(TradeOff tradeOff, double kappa, double tolerance);
}
