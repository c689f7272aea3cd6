package org.safetystock.optimizer.order;

import java.util.function.DoubleFunction;
import org.safetystock.api.Packing;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.decide.AmendedPolicy;

/**
 * A rule whose orders are cut to the accepted quantity that stays within a cap.
 *
 * @param usual at the level that the cap leaves
 * @param free at the level that there would be without the cap
 */
record CappedPolicy(Policy usual, Policy free, Cap cap, Packing packing) implements AmendedPolicy {

  @Override
  public double order(long period, double position) {
    return cut(usual.order(period, position), position);
  }

  double cut(double units, double position) {
    double room = cap.units() - position;
    return units <= room ? units : Math.min(units, packing.roundDown(room));
  }

  @Override
  public String describe(DoubleFunction<String> units) {
    return usual.describe(units)
        + " No order lifts the stock position above "
        + units.apply(cap.units())
        + ".";
  }
}
