package org.safetystock.optimizer.assemble;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.time.TimeSpan;

/**
 * An item as it stands on the plan's day.
 *
 * @param item as it was given, but for the review period that order days set
 * @param calendar null if neither the item nor its history has a date
 * @param history the whole periods before the plan's day, those of events as unknown; null if the
 *     item has no history
 * @param gap the periods from the end of that history to the plan's day, whose demand is not known
 */
public record DatedItem(
    Item item,
    InventoryModel model,
    Period period,
    @Nullable PlanCalendar calendar,
    @Nullable History history,
    double gap,
    CheckedTerms terms,
    Stock stock) {

  /**
   * Checks the item's terms, and puts its history and its open orders on the calendar.
   *
   * @throws InputException if a term is out of range, or conflicts with another
   */
  public static DatedItem of(Item item, InventoryModel model, Notes notes) {
    Period period = item.period();
    LocalDate asOf = item.asOf().orElse(null);
    PlanCalendar calendar = asOf == null ? null : new PlanCalendar(asOf, period);
    History history = item.history().orElse(null);
    double gap = 0;
    if (history != null && calendar != null && history.start().isPresent()) {
      history = before(calendar.asOf(), history, notes);
      gap = Math.max(0, -calendar.timeOf(history.end().orElseThrow()));
    }
    List<DatedValue> events = item.timetable(Timetable.EVENTS).orElse(List.of());
    if (history != null && asOf != null && !events.isEmpty()) {
      history = PastEvents.leftOut(events, history, asOf, notes);
    }
    OrderDays days = OrderDays.of(item, model);
    Item reviewed =
        days == null
            ? item
            : days.standIn(item, model, PlanCalendar.require(calendar, "order days").asOf(), notes);
    CheckedTerms terms = new CheckedTerms(reviewed, model);
    Stock stock = Stock.of(reviewed, model, terms, calendar);
    return new DatedItem(reviewed, model, period, calendar, history, gap, terms, stock);
  }

  /** Returns the same item as if its stock were not known. */
  public DatedItem withoutStock() {
    return new DatedItem(item, model, period, calendar, history, gap, terms, Stock.UNKNOWN);
  }

  /** Returns this item as it would stand with another value of a numeric term. */
  public DatedItem with(Term term, double value) {
    CheckedTerms changed = new CheckedTerms(item.toBuilder().set(term, value).build(), model);
    return new DatedItem(item, model, period, calendar, history, gap, changed, stock);
  }

  /** Returns the calendar; without one, refuses what {@code needs} it, named in the plural. */
  public PlanCalendar requireCalendar(String needs) {
    return PlanCalendar.require(calendar, needs);
  }

  /** Returns the item with only what was known at a time, in periods from its history's start. */
  public DatedItem rewoundTo(double time) {
    History known = Objects.requireNonNull(history).firstPeriods((int) time);
    double since = time - known.length();
    PlanCalendar then =
        known
            .end()
            .map(end -> new PlanCalendar(new PlanCalendar(end, period).dayOf(since), period))
            .orElse(null);
    return new DatedItem(item, model, period, then, known, since, terms, stock);
  }

  private static History before(LocalDate asOf, History history, Notes notes) {
    if (!history.end().orElseThrow().isAfter(asOf)) {
      return history;
    }
    LocalDate start = history.start().orElseThrow();
    double periods = TimeSpan.between(start, asOf, history.period().unit()).amount();
    History known = history.firstPeriods((int) Math.max(0, periods));
    notes.add(NoteCode.HISTORY_CUT, known.end().orElseThrow(), asOf);
    return known;
  }

  /** Returns the units of the open orders that were placed on the plan's day. */
  public double orderedToday() {
    double units = 0;
    for (DatedValue order : item.timetable(Timetable.PLACED_ORDERS).orElse(List.of())) {
      units += calendar != null && order.holds(calendar.asOf()) ? order.value() : 0;
    }
    return units;
  }
}
