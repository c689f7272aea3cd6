package org.safetystock.optimizer.forecast.overrule;

import static org.safetystock.optimizer.solver.Tolerance.LAST_DIGITS;

import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.api.Histogram;

/**
 * A method's demand, with each window's law scaled to the mean that the planner expects there.
 *
 * <p>Scaling cannot lift a window in which the method expects no sale. So, where that has the
 * chance q, the share q of an increase is added as {@link UnseenDemand}. Every quantile grows with
 * the mean, and a window whose mean is not changed keeps its law.
 *
 * @param base the method's demand from {@code start} on
 * @param start the periods from the plan's day, by which {@code rates} count
 * @param near the periods that {@link #mean()} speaks of
 */
record RescaledDemand(
    Demand base, Rates rates, double start, double near, double year, boolean whole)
    implements Demand {

  /** A smaller chance of no sale is not worth the sum of two laws. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final int BINS = 32;

  /** A window's demand as {@code scale} times the method's, plus {@code unseen} units. */
  private record Parts(double scale, double unseen) {
    static Parts of(Distribution law, double wanted) {
      double mean = law.mean();
      if (Math.abs(wanted - mean) <= LAST_DIGITS * mean) {
        return new Parts(1, 0);
      }
      if (mean <= LAST_DIGITS * wanted) {
        return new Parts(0, wanted);
      }
      double noSale = wanted < mean ? 0 : law.cumulative(0);
      double unseen = noSale < NEGLIGIBLE ? 0 : noSale * (wanted - mean);
      return new Parts((wanted - unseen) / mean, unseen);
    }
  }

  @Override
  public double mean() {
    return rates.average(start, start + near, base.mean());
  }

  @Override
  public double yearlyMean() {
    return expected(0, year) / year;
  }

  @Override
  public double expected(double from, double to) {
    return rates.expected(start + from, start + to);
  }

  @Override
  public Demand after(double periods) {
    return new RescaledDemand(base.after(periods), rates, start + periods, near, year, whole);
  }

  @Override
  public double sd() {
    Distribution law = base.over(near);
    Parts parts = Parts.of(law, expected(0, near));
    return Math.hypot(parts.scale * base.sd(), new UnseenDemand(parts.unseen / near, whole).sd());
  }

  @Override
  public boolean isIndependent() {
    return base.isIndependent();
  }

  @Override
  public Distribution over(double periods, double periodsSd) {
    Distribution law = base.over(periods, periodsSd);
    if (periods == 0) {
      return law;
    }
    Parts parts = parts(law, periods);
    Demand unseen = new UnseenDemand(parts.unseen / periods, whole);
    return sum(law, parts.scale, unseen.over(periods, periodsSd));
  }

  /** A sampled law's mean is not quite the expected demand, so that is what tells of a change. */
  private Parts parts(Distribution law, double periods) {
    double wanted = expected(0, periods);
    boolean same = Math.abs(wanted - base.expected(0, periods)) <= LAST_DIGITS * wanted;
    return same ? new Parts(1, 0) : Parts.of(law, wanted);
  }

  @Override
  public Distribution withUndershoot(
      double periods, double periodsSd, double checkInterval, double lot) {
    if (checkInterval == 0) {
      return over(periods, periodsSd);
    }
    double span = periods + checkInterval;
    Distribution law = base.over(span);
    Parts parts = parts(law, span);
    Demand unseen = new UnseenDemand(parts.unseen / span, whole);
    if (parts.scale == 0) {
      return unseen.withUndershoot(periods, periodsSd, checkInterval, lot);
    }
    // The undershoot is less than one lot, which the two parts therefore share.
    double unseenShare = parts.unseen == 0 ? 0 : parts.unseen / expected(0, span);
    double ownLot = lot * Math.max(LAST_DIGITS, 1 - unseenShare) / parts.scale;
    boolean counted = law.isWhole() && lot == Math.rint(lot);
    return sum(
        base.withUndershoot(
            periods, periodsSd, checkInterval, counted ? Math.max(1, Math.rint(ownLot)) : ownLot),
        parts.scale,
        unseenShare == 0
            ? Distribution.certain(0)
            : unseen.withUndershoot(periods, periodsSd, checkInterval, lot * unseenShare));
  }

  private static Distribution sum(Distribution law, double scale, Distribution unseen) {
    if (scale == 0) {
      return unseen;
    }
    Distribution total = unseen.mean() == 0 ? law : law.plus(binned(unseen, scale));
    return scale == 1 ? total : new ScaledLaw(total, scale);
  }

  /** Returns the law in units of {@code unit}, in bins that widen from zero up, at its own mean. */
  private static Histogram binned(Distribution law, double unit) {
    double[] edges = new double[BINS + 1];
    double[] weights = new double[BINS];
    double above = 1;
    double mean = 0;
    for (int bin = 0; bin < BINS; bin++) {
      edges[bin + 1] = law.ceiling() * Math.pow((bin + 1.0) / BINS, 3);
      double next = bin == BINS - 1 ? 0 : Math.min(above, law.tail(edges[bin + 1]));
      weights[bin] = above - next;
      mean += weights[bin] * (edges[bin] + edges[bin + 1]) / 2;
      above = next;
    }
    for (int i = 1; i <= BINS; i++) {
      edges[i] *= law.mean() / mean / unit;
    }
    return Histogram.of(edges, weights);
  }
}
