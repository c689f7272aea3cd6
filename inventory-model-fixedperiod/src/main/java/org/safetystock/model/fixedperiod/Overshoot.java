package org.safetystock.model.fixedperiod;

import java.util.Arrays;
import java.util.Optional;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.api.Histogram;
import org.safetystock.api.Packing;

/** How far above the level a review leaves the position, because orders are rounded up. */
final class Overshoot {
  private static final int MOST_STATES = 64;
  private static final int MOST_REVIEWS = 400;

  private Overshoot() {}

  /** Returns the long-run law of the overshoot; empty if orders are never rounded. */
  static Optional<Histogram> of(Packing packing, Demand demand, double reviewPeriod) {
    double unit = packing.wholeUnits() ? 1 : 0;
    double pack = packing.packSize() == unit ? 0 : packing.packSize();
    double minimum = packing.roundUp(packing.minOrder());
    if (demand.mean() == 0 || (pack == 0 && minimum <= unit)) {
      return Optional.empty();
    }
    Distribution between = demand.over(reviewPeriod);
    Histogram overshoot =
        minimum <= pack ? Histogram.uniform(pack) : withMinimum(between, minimum, pack);
    return Optional.of(between.isWhole() ? overshoot.inWholeUnits() : overshoot);
  }

  /**
   * A Markov chain on evenly spaced overshoots. Demand lowers the overshoot; a need smaller than
   * the minimum wraps it round; a larger need starts it afresh, within one pack.
   */
  private static Histogram withMinimum(Distribution between, double minimum, double pack) {
    boolean exact = between.isWhole() && minimum <= MOST_STATES && minimum == Math.rint(minimum);
    int states = exact ? (int) minimum : MOST_STATES;
    double step = minimum / states;
    double[] falls = falls(between, step, 2 * states);
    int inPack = (int) Math.max(1, Math.round(pack / step));
    double[] shares = new double[states];
    Arrays.fill(shares, 1.0 / states);
    double fresh = 0;
    double change = 1;
    for (int review = 0; review < MOST_REVIEWS && change > 1e-9; review++) {
      double[] next = new double[states];
      for (int from = 0; from < states; from++) {
        for (int fall = 0; fall <= from + states; fall++) {
          next[(from - fall + states) % states] += shares[from] * falls[fall];
        }
      }
      fresh = Math.max(0, 1 - Arrays.stream(next).sum());
      change = 0;
      for (int state = 0; state < states; state++) {
        next[state] += state < inPack ? fresh / inPack : 0;
        change += Math.abs(next[state] - shares[state]);
      }
      shares = next;
    }
    return histogram(shares, step, pack == 0 ? fresh : 0, between.isWhole());
  }

  /** Returns P(demand ≈ i·step), shared between neighbouring steps so that the mean is kept. */
  private static double[] falls(Distribution between, double step, int count) {
    double[] falls = new double[count];
    double atLeast = 1;
    for (int i = 0; i < count; i++) {
      double beyond = (between.excess(i * step) - between.excess((i + 1) * step)) / step;
      falls[i] = Math.max(0, atLeast - beyond);
      atLeast = Math.min(atLeast, beyond);
    }
    return falls;
  }

  /** The first bin is the single value 0: the reviews whose order was not rounded at all. */
  private static Histogram histogram(double[] shares, double step, double atZero, boolean whole) {
    double[] edges = new double[shares.length + 2];
    double[] weights = new double[shares.length + 1];
    for (int state = 0; state < shares.length; state++) {
      edges[state + 2] = whole ? Math.rint((state + 1) * step) : (state + 1) * step;
      weights[state + 1] = shares[state];
    }
    weights[0] = atZero;
    weights[1] = Math.max(0, weights[1] - atZero);
    return Histogram.of(edges, weights);
  }
}
