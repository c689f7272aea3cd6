package org.safetystock.optimizer.run;

import java.math.BigDecimal;
import java.util.Arrays;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Objective;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.step.Tally;

/** The catalogue's stock value at each of several shadow prices, summed without rounding. */
final class StockValues implements Tally<StockValues> {
  private static final long serialVersionUID = 1;

  private final double[] prices;
  private final BigDecimal[] totals;
  private BigDecimal heldValue = BigDecimal.ZERO;
  private long held;
  private long valued;
  private long unvalued;

  StockValues(double[] prices) {
    this.prices = prices;
    this.totals = new BigDecimal[prices.length];
    Arrays.fill(totals, BigDecimal.ZERO);
  }

  @Override
  public StockValues fresh() {
    return new StockValues(prices);
  }

  @Override
  public void add(Plan plan) {
    if (plan.get(Figure.STOCK_VALUE).isEmpty()) {
      unvalued++;
      return;
    }
    valued++;
    if (plan.objective() != Objective.COST || plan.result().item().terms().has(Term.FIXED_LEVEL)) {
      held++;
      heldValue = heldValue.add(new BigDecimal(plan.get(Figure.STOCK_VALUE).orElseThrow()));
    }
    Plan levels = plan.withoutStock();
    for (int i = 0; i < prices.length; i++) {
      double value = levels.atStockPrice(prices[i]).get(Figure.STOCK_VALUE).orElse(0);
      totals[i] = totals[i].add(new BigDecimal(value));
    }
  }

  @Override
  public void merge(StockValues other) {
    valued += other.valued;
    held += other.held;
    heldValue = heldValue.add(other.heldValue);
    unvalued += other.unvalued;
    Arrays.setAll(totals, i -> totals[i].add(other.totals[i]));
  }

  double total(int index) {
    return totals[index].doubleValue();
  }

  /** Returns the items whose level a target or the buyer sets, so that no price lowers it. */
  long held() {
    return held;
  }

  double heldValue() {
    return heldValue.doubleValue();
  }

  long valued() {
    return valued;
  }

  /** Returns the items that were planned but have no stock value. */
  long unvalued() {
    return unvalued;
  }
}
