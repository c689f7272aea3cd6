package org.safetystock.optimizer.measure;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import org.safetystock.optimizer.assemble.PlanCalendar;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.order.Exposure;
import org.safetystock.optimizer.order.MinMax;
import org.safetystock.optimizer.order.NextOrder;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.order.TodaysOrder;
import org.safetystock.optimizer.project.Projection;

/** Finds the reasons to look at an item today. A sound item has none. */
record Alerts(Decision decision, Projection projection, Problem problem, Stock stock, Notes notes) {
  /** Less than this share of one unit short is no news, for an item that sells whole ones. */
  private static final double NOTICEABLE = 0.5;

  private static final Set<NoteCode> HOLDS =
      EnumSet.of(
          NoteCode.WAITS_FOR_MINIMUM,
          NoteCode.MINIMUM_OUT_OF_REACH,
          NoteCode.CUT_BY_SPEND_LIMIT,
          NoteCode.CUT_WITH_MINIMUM);

  static void add(
      Decision decision, Projection projection, TodaysOrder order, MinMax range, Notes notes) {
    Alerts alerts =
        new Alerts(decision, projection, decision.problem(), decision.item().stock(), notes);
    if (alerts.stock.isKnown()) {
      alerts.shortage();
      alerts.heldOrder(order);
      alerts.earlyOrder(order);
      Surplus.add(decision, range, notes);
    } else {
      alerts.unknownStock();
    }
    alerts.lateOrder();
    SeasonAhead.check(decision, notes);
    SalesAlerts.add(decision, order, notes);
    ImplausibleTerms.add(decision, order, notes);
  }

  /** At stake is the demand until an order could arrive. */
  private void unknownStock() {
    Item item = decision.item().item();
    if (item.origin().listsStock() && !item.has(Term.ON_HAND) && Overruled.isStocked(problem)) {
      addShortage(NoteCode.STOCK_UNKNOWN.with(), decision.demand().expected(0, arrivalTime()));
    }
  }

  private void shortage() {
    double position = stock.position();
    boolean stocked = Overruled.isStocked(problem);
    double unitsShort = stocked ? projection.shortBeforeArrival() : 0;
    boolean runsOut = projection.runsOutAt() < arrivalTime() && isNoticeable(unitsShort);
    if (runsOut) {
      addShortage(NoteCode.RUNS_OUT.with(new Count(unitsShort, "unit")), unitsShort);
    }
    if (position < 0 || (position == 0 && runsOut)) {
      addShortage(NoteCode.OUT_OF_STOCK.with(), unitsShort - position);
    }
    PlanCalendar calendar = decision.item().calendar();
    if (stocked && calendar != null && Double.isFinite(projection.runsOutAt())) {
      stock.arrivals().stream()
          .filter(arrival -> arrival.time() > projection.runsOutAt())
          .findFirst()
          .ifPresent(next -> expedite(next, calendar));
    }
  }

  /** Once today's order can arrive, it makes up for an open one that is due later still. */
  private void expedite(Stock.Arrival next, PlanCalendar calendar) {
    boolean countedOn = stock.positionBefore(next.time()) < projection.position();
    double until = countedOn ? next.time() : Math.min(next.time(), arrivalTime());
    double unitsShort =
        Math.min(
            next.units(), decision.demand().expected(0, until) - stock.positionBefore(next.time()));
    if (isNoticeable(unitsShort)) {
      addShortage(
          NoteCode.EXPEDITE_ORDER.with(
              calendar.dayOf(projection.runsOutAt()),
              new Count(next.units(), "unit"),
              calendar.dayOf(next.time())),
          unitsShort);
    }
  }

  private double arrivalTime() {
    PlanCalendar calendar = decision.item().calendar();
    LocalDate arrival = projection.arrival();
    return calendar == null || arrival == null
        ? problem.timing().leadTime()
        : calendar.timeOf(arrival);
  }

  private void heldOrder(TodaysOrder order) {
    double held = 0;
    for (TodaysOrder.Change change : order.changes()) {
      held -= HOLDS.contains(change.note().code()) ? change.units() : 0;
    }
    double unitsShort =
        held > 0
            ? Math.min(held, new Exposure(decision, projection).shortOfForecast(order.units()))
            : 0;
    if (isNoticeable(unitsShort)) {
      addShortage(NoteCode.ORDER_HELD.with(new Count(unitsShort, "unit")), unitsShort);
    }
  }

  /** Only what finds no stock after an order of today would have come can be helped. */
  private void earlyOrder(TodaysOrder order) {
    LocalDate next = NextOrder.awaited(decision);
    if (next == null || !Overruled.isStocked(problem)) {
      return;
    }
    double arrival =
        decision.item().requireCalendar("order days").timeOf(Projection.arrival(problem, next));
    double unitsShort =
        decision.demand().expected(0, arrival)
            - order.units()
            - Math.max(stock.positionBefore(arrival), decision.demand().expected(0, arrivalTime()));
    if (isNoticeable(unitsShort)) {
      addShortage(NoteCode.ORDER_EARLY.with(next, new Count(unitsShort, "unit")), unitsShort);
    }
  }

  private void lateOrder() {
    if (stock.overdue() > 0) {
      notes.add(
          NoteCode.LATE_ORDER
              .with(new Count(stock.overdue(), "unit"))
              .risking(stock.overdue(), problem.prices().unit()));
    }
  }

  private boolean isNoticeable(double units) {
    return units > (problem.packing().wholeUnits() ? NOTICEABLE : 1e-6 * decision.demand().mean());
  }

  private void addShortage(Note alert, double units) {
    notes.add(alert.risking(units, problem.prices().ofUnitShort()));
  }
}
