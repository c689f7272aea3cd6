package org.safetystock.optimizer.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Demand;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.assemble.OrderDays;
import org.safetystock.optimizer.assemble.PlanCalendar;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.decide.Timing;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.order.NextOrder;
import org.safetystock.optimizer.order.OneOffPolicy;
import org.safetystock.optimizer.project.BookedOrders;
import org.safetystock.optimizer.project.Projection;
import org.safetystock.optimizer.replay.Buyer;
import org.safetystock.optimizer.replay.StockEngine;
import org.safetystock.optimizer.replay.StockEngine.Delivery;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.time.TimeSpan;

/**
 * Lets one item sell just what is forecast, and plans it at each review as {@code plan} would on
 * that day, with the stock and the open orders that it would then have. The engine counts days.
 */
final class ForwardRun extends Buyer {
  /** While the last policy orders nothing, a season can do little in this many days. */
  private static final int MOST_DAYS_UNPLANNED = 14;

  /**
   * A plan that allows for lost sales is dear, so with several reviews a week its levels hold this
   * long.
   */
  private static final int DAYS_OF_LOST_SALES_PLAN = 28;

  private static final double SAME_FORECAST = 0.01;
  private static final int WEEK = 7;

  final List<ScheduledOrder> orders = new ArrayList<>();

  private final Plan first;
  private final boolean inGroup;
  private final PlanCalendar calendar;
  private final LocalDate end;
  private final double step;
  private final @Nullable OrderDays orderDays;

  /** The time of the first review, from which the others count. */
  private final double firstReview;

  private final StockEngine engine;
  private final StockLedger ledger = new StockLedger();

  /** The last day on which a booked order or a closure changes the usual order. */
  private LocalDate unusualUntil = LocalDate.MIN;

  private LocalDate today;
  private int review = -1;
  private Plan latest;
  private LocalDate planned;

  /** The latest plan's policy for the demand that is not lost; null unless it is to be kept. */
  private @Nullable Policy kept;

  /** Starts with today's order of a plan that has one. */
  ForwardRun(Plan first, TimeSpan horizon, boolean inGroup) {
    super(first.model());
    this.first = first;
    this.inGroup = inGroup;
    this.calendar = first.result().item().requireCalendar("--schedule and --horizon");
    this.today = calendar.asOf();
    this.planned = today;
    this.end = horizon.firstDayAfter(today);
    this.step =
        Math.max(
            1 / calendar.period().days(),
            first.result().decision().problem().timing().untilNextChance());
    this.orderDays = OrderDays.of(first.item(), first.model());
    this.firstReview =
        calendar.timeOf(
            Objects.requireNonNullElse(NextOrder.awaited(first.result().decision()), today));
    this.latest = first;
    Stock opening = first.result().item().stock();
    this.engine = new StockEngine(opening.onHand() - opening.backorders(), opening.losesSales());
    opening.arrivals().forEach(this::expect);
    BookedOrders.surplus(first.result().decision())
        .forEach(booked -> markUnusual(expect(booked).plusDays(1)));
    opening.closed().runs().forEach(run -> markUnusual(run.to()));
  }

  private LocalDate expect(Stock.Arrival arrival) {
    LocalDate day = calendar.dayOf(arrival.time());
    engine.expect(new Delivery(daysTo(day), daysTo(day), arrival.units()));
    return day;
  }

  private void markUnusual(LocalDate until) {
    unusualUntil = until.isAfter(unusualUntil) ? until : unusualUntil;
  }

  private double daysTo(LocalDate day) {
    return (double) ChronoUnit.DAYS.between(calendar.asOf(), day);
  }

  private LocalDate dayAfter(double days) {
    return calendar.asOf().plusDays((long) days);
  }

  @Override
  protected @Nullable LocalDate nextDay() {
    if (review < 0) {
      review = 0;
      return today;
    }
    while (!calendar.dayOf(firstReview + review * step).isAfter(today)) {
      review++;
    }
    LocalDate day =
        orderDays != null
            ? orderDays.from(today.plusDays(1))
            : calendar.dayOf(firstReview + review * step);
    return day.isBefore(end) ? day : null;
  }

