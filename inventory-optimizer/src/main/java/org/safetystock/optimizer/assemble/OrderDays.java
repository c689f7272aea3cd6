package org.safetystock.optimizer.assemble;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;

/**
 * The weekdays on which an item's supplier takes orders. They stand in for the time between
 * reviews.
 */
public record OrderDays(Set<DayOfWeek> weekdays) {
  private static final String REVIEW_PERIOD = "review_period";

  /** Returns an item's order days; null if it has none. */
  public static @Nullable OrderDays of(Item item, InventoryModel model) {
    return CheckedTerms.isOurs(Term.ORDER_DAYS, item, model)
        ? new OrderDays(item.weekdays(Term.ORDER_DAYS).orElseThrow())
        : null;
  }

  /** Returns whether the buyer orders today whatever the day. */
  public static boolean areWaived(Item item, InventoryModel model) {
    return CheckedTerms.isOurs(Term.ORDER_ANYWAY, item, model)
        && item.yesOrNo(Term.ORDER_ANYWAY).orElseThrow();
  }

  /** Returns the first order day that is not before this one. */
  public LocalDate from(LocalDate day) {
    LocalDate next = day;
    while (!weekdays.contains(next.getDayOfWeek())) {
      next = next.plusDays(1);
    }
    return next;
  }

  /** Returns the item with the time from its coming order to the order day after that. */
  Item standIn(Item item, InventoryModel model, LocalDate today, Notes notes) {
    LocalDate ordered = areWaived(item, model) ? today : from(today);
    LocalDate next = from(ordered.plusDays(1));
    notes.add(NoteCode.UNTIL_ORDER_DAY, next);
    return reviewedEvery(ChronoUnit.DAYS.between(ordered, next) + " days", item, model);
  }

  /**
   * Returns the item with this duration as its model's review period, or else as its check
   * interval.
   */
  public static Item reviewedEvery(String duration, Item item, InventoryModel model) {
    boolean reviews =
        model.parameters().stream().anyMatch(parameter -> parameter.name().equals(REVIEW_PERIOD));
    return item.toBuilder()
        .set(reviews ? REVIEW_PERIOD : Term.CHECK_INTERVAL.toString(), duration)
        .build();
  }
}
