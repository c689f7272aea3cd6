package org.safetystock.optimizer.replay;

import org.safetystock.api.Costs;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/**
 * Prices what happened in the stock engine as a plan prices what it expects. NaN stands for a price
 * that the terms leave open, and carries through to what depends on it.
 */
public final class LedgerPrices {
  private final double periodsAYear;
  private final double annualHolding;
  private final double cycleHolding;
  private final double shortage;

  /** For one unit owed for a year; NaN unless shortage is charged by time. */
  private final double backorder;

  private final double order;
  private final double unit;

  /** Whether the model charges only for what is left at the end of a cycle, as for perishables. */
  private final boolean leftoversOnly;

  /** Takes the prices of a plan that did not fail. */
  public LedgerPrices(Plan plan) {
    Item item = plan.item();
    periodsAYear = item.period().perYear();
    annualHolding = plan.annualHoldingCost().orElse(Double.NaN);
    cycleHolding = plan.costs().map(Costs::holding).orElse(Double.NaN);
    shortage = plan.costs().map(Costs::shortage).orElse(given(item, Term.SHORTAGE_COST));
    order = given(item, Term.ORDER_COST);
    Problem problem = plan.result().decision().problem();
    backorder =
        problem.prices().chargesTime() ? given(item, Term.ANNUAL_BACKORDER_COST) : Double.NaN;
    unit = problem.prices().unit();
    leftoversOnly = plan.tradeOff().cycleStock() == 0 && plan.demand().mean() > 0;
  }

  private static double given(Item item, Term term) {
    return item.number(term).orElse(Double.NaN);
  }

  /** Returns the mean units on hand that holding is charged on. */
  public double averageStock(StockLedger ledger) {
    return leftoversOnly
        ? ledger.get(Entry.RESIDUAL) / Math.max(1, ledger.get(Entry.CYCLES))
        : ledger.get(Entry.STOCK) / ledger.get(Entry.PERIODS);
  }

  /** Returns the average stock at its unit cost. */
  public double stockValue(StockLedger ledger) {
    return unit * averageStock(ledger);
  }

  /** Returns the yearly cost of holding. */
  public double holdingCost(StockLedger ledger) {
    return leftoversOnly && !Double.isNaN(cycleHolding)
        ? cycleHolding * yearly(ledger, Entry.RESIDUAL)
        : annualHolding * averageStock(ledger);
  }

  /** Returns the yearly cost of the units short, or of the time that they wait. */
  public double shortageCost(StockLedger ledger) {
    return Double.isNaN(backorder)
        ? shortage * yearly(ledger, Entry.SHORT)
        : backorder * ledger.get(Entry.BACKORDERS) / ledger.get(Entry.PERIODS);
  }

  /** Returns the yearly cost of placing orders. */
  public double orderingCost(StockLedger ledger) {
    return order * yearly(ledger, Entry.ORDERS);
  }

  /** Returns the sum of the yearly costs that have a price. It needs at least a holding cost. */
  public double annualCost(StockLedger ledger) {
    return holdingCost(ledger)
        + (Double.isNaN(shortage) ? 0 : shortageCost(ledger))
        + (Double.isNaN(order) ? 0 : orderingCost(ledger));
  }

  /** Returns what a unit weighs beside those of other items: its cost, its shortage's, or 1. */
  public double weight() {
    return unit > 0 ? unit : shortage > 0 ? shortage : 1;
  }

  /** Returns a total, scaled to a year. */
  public double yearly(StockLedger ledger, Entry entry) {
    return ledger.get(entry) * periodsAYear / ledger.get(Entry.PERIODS);
  }
}
