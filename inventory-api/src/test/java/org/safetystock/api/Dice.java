package org.safetystock.api;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Equally likely values, whose every figure can be found by listing them. */
record Dice(double... faces) implements Distribution {
  private double average(DoubleUnaryOperator f) {
    return Arrays.stream(faces).map(f).average().orElseThrow();
  }

  @Override
  public double mean() {
    return average(x -> x);
  }

  @Override
  public double sd() {
    return Math.sqrt(average(x -> x * x) - mean() * mean());
  }

  @Override
  public double tail(double level) {
    return average(x -> x > level ? 1 : 0);
  }

  @Override
  public double excess(double level) {
    return average(x -> Math.max(0, x - level));
  }

  @Override
  public double secondExcess(double level) {
    return average(x -> Math.pow(Math.max(0, x - level), 2) / 2);
  }

  @Override
  public double ceiling() {
    return Arrays.stream(faces).max().orElseThrow();
  }

  @Override
  public boolean isWhole() {
    return true;
  }
}
