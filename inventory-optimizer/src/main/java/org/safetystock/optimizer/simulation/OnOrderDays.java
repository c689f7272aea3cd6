package org.safetystock.optimizer.simulation;

import java.util.BitSet;
import java.util.Map;
import org.safetystock.api.Policy;

/**
 * A policy whose reviews fall on the supplier's order days, which are told by the engine's period.
 */
record OnOrderDays(Policy usual, BitSet periods) implements Policy {
  @Override
  public Map<String, Double> levels() {
    return usual.levels();
  }

  @Override
  public double order(long period, double position) {
    return periods.get((int) period) ? usual.order(0, position) : 0;
  }

  @Override
  public double scrap(long period, double onHand) {
    return usual.scrap(period, onHand);
  }

  @Override
  public boolean startsCycle(long period) {
    return periods.get((int) period) && usual.startsCycle(0);
  }
}
