package org.safetystock.optimizer.simulation;

import java.util.Arrays;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/**
 * One item's replay under one method, period by period. Each array starts at {@link #firstPeriod()}
 * and holds units, or NaN where the demand is not known. It no longer changes once it is returned.
 */
public final class Trace {
  private final String method;
  private final int firstPeriod;
  private final int firstScoredPeriod;
  private final double[] stock;
  private final double[] level;
  private final double[] ordered;
  private final double[] shortage;

  Trace(String method, BacktestDates schedule) {
    this.method = method;
    this.firstPeriod = schedule.start();
    this.firstScoredPeriod = schedule.firstScored();
    this.stock = new double[schedule.end() - firstPeriod];
    Arrays.fill(stock, Double.NaN);
    this.level = stock.clone();
    this.ordered = stock.clone();
    this.shortage = stock.clone();
  }

  void record(int period, double stockAfterDemand, double levelInForce, StockLedger events) {
    stock[period - firstPeriod] = stockAfterDemand;
    level[period - firstPeriod] = levelInForce;
    ordered[period - firstPeriod] = events.get(Entry.ORDERED);
    shortage[period - firstPeriod] = events.get(Entry.SHORT);
  }

  /** Returns who set the levels, as {@link BacktestRow#method()} does. */
  public String method() {
    return method;
  }

  /** Returns the index in the history, from 0, of the first period after the warm-up. */
  public int firstPeriod() {
    return firstPeriod;
  }

  /** Returns the index in the history of the first period that counts in the scores. */
  public int firstScoredPeriod() {
    return firstScoredPeriod;
  }

  /** Returns the stock on hand after each period's demand; backorders make it negative. */
  public double[] stock() {
    return stock.clone();
  }

  /** Returns the level by which each period's order was decided. */
  public double[] level() {
    return level.clone();
  }

  /** Returns what was ordered at the end of each period. */
  public double[] ordered() {
    return ordered.clone();
  }

  /** Returns each period's demand that found no stock. */
  public double[] shortage() {
    return shortage.clone();
  }
}
