package org.safetystock.optimizer.item;

import org.safetystock.optimizer.note.Internal;

/** A list of {@link DatedValue}s that an item may have. */
public enum Timetable {
  /** Units that suppliers will deliver, each on its due day. They replace {@link Term#ON_ORDER}. */
  OPEN_ORDERS,
  /**
   * Units that customers have booked, each on its due day. Only what exceeds the forecast adds to
   * it.
   */
  CUSTOMER_ORDERS,
  /** Days on which the supplier does not deliver; their values play no part. */
  CLOSURES,
  /**
   * The planner's own forecast: the units of each run of days, spread evenly over them. It sets the
   * mean on the days that it holds; entries that overlap add up.
   */
  FORECAST,
  /**
   * Promotions, outages and the like. A period of the history that one touches is left out, and the
   * forecast of its days ahead is multiplied by its value.
   */
  EVENTS,
  /** Days that the duration unit {@code wd} does not count; their values play no part. */
  HOLIDAYS,
  /**
   * The {@link #OPEN_ORDERS}, each on the day on which it was placed. Those of the plan's day count
   * against {@link Term#ORDER_OVERRIDE} and a spend limit.
   */
  PLACED_ORDERS,
  /** The day of the last review that led to an order from the supplier; its value plays no part. */
  LAST_REVIEW;

  /**
   * Returns whether it tells how things stand on the plan's day, and so nothing of earlier days.
   */
  @Internal
  public boolean holdsOnlyToday() {
    return this == OPEN_ORDERS
        || this == CUSTOMER_ORDERS
        || this == PLACED_ORDERS
        || this == LAST_REVIEW;
  }
}
