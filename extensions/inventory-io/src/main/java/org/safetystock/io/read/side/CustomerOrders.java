package org.safetystock.io.read.side;

import java.util.Set;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Timetable;

/** Orders that customers have booked, and that are still to be shipped. */
public final class CustomerOrders implements Supplement {
  @Override
  public SideFormat format() {
    return OrderBook.format("customer-orders");
  }

  @Override
  public Iterable<Item> apply(SideRows rows, Iterable<Item> items) {
    OrderBook orders = new OrderBook(rows, items, Set.of());
    return Supplement.each(items, item -> orders.addTo(item, Timetable.CUSTOMER_ORDERS));
  }
}
