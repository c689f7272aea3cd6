package org.safetystock.api;

/**
 * How far below its reorder point the stock position is found. With X the demand between checks and
 * Q the lot, the undershoot u has a density proportional to P(u &lt; X ≤ u + Q).
 */
final class Undershoot {
  private static final int BINS = 48;

  private Undershoot() {}

  static Histogram of(Distribution between, double lot) {
    boolean whole = between.isWhole() && lot == Math.rint(lot);
    double[] edges = edges(between, lot, whole);
    double[] weights = new double[edges.length - 1];
    double total = beyond(between, lot, edges[0]);
    if (!(total > 0)) {
      return between.isWhole() ? Histogram.uniform(0).inWholeUnits() : Histogram.uniform(0);
    }
    double remaining = total;
    for (int bin = 0; bin < weights.length; bin++) {
      double next = Math.min(remaining, beyond(between, lot, edges[bin + 1]));
      weights[bin] = remaining - next;
      remaining = next;
    }
    Histogram undershoot = Histogram.of(edges, weights);
    return whole ? undershoot.inWholeUnits() : undershoot;
  }

  /** Returns P(undershoot ≥ units), up to a constant factor. */
  private static double beyond(Distribution between, double lot, double units) {
    double pastLot = Double.isFinite(lot) ? between.excess(units + lot) : 0;
    return Math.max(0, between.excess(units) - pastLot);
  }

  private static double[] edges(Distribution between, double lot, boolean whole) {
    double low = Math.max(0, between.mean() - 8 * between.sd() - lot);
    double high = between.ceiling();
    // A skewed law has most of its weight near zero and a far ceiling.
    double stretch = between.sd() > between.mean() / 2 ? 2.5 : 1;
    double[] edges = new double[BINS + 1];
    for (int i = 0; i <= BINS; i++) {
      double edge = low + (high - low) * Math.pow((double) i / BINS, stretch);
      edges[i] = whole ? Math.max(Math.floor(edge), i == 0 ? 0 : edges[i - 1] + 1) : edge;
    }
    return edges;
  }
}
