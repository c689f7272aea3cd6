package org.safetystock.optimizer.forecast.law;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.safetystock.api.Distribution;

/**
 * Poisson demand, or negative binomial when the variance exceeds the mean m. With d = variance/m −
 * 1, both satisfy E[(D − m)·g(D)] = E[(m + d·D)·(g(D + 1) − g(D))], which gives their excesses.
 */
public record CountLaw(double mean, double dispersion) implements Distribution {

  /** Returns the law with this mean, and with this variance or the mean if that is larger. */
  public static Distribution of(double mean, double variance) {
    if (mean == 0) {
      return Distribution.certain(0);
    }
    double dispersion = variance / mean - 1;
    return new CountLaw(mean, dispersion < 1e-7 ? 0 : dispersion);
  }

  @Override
  public double sd() {
    return Math.sqrt(mean * (1 + dispersion));
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  @Override
  public double tail(double level) {
    if (level < 0) {
      return 1;
    }
    double next = Math.floor(level) + 1;
    return dispersion == 0
        ? RegularizedGamma.P.value(next, mean)
        : RegularizedBeta.value(dispersion / (1 + dispersion), next, mean / dispersion);
  }

  /** Returns (m + d·k)·P(D = k). */
  private double weightedMass(double k) {
    if (dispersion == 0) {
      return mean * RegularizedGamma.P.derivative(k + 1, mean);
    }
    double failure = dispersion / (1 + dispersion);
    return failure * RegularizedBeta.derivative(failure, k + 1, mean / dispersion);
  }

  @Override
  public double excess(double level) {
    return level < 0
        ? mean - level
        : Math.max(0, (mean - level) * tail(level) + weightedMass(Math.floor(level)));
  }

  @Override
  public double secondExcess(double level) {
    if (level < 0) {
      return ((mean - level) * (mean - level) + mean * (1 + dispersion)) / 2;
    }
    double k = Math.floor(level);
    double tail = tail(k);
    double mass = weightedMass(k);
    double excess = (mean - k) * tail + mass;
    double atK = (mean + dispersion * k) * tail + mass + (dispersion + mean - k) * excess;
    double past = level - k;
    return Math.max(0, atK / 2 - past * excess + past * past * tail / 2);
  }

  @Override
  public double ceiling() {
    return Math.ceil(mean + 8.5 * sd() + 10 + 25 * dispersion);
  }
}
