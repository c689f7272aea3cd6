package org.safetystock.optimizer.present;

import java.util.List;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.order.MinMax;

/**
 * One item's levels, on the steps in which an ERP counts.
 *
 * @param trigger the highest stock position at which the plan orders; NaN if that is not known
 * @param step 1 for whole units, else a hundredth
 * @param max the position that an order restores; NaN if the plan has no lot
 * @param quantity what the plan orders at the trigger
 * @param carried the cells of the user's own columns
 */
public record ErpRule(
    String sku,
    String location,
    double trigger,
    double step,
    double max,
    double quantity,
    List<String> carried) {

  /** Both systems keep two decimals unless they are set otherwise. */
  private static final double FINEST_STEP = 0.01;

  /** In steps: above the error of a double, and far below a step. */
  private static final double SLACK = 1e-6;

  /** Returns the rule of a plan, failed or not. */
  public static ErpRule of(Plan plan, String location, List<String> carried) {
    String sku = plan.item().key().sku();
    if (plan.error().isPresent()) {
      return new ErpRule(sku, location, Double.NaN, 1, Double.NaN, Double.NaN, carried);
    }
    MinMax range = plan.result().range();
    double step = plan.result().forecast().wholeUnits() ? 1 : FINEST_STEP;
    double trigger =
        step
            * (range.ordersAtMin()
                ? Math.floor(range.min() / step + SLACK)
                : Math.ceil(range.min() / step - SLACK) - 1);
    double max = Math.max(trigger + step, step * Math.ceil(range.max() / step - SLACK));
    double lot = range.peak() - (range.ordersAtMin() ? range.min() : trigger);
    double quantity = step * Math.max(1, Math.rint(lot / step));
    return new ErpRule(sku, location, trigger, step, max, quantity, carried);
  }

  /** Whether it has both levels. */
  public boolean isComplete() {
    return Double.isFinite(trigger) && Double.isFinite(max);
  }

  /** Whether any sale sets off an order, as where only a review period keeps orders apart. */
  public boolean topsUp() {
    return max > 0 && max - trigger < 1.5 * step;
  }

  /** Whether it orders nothing but backorders. */
  public boolean keepsNoStock() {
    return max == 0;
  }
}
