package org.safetystock.optimizer.buy;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Demand;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.order.Cap;
import org.safetystock.optimizer.order.Exposure;
import org.safetystock.optimizer.order.NextOrder;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.supply.Offer;
import org.safetystock.optimizer.supply.Route;

/** One item's order today, as the steps that look across items see it. */
final class DraftLine {
  /** Stands in where only a target is given. It then scales holding and shortage costs alike. */
  private static final double USUAL_HOLDING_RATE = 0.25;

  /** A level with no risk at all would put an infinite price on a shortage. */
  private static final double SUREST = 0.99;

  private final ItemPlan plan;
  private final Problem problem;
  private final Offer offer;
  private @Nullable Exposure exposure;

  DraftLine(ItemPlan plan) {
    this.plan = plan;
    this.problem = plan.decision().problem();
    this.offer = problem.offer();
  }

  ItemKey key() {
    return plan.item().item().key();
  }

  Route purchaseOrder() {
    return Route.of(plan.item().item(), plan.item().model());
  }

  Offer offer() {
    return offer;
  }

  /** NaN if the stock or the size of an order is not known. */
  double units() {
    return plan.order().units();
  }

  /** Whether something is ordered, even if its size is not known. */
  boolean isDue() {
    return isDue(plan);
  }

  static boolean isDue(ItemPlan plan) {
    double units = plan.order().units();
    return units > 0 || (Double.isNaN(units) && plan.item().stock().isKnown());
  }

  boolean hasValue() {
    return !Double.isNaN(units() + offer.price(0));
  }

  BigDecimal value() {
    return offer.value(units());
  }

  BigDecimal valuePlacedToday() {
    return Double.isNaN(offer.price(0)) ? BigDecimal.ZERO : offer.value(plan.item().orderedToday());
  }

  boolean isOverridden() {
    return terms().has(Term.ORDER_OVERRIDE);
  }

  /** NaN if the item gives none. */
  double minOrderValue() {
    return terms().get(Term.MIN_ORDER_VALUE);
  }

  private CheckedTerms terms() {
    return plan.item().terms();
  }

  Exposure exposure() {
    if (exposure == null) {
      exposure = new Exposure(plan.decision(), plan.projection());
    }
    return exposure;
  }

  double annualDemand() {
    return problem.annualDemand();
  }

  /** What a unit short weighs against other items': its cost, or else the value of the unit. */
  double shortageWeight() {
    return problem.prices().ofUnitShort();
  }

  /** The cost of holding one unit for one period. */
  double holdingCost() {
    double yearly = problem.prices().annualHolding();
    return (yearly > 0 ? yearly : USUAL_HOLDING_RATE * offer.price(0))
        / plan.item().period().perYear();
  }

  /** The cost of a unit short; without one, that at which the plan's service is the optimum. */
  double shortageCost() {
    if (problem.prices().chargesTime()) {
      // That price is for a whole cycle, and a unit waits only until the next chance.
      return problem.prices().shortage() * exposure().untilNextChance() / problem.timing().cycle();
    }
    if (!Double.isNaN(problem.prices().shortage())) {
      return problem.prices().shortage();
    }
    Term target = problem.target();
    double service = target == null ? SUREST : terms().get(target);
    return holdingCost() * problem.timing().cycle() * service / (1 - service);
  }

  /** Returns the line as one that can be raised; null if it must stay as it is. */
  @Nullable TopUpLine toTopUp() {
    if (isOverridden()
        || terms().has(Term.FIXED_LEVEL)
        || !Overruled.isStocked(problem)
        || !(offer.price(0) > 0 && units() >= 0)
        || NextOrder.awaited(plan.decision()) != null
        || spoils()) {
      return null;
    }
    double position = plan.item().stock().position();
    Cap cap = Cap.of(problem);
    // More than a year's demand would be bought only to become excess.
    double ceiling = Math.min(annualDemand(), cap == null ? Double.POSITIVE_INFINITY : cap.units());
    double most = offer.roundDown(ceiling - position);
    Demand demand = plan.decision().demand();
    double min =
        Double.isNaN(plan.range().min())
            ? plan.decision().performance().level()
            : plan.range().min();
    double rate = Math.min(demand.mean(), demand.yearlyMean());
    return most > units() && rate > 0
        ? new TopUpLine(
            key(),
            offer,
            units(),
            most,
            position - min,
            rate,
            holdingCost(),
            exposure().untilNextChance())
        : null;
  }

  /** Whether the policy throws away what is left, as that of fresh goods does. */
  private boolean spoils() {
    try {
      return plan.decision().policy().scrap(0, annualDemand()) > 0;
    } catch (RuntimeException modelsFault) {
      // One item's model must not stop the catalogue, and the item's own order is sound.
      return true;
    }
  }
}
