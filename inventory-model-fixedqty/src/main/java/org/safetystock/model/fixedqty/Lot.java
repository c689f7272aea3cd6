package org.safetystock.model.fixedqty;

import java.util.OptionalDouble;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Packing;

/** The order quantity: the user's, or the economic one, fitted to what the supplier accepts. */
final class Lot {
  private Lot() {}

  /** Returns the lot in units, above zero; empty if the terms do not determine one. */
  static OptionalDouble of(ItemTerms item) {
    Packing packing = item.packing();
    OptionalDouble given = item.orderQuantity();
    if (given.isPresent()) {
      return OptionalDouble.of(fitGiven(given.getAsDouble(), item));
    }
    double orderCost = item.orderCost().orElse(0);
    double holding = item.holdingCostPerPeriod().orElse(0);
    double mean = item.demand().mean();
    if (orderCost > 0 && holding > 0 && mean > 0) {
      return OptionalDouble.of(fit(Math.sqrt(2 * orderCost * mean / holding), packing));
    }
    double smallest = packing.roundUp(Math.max(packing.minOrder(), packing.packSize()));
    if (mean > 0 && orderCost > 0) {
      item.note(
          "order_cost sets no lot without a yearly holding cost above 0:"
              + " give annual_holding_cost, or unit_cost and holding_rate");
    } else if (mean > 0 && smallest > 0) {
      item.note("with no order_cost, the lot is the smallest that the supplier accepts");
    }
    return smallest > 0 ? OptionalDouble.of(smallest) : OptionalDouble.empty();
  }

  private static double fitGiven(double given, ItemTerms item) {
    Packing supplier = Packing.of(item.packing().minOrder(), item.packing().packSize(), false);
    double fitted = fit(given, supplier);
    if (Math.abs(fitted - given) > 1e-3 * given) {
      item.note("order_quantity was changed to fit min_order and pack_size");
    }
    return fitted;
  }

  /** Ordering plus holding cost grows with Q/ideal + ideal/Q, so the nearer ratio is cheaper. */
  private static double fit(double ideal, Packing packing) {
    double below = packing.roundDown(ideal);
    double above = packing.roundUp(ideal);
    double fitted = below > 0 && ideal / below <= above / ideal ? below : above;
    return fitted > 0 ? fitted : ideal;
  }
}
