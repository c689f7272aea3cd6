package org.safetystock.optimizer.project;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Demand;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.decide.Timing;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.solver.Bracket;

/**
 * How an item's stock will run through its open orders, if nothing more is ordered.
 *
 * @param arrival the first day that today's order serves; null without a calendar
 * @param runsOutAt the time, in periods, at which the expected demand first finds no stock;
 *     infinite if that is over a year away, and NaN if the stock is not known
 * @param shortBeforeArrival the expected units short that today's order cannot prevent
 * @param position the stock position without the orders that are due too late to count today
 * @param served what the stock will serve until the arrival; null unless sales may be lost
 * @param timing the model's spans, as closures of the supplier stretch them
 * @param booked what customers have booked beyond the forecast, until the next order can arrive
 * @param delay the periods by which a closure puts off the order after today's
 */
public record Projection(
    @Nullable LocalDate arrival,
    double runsOutAt,
    double shortBeforeArrival,
    double position,
    @Nullable Demand served,
    Timing timing,
    double booked,
    double delay) {

  /** Projects the stock under a decision. */
  public static Projection of(Decision decision) {
    DatedItem item = decision.item();
    Stock stock = item.stock();
    Timing usual = decision.problem().timing();
    Timing timing = DelayedDeliveries.timing(decision);
    LocalDate arrival =
        item.calendar() == null ? null : arrival(decision.problem(), item.calendar().asOf());
    if (!stock.isKnown()) {
      return new Projection(arrival, Double.NaN, Double.NaN, Double.NaN, null, timing, 0, 0);
    }
    List<Stock.Arrival> surplus = BookedOrders.surplus(decision);
    stock = surplus.isEmpty() ? stock : stock.with(surplus);
    double booked = 0;
    for (Stock.Arrival order : surplus) {
      booked -= order.time() < timing.untilNextPlansOrder() ? order.units() : 0;
    }
    double delay = timing.untilNextPlansOrder() - usual.untilNextPlansOrder();
    Demand demand = decision.demand();
    List<Stretch> beforeArrival = Stretch.until(timing.leadTime(), stock);
    double unitsShort = backordered(demand, stock, beforeArrival, timing.leadTimeSd());
    ServedDemand served = null;
    if (stock.losesSales() && unitsShort > ROUNDING * demand.mean()) {
      served = ServedDemand.of(demand, stock, timing);
      // With one stretch, what would wait is exactly what is lost.
      if (served != null && beforeArrival.size() > 1) {
        unitsShort = served.unitsLost() + bookedWaiting(served, stock, timing.leadTime());
      }
    }
    double counted = timing.leadTime() + timing.cycle();
    return new Projection(
        arrival,
        runsOutAt(
            demand,
            stock.onHand() - stock.backorders(),
            Stretch.until(item.period().perYear(), stock)),
        unitsShort,
        item.stock().positionBefore(counted * (1 - ROUNDING)),
        served,
        timing,
        booked,
        delay > ROUNDING ? delay : 0);
  }

  /** A customer who has booked waits for today's order, even where other sales are lost. */
  private static double bookedWaiting(Demand served, Stock stock, double leadTime) {
    double booked = stock.bookedBefore(leadTime);
    return booked == 0
        ? 0
        : Math.min(booked, served.over(leadTime).excess(stock.positionBefore(leadTime)));
  }

  /** Returns the first day that an order serves. */
  public static LocalDate arrival(Problem problem, LocalDate ordered) {
    DatedItem item = problem.item();
    LocalDate due =
        problem.timing().leadTime() == 0
            ? ordered
            : item.item().duration(Term.LEAD_TIME).orElseThrow().firstDayAfter(ordered);
    return item.stock().closed().delivered(due);
  }

  /** A backlog is counted once: each stretch adds what is short at its end and not at its start. */
  private static double backordered(
      Demand demand, Stock stock, List<Stretch> stretches, double lastEndSd) {
    double units = 0;
    double earlier = stock.onHand() - stock.backorders();
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      double supply = stretch.supply();
      double sd = i == stretches.size() - 1 ? lastEndSd : 0;
      // A booked order lowers the supply, and what it then lacks is newly short too.
      double before = Math.max(earlier, supply);
      double atStart =
          stretch.from() == 0 ? Math.max(0, -before) : demand.over(stretch.from()).excess(before);
      earlier = supply;
      units += Math.max(0, demand.over(stretch.to(), sd).excess(supply) - atStart);
    }
    return units;
  }

  private static double runsOutAt(Demand demand, double opening, List<Stretch> stretches) {
    double earlier = opening;
    for (Stretch stretch : stretches) {
      double sold = demand.expected(0, stretch.from());
      if (stretch.supply() < Math.min(earlier, sold)) {
        return stretch.from();
      }
      earlier = stretch.supply();
      double supply = Math.max(stretch.supply(), sold);
      // Thirty times 0.1 must not use up 3.
      double enough = supply * (1 + ROUNDING);
      if (demand.expected(0, stretch.to()) > enough) {
        return new Bracket(stretch.from(), stretch.to())
            .within(ROUNDING, time -> demand.expected(0, time) <= enough)
            .high();
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
