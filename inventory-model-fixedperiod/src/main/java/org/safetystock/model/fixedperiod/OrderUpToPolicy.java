package org.safetystock.model.fixedperiod;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.safetystock.api.Packing;
import org.safetystock.api.Policy;

/** At each review, orders what is missing from the level, rounded up to an accepted quantity. */
record OrderUpToPolicy(double level, double reviewPeriod, Packing packing) implements Policy {
  @Override
  public Map<String, Double> levels() {
    return Map.of(ORDER_UP_TO, level);
  }

  @Override
  public double order(long period, double position) {
    return startsCycle(period) ? packing.roundUp(level - position) : 0;
  }

  @Override
  public boolean startsCycle(long period) {
    return Policy.isDue(period, reviewPeriod);
  }

  @Override
  public String describe(DoubleFunction<String> units) {
    return "At each review, order enough to bring the stock position up to "
        + units.apply(level)
        + ".";
  }
}
