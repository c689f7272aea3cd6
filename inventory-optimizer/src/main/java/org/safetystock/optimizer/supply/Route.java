package org.safetystock.optimizer.supply;

import java.io.Serializable;
import java.util.Comparator;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;

/** What the lines of one order share: who delivers, and where. */
@Internal
public record Route(Supplier supplier, String location) implements Comparable<Route>, Serializable {
  /** Returns the route of an item's orders. Items that name no supplier are ordered together. */
  public static Route of(Item item, InventoryModel model) {
    return new Route(
        Term.SUPPLIER.yieldsTo(model) ? Supplier.named("") : Supplier.of(item),
        item.key().location());
  }

  @Override
  public int compareTo(Route other) {
    return Comparator.comparing(Route::supplier)
        .thenComparing(Route::location)
        .compare(this, other);
  }
}
