package org.safetystock.optimizer.project;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.optimizer.forecast.law.TabulatedLaw;
import org.safetystock.optimizer.solver.Bracket;

/**
 * Weighted paths of demand through the lead time and on to a later end. Their totals are quantiles
 * of the forecast's own law, out to its far tail. Each total is then split backwards at every
 * arrival, by a share whose mean and variance the forecast gives. Nothing is drawn at random.
 */
final class DemandPaths {
  static final int COUNT = 192;

  private static final double LOWEST_Z = -2.9;
  private static final double HIGHEST_Z = 4.2;

  /** Multiples of these roots, modulo 1, lie evenly and do not follow each other. */
  private static final int[] PRIMES = {2, 3, 7, 11, 13, 19, 23, 29};

  private static final double[] TAILS = new double[COUNT];
  private static final double[] WEIGHTS = new double[COUNT];
  private static final double[][] NORMALS = new double[PRIMES.length][COUNT];

  static {
    double step = (HIGHEST_Z - LOWEST_Z) / COUNT;
    for (int path = 0; path < COUNT; path++) {
      double from = path == 0 ? 1 : tailOfNormal(LOWEST_Z + path * step);
      double to = path == COUNT - 1 ? 0 : tailOfNormal(LOWEST_Z + (path + 1) * step);
      TAILS[path] = (from + to) / 2;
      WEIGHTS[path] = from - to;
      for (int split = 0; split < PRIMES.length; split++) {
        NORMALS[split][path] = normalAt((path + 0.5) * Math.sqrt(PRIMES[split]) % 1);
      }
    }
  }

  final boolean whole;
  final double[] weights;
  final double[] total;
  final double[] inLeadTime;

  /** The units that find no stock in the lead time. */
  final double[] lost = new double[COUNT];

  /** The variance of a window's demand for each unit, less what the whole span has in common. */
  private final double saleSize;

  /**
   * Builds the paths.
   *
   * @param atTrigger whether to crowd them where something sells after the lead time, which may be
   *     rare; their weights make up for it
   */
  DemandPaths(
      Demand demand, List<Stretch> stretches, double end, double leadTimeSd, boolean atTrigger) {
    Distribution law = demand.over(end, leadTimeSd);
    double leadTime = stretches.get(stretches.size() - 1).to();
    whole = law.isWhole();
    total = quantiles(law);
    weights = WEIGHTS.clone();
    saleSize = saleSize(demand, end > leadTime ? leadTime : end / 2, end);
    inLeadTime = split(total, share(demand, leadTime, end), 0, atTrigger);
    double[] wanted = inLeadTime;
    for (int i = stretches.size() - 1; i >= 0; i--) {
      Stretch stretch = stretches.get(i);
      double supply = Math.max(0, stretch.supply());
      for (int path = 0; path < COUNT; path++) {
        lost[path] = Math.max(lost[path], wanted[path] - supply);
      }
      if (i > 0) {
        double share = share(demand, stretch.from(), stretch.to());
        wanted = split(wanted, share, stretches.size() - i, /* atTrigger= */ false);
      }
    }
  }

  /** Returns a number from 0 to 1 that has nothing to do with the path's demand. */
  static double uniform(int path) {
    return (path + 0.5) * (Math.sqrt(5) - 1) / 2 % 1;
  }

  private static double share(Demand demand, double part, double all) {
    double expected = demand.expected(0, all);
    return expected > 0 ? demand.expected(0, part) / expected : 0;
  }

  /** If sales of size s fall in the part with chance a, it varies by a²·Var T + a(1 − a)·s·E T. */
  private static double saleSize(Demand demand, double part, double end) {
    double share = share(demand, part, end);
    if (!(share > 0 && share < 1)) {
      return 0;
    }
    Distribution all = demand.over(end);
    double own = Math.pow(demand.over(part).sd(), 2) - Math.pow(share * all.sd(), 2);
    return Math.max(all.isWhole() ? 1 : 0, own / (share * (1 - share) * all.mean()));
  }

  /**
   * Returns the part of each path's units that comes first. It is Φ of a normal, which keeps its
   * mean, and runs from a fixed share for many sales to all or nothing for a single one.
   */
  private double[] split(double[] units, double share, int number, boolean atTrigger) {
    if (!(share > 0 && share < 1)) {
      return share > 0 ? units : new double[COUNT];
    }
    double centre = normalAt(share);
    double widening = 2 * Math.PI * share * (1 - share) * Math.exp(centre * centre);
    double[] normals = NORMALS[number % NORMALS.length];
    double[] first = new double[COUNT];
    for (int path = 0; path < COUNT; path++) {
      if (units[path] > 0) {
        double lumpiness = Math.min(0.999, saleSize / units[path]);
        double variance = widening * lumpiness / (1 - lumpiness);
        double z = normals[path];
        if (atTrigger && centre > 0) {
          double shift = centre * Math.sqrt(variance / (1 + variance));
          z -= shift;
          weights[path] *= Math.exp(shift * (z + shift / 2));
        }
        double part =
            units[path] * roughPhi(centre * Math.sqrt(1 + variance) + z * Math.sqrt(variance));
        first[path] = whole ? Math.rint(part) : part;
      }
    }
    return first;
  }

  private static double[] quantiles(Distribution law) {
    if (law instanceof TabulatedLaw table) {
      return table.levelsAt(TAILS);
    }
    double[] levels = new double[COUNT];
    Arrays.setAll(levels, path -> levelAt(law, TAILS[path]));
    return levels;
  }

  private static double levelAt(Distribution law, double tail) {
    double most = law.tail(0) > tail ? law.ceiling() : 0;
    double high = new Bracket(0, most).halved(24, level -> law.tail(level) > tail).high();
    return law.isWhole() ? Math.floor(high) : high;
  }

  /** Page's approximation of Φ, which is within 0.0002 and several times as fast. */
  private static double roughPhi(double z) {
    return 1 / (1 + Math.exp(-z * (1.5976 + 0.070566 * z * z)));
  }

  private static double tailOfNormal(double z) {
    return Erfc.value(z / Math.sqrt(2)) / 2;
  }

  private static double normalAt(double probability) {
    return -Math.sqrt(2) * InverseErfc.value(2 * probability);
  }
}
