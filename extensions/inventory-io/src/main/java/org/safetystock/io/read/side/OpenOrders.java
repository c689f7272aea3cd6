package org.safetystock.io.read.side;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.safetystock.api.InputException;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;

/**
 * Purchase orders that are still to be delivered. They replace each item's {@code on_order}.
 *
 * @param booked the numbers of those that an order book counts
 */
public record OpenOrders(Set<String> booked) implements Supplement {
  @Override
  public SideFormat format() {
    return OrderBook.format("orders");
  }

  @Override
  public Iterable<Item> apply(SideRows rows, Iterable<Item> items) {
    OrderBook orders = new OrderBook(rows, items, booked);
    List<String> differing = new ArrayList<>();
    long count = 0;

    for (Item item : items) {

      double units = orders.units(item.key());
      double listed = listed(item).orElse(units);
      if (Math.abs(listed - units) > 1e-9 * units && count++ < 5) {
        differing.add(
            "%s (%s, not %s)"
                .formatted(
                    quote(item.toString()), Findings.number(units), Findings.number(listed)));
      }
    }

    if (count > 0 && booked.isEmpty()) {
      rows.warnOf("the orders replace an on_order that differs", differing, count);
    }
    return Supplement.each(items, item -> orders.addTo(item, Timetable.OPEN_ORDERS));
  }

  private static OptionalDouble listed(Item item) {
    try {
      return item.number(Term.ON_ORDER);
    } catch (InputException badCell) {
      // The orders replace it.
      return OptionalDouble.empty();
    }
  }
}
