package org.safetystock.api;

import java.util.function.DoubleUnaryOperator;

/**
 * Demand plus or minus a histogram. The mean of a function over a bin is a difference of its
 * integral, so each figure is exact, given the base law's next higher one.
 */
final class Shifted implements Distribution {
  /** In narrower bins, measured in the base's sd, that difference would be mostly rounding. */
  private static final double NARROWEST_BIN = 1e-4;

  private final Distribution base;
  private final double[] lows;
  private final double[] highs;
  private final double[] weights;
  private final boolean whole;
  private final double mean;
  private final double sd;
  private final double top;

  static Distribution of(Distribution base, Histogram amount, int sign) {
    boolean whole = amount.whole && (base.isWhole() || isWholeNumber(base));
    int bins = amount.weights.length;
    double[] lows = new double[bins];
    double[] highs = new double[bins];
    double[] weights = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      int source = sign > 0 ? bin : bins - 1 - bin;
      double low = amount.edges[source];
      double high = amount.edges[source + 1];
      if (whole) {
        high = Math.max(high, low + 1);
      } else if (high - low < NARROWEST_BIN * base.sd()) {
        low = (low + high) / 2;
        high = low;
      }
      int mirror = whole ? 1 : 0;
      lows[bin] = sign > 0 ? low : mirror - high;
      highs[bin] = sign > 0 ? high : mirror - low;
      weights[bin] = amount.weights[source];
    }
    return new Shifted(base, lows, highs, weights, whole);
  }

  private static boolean isWholeNumber(Distribution law) {
    return law.sd() == 0 && law.mean() == Math.rint(law.mean());
  }

  private Shifted(
      Distribution base, double[] lows, double[] highs, double[] weights, boolean whole) {
    this.base = base;
    this.lows = lows;
    this.highs = highs;
    this.weights = weights;
    this.whole = whole;
    double shift = 0;
    double highest = lows[0];
    for (int bin = 0; bin < weights.length; bin++) {
      shift += weights[bin] * centre(bin);
      highest = weights[bin] > 0 ? Math.max(highest, highs[bin]) : highest;
    }
    double variance = base.sd() * base.sd();
    for (int bin = 0; bin < weights.length; bin++) {
      double width = highs[bin] - lows[bin];
      double offset = centre(bin) - shift;
      variance += weights[bin] * (offset * offset + (width * width - (whole ? 1 : 0)) / 12);
    }
    this.mean = base.mean() + shift;
    this.sd = Math.sqrt(variance);
    this.top = base.ceiling() + highest;
  }

  private double centre(int bin) {
    return (lows[bin] + highs[bin] - (whole ? 1 : 0)) / 2;
  }

  /** Returns the mean of {@code f(level − amount)}, given {@code integral} of f from there up. */
  private double average(double level, DoubleUnaryOperator f, DoubleUnaryOperator integral) {
    double sum = 0;
    double lastEdge = Double.NaN;
    double atLastEdge = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      if (weights[bin] == 0) {
        continue;
      }
      if (lows[bin] == highs[bin]) {
        sum += weights[bin] * f.applyAsDouble(level - lows[bin]);
        continue;
      }
      double atLow = lows[bin] == lastEdge ? atLastEdge : integral.applyAsDouble(level - lows[bin]);
      lastEdge = highs[bin];
      atLastEdge = integral.applyAsDouble(level - lastEdge);
      sum += weights[bin] * (atLastEdge - atLow) / (highs[bin] - lows[bin]);
    }
    return Math.max(0, sum);
  }

  @Override
  public double tail(double level) {
    return Math.min(1, average(whole ? Math.floor(level) + 1 : level, base::tail, base::excess));
  }

  @Override
  public double excess(double level) {
    if (!whole) {
      return average(level, base::excess, base::secondExcess);
    }
    // The sum of a function that is linear between whole numbers is its integral plus half an end.
    double floor = Math.floor(level);
    double atFloor =
        average(floor + 1, base::excess, y -> base.secondExcess(y) + base.excess(y) / 2);
    return level == floor ? atFloor : Math.max(0, atFloor - (level - floor) * tail(level));
  }

  /** The base offers no third integral, so each bin is sampled at evenly spaced points. */
  @Override
  public double secondExcess(double level) {
    double sum = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      double width = highs[bin] - lows[bin];
      int points = (int) Math.min(whole ? width : 64, 64);
      double first = centre(bin) - width * (points - 1) / (2.0 * points);
      for (int point = 0; point < points; point++) {
        sum += weights[bin] / points * base.secondExcess(level - first - width * point / points);
      }
    }
    return sum;
  }

  @Override
  public double density(double level) {
    return whole ? 0 : average(level, base::density, base::tail);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sd() {
    return sd;
  }

  @Override
  public double ceiling() {
    return top;
  }

  @Override
  public boolean isWhole() {
    return whole;
  }
}
