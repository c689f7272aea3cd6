package org.safetystock.optimizer.decide;

import java.util.function.DoubleFunction;
import org.safetystock.api.Packing;
import org.safetystock.api.Policy;

/** The rule for an item that is not to be stocked: order what is owed, and nothing more. */
public record BackordersOnly(Policy usual, Packing packing, String reason)
    implements AmendedPolicy {

  @Override
  public double order(long period, double position) {
    return packing.roundUp(-position);
  }

  @Override
  public String describe(DoubleFunction<String> units) {
    return reason + ": order only what customers are owed.";
  }
}
