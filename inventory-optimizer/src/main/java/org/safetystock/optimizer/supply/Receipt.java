package org.safetystock.optimizer.supply;

import java.time.LocalDate;
import java.util.List;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Internal;

/**
 * A delivery that has come. Those of one item, supplier and day of ordering are parts of one order.
 */
@Internal
public record Receipt(
    ItemKey key, Supplier supplier, LocalDate ordered, LocalDate received, double units) {
  /** Returns what the parts of one order share. */
  public List<Object> order() {
    return List.of(key, supplier, ordered);
  }
}
