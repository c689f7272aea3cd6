package org.safetystock.optimizer.forecast.law;

import java.util.Arrays;
import org.safetystock.api.Distribution;

/**
 * A law that is given by its tail at some levels. Between two levels the tail falls evenly, or
 * stays as it is if the law moves in steps. Immutable, as long as no one changes the arrays given.
 */
public class TabulatedLaw implements Distribution {
  /** No demand at all. */
  public static final TabulatedLaw ZERO = ofOutcomes(new double[] {0}, new double[] {1});

  final double[] levels;
  final double[] tails;
  final boolean steps;
  private final boolean whole;
  private final double[] excesses;
  private final double[] secondExcesses;

  /** Takes levels that never fall, and P(D &gt; level) at each; the last is zero. */
  protected TabulatedLaw(double[] levels, double[] tails, boolean steps, boolean whole) {
    this.levels = levels;
    this.tails = tails;
    this.steps = steps;
    this.whole = whole;
    excesses = new double[levels.length];
    secondExcesses = new double[levels.length];
    for (int i = levels.length - 2; i >= 0; i--) {
      double width = levels[i + 1] - levels[i];
      excesses[i] = excessBelow(i + 1, width, tails[i]);
      secondExcesses[i] = secondExcessBelow(i + 1, width, tails[i]);
    }
  }

  /** Returns the law with P(D &gt; level) = tail; levels never fall, and the last tail is zero. */
  public static TabulatedLaw continuous(double[] levels, double[] tails) {
    return new TabulatedLaw(levels, tails, /* steps= */ false, /* whole= */ false);
  }

  /** Returns the law that takes these values, zero or more, with weights that sum to one. */
  public static TabulatedLaw ofOutcomes(double[] values, double[] weights) {
    // A value's last bits make room for its index, so that a plain sort carries it along.
    long mask = Integer.highestOneBit(values.length) * 2L - 1;
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (Double.doubleToRawLongBits(values[i] + 0.0) & ~mask) | i;
    }
    Arrays.sort(keys);
    double[] levels = new double[keys.length];
    double[] tails = new double[keys.length];
    boolean whole = true;
    double tail = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = keys.length - 1; i >= 0; i--) {
      int source = (int) (keys[i] & mask);
      least = Math.min(least, values[source]);
      levels[i] = least;
      tails[i] = Math.min(1, tail);
      tail += weights[source];
      whole &= least == Math.rint(least);
    }
    return new TabulatedLaw(levels, tails, /* steps= */ true, whole);
  }

  /** Returns the index of the first level above this one. */
  private int above(double level) {
    int low = 0;
    int high = levels.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (levels[middle] > level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private double tail(int above, double level) {
    if (above == 0 || above == levels.length) {
      return above == 0 ? 1 : 0;
    }
    if (steps) {
      return tails[above - 1];
    }
    double fall = tails[above - 1] - tails[above];
    return tails[above - 1]
        - fall * (level - levels[above - 1]) / (levels[above] - levels[above - 1]);
  }

  @Override
  public double tail(double level) {
    return tail(above(level), level);
  }

  /** Returns the excess at a level that lies {@code width} below a tabulated one. */
  private double excessBelow(int above, double width, double tail) {
    double atEnd = steps || above == 0 ? tail : tails[above];
    return excesses[above] + width * (tail + atEnd) / 2;
  }

  private double secondExcessBelow(int above, double width, double tail) {
    double atEnd = steps || above == 0 ? tail : tails[above];
    return secondExcesses[above] + width * (excesses[above] + width * (tail + 2 * atEnd) / 6);
  }

  @Override
  public double excess(double level) {
    int above = above(level);
    return above == levels.length
        ? 0
        : excessBelow(above, levels[above] - level, tail(above, level));
  }

  @Override
  public double secondExcess(double level) {
    int above = above(level);
    return above == levels.length
        ? 0
        : secondExcessBelow(above, levels[above] - level, tail(above, level));
  }

  @Override
  public double density(double level) {
    int above = above(level);
    return steps || above == 0 || above == levels.length
        ? 0
        : (tails[above - 1] - tails[above]) / (levels[above] - levels[above - 1]);
  }

  @Override
  public double mean() {
    return levels[0] + excesses[0];
  }

  @Override
  public double sd() {
    return Math.sqrt(Math.max(0, 2 * secondExcesses[0] - excesses[0] * excesses[0]));
  }

  @Override
  public double ceiling() {
    return levels[levels.length - 1];
  }

  @Override
  public boolean isWhole() {
    return whole;
  }

  /** Returns, for each of some falling probabilities, the least level with no greater tail. */
  public double[] levelsAt(double[] probabilities) {
    double[] found = new double[probabilities.length];
    int at = 0;
    for (int i = 0; i < found.length; i++) {
      while (tails[at] > probabilities[i]) {
        at++;
      }
      found[i] = levels[at];
      if (!steps && at > 0) {
        double back = (probabilities[i] - tails[at]) / (tails[at - 1] - tails[at]);
        found[i] -= back * (levels[at] - levels[at - 1]);
      }
    }
    return found;
  }

  /** Adds {@code weight} times the tail at each of some rising levels, moved by {@code shift}. */
  void addTails(double[] at, double shift, double weight, double[] sums) {
    int above = 0;
    for (int i = 0; i < at.length && above < levels.length; i++) {
      while (above < levels.length && levels[above] <= at[i] + shift) {
        above++;
      }
      sums[i] += weight * tail(above, at[i] + shift);
    }
  }
}
