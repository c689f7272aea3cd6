package org.safetystock.optimizer;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.api.TradeOffBuilder;

/** A model that refills a shelf every ten periods, with no lead time. */
public record ShelfModel(String id, UnaryOperator<TradeOffBuilder> change)
    implements InventoryModel {
  public static final int CYCLE = 10;

  public ShelfModel() {
    this("shelf", tradeOff -> tradeOff);
  }

  @Override
  public String description() {
    return "Refill the shelf.";
  }

  @Override
  public TradeOff tradeOff(ItemTerms item) {
    TradeOffBuilder tradeOff =
        TradeOff.covering(CYCLE, item.demand()::over)
            .cycleLength(CYCLE)
            .cycleStock(item.demand().mean() * CYCLE / 2);
    return change.apply(tradeOff).build(Refill::new);
  }

  @Override
  public List<String> extraLevels() {
    return List.of("shelf_size");
  }

  private record Refill(double level) implements Policy {
    @Override
    public Map<String, Double> levels() {
      return Map.of("shelf_size", level);
    }

    @Override
    public double order(long period, double position) {
      return period % CYCLE == 0 ? Math.max(0, level - position) : 0;
    }
  }
}
