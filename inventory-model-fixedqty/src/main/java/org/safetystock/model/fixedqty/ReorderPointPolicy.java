package org.safetystock.model.fixedqty;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.safetystock.api.InputException;
import org.safetystock.api.Policy;

/** At or below the reorder point, orders the fewest lots that lift the position above it. */
record ReorderPointPolicy(double reorderPoint, OptionalDouble lot, double checkInterval)
    implements Policy {
  @Override
  public Map<String, Double> levels() {
    return lot.isPresent()
        ? Map.of(REORDER_POINT, reorderPoint, ORDER_QUANTITY, lot.getAsDouble())
        : Map.of(REORDER_POINT, reorderPoint);
  }

  @Override
  public double order(long period, double position) {
    if (position > reorderPoint || !Policy.isDue(period, checkInterval)) {
      return 0;
    }
    if (lot.isEmpty()) {
      throw new InputException(
          "an order is due, but its size is not known: give order_quantity or order_cost");
    }
    double units = lot.getAsDouble();
    return units * (Math.floor((reorderPoint - position) / units + 1e-9) + 1);
  }

  @Override
  public String describe(DoubleFunction<String> units) {
    return "Reorder when the stock position falls to "
        + units.apply(reorderPoint)
        + (lot.isPresent() ? ", in lots of " + units.apply(lot.getAsDouble()) + "." : ".");
  }
}
