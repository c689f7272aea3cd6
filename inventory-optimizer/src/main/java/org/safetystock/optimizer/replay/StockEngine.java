package org.safetystock.optimizer.replay;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToIntFunction;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/**
 * One item's stock. A period runs: demand, measuring, scrapping, ordering, arrivals. A cycle starts
 * with an order or a review, and ends just before that delivery.
 */
public final class StockEngine {
  /** Stock within this share of the last movement is none: thirty times 0.1 must use up 3. */
  private static final double ROUNDING = 1e-8;

  private final LongToIntFunction leadTimes;
  private final boolean lostSales;

  /** Rings of the units that arrive and the cycles that end, by period. */
  private double[] unitsDue = new double[1];

  private int[] cyclesDue = new int[1];

  private long period;
  private long lastArrival;

  /** On hand, or minus the backorders. */
  private double stock;

  private double stockAfterDemand;
  private double onOrder;
  private double lostInCycle;

  /**
   * Opens with stock on hand and nothing on order.
   *
   * @param leadTimes the whole periods that an order takes, by the period in which it is placed
   * @param lostSales whether demand that finds no stock is lost even if the policy would wait
   */
  public StockEngine(double onHand, LongToIntFunction leadTimes, boolean lostSales) {
    this.stock = onHand;
    this.leadTimes = leadTimes;
    this.lostSales = lostSales;
  }

  /** Runs one period and enters it in the ledger. Negative demand is a return. */
  public void step(double demand, Policy policy, StockLedger ledger) {
    sell(demand, policy, ledger);
    restock(policy, position -> policy.order(period, position), ledger);
  }

  /** Runs the first part of a period, up to the moment at which a plan could be made. */
  public void sell(double demand, Policy policy, StockLedger ledger) {
    meet(demand, lostSales || policy.losesSales(), ledger);
    stockAfterDemand = stock;
  }

  /** Runs the rest of it; {@code orders} gives the units to order at a stock position. */
  public void restock(Policy policy, DoubleUnaryOperator orders, StockLedger ledger) {
    scrap(policy, ledger);
    order(orders.applyAsDouble(stock + onOrder), policy, ledger);
    receive(ledger);
    period++;
  }

  /** Returns the units on hand, or minus the backorders, after the last period's arrivals. */
  public double stock() {
    return stock;
  }

  /** Returns the same after the last period's demand, which is its lowest point. */
  public double stockAfterDemand() {
    return stockAfterDemand;
  }

  /** Returns the units ordered and not yet received. */
  public double onOrder() {
    return onOrder;
  }

  private void meet(double demand, boolean loses, StockLedger ledger) {
    double before = stock;
    stock = moved(before, -demand);
    double newlyShort = positive(-stock) - positive(-before);
    // Demand flows evenly, so stock that runs out is held for only a part of the period.
    double held = (positive(before) + positive(stock)) / 2;
    held = before > 0 && stock < 0 ? held * before / demand : held;
    ledger.add(Entry.STOCK, held);
    ledger.add(Entry.BACKORDERS, loses ? 0 : held - (before + stock) / 2);
    ledger.add(Entry.PERIODS, 1);
    ledger.add(Entry.DEMAND, demand);
    ledger.add(Entry.SHORT, newlyShort);
    if (loses && stock < 0) {
      lostInCycle += newlyShort;
      stock = 0;
    }
  }

  private void scrap(Policy policy, StockLedger ledger) {
    double onHand = positive(stock);
    double units = policy.scrap(period, onHand);
    if (!(units >= 0 && units <= onHand)) {
      throw new ArithmeticException("its policy scrapped " + units + " of " + onHand + " units");
    }
    stock -= units;
    ledger.add(Entry.SCRAPPED, units);
  }

  private void order(double units, Policy policy, StockLedger ledger) {
    if (!(units >= 0 && units < Double.POSITIVE_INFINITY)) {
      throw new ArithmeticException("its policy ordered " + units + " units");
    }
    if (units == 0 && !policy.startsCycle(period)) {
      return;
    }
    int leadTime = leadTimes.applyAsInt(period);
    while (leadTime >= unitsDue.length) {
      widenRings();
    }
    long arrival = period + leadTime;
    unitsDue[slot(arrival)] += units;
    cyclesDue[slot(arrival)]++;
    ledger.add(Entry.CYCLES_STARTED, 1);
    if (units > 0) {
      onOrder += units;
      ledger.add(Entry.ORDERS, 1);
      ledger.add(Entry.ORDERED, units);
      ledger.add(Entry.ORDERS_OVERTAKING, arrival < lastArrival ? 1 : 0);
      lastArrival = Math.max(lastArrival, arrival);
    }
  }

  private void receive(StockLedger ledger) {
    int today = slot(period);
    int cycles = cyclesDue[today];
    if (cycles == 0) {
      return;
    }
    double shortage = lostInCycle + positive(-stockAfterDemand);
    ledger.add(Entry.CYCLES, cycles);
    ledger.add(Entry.CYCLES_WITHOUT_SHORTAGE, shortage > 0 ? 0 : cycles);
    ledger.add(Entry.CYCLE_SHORTAGE, lostInCycle + cycles * positive(-stockAfterDemand));
    ledger.add(Entry.RESIDUAL, cycles * positive(stockAfterDemand));
    ledger.add(Entry.RECEIVED, unitsDue[today]);
    stock = moved(stock, unitsDue[today]);
    onOrder = moved(onOrder, -unitsDue[today]);
    lostInCycle = 0;
    unitsDue[today] = 0;
    cyclesDue[today] = 0;
  }

  private int slot(long when) {
    return (int) when & (unitsDue.length - 1);
  }

  private void widenRings() {
    double[] units = new double[2 * unitsDue.length];
    int[] cycles = new int[units.length];
    for (long when = period; when < period + unitsDue.length; when++) {
      units[(int) when & (units.length - 1)] = unitsDue[slot(when)];
      cycles[(int) when & (units.length - 1)] = cyclesDue[slot(when)];
    }
    unitsDue = units;
    cyclesDue = cycles;
  }

  private static double moved(double units, double change) {
    double moved = units + change;
    return Math.abs(moved) < ROUNDING * Math.abs(change) && moved != Math.rint(moved) ? 0 : moved;
  }

  private static double positive(double units) {
    return units > 0 ? units : 0;
  }
}
