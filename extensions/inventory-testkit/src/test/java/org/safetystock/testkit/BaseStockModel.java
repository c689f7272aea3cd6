package org.safetystock.testkit;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.api.TradeOffBuilder;

/** A sound model that restores its level every period, and the means to break it. */
public class BaseStockModel implements InventoryModel {
  /** Restores the level, and scraps a given amount. */
  record Restore(double level, String name, double scrapped) implements Policy {
    @Override
    public Map<String, Double> levels() {
      return Map.of(name, level);
    }

    @Override
    public double order(long period, double position) {
      return Math.max(0, level - position);
    }

    @Override
    public double scrap(long period, double onHand) {
      return scrapped;
    }

    @Override
    public boolean startsCycle(long period) {
      return true;
    }
  }

  @Override
  public String id() {
    return "base-stock";
  }

  @Override
  public String description() {
    return "Restore the level every period.";
  }

  @Override
  public TradeOff tradeOff(ItemTerms item) {
    return covering(item.leadTime() + 1, item).build(this::policy);
  }

  Policy policy(double level) {
    return new Restore(level, Policy.ORDER_UP_TO, 0);
  }

  static TradeOffBuilder covering(double periods, ItemTerms item) {
    return TradeOff.covering(periods, item.demand()::over).cycleLength(1);
  }

  /** An answer that stands in for one method of a trade-off. */
  interface Answer {
    Object at(TradeOff sound, double z);
  }

  /** Returns the model with the named methods of Z replaced. */
  static InventoryModel answering(Map<String, Answer> answers) {
    return new BaseStockModel() {
      @Override
      public TradeOff tradeOff(ItemTerms item) {
        TradeOff sound = super.tradeOff(item);
        return (TradeOff)
            Proxy.newProxyInstance(
                TradeOff.class.getClassLoader(),
                new Class<?>[] {TradeOff.class},
                (proxy, method, arguments) ->
                    answers.containsKey(method.getName())
                        ? answers.get(method.getName()).at(sound, (Double) arguments[0])
                        : method.invoke(sound, arguments));
      }
    };
  }
}
