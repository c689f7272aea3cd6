package org.safetystock.api;

/** A quantity with no spread. */
record Certain(double mean) implements Distribution {
  Certain {
    if (!Double.isFinite(mean)) {
      throw new IllegalArgumentException("A certain quantity must be finite: " + mean);
    }
  }

  @Override
  public double sd() {
    return 0;
  }

  @Override
  public double tail(double level) {
    // 0.1 a day for 30 days is covered by a level of 3, whatever the last binary digit says.
    return level < mean - 1e-12 * Math.abs(mean) ? 1 : 0;
  }

  @Override
  public double excess(double level) {
    return tail(level) == 0 ? 0 : mean - level;
  }

  @Override
  public double secondExcess(double level) {
    return excess(level) * excess(level) / 2;
  }

  @Override
  public double ceiling() {
    return mean;
  }
}
