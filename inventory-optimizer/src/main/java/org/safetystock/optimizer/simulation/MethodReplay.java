package org.safetystock.optimizer.simulation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.replay.Buyer;
import org.safetystock.optimizer.replay.StockEngine;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/** One way to order an item, with the stock that lives by it during a backtest. */
final class MethodReplay extends Buyer {
  static final String TEXTBOOK = "textbook";
  static final String CURRENT = Term.CURRENT_LEVEL.toString();

  private static final List<String> LAST =
      List.of(Method.ZAYATS.toString(), Method.MONTE_CARLO.toString(), TEXTBOOK, CURRENT);

  /** The order of rows: auto, the other methods asked for, then the rules to compare them with. */
  static final Comparator<String> ORDER =
      Comparator.comparing((String name) -> !name.equals(Method.AUTO.toString()))
          .thenComparingInt(LAST::indexOf)
          .thenComparing(Comparator.naturalOrder());

  /**
   * Whether the plans are told the stock, and whether other items' plans may change their orders.
   */
  enum Role {
    COMPARED,
    FOLLOWED,
    FOLLOWED_IN_GROUP
  }

  final StockLedger scored = new StockLedger();
  final Trace trace;
  final Role role;

  /** The level that each plan set, by the periods that it knew. */
  final NavigableMap<Integer, Double> levels = new TreeMap<>();

  private final Replay replay;
  private final IntFunction<Plan> steadyAfter;
  private final StockEngine engine;

  /** The service promised to the cycles that end in each of the engine's periods. */
  private final double[] promises;

  private StockLedger events = new StockLedger();
  private OrderRule rule;

  /** The periods of the history that have passed, and those that had at the last regular plan. */
  private int periods;

  private int planned;

  /** The engine's period, which skips those of unknown demand. */
  private int today;

  /**
   * Opens with the level on hand, and places the first order just before the replay starts.
   *
   * @param steadyAfter plans the item by a plain law, from so many periods
   */
  MethodReplay(String name, Role role, Replay replay, IntFunction<Plan> steadyAfter) {
    super(replay.model());
    this.trace = new Trace(name, replay.dates);
    this.role = role;
    this.replay = replay;
    this.steadyAfter = steadyAfter;
    this.promises = new double[replay.leadTimes.length];
    this.periods = replay.dates.start();
    this.planned = periods;
    Plan first = steadyAfter.apply(periods);
    this.rule = replay.decide(name, first.item(), first);
    this.engine = new StockEngine(rule.level(), replay.losesSales);
    levels.put(periods, rule.level());
    sell(0);
    restock(null);
  }

  /** Returns the methods that are tested on an item whose own has this id. */
  static List<String> names(Item item, String own) {
    return Stream.concat(Stream.of(Method.AUTO.toString(), own), LAST.stream())
        .filter(name -> !name.equals(CURRENT) || item.has(Term.CURRENT_LEVEL))
        .distinct()
        .sorted(ORDER)
        .toList();
  }

  @Override
  protected @Nullable LocalDate nextDay() {
    periods = BacktestDates.nextKnown(replay.history, periods);
    return periods < replay.dates.end() ? PastItems.dayOf(replay.history, periods + 1) : null;
  }

  @Override
  protected boolean sellUntil(LocalDate day) {
    // The order is placed when the period has ended, so its demand is known by then.
    sell(replay.history.demand(periods++));
    BacktestDates dates = replay.dates;
    if (replay.orderDays != null ? isReview() : periods - planned >= dates.replanEvery()) {
      planned = periods;
      replan();
    } else if (role != Role.COMPARED
        && dates.plansAtReviews()
        && rule.looksEvery() >= dates.replanEvery()
        && isReview()) {
      replan();
    }
    return role == Role.FOLLOWED_IN_GROUP
        && isReview()
        && (isPlansDay() || rule.policy().order(today, engine.position()) > 0);
  }

  private void sell(double demand) {
    events = new StockLedger();
    engine.sellUntil(today + 1, (from, to) -> demand, rule.policy(), events);
  }

  private boolean isReview() {
    return replay.orderDays != null
        ? replay.orderDays.get(today)
        : Policy.isDue(today, rule.looksEvery());
  }

  private boolean isPlansDay() {
    return levels.lastKey() == periods;
  }

  private void replan() {
    Plan steady = steadyAfter.apply(periods);
    rule =
        replay.decide(
            trace.method(),
            role == Role.COMPARED ? steady.item() : withStock(steady.item()),
            steady);
    levels.put(periods, rule.level());
  }

  /** Returns the item with the stock and the open orders as its buyer would see them now. */
  private Item withStock(Item item) {
    LocalDate day = item.asOf().orElseThrow();
    List<DatedValue> orders =
        engine.openOrders().stream()
            .map(
                open ->
                    DatedValue.on(
                        item.period().after(day, (int) (open.due() - engine.now())), open.units()))
            .toList();
    return item.toBuilder()
        .set(Term.ON_HAND, Math.max(0, engine.stock()))
        .set(Term.BACKORDERS, Math.max(0, -engine.stock()))
        .timetable(Timetable.OPEN_ORDERS, orders)
        .build();
  }

  @Override
  protected @Nullable Plan plan() {
    if (isReview() && !isPlansDay()) {
      replan();
    }
    return isReview() ? rule.plan() : null;
  }

  @Override
  protected void order(@Nullable Plan settled) {
    restock(settled);
    trace.record(periods - 1, engine.stockAfterDemand(), rule.level(), events);
    if (periods > replay.dates.firstScored()) {
      scored.add(events);
    }
  }

  private void restock(@Nullable Plan settled) {
    engine.scrap(today, rule.policy(), events);
    double units = rule.order(today, engine.position(), isPlansDay(), settled);
    if (units != 0 || rule.policy().startsCycle(today)) {
      int leadTime = replay.leadTimes[today];
      engine.order(units, rule.leadTime(), leadTime, events);
      if (today + leadTime < promises.length) {
        promises[today + leadTime] += rule.serviceLevel();
      }
    }
    engine.receive(events);
    events.add(Entry.CYCLES_PROMISED, promises[today++]);
    events.add(Entry.UNITS_PROMISED, events.get(Entry.DEMAND) * rule.fillRate());
  }
}
