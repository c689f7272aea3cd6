package org.safetystock.optimizer.present;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.order.NextOrder;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;

/** Adds today's orders up by supplier. */
public final class SupplierTotals {

  /**
   * What is ordered from one supplier, for all locations.
   *
   * @param value of the items that have a price; NaN if none has
   * @param runningOut the items that run out before their order arrives
   */
  public record Total(String supplier, long items, double value, long runningOut) {
    /** Returns the supplier, or words for none. */
    public String name() {
      return supplier.isEmpty() ? "(no supplier)" : supplier;
    }

    private Total plus(Total other) {
      double sum =
          Double.isNaN(value)
              ? other.value
              : Double.isNaN(other.value) ? value : value + other.value;
      return new Total(supplier, items + other.items, sum, runningOut + other.runningOut);
    }
  }

  private final Map<Supplier, Total> totals = new TreeMap<>();

  private final Map<Supplier, LocalDate> waiting = new TreeMap<>();

  /** Counts a plan, if an order is due or its supplier's order day is still to come. */
  public void add(Plan plan) {
    LocalDate next =
        plan.failure().isPresent() ? null : NextOrder.awaited(plan.result().decision());
    if (next != null) {
      waiting.merge(
          Supplier.named(BuyerColumns.SUPPLIER.text(plan)),
          next,
          BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    if (Summary.isDue(plan)) {
      String supplier = BuyerColumns.SUPPLIER.text(plan);
      double value = plan.get(Figure.ORDER_VALUE).orElse(Double.NaN);
      Total own = new Total(supplier, 1, value, BuyerColumns.runsOut(plan) ? 1 : 0);
      totals.merge(Supplier.named(supplier), own, Total::plus);
    }
  }

  /** Returns the suppliers whose order day is still to come, the soonest first. */
  public List<Map.Entry<Supplier, LocalDate>> next() {
    return waiting.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
  }

  /** Returns the totals, the largest first. */
  public List<Total> largestFirst() {
    return totals.values().stream()
        .sorted(
            Comparator.comparingDouble((Total t) -> Double.isNaN(t.value) ? 0 : -t.value)
                .thenComparingLong(total -> -total.items))
        .toList();
  }

  /** Returns the columns of the totals, headed in words. */
  public static List<Column<Total>> columns(Presentation presentation) {
    return List.of(
        Column.ofText("Supplier", Total::name),
        Column.ofNumbers("Items", Column.Kind.COUNT, total -> (double) total.items),
        Column.ofNumbers(presentation.inCurrency("Value"), Column.Kind.MONEY, Total::value),
        Column.ofNumbers("Running out", Column.Kind.COUNT, total -> (double) total.runningOut));
  }
}
