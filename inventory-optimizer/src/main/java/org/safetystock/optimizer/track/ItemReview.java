package org.safetystock.optimizer.track;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.present.PlanRow;

/**
 * What the next plan needs to know of an item's placed plan.
 *
 * @param change the book's change that recorded it
 * @param stock on hand less backorders; NaN if it was not known
 * @param elsewhere the units that it expected beside the book's open lines
 * @param lastReview the day from which its review period counted; null if there was none
 * @param waited whether the day was too early for an order
 */
public record ItemReview(
    ItemKey key,
    LocalDate day,
    long change,
    double stock,
    double elsewhere,
    @Nullable LocalDate lastReview,
    boolean waited,
    PlanRow row) {
  /**
   * An urgent order in between is no review of the items that waited, so it does not put theirs
   * off.
   */
  @Nullable LocalDate lastReview(@Nullable LocalDate lastOrder) {
    return lastOrder != null && (lastOrder.isAfter(day) || (lastOrder.equals(day) && !waited))
        ? lastOrder
        : lastReview;
  }
}
