package plugin;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Parameter;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;

/** Covers a given span, and tells in its levels which process planned, with which instance. */
public final class WitnessModel implements InventoryModel {
  private static final Parameter SPAN = Parameter.duration("span", "The time to cover.");
  private static final AtomicInteger MADE = new AtomicInteger();

  private final double instance = MADE.incrementAndGet();

  @Override
  public String id() {
    return "witness";
  }

  @Override
  public String description() {
    return "Tops up to the demand of a span.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SPAN);
  }

  @Override
  public List<String> extraLevels() {
    return List.of("process", "instance", "loader");
  }

  @Override
  public TradeOff tradeOff(ItemTerms item) {
    return TradeOff.covering(item.value(SPAN), item.demand()::over).build(this::policy);
  }

  private Policy policy(double level) {
    return new Policy() {
      @Override
      public Map<String, Double> levels() {
        double process = ProcessHandle.current().pid();
        double loader = System.identityHashCode(WitnessModel.class);
        return Map.of(ORDER_UP_TO, level, "process", process, "instance", instance, "loader", loader);
      }

      @Override
      public double order(long period, double position) {
        return Math.max(0, level - position);
      }
    };
  }
}
