package org.safetystock.optimizer.order;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.assemble.OrderDays;
import org.safetystock.optimizer.assemble.PlanCalendar;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Timetable;

/** The day on which an item is next ordered. */
public final class NextOrder {
  /**
   * This share of a review period may be cut off, so that a buyer who is a day early need not wait.
   */
  private static final double EARLY = 0.2;

  private NextOrder() {}

  /** Returns the supplier's next order day if that is after the plan's; else null. */
  public static @Nullable LocalDate awaited(Decision decision) {
    DatedItem dated = decision.item();
    PlanCalendar calendar = dated.calendar();
    if (calendar == null || OrderDays.areWaived(dated.item(), dated.model())) {
      return null;
    }
    OrderDays days = OrderDays.of(dated.item(), dated.model());
    if (days != null) {
      LocalDate next = days.from(calendar.asOf());
      return next.equals(calendar.asOf()) ? null : next;
    }
    List<DatedValue> last = dated.item().timetable(Timetable.LAST_REVIEW).orElse(List.of());
    if (last.isEmpty() || !decision.policy().startsCycle(0)) {
      return null;
    }
    PlanCalendar since = new PlanCalendar(last.get(0).from(), calendar.period());
    double review = decision.problem().timing().untilNextChance();
    LocalDate next = since.dayOf(review);
    return since.timeOf(calendar.asOf()) < (1 - EARLY) * review && next.isAfter(calendar.asOf())
        ? next
        : null;
  }
}
