package org.safetystock.optimizer.forecast.sampled;

import static org.safetystock.optimizer.solver.Tolerance.LAST_DIGITS;

import java.util.Arrays;
import org.safetystock.optimizer.forecast.law.TabulatedLaw;

/**
 * The law of a set of draws. They are counted rather than sorted: draws whose distances from the
 * least one agree within 0.2% become one value, their mean. That is below the sampling error, and
 * leaves whole numbers apart up to 1,000 above the least.
 */
final class EmpiricalLaw extends TabulatedLaw {
  /** Leaves 9 bits of a double's fraction, so each doubling of the distance has 512 buckets. */
  private static final int DROPPED_BITS = 43;

  /** Fractional draws are told apart down to this share of their range, and 1/512 of that. */
  private static final double FINEST_SCALE = 1.0 / 65_536;

  private EmpiricalLaw(double[] values, double[] tails, boolean whole) {
    super(values, tails, /* steps= */ true, whole);
  }

  /** Returns the law of the draws, which are zero or more, and whole numbers if {@code whole}. */
  static EmpiricalLaw of(double[] draws, boolean whole) {
    double least = draws[0];
    double most = draws[0];
    for (double draw : draws) {
      least = draw < least ? draw : least;
      most = draw > most ? draw : most;
    }
    double perUnit = whole || most == least ? 1 : 1 / (FINEST_SCALE * (most - least));
    int[] counts = new int[bucket((most - least) * perUnit, whole) + 1];
    double[] sums = new double[counts.length];
    for (double draw : draws) {
      int bucket = bucket((draw - least) * perUnit, whole);
      counts[bucket]++;
      sums[bucket] += draw - least;
    }
    double[] tails = new double[counts.length];
    double above = draws.length;
    int distinct = 0;
    for (int bucket = 0; bucket < counts.length; bucket++) {
      if (counts[bucket] > 0) {
        double mean = least + sums[bucket] / counts[bucket];
        sums[distinct] = whole ? Math.rint(mean) : mean;
        above -= counts[bucket];
        tails[distinct++] = above / draws.length;
      }
    }
    return new EmpiricalLaw(Arrays.copyOf(sums, distinct), Arrays.copyOf(tails, distinct), whole);
  }

  /** The first 512 buckets are equally wide: one unit each for whole numbers. */
  private static int bucket(double distance, boolean whole) {
    double first = whole ? 512 : 1;
    long bits = Double.doubleToRawLongBits(first + distance) - Double.doubleToRawLongBits(first);
    return (int) (bits >>> DROPPED_BITS);
  }

  @Override
  public double tail(double level) {
    // A level that was decided to lie on a value must not miss it by its last binary digit.
    return super.tail(level + LAST_DIGITS * Math.abs(level));
  }
}
