package org.safetystock.optimizer.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongToIntFunction;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/**
 * One item's stock through time, which starts at 0. At a look at the stock the order of things is:
 * demand, scrapping, ordering, arrivals. A cycle starts with an order or a review, and ends just
 * before that delivery.
 */
public final class StockEngine {
  /** Stock within this share of the last movement is none: thirty times 0.1 must use up 3. */
  private static final double ROUNDING = 1e-8;

  /**
   * Units on their way, with the time at which the buyer expects them and that at which they come.
   */
  public record Delivery(double due, double arrives, double units) {}

  private final boolean lostSales;

  /** Soonest first. */
  private final List<Delivery> open = new ArrayList<>();

  private double now;
  private double lastArrival;

  /** On hand, or minus the backorders. */
  private double stock;

  private double stockAfterDemand;
  private double onOrder;
  private double lostInCycle;

  /**
   * Opens with stock on hand and nothing on order.
   *
   * @param lostSales whether demand that finds no stock is lost even if the policy would wait
   */
  public StockEngine(double onHand, boolean lostSales) {
    this.stock = onHand;
    this.stockAfterDemand = onHand;
    this.lostSales = lostSales;
  }

  /**
   * Runs one whole period by the policy alone.
   *
   * @param leadTimes the whole periods that an order takes, by the period in which it is placed
   */
  public void step(double demand, Policy policy, LongToIntFunction leadTimes, StockLedger ledger) {
    long period = (long) now;
    sell(demand, now + 1, policy, ledger);
    scrap(period, policy, ledger);
    double units = policy.order(period, position());
    if (units != 0 || policy.startsCycle(period)) {
      int leadTime = leadTimes.applyAsInt(period);
      order(units, leadTime, leadTime, ledger);
    }
    receive(ledger);
  }

  /** Runs to just before the arrivals of a later time; {@code demand} is that between two times. */
  public void sellUntil(
      double end, DoubleBinaryOperator demand, Policy policy, StockLedger ledger) {
    while (now < end) {
      receive(ledger);
      double next = open.isEmpty() ? end : Math.min(end, open.get(0).arrives);
      sell(demand.applyAsDouble(now, next), next, policy, ledger);
    }
  }

  /** Negative demand is a return. */
  private void sell(double demand, double end, Policy policy, StockLedger ledger) {
    boolean loses = lostSales || policy.losesSales();
    double span = end - now;
    double before = stock;
    stock = moved(before, -demand);
    double newlyShort = positive(-stock) - positive(-before);
    // Demand flows evenly, so stock that runs out is held for only a part of the span.
    double held = (positive(before) + positive(stock)) / 2;
    held = before > 0 && stock < 0 ? held * before / demand : held;
    ledger.add(Entry.STOCK, span * held);
    ledger.add(Entry.CLOSING_STOCK, span * positive(stock));
    ledger.add(Entry.BACKORDERS, loses ? 0 : span * (held - (before + stock) / 2));
    ledger.add(Entry.PERIODS, span);
    ledger.add(Entry.DEMAND, demand);
    ledger.add(Entry.SHORT, newlyShort);
    if (newlyShort > 0) {
      ledger.add(Entry.SHORTAGES_BEGUN, before >= 0 && lostInCycle == 0 ? 1 : 0);
      lostInCycle += loses ? newlyShort : 0;
      stock = loses ? Math.min(0, before) : stock;
    }
    stockAfterDemand = stock;
    now = end;
  }

  /** Throws away what the policy does in this period of its own count. */
  public void scrap(long period, Policy policy, StockLedger ledger) {
    double onHand = positive(stock);
    double units = policy.scrap(period, onHand);
    if (!(units >= 0 && units <= onHand)) {
      throw new ArithmeticException("its policy scrapped " + units + " of " + onHand + " units");
    }
    stock -= units;
    ledger.add(Entry.SCRAPPED, units);
  }

  /** Starts a cycle, with an order of zero or more units that takes a lead time from now. */
  public void order(double units, double expectedLeadTime, double leadTime, StockLedger ledger) {
    if (!(units >= 0 && units < Double.POSITIVE_INFINITY)) {
      throw new ArithmeticException("its policy ordered " + units + " units");
    }
    Delivery delivery = new Delivery(now + expectedLeadTime, now + leadTime, units);
    expect(delivery);
    ledger.add(Entry.CYCLES_STARTED, 1);
    if (units > 0) {
      ledger.add(Entry.ORDERS, 1);
      ledger.add(Entry.ORDERED, units);
      ledger.add(Entry.ORDERS_OVERTAKING, delivery.arrives < lastArrival ? 1 : 0);
      lastArrival = Math.max(lastArrival, delivery.arrives);
    }
  }

  /** Adds an open order; or, below zero, units that a customer has booked and will wait for. */
  public void expect(Delivery delivery) {
    int place = open.size();
    while (place > 0 && open.get(place - 1).arrives > delivery.arrives) {
      place--;
    }
    open.add(place, delivery);
    onOrder += delivery.units;
  }

  /** Takes in what has arrived by now. */
  public void receive(StockLedger ledger) {
    int cycles = 0;
    double units = 0;
    for (; !open.isEmpty() && open.get(0).arrives <= now; cycles++) {
      units += open.remove(0).units;
    }
    if (cycles == 0) {
      return;
    }
    double shortage = lostInCycle + positive(-stockAfterDemand);
    ledger.add(Entry.CYCLES, cycles);
    ledger.add(Entry.CYCLES_WITHOUT_SHORTAGE, shortage > 0 ? 0 : cycles);
    ledger.add(Entry.CYCLE_SHORTAGE, lostInCycle + cycles * positive(-stockAfterDemand));
    ledger.add(Entry.RESIDUAL, cycles * positive(stockAfterDemand));
    ledger.add(Entry.RECEIVED, units);
    stock = moved(stock, units);
    onOrder = moved(onOrder, -units);
    lostInCycle = 0;
  }

  /** Returns the time that has passed. */
  public double now() {
    return now;
  }

  /** Returns the units on hand, or minus the backorders. */
  public double stock() {
    return stock;
  }

  /** Returns the same after the latest demand, which is its lowest point. */
  public double stockAfterDemand() {
    return stockAfterDemand;
  }

  /** Returns the stock plus the units on order. */
  public double position() {
    return stock + onOrder;
  }

  /** Returns the orders on their way, soonest first. */
  public List<Delivery> openOrders() {
    return open.stream().filter(delivery -> delivery.units > 0).toList();
  }

  private static double moved(double units, double change) {
    double moved = units + change;
    return Math.abs(moved) < ROUNDING * Math.abs(change) && moved != Math.rint(moved) ? 0 : moved;
  }

  private static double positive(double units) {
    return units > 0 ? units : 0;
  }
}
