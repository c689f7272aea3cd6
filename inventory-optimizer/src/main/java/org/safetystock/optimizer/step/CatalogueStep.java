package org.safetystock.optimizer.step;

import java.io.Serializable;
import org.safetystock.optimizer.item.Item;

/**
 * Work across items. Its tally is bounded and merges, so threads and a cluster settle the same.
 *
 * @param <T> what it counts of the plans
 */
public interface CatalogueStep<T extends Tally<T>> extends Serializable {
  /** Returns whether it may change this item's plan. If no item is such, the step costs nothing. */
  boolean concerns(Item item);

  /** Returns an empty tally for plans that have been through the earlier steps. */
  T tally(Settlements earlier);

  /** Decides. The catalogue serves a step that needs further passes over the same plans. */
  Settlement settle(T tally, CataloguePass catalogue);

  /**
   * Returns whether a backtest and the schedule settle it anew on each of their days, among the
   * items of one supplier and location. A criterion that a step sets today holds later in any case.
   */
  default boolean repeatsDaily() {
    return false;
  }
}
