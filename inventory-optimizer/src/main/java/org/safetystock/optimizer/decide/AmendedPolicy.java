package org.safetystock.optimizer.decide;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.safetystock.api.Policy;

/** A model's policy with other orders. Its levels, reviews and scrapping stay the model's. */
public interface AmendedPolicy extends Policy {
  /** Returns the policy that is amended. */
  Policy usual();

  @Override
  default Map<String, Double> levels() {
    return usual().levels();
  }

  @Override
  default double scrap(long period, double onHand) {
    return usual().scrap(period, onHand);
  }

  @Override
  default boolean startsCycle(long period) {
    return usual().startsCycle(period);
  }

  @Override
  default boolean losesSales() {
    return usual().losesSales();
  }

  @Override
  default String describe(DoubleFunction<String> units) {
    return usual().describe(units);
  }
}
