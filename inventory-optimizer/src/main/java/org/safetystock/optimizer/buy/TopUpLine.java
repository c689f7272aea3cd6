package org.safetystock.optimizer.buy;

import java.io.Serializable;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.supply.Offer;

/**
 * An item that can be ordered early, to fill a purchase order.
 *
 * @param planned today's order so far
 * @param most the greatest accepted order that stays within the item's cap
 * @param aboveMin the stock position, before any order, less the one at which the policy orders
 * @param rate units sold a period
 * @param holding the cost of holding one unit for one period
 * @param untilNextChance in periods
 */
record TopUpLine(
    ItemKey key,
    Offer offer,
    double planned,
    double most,
    double aboveMin,
    double rate,
    double holding,
    double untilNextChance)
    implements Serializable {
  /** An item that is weighed or measured is raised in steps that can be written down. */
  private static final double STEPS_IN_A_UNIT = 1000;

  /** Returns the least accepted order that adds about this much money, or else the most. */
  double next(double units, double money) {
    double wanted = units + Math.max(money / offer.price(units), 1 / STEPS_IN_A_UNIT);
    double next = offer.roundUp(Math.ceil(wanted * STEPS_IN_A_UNIT - 1e-6) / STEPS_IN_A_UNIT);
    return Math.min(most, next > units ? next : offer.roundUp(units + offer.packSize()));
  }

  /**
   * Returns the cost of holding the added units until they would have been bought anyway, for each
   * unit of money that they add. Money beyond the gap is of no use.
   */
  double costPerMoney(double from, double to, double gap) {
    double periodsEarly = Math.max(0, aboveMin + (from + to) / 2) / rate;
    double money = to * offer.price(to) - from * offer.price(from);
    // Reaching a discount may lower the order's value, and is then the last resort.
    return money > 0
        ? holding * (to - from) * periodsEarly / Math.min(money, gap)
        : Double.MAX_VALUE;
  }
}
