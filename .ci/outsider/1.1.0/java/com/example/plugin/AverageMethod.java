package com.example.plugin;

import java.util.Arrays;
import java.util.List;
import org.safetystock.api.Demand;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.ItemDemand;

/** A demand method of release 1.1.0: the history's mean and sd, which learning widens. */
public final class AverageMethod implements DemandMethod {
  private final double spread;

  public AverageMethod() {
    this(1);
  }

  private AverageMethod(double spread) {
    this.spread = spread;
  }

  @Override
  public String id() {
    return "average";
  }

  @Override
  public String description() {
    return "The mean of the history.";
  }

  @Override
  public Demand forecast(ItemDemand item) {
    double[] known = Arrays.stream(item.history()).filter(Double::isFinite).toArray();
    double mean = Arrays.stream(known).average().orElse(0);
    double variance = Arrays.stream(known).map(x -> (x - mean) * (x - mean)).average().orElse(0);
    return item.steady(mean, spread * Math.sqrt(variance));
  }

  @Override
  public boolean learns() {
    return true;
  }

  @Override
  public DemandMethod learn(List<ItemDemand> sample) {
    return new AverageMethod(1 + 0.1 / (1 + sample.size()));
  }
}
