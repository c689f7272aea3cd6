package org.safetystock.optimizer.forecast.law;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.safetystock.api.Distribution;

/**
 * Gamma demand with shape k and scale θ. With x = level/θ, tail Q and density f of the unscaled
 * law, the excess is θ·((k − x)·Q + x·f).
 */
public record GammaLaw(double shape, double scale) implements Distribution {
  /** Beyond this shape the skew is under 1e-4, and the gamma function's series grow long. */
  private static final double NEARLY_NORMAL = 1e9;

  /** Returns the law with these moments, or a certain quantity if either is zero. */
  public static Distribution of(double mean, double variance) {
    if (mean == 0 || variance == 0) {
      return Distribution.certain(mean);
    }
    double shape = mean * mean / variance;
    return shape > NEARLY_NORMAL ? NormalLaw.of(mean, variance) : new GammaLaw(shape, mean / shape);
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double sd() {
    return Math.sqrt(shape) * scale;
  }

  @Override
  public double tail(double level) {
    return level <= 0 ? 1 : RegularizedGamma.Q.value(shape, level / scale);
  }

  @Override
  public double cumulative(double level) {
    return level <= 0 ? 0 : RegularizedGamma.P.value(shape, level / scale);
  }

  @Override
  public double density(double level) {
    return level <= 0 ? 0 : RegularizedGamma.P.derivative(shape, level / scale) / scale;
  }

  @Override
  public double excess(double level) {
    double x = level / scale;
    return scale * Math.max(0, (shape - x) * tail(level) + level * density(level));
  }

  @Override
  public double secondExcess(double level) {
    double gap = shape - level / scale;
    double twice = (gap * gap + shape) * tail(level) + level * density(level) * (gap + 1);
    return scale * scale * Math.max(0, twice) / 2;
  }

  @Override
  public double ceiling() {
    return mean() + 8.5 * sd() + 25 * scale;
  }
}