  @Override
  protected boolean sellUntil(LocalDate day) {
    engine.sellUntil(
        daysTo(day),
        (from, to) ->
            first.demand().expected(calendar.timeOf(dayAfter(from)), calendar.timeOf(dayAfter(to))),
        latest.policy(),
        ledger);
    today = day;
    if (day.equals(calendar.asOf())) {
      // The steps have already settled today's plan.
      order(first);
      return false;
    }
    long age = ChronoUnit.DAYS.between(planned, today);
    return orderDays != null
        || today.isBefore(unusualUntil)
        || (kept == null
            ? age >= MOST_DAYS_UNPLANNED || byPolicy(latest.policy()) > 0
            : age >= DAYS_OF_LOST_SALES_PLAN && hasMovedOn());
  }

  /**
   * A plan of the first weeks still shows the opening stock; a later one holds as long as the
   * forecast does.
   */
  private boolean hasMovedOn() {
    ToDoubleFunction<LocalDate> ahead =
        day ->
            first
                .demand()
                .expected(
                    calendar.timeOf(day), calendar.timeOf(day.plusDays(DAYS_OF_LOST_SALES_PLAN)));
    return daysTo(planned) < DAYS_OF_LOST_SALES_PLAN
        || Math.abs(ahead.applyAsDouble(today) / ahead.applyAsDouble(planned) - 1) > SAME_FORECAST;
  }

  private double byPolicy(Policy policy) {
    Timing timing = latest.result().decision().problem().timing();
    double counted =
        daysTo(calendar.dayOf(calendar.timeOf(today) + timing.leadTime() + timing.cycle()));
    double position = engine.stock() - policy.scrap(0, Math.max(0, engine.stock()));
    for (Delivery open : engine.openOrders()) {
      position += open.due() < counted ? open.units() : 0;
    }
    return policy.order(0, position);
  }

  @Override
  protected Plan plan() {
    Item item =
        first
            .item()
            .without(
                Stream.of(Term.ORDER_OVERRIDE, Term.ORDER_ANYWAY)
                    .filter(term -> !term.yieldsTo(first.model()))
                    .toList());
    Item.Builder later =
        item.toBuilder()
            .timetable(Timetable.LAST_REVIEW, List.of())
            .asOf(today)
            .set(Term.ON_HAND, engine.stock())
            .set(Term.BACKORDERS, 0);
    // What was sold on or after the plan's day stays as unknown as it was on that day.
    Optional.ofNullable(first.result().item().history()).ifPresent(later::history);
    later.timetable(
        Timetable.OPEN_ORDERS,
        engine.openOrders().stream()
            .map(open -> DatedValue.on(dayAfter(open.due()), open.units()))
            .toList());
    item.timetable(Timetable.CUSTOMER_ORDERS)
        .ifPresent(
            booked ->
                later.timetable(
                    Timetable.CUSTOMER_ORDERS,
                    booked.stream().filter(order -> !order.from().isBefore(today)).toList()));
    return first.again(later.build()).orThrow();
  }

  @Override
  protected void order(@Nullable Plan settled) {
    if (settled != null) {
      latest = settled;
      planned = today;
      kept = toKeep(settled.result());
      place(settled.get(Figure.ORDER_NOW).orElse(0));
    } else if (kept != null && planned.isBefore(today)) {
      place(Math.min(byPolicy(latest.policy()), byPolicy(kept)));
    }
  }

  /** While the stock is expected to run out, each day's loss differs from the last. */
  private @Nullable Policy toKeep(ItemPlan plan) {
    Projection projection = plan.projection();
    Demand served = projection.served();
    if (inGroup
        || orderDays != null
        || served == null
        || step * calendar.period().days() >= WEEK
        || projection.runsOutAt() < projection.timing().leadTime()
        || today.isBefore(unusualUntil)) {
      return null;
    }
    return OneOffPolicy.of(
        plan.decision().problem(), plan.decision().criterion(), served, projection.position());
  }

  private void place(double units) {
    engine.scrap(0, latest.policy(), ledger);
    if (units > 0) {
      Problem problem = latest.result().decision().problem();
      LocalDate due = Projection.arrival(problem, today);
      double days = daysTo(due) - engine.now();
      engine.order(units, days, days, ledger);
      orders.add(
          new ScheduledOrder(
              first.item().key(),
              Route.of(first.item(), first.model()).supplier(),
              today,
              due,
              units,
              units * problem.item().terms().price(units)));
    }
  }
}
