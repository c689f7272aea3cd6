package org.safetystock.optimizer.simulation;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.assemble.PlanCalendar;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;

/** Turns an item into what was known of it on an earlier day. */
final class PastItems {
  /** A history without dates is taken to end here, so that open orders can have due days. */
  private static final LocalDate STAND_IN = LocalDate.of(2001, 1, 1);

  private PastItems() {}

  /** Returns the item without today's stock and today's decisions. */
  static Item timeless(Item item, InventoryModel model, boolean lostSales) {
    Item.Builder past =
        item
            .without(
                Stream.of(Term.values())
                    .filter(term -> term.holdsOnlyToday() && !term.yieldsTo(model))
                    .toList())
            .toBuilder();
    if (lostSales && !Term.LOST_SALES.yieldsTo(model)) {
      past.set(Term.LOST_SALES, "yes");
    }
    Stream.of(Timetable.values())
        .filter(Timetable::holdsOnlyToday)
        .forEach(kind -> past.timetable(kind, List.of()));
    return past.build();
  }

  /** Returns the day on which the period with this index starts. */
  static LocalDate dayOf(History history, int period) {
    return history
        .start()
        .map(start -> history.period().after(start, period))
        .orElseGet(() -> history.period().after(STAND_IN, period - history.length()));
  }

  /** Returns how many of a history's periods were over by a day. */
  static int periodsBefore(LocalDate day, History history) {
    double periods = new PlanCalendar(dayOf(history, 0), history.period()).timeOf(day);
    return (int) Math.max(0, Math.min(history.length(), periods));
  }

  /** Returns the item on the day after the first periods of its history. */
  static Item after(int periods, Item item) {
    History history = item.history().orElseThrow();
    return item.toBuilder()
        .history(history.firstPeriods(periods))
        .asOf(dayOf(history, periods))
        .build();
  }
}
