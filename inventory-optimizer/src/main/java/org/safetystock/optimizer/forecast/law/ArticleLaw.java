package org.safetystock.optimizer.forecast.law;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import org.safetystock.api.Distribution;
import org.safetystock.api.Histogram;
import org.safetystock.api.Slopes;

/**
 * Normal demand over T periods, whose shortage is counted as the article counts it (11): the mean
 * demand of a period, times the expected periods short, Σ P(Dₙ &gt; H) for n = T, T − 1, … &gt; 0.
 */
public final class ArticleLaw extends NormalLaw {
  /** A term whose squared argument exceeds the first one's by this is under 1e-12 of it. */
  private static final double NEGLIGIBLE = 56;

  private final double periodMean;
  private final double periodSd;
  private final double periods;

  private ArticleLaw(double periodMean, double periodSd, double periods) {
    super(periodMean * periods, periodSd * Math.sqrt(periods));
    this.periodMean = periodMean;
    this.periodSd = periodSd;
    this.periods = periods;
  }

  /** Returns the law of {@code periods} periods, each with the given mean and sd. */
  public static Distribution of(double mean, double sd, double periods) {
    if (periods == 0) {
      return Distribution.certain(0);
    }
    return sd == 0 ? periodByPeriod(mean, sd, periods) : new ArticleLaw(mean, sd, periods);
  }

  private static Distribution periodByPeriod(double mean, double sd, double periods) {
    return PeriodCountedLaw.of(mean, periods, n -> NormalLaw.of(mean * n, sd * sd * n));
  }

  @Override
  public double shortage(double level) {
    double z = z(level);
    double limit = Math.max(0, z) * z + NEGLIGIBLE;
    double periodsShort = 0;
    for (double n = periods; n > ROUNDING; n--) {
      double argument = (level - periodMean * n) / (periodSd * Math.sqrt(n));
      if (argument * argument <= limit) {
        periodsShort += standardTail(argument);
      } else if (argument < 0) {
        periodsShort++;
      } else {
        break;
      }
    }
    return periodMean * periodsShort;
  }

  @Override
  public Slopes slopes(double level) {
    double z = z(level);
    double limit = z * z + NEGLIGIBLE;
    double first = standardDensity(z) / sd();
    double slope = first;
    double curvature = first * z / sd();
    for (double n = periods - 1; n > ROUNDING; n--) {
      double perUnit = 1 / (periodSd * Math.sqrt(n));
      double argument = (level - periodMean * n) * perUnit;
      if (argument * argument <= limit) {
        double density = standardDensity(argument) * perUnit;
        slope += density;
        curvature += density * argument * perUnit;
      } else if (argument > 0) {
        break;
      }
    }
    return Slopes.of(standardTail(-z), -periodMean * slope, first, periodMean * curvature);
  }

  @Override
  public Distribution plus(Histogram amount) {
    return periodByPeriod(periodMean, periodSd, periods).plus(amount);
  }

  @Override
  public Distribution minus(Histogram amount) {
    return periodByPeriod(periodMean, periodSd, periods).minus(amount);
  }
}
