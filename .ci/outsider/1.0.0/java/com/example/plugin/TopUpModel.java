package com.example.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.safetystock.api.Costs;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.api.Histogram;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Packing;
import org.safetystock.api.Parameter;
import org.safetystock.api.Policy;
import org.safetystock.api.Slopes;
import org.safetystock.api.TradeOff;

/** A plugin for release 1.0.0. Its id, parameters and level have names that later releases use. */
public final class TopUpModel implements InventoryModel {
  private static final Parameter EVERY =
      Parameter.duration("review_period", "Time between orders.").above(0).withDefault(2);
  private static final Parameter SHELF =
      Parameter.number("max_stock", "shelves", "Shelves to clean.").atLeast(0).atMost(9);
  private static final Parameter FINE =
      Parameter.fraction("annual_backorder_cost", "Fine for a unit short.").below(1);

  @Override
  public String id() {
    return "min-max";
  }

  @Override
  public String description() {
    return "Top the stock up at each review.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(EVERY, SHELF, FINE);
  }

  @Override
  public List<String> extraLevels() {
    return List.of("max_level");
  }

  @Override
  public boolean countsShortageInUnits() {
    return true;
  }

  @Override
  public TradeOff tradeOff(ItemTerms item) {
    Demand demand = item.demand();
    Packing packing = item.packing();
    if (packing.minOrder() > 0) {
      throw new InputException("leave min_order out");
    }
    item.note("topped up");
    double every = item.value(EVERY);
    Histogram overshoot = Histogram.uniform(packing.packSize()).inWholeUnits();
    Distribution before = demand.over(item.leadTime(), item.leadTimeSd()).minus(overshoot);
    Distribution after = demand.over(item.leadTime() + every, item.leadTimeSd()).minus(overshoot);
    boolean packed = packing.packSize() > 0;
    Distribution cover = packed ? after : demand.over(item.leadTime() + every, item.leadTimeSd());
    TradeOff built =
        TradeOff.covering(item.leadTime() + every, span -> cover)
            .cycleLength(every)
            .cycleStock(demand.mean() * every / 2)
            .ordersPerCycle(1)
            .fillRate(packed ? before : demand.over(item.leadTime(), item.leadTimeSd()), cover)
            .build(level -> new TopUp(level, every, packing));
    Optional<Costs> costs =
        item.has(FINE)
            ? Optional.of(Costs.of(0.01 * item.value(SHELF), item.value(FINE)))
            : Optional.empty();
    return new OwnCosts(built, costs);
  }

  /** Implements the interface itself, so that a new abstract method shows. */
  private record OwnCosts(TradeOff built, Optional<Costs> costs) implements TradeOff {
    @Override
    public double residual(double z) {
      return built.residual(z);
    }

    @Override
    public double deficit(double z) {
      return built.deficit(z);
    }

    @Override
    public double unitsPerZ() {
      return built.unitsPerZ();
    }

    @Override
    public double level(double z) {
      return built.level(z);
    }

    @Override
    public double minZ() {
      return built.minZ();
    }

    @Override
    public double maxZ() {
      return built.maxZ();
    }

    @Override
    public double serviceLevel(double z) {
      return built.serviceLevel(z);
    }

    @Override
    public Policy policy(double z) {
      return built.policy(z);
    }

    @Override
    public OptionalDouble fillRate(double z) {
      return built.fillRate(z);
    }

    @Override
    public OptionalDouble cycleLength() {
      return built.cycleLength();
    }

    @Override
    public double cycleStock() {
      return built.cycleStock();
    }

    @Override
    public Optional<Slopes> slopes(double z) {
      return built.slopes(z).map(at -> Slopes.of(at.residualSlope(), at.deficitSlope(), 0, 0));
    }
  }

  private record TopUp(double level, double every, Packing packing) implements Policy {
    @Override
    public Map<String, Double> levels() {
      return Map.of(ORDER_UP_TO, level, "max_level", 2 * level);
    }

    @Override
    public double order(long period, double position) {
      return startsCycle(period) ? packing.roundUp(level - position) : 0;
    }

    @Override
    public boolean startsCycle(long period) {
      return Policy.isDue(period, every);
    }
  }
}
