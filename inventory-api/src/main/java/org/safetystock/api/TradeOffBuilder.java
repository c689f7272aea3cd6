package org.safetystock.api;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the trade-off of a level that covers some demand. See {@link TradeOff#covering}. */
public final class TradeOffBuilder {
  private final double periods;
  private final DoubleFunction<Distribution> demand;
  private OptionalDouble cycleLength = OptionalDouble.empty();
  private double cycleStock;
  private double ordersPerCycle = 1;
  private @Nullable Costs costs;
  private @Nullable DoubleUnaryOperator fillRate;
  private @Nullable Supplier<Distribution> drawdown;

  TradeOffBuilder(double periods, DoubleFunction<Distribution> demand) {
    if (!(periods >= 0 && Double.isFinite(periods))) {
      throw new IllegalArgumentException("The span to cover must be at least 0: " + periods);
    }
    this.periods = periods;
    this.demand = demand;
  }

  /** Sets {@link TradeOff#cycleLength()}, in periods, above zero. Yearly figures need it. */
  public TradeOffBuilder cycleLength(double periods) {
    if (!(periods > 0 && Double.isFinite(periods))) {
      throw new IllegalArgumentException("A cycle's length must be above 0: " + periods);
    }
    cycleLength = OptionalDouble.of(periods);
    return this;
  }

  /** Sets {@link TradeOff#cycleStock()}, in units, zero or more; zero unless set. */
  public TradeOffBuilder cycleStock(double units) {
    if (!(units >= 0 && Double.isFinite(units))) {
      throw new IllegalArgumentException("The cycle stock must be at least 0: " + units);
    }
    cycleStock = units;
    return this;
  }

  /** Sets {@link TradeOff#ordersPerCycle()}, from 0 to 1; one unless set. */
  public TradeOffBuilder ordersPerCycle(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("The orders of a cycle must be from 0 to 1: " + share);
    }
    ordersPerCycle = share;
    return this;
  }

  /** Sets the model's own h and g, in place of the item's. */
  public TradeOffBuilder costs(Costs costs) {
    this.costs = costs;
    return this;
  }

  /** Sets the fill rate as a function of the level in units. Fill-rate targets need it. */
  public TradeOffBuilder fillRate(DoubleUnaryOperator ofLevel) {
    fillRate = ofLevel;
    return this;
  }

  /**
   * Sets the fill rate of a level that is restored at intervals: one minus the units newly short in
   * an interval over the units demanded in it, so that no backlog is counted twice.
   *
   * @param before what the level has had to cover when the interval starts
   * @param after what it has had to cover when the interval ends
   */
  public TradeOffBuilder fillRate(Distribution before, Distribution after) {
    return fillRate(
        level -> {
          double demanded = after.mean() - before.mean();
          return demanded > 0
              ? 1 - (after.excess(level) - before.excess(level)) / demanded
              : after.cumulative(level);
        });
  }

  /**
   * Sets the fill rate of a reorder point: the units newly short in a cycle are those short before
   * its order arrives, less those short after.
   *
   * @param cover what the level has had to cover when the order arrives
   * @param order the order's units, above zero
   */
  public TradeOffBuilder fillRate(Distribution cover, double order) {
    return fillRate(level -> 1 - (cover.excess(level) - cover.excess(level + order)) / order);
  }

  /** Sets {@link TradeOff#drawdown()}, which is worked out only for items with a backorder cost. */
  public TradeOffBuilder drawdown(Supplier<Distribution> law) {
    drawdown = law;
    return this;
  }

  /** Finishes with the ordering rule as a function of the level in units. */
  public TradeOff build(DoubleFunction<Policy> policyAtLevel) {
    Distribution cover = demand.apply(periods);
    return new CoveringTradeOff(
        periods,
        demand,
        cover,
        cover.mean(),
        cover.sd() == 0 ? 1 : cover.sd(),
        cycleLength,
        cycleStock,
        ordersPerCycle,
        Optional.ofNullable(costs),
        fillRate,
        drawdown,
        policyAtLevel);
  }
}
