package org.safetystock.optimizer.replay;

/** Running totals of what happened in the stock engine. */
public final class StockLedger {
  /** What is counted: units, unless the name says otherwise. */
  public enum Entry {
    PERIODS,
    DEMAND,
    /** Demand that found no stock; a backlog is not counted again. */
    SHORT,
    /** The mean stock on hand during each period. */
    STOCK,
    /** The stock on hand as each period ended. */
    CLOSING_STOCK,
    /** The times that demand first found no stock. */
    SHORTAGES_BEGUN,
    /** The mean units owed during each period. */
    BACKORDERS,
    ORDERS,
    ORDERED,
    RECEIVED,
    SCRAPPED,
    /** Orders that arrived before an earlier one. */
    ORDERS_OVERTAKING,
    CYCLES_STARTED,
    CYCLES,
    CYCLES_WITHOUT_SHORTAGE,
    /** The stock on hand as each cycle ended. */
    RESIDUAL,
    /** The backorders as each cycle ended, or the sales lost in it. */
    CYCLE_SHORTAGE,
    /** The service level that was promised for each cycle. */
    CYCLES_PROMISED,
    /** Each period's demand times the fill rate that was promised for it. */
    UNITS_PROMISED
  }

  private static final int ENTRIES = Entry.values().length;

  private final double[] totals = new double[ENTRIES];

  /** Starts with every total at zero. */
  public StockLedger() {}

  /** Adds to one total. */
  public void add(Entry entry, double amount) {
    totals[entry.ordinal()] += amount;
  }

  /** Adds all of another ledger's totals. */
  public void add(StockLedger other) {
    for (int i = 0; i < ENTRIES; i++) {
      totals[i] += other.totals[i];
    }
  }

  /** Returns one total. */
  public double get(Entry entry) {
    return totals[entry.ordinal()];
  }
}
