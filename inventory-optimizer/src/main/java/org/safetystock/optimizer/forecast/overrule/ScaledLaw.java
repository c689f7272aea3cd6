package org.safetystock.optimizer.forecast.overrule;

import static org.safetystock.optimizer.solver.Tolerance.LAST_DIGITS;

import org.safetystock.api.Distribution;
import org.safetystock.api.Slopes;

/** A quantity times a factor above zero. */
record ScaledLaw(Distribution base, double factor) implements Distribution {
  /** Three times 0.1, divided by 0.1, must not fall below the step at 3. */
  private double unscaled(double level) {
    double units = level / factor;
    return Math.abs(units - Math.rint(units)) <= LAST_DIGITS * units ? Math.rint(units) : units;
  }

  @Override
  public double mean() {
    return factor * base.mean();
  }

  @Override
  public double sd() {
    return factor * base.sd();
  }

  @Override
  public double tail(double level) {
    return base.tail(unscaled(level));
  }

  @Override
  public double cumulative(double level) {
    return base.cumulative(unscaled(level));
  }

  @Override
  public double density(double level) {
    return base.density(unscaled(level)) / factor;
  }

  @Override
  public double excess(double level) {
    return factor * base.excess(unscaled(level));
  }

  @Override
  public double secondExcess(double level) {
    return factor * factor * base.secondExcess(unscaled(level));
  }

  @Override
  public double shortage(double level) {
    return factor * base.shortage(unscaled(level));
  }

  @Override
  public Slopes slopes(double level) {
    Slopes slopes = base.slopes(unscaled(level));
    return Slopes.of(
        slopes.residualSlope(),
        slopes.deficitSlope(),
        slopes.residualCurvature() / factor,
        slopes.deficitCurvature() / factor);
  }

  @Override
  public double ceiling() {
    return factor * base.ceiling();
  }
}
