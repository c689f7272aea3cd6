package org.safetystock.optimizer.buy;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.order.Adjustment;
import org.safetystock.optimizer.order.PurchaseOrderKey;
import org.safetystock.optimizer.table.Rounded;

/** What the suppliers' minimum order values make of today's orders. Immutable. */
public final class SupplierMinimums implements Serializable {
  /** Where no order has a minimum. */
  public static final SupplierMinimums NONE = new SupplierMinimums(new HashMap<>());

  private static final long serialVersionUID = 1;

  private final HashMap<PurchaseOrderKey, Settlement> settlements;

  SupplierMinimums(Map<PurchaseOrderKey, Settlement> settlements) {
    this.settlements = new HashMap<>(settlements);
  }

  /** Returns whether no order today has a minimum. */
  public boolean isEmpty() {
    return settlements.isEmpty();
  }

  /** Returns the change to an item's order, if there is one. */
  public Optional<Adjustment> of(ItemPlan plan) {
    Settlement settlement = isEmpty() ? null : settlements.get(PurchaseOrderKey.of(plan.item()));
    return settlement == null
        ? Optional.empty()
        : Optional.ofNullable(settlement.of(new DraftLine(plan)));
  }

  /** Returns the minimum of an order that reaches it; else zero. */
  double reached(PurchaseOrderKey order) {
    Settlement settlement = settlements.get(order);
    return settlement != null && settlement.reachesMinimum() ? settlement.minimum() : 0;
  }

  /** Returns the number of orders by what became of them, such as "3 met, 1 topped up". */
  public String outcomes() {
    Map<String, Long> orders = new LinkedHashMap<>();
    settlements.values().stream()
        .map(Settlement::outcome)
        .sorted()
        .forEach(outcome -> orders.merge(outcome.words, 1L, Long::sum));
    return orders.entrySet().stream()
        .map(each -> Rounded.units((double) each.getValue()) + " " + each.getKey())
        .collect(Collectors.joining(", "));
  }
}
