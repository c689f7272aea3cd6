package org.safetystock.optimizer.simulation;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumMap;
import org.safetystock.optimizer.replay.LedgerPrices;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/**
 * The scores of one method, each as an amount over a base, so that items can be added up. The sums
 * are exact, so they do not depend on the order of the items.
 */
final class Scorecard implements Serializable {
  private static final long serialVersionUID = 1;

  private final EnumMap<Score, BigDecimal> amounts = new EnumMap<>(Score.class);

  /** Only the scores that are ratios have a base. */
  private final EnumMap<Score, BigDecimal> bases = new EnumMap<>(Score.class);

  /** Scores one item's ledger against that of the textbook rule. */
  static Scorecard of(StockLedger ledger, StockLedger textbook, LedgerPrices prices) {
    Scorecard card = new Scorecard();
    double cycles = ledger.get(Entry.CYCLES);
    double demand = ledger.get(Entry.DEMAND);
    double cost = prices.annualCost(ledger);
    card.put(Score.ITEMS, 1);
    card.put(Score.ANNUAL_COST, cost);
    card.put(Score.COST_VS_TEXTBOOK, cost, prices.annualCost(textbook));
    card.put(Score.PROMISED_SERVICE_LEVEL, ledger.get(Entry.CYCLES_PROMISED), cycles);
    card.put(Score.DELIVERED_SERVICE_LEVEL, ledger.get(Entry.CYCLES_WITHOUT_SHORTAGE), cycles);
    card.put(Score.PROMISED_FILL_RATE, ledger.get(Entry.UNITS_PROMISED), demand);
    card.put(Score.DELIVERED_FILL_RATE, Math.max(0, demand - ledger.get(Entry.SHORT)), demand);
    card.put(Score.AVERAGE_STOCK, prices.averageStock(ledger));
    card.put(Score.STOCK_VALUE, prices.stockValue(ledger));
    card.put(Score.ANNUAL_COST_HOLDING, prices.holdingCost(ledger));
    card.put(Score.ANNUAL_COST_SHORTAGE, prices.shortageCost(ledger));
    card.put(Score.ANNUAL_COST_ORDERING, prices.orderingCost(ledger));
    card.put(Score.PERIODS, ledger.get(Entry.PERIODS));
    card.put(Score.CYCLES, cycles);
    card.put(Score.ORDERS, ledger.get(Entry.ORDERS));
    card.put(Score.DEMAND, demand);
    card.put(Score.UNITS_SHORT, ledger.get(Entry.SHORT));
    card.put(Score.UNITS_SCRAPPED, ledger.get(Entry.SCRAPPED));
    return card;
  }

  /** Enters a ratio, and its interval under the two scores that are named after it. */
  void put(Score score, RuleComparison.Ratio ratio) {
    put(score, ratio.value());
    if (Double.isFinite(ratio.low() + ratio.high())) {
      put(Score.valueOf(score.name() + "_LOW"), ratio.low());
      put(Score.valueOf(score.name() + "_HIGH"), ratio.high());
    }
  }

  private void put(Score score, double amount) {
    if (!Double.isNaN(amount)) {
      amounts.put(score, new BigDecimal(amount));
    }
  }

  private void put(Score score, double amount, double base) {
    if (!Double.isNaN(amount + base)) {
      put(score, amount);
      bases.put(score, new BigDecimal(base));
    }
  }

  void add(Scorecard other) {
    other.amounts.forEach((score, amount) -> amounts.merge(score, amount, BigDecimal::add));
    other.bases.forEach((score, base) -> bases.merge(score, base, BigDecimal::add));
  }

  /** Returns a score; NaN if it has no price, or nothing to be a share of. */
  double get(Score score) {
    BigDecimal amount = amounts.get(score);
    double base = bases.getOrDefault(score, BigDecimal.ONE).doubleValue();
    return amount == null || base == 0 ? Double.NaN : amount.doubleValue() / base;
  }
}
