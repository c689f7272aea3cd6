package org.safetystock.optimizer.schedule;

import java.time.LocalDate;
import java.util.List;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;

/**
 * An order that is expected.
 *
 * @param value NaN if the item has no price
 */
public record ScheduledOrder(
    ItemKey key,
    Supplier supplier,
    LocalDate orderDate,
    LocalDate due,
    double quantity,
    double value) {

  /** Returns the columns, in the order in which every format writes them. */
  public static List<Column<ScheduledOrder>> columns() {
    return List.of(
        Column.ofText("sku", order -> order.key.sku()),
        Column.ofText("location", order -> order.key.location()),
        Column.ofText("supplier", order -> order.supplier.toString()),
        Column.ofText("order_date", order -> order.orderDate.toString()),
        Column.ofText("due", order -> order.due.toString()),
        Column.ofNumbers("quantity", Column.Kind.UNITS, ScheduledOrder::quantity),
        Column.ofNumbers("value", Column.Kind.MONEY, ScheduledOrder::value));
  }
}
