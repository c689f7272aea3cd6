package org.safetystock.api;

import java.util.Arrays;

/**
 * A random amount, spread evenly within each of some bins, to add to a {@link Distribution} or take
 * from it. Immutable.
 *
 * <p>A bin includes its lower edge and not its upper; one with equal edges is a single value. When
 * the amount is {@link #inWholeUnits() in whole units}, a bin from 0 to 3 holds 0, 1 and 2.
 */
public final class Histogram {
  final double[] edges;
  final double[] weights;
  final boolean whole;

  private Histogram(double[] edges, double[] weights, boolean whole) {
    this.edges = edges;
    this.weights = weights;
    this.whole = whole;
  }

  /** Returns an amount that is uniform from zero up to {@code width}, which is zero or more. */
  public static Histogram uniform(double width) {
    return of(new double[] {0, width}, new double[] {1});
  }

  /**
   * Returns an amount with the given bins.
   *
   * @param edges finite and never falling; one more than there are weights
   * @param weights zero or more and not all zero; they are scaled to sum to 1
   */
  public static Histogram of(double[] edges, double[] weights) {
    boolean valid = edges.length == weights.length + 1;
    double total = 0;
    for (int bin = 0; valid && bin < weights.length; bin++) {
      double width = edges[bin + 1] - edges[bin];
      valid = weights[bin] >= 0 && width >= 0 && Double.isFinite(width);
      total += weights[bin];
    }
    if (!(valid && total > 0 && Double.isFinite(total))) {
      throw new IllegalArgumentException(
          "Not a histogram: " + Arrays.toString(edges) + ", " + Arrays.toString(weights));
    }
    double[] shares = new double[weights.length];
    for (int bin = 0; bin < shares.length; bin++) {
      shares[bin] = weights[bin] / total;
    }
    return new Histogram(edges.clone(), shares, false);
  }

  /** Returns the same bins holding only whole numbers; unchanged if an edge is a fraction. */
  public Histogram inWholeUnits() {
    return new Histogram(edges, weights, Arrays.stream(edges).allMatch(e -> e == Math.rint(e)));
  }
}
