package com.example.newsvendor;

import java.util.Map;
import org.safetystock.api.Policy;

/** Starts each period with the same quantity, all of it fresh. */
record FreshStock(double quantity) implements Policy {
  @Override
  public Map<String, Double> levels() {
    return Map.of(ORDER_QUANTITY, quantity);
  }

  @Override
  public double order(long period, double position) {
    return Math.max(0, quantity - position);
  }

  @Override
  public double scrap(long period, double onHand) {
    return onHand;
  }

  @Override
  public boolean startsCycle(long period) {
    return true;
  }

  @Override
  public boolean losesSales() {
    return true;
  }
}
