package org.safetystock.optimizer.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.replay.StockEngine;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/**
 * One way to order an item, with the engine that lives by it during a backtest. A period runs:
 * {@link #sell}, perhaps {@link #follow} a new plan, and {@link #restock}.
 */
final class MethodReplay {
  static final String TEXTBOOK = "textbook";
  static final String CURRENT = Term.CURRENT_LEVEL.toString();

  private static final List<String> LAST =
      List.of(Method.ZAYATS.toString(), Method.MONTE_CARLO.toString(), TEXTBOOK, CURRENT);

  /** The order of rows: auto, the other methods asked for, then the rules to compare them with. */
  static final Comparator<String> ORDER =
      Comparator.comparing((String name) -> !name.equals(Method.AUTO.toString()))
          .thenComparingInt(LAST::indexOf)
          .thenComparing(Comparator.naturalOrder());

  /** An order on its way, with the warehouse's periods in which it is expected and will come. */
  private record Open(int due, int arrival, double units) {}

  final StockLedger scored = new StockLedger();
  final Trace trace;

  /** Whether this is what a user would run, who tells each plan the stock and follows its order. */
  final boolean isUsers;

  private final StockEngine engine;
  private final int[] leadTimes;
  private final int firstScored;
  private final List<Open> open = new ArrayList<>();

  /** The service promised to the cycles that end in each of the warehouse's periods. */
  private final double[] promises;

  private StockLedger events = new StockLedger();
  private OrderRule rule;
  private boolean plannedToday;
  private int today;

  /** Opens with the level on hand, and places the first order just before the replay starts. */
  MethodReplay(
      String name,
      boolean isUsers,
      OrderRule first,
      BacktestDates schedule,
      int[] leadTimes,
      boolean lostSales) {
    this.trace = new Trace(name, schedule);
    this.isUsers = isUsers;
    this.engine = new StockEngine(first.level(), period -> leadTimes[(int) period], lostSales);
    this.leadTimes = leadTimes;
    this.firstScored = schedule.firstScored();
    this.promises = new double[leadTimes.length];
    this.rule = first;
    sell(0);
    order();
  }

  /** Returns the names of those who compete on an item whose own method has this id. */
  static List<String> names(Item item, String own) {
    return Stream.concat(Stream.of(Method.AUTO.toString(), own), LAST.stream())
        .filter(name -> !name.equals(CURRENT) || item.has(Term.CURRENT_LEVEL))
        .distinct()
        .sorted(ORDER)
        .toList();
  }

  double level() {
    return rule.level();
  }

  void sell(double demand) {
    events = new StockLedger();
    engine.sell(demand, rule.policy(), events);
  }

  /** Returns whether today is a review, of those that come no oftener than every few periods. */
  boolean isAtReview(int fewPeriods) {
    return rule.looksEvery() >= fewPeriods && Policy.isDue(today, rule.looksEvery());
  }

  /** Returns the item with the stock and the open orders as its buyer would see them now. */
  Item withStock(Item item) {
    LocalDate day = item.asOf().orElseThrow();
    List<DatedValue> orders =
        open.stream()
            .map(each -> DatedValue.on(item.period().after(day, each.due - today), each.units))
            .toList();
    return item.toBuilder()
        .set(Term.ON_HAND, Math.max(0, engine.stock()))
        .set(Term.BACKORDERS, Math.max(0, -engine.stock()))
        .timetable(Timetable.OPEN_ORDERS, orders)
        .build();
  }

  void follow(OrderRule next) {
    rule = next;
    plannedToday = true;
  }

  /** Ends the period with this index in the history. */
  void restock(int period) {
    order();
    trace.record(period, engine.stockAfterDemand(), rule.level(), events);
    if (period >= firstScored) {
      scored.add(events);
    }
  }

  private void order() {
    engine.restock(rule.policy(), position -> rule.order(today, position, plannedToday), events);
    if (events.get(Entry.ORDERED) > 0) {
      open.add(
          new Open(today + rule.leadTime(), today + leadTimes[today], events.get(Entry.ORDERED)));
    }
    open.removeIf(each -> each.arrival <= today);
    if (events.get(Entry.CYCLES_STARTED) > 0 && today + leadTimes[today] < promises.length) {
      promises[today + leadTimes[today]] += rule.serviceLevel();
    }
    events.add(Entry.CYCLES_PROMISED, promises[today++]);
    events.add(Entry.UNITS_PROMISED, events.get(Entry.DEMAND) * rule.fillRate());
    plannedToday = false;
  }
}
