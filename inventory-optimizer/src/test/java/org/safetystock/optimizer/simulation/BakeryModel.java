package org.safetystock.optimizer.simulation;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.safetystock.api.Costs;
import org.safetystock.api.Distribution;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;

/** A newsvendor with no lead time: leftovers cost 1 and are scrapped; lost sales cost 3. */
record BakeryModel(DoubleUnaryOperator baked) implements InventoryModel {
  BakeryModel() {
    this(level -> level);
  }

  @Override
  public String id() {
    return "bakery";
  }

  @Override
  public String description() {
    return "Bake for one day.";
  }

  @Override
  public TradeOff tradeOff(ItemTerms item) {
    return TradeOff.covering(1, item.demand()::over)
        .cycleLength(1)
        .costs(Costs.of(1, 3))
        .fillRate(Distribution.certain(0), item.demand().over(1))
        .build(level -> new Bake(level, baked));
  }

  private record Bake(double level, DoubleUnaryOperator baked) implements Policy {
    @Override
    public Map<String, Double> levels() {
      return Map.of(ORDER_QUANTITY, level);
    }

    @Override
    public double order(long period, double position) {
      return baked.applyAsDouble(level);
    }

    @Override
    public double scrap(long period, double onHand) {
      return onHand;
    }

    @Override
    public boolean losesSales() {
      return true;
    }
  }
}
