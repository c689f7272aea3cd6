package org.safetystock.optimizer.buy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.order.Adjustment;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.table.Rounded;

/** What the suppliers' minimum order values make of today's orders. Immutable. */
final class SupplierMinimums implements Settlement {
  /** Where no order has a minimum. */
  static final SupplierMinimums NONE = new SupplierMinimums(new HashMap<>());

  private static final long serialVersionUID = 1;

  private final HashMap<Route, MinimumOutcome> settlements;

  SupplierMinimums(Map<Route, MinimumOutcome> settlements) {
    this.settlements = new HashMap<>(settlements);
  }

  @Override
  public boolean changesFigures() {
    return !settlements.isEmpty();
  }

  @Override
  public Plan apply(Plan plan) {
    MinimumOutcome outcome =
        settlements.isEmpty() ? null : settlements.get(Route.of(plan.item(), plan.model()));
    Adjustment change = outcome == null ? null : outcome.of(new DraftLine(plan.result()));
    return change == null ? plan : plan.adjusted(change);
  }

  /** Returns the minimum of an order that reaches it; else zero. */
  double reached(Route order) {
    MinimumOutcome settlement = settlements.get(order);
    return settlement != null && settlement.reachesMinimum() ? settlement.minimum() : 0;
  }

  @Override
  public Map<String, String> lines() {
    return settlements.isEmpty() ? Map.of() : Map.of("Minimums", "purchase orders: " + outcomes());
  }

  /** Returns the number of orders by what became of them, such as "3 met, 1 topped up". */
  private String outcomes() {
    Map<String, Long> orders = new LinkedHashMap<>();
    settlements.values().stream()
        .map(MinimumOutcome::outcome)
        .sorted()
        .forEach(outcome -> orders.merge(outcome.words, 1L, Long::sum));
    return orders.entrySet().stream()
        .map(each -> Rounded.units((double) each.getValue()) + " " + each.getKey())
        .collect(Collectors.joining(", "));
  }
}
