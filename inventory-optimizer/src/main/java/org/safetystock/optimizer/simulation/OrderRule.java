package org.safetystock.optimizer.simulation;

import org.jspecify.annotations.Nullable;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.replay.Durations;
import org.safetystock.optimizer.replay.LeadTimes;

/**
 * What is in force between two plans of a backtest. A promise that was not made is NaN.
 *
 * @param plan what set the level; null if the user did
 * @param orderNow what the plan said to order on its own day; NaN if it was not told the stock
 * @param looksEvery the periods from one review, or look at the stock, to the next
 * @param leadTime the whole periods in which an order is expected
 */
record OrderRule(
    @Nullable Plan plan,
    double level,
    Policy policy,
    double serviceLevel,
    double fillRate,
    double orderNow,
    double looksEvery,
    int leadTime) {
  /**
   * Returns the rule that a method sets.
   *
   * @param item as it was known at the date
   * @param steady that item, planned on its real terms by a plain law
   */
  static OrderRule of(String method, Item item, Plan steady, Planner planner) {
    if (method.equals(MethodReplay.CURRENT)) {
      double level = item.number(Term.CURRENT_LEVEL).orElseThrow();
      return onRealTerms(null, level, Double.NaN, Double.NaN, steady);
    }
    boolean textbook = method.equals(MethodReplay.TEXTBOOK);
    Plan plan =
        planner.plan(
            textbook
                ? item.toBuilder().method(Method.BROWN).set(Term.CHECK_INTERVAL, 0).build()
                : item.toBuilder().set(Term.METHOD, method).build());
    double fillRate = plan.get(Figure.EXPECTED_FILL_RATE).orElse(Double.NaN);
    if ((textbook || Durations.followsArticle(plan)) && plan.demand().mean() > 0) {
      return onRealTerms(plan, plan.level(), plan.serviceLevel(), fillRate, steady);
    }
    return new OrderRule(
        plan,
        plan.level(),
        plan.policy(),
        plan.serviceLevel(),
        fillRate,
        plan.get(Figure.ORDER_NOW).orElse(Double.NaN),
        looksEvery(plan),
        LeadTimes.of(plan).mean());
  }

  private static OrderRule onRealTerms(
      @Nullable Plan plan, double level, double service, double fillRate, Plan steady) {
    Policy policy = steady.tradeOff().policy(steady.tradeOff().z(level));
    return new OrderRule(
        plan,
        level,
        policy,
        service,
        fillRate,
        Double.NaN,
        looksEvery(steady),
        LeadTimes.of(steady).mean());
  }

  private static double looksEvery(Plan plan) {
    return plan.result().decision().problem().timing().untilNextChance();
  }

  /** Returns this rule on the item's order days, each of which is a look at the stock. */
  OrderRule run(Replay replay) {
    return replay.orderDays == null
        ? this
        : new OrderRule(
            plan, level, replay.run(policy), serviceLevel, fillRate, orderNow, 1, leadTime);
  }

  /** A plan takes its own day for a review, so its order holds only if the policy's day is one. */
  double order(long period, double position, boolean isPlansDay, @Nullable Plan settled) {
    if (plan != null
        && settled != null
        && !settled.get(Figure.ORDER_NOW).equals(plan.get(Figure.ORDER_NOW))) {
      return settled.get(Figure.ORDER_NOW).orElse(0);
    }
    double usual = policy.order(period, position);
    boolean follows =
        isPlansDay
            && !Double.isNaN(orderNow)
            && Policy.isDue(period, looksEvery)
            && (policy instanceof OnOrderDays || usual == policy.order(0, position));
    return follows ? orderNow : usual;
  }
}
