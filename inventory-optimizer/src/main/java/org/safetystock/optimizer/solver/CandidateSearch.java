package org.safetystock.optimizer.solver;

import static org.safetystock.optimizer.solver.Tolerance.LAST_DIGITS;
import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.safetystock.api.Candidates;

/**
 * Finds the candidate with the least cost, which may have several minima. A list or a short range
 * is tried in full. A long range is scanned in equal ratios, more closely around the best value,
 * and the deepest dips are narrowed by golden sections: at most 400 trials, and about 50 as a rule.
 */
public final class CandidateSearch {
  private static final int SHORT_RANGE = 16;
  private static final double WIDE_RATIO = 1.35;
  private static final double CLOSE_RATIO = 1.07;
  private static final double CLOSE_REACH = 1.6;
  private static final int MOST_SCAN_POINTS = 48;
  private static final int DIPS = 4;
  private static final int MOST_SECTIONS = 30;
  private static final int MOST_NEIGHBOURS = 100;
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
  private static final double NARROWEST = 2e-4;

  private final Candidates candidates;
  private final DoubleUnaryOperator cost;
  private final NavigableMap<Double, Double> tried = new TreeMap<>();
  private double best = Double.NaN;
  private double least = Double.POSITIVE_INFINITY;

  private CandidateSearch(Candidates candidates, DoubleUnaryOperator cost) {
    this.candidates = candidates;
    this.cost = cost;
  }

  /**
   * Searches.
   *
   * @param cost infinite for a value that is not allowed
   * @param roughness how far rounding a level can lift the cost near a value: neighbouring steps
   *     are tried until one costs this much more than the best
   */
  public static CandidateSearch of(
      Candidates candidates, DoubleUnaryOperator cost, DoubleUnaryOperator roughness) {
    CandidateSearch search = new CandidateSearch(candidates, cost);
    candidates.usual().ifPresent(search::costOf);
    double step = candidates.step();
    double width = candidates.greatest() - candidates.least();
    if (!candidates.listed().isEmpty()) {
      candidates.listed().forEach(search::costOf);
    } else if (step > 0 && width <= SHORT_RANGE * step) {
      for (int i = 0; i <= width / step + ROUNDING; i++) {
        search.costOf(candidates.least() + i * step);
      }
    } else {
      search.searchRange(roughness);
    }
    return search;
  }

  /** Returns the best value, of equals the first that was tried; NaN if none is allowed. */
  public double best() {
    return best;
  }

  /** Returns the cost of the best value. */
  public double leastCost() {
    return least;
  }

  private void searchRange(DoubleUnaryOperator roughness) {
    scan(candidates.least(), candidates.greatest(), WIDE_RATIO);
    if (Double.isNaN(best)) {
      return;
    }
    scan(best / CLOSE_REACH, best * CLOSE_REACH, CLOSE_RATIO);
    tried.keySet().stream()
        .filter(this::isDip)
        .sorted(Comparator.comparing(this::costOf))
        .limit(DIPS)
        .toList()
        .forEach(this::narrow);
    if (candidates.step() > 0) {
      double start = best;
      double rise = roughness.applyAsDouble(start);
      walk(start, -candidates.step(), rise);
      walk(start, candidates.step(), rise);
    }
  }

  private void scan(double from, double to, double ratio) {
    int points = (int) Math.min(MOST_SCAN_POINTS, Math.ceil(Math.log(to / from) / Math.log(ratio)));
    for (int i = 0; i <= points; i++) {
      costOf(snap(i == points ? to : from * Math.pow(to / from, (double) i / points)));
    }
  }

  private boolean isDip(double value) {
    return costOf(value) < Double.POSITIVE_INFINITY
        && costOf(value) <= Math.min(costOf(below(value)), costOf(above(value)));
  }

  private void narrow(double dip) {
    double middle = dip;
    for (int i = 0; i < MOST_SECTIONS; i++) {
      double down = middle - below(middle);
      double up = above(middle) - middle;
      if (down + up <= NARROWEST * middle || Math.max(down, up) < 1.5 * candidates.step()) {
        return;
      }
      double probe = snap(middle + GOLDEN * (up > down ? up : -down));
      middle = costOf(probe) < costOf(middle) ? probe : middle;
    }
  }

  private void walk(double start, double step, double roughness) {
    for (int i = 1; i <= MOST_NEIGHBOURS; i++) {
      if (costOf(snap(start + i * step)) > least + roughness) {
        return;
      }
    }
  }

  private double below(double value) {
    return Objects.requireNonNullElse(tried.lowerKey(value), value);
  }

  private double above(double value) {
    return Objects.requireNonNullElse(tried.higherKey(value), value);
  }

  /** Returns the nearest value on offer. */
  private double snap(double value) {
    double first = candidates.least();
    double step = candidates.step();
    if (step == 0) {
      return Math.max(first, Math.min(candidates.greatest(), value));
    }
    double last = Math.floor((candidates.greatest() - first) / step + ROUNDING);
    return first + step * Math.max(0, Math.min(last, Math.rint((value - first) / step)));
  }

  /** Returns the cost of a value, trying it if that has not been done. */
  public double costOf(double value) {
    Double known = tried.get(value);
    if (known != null) {
      return known;
    }
    double found = cost.applyAsDouble(value);
    tried.put(value, found);
    if (found < least * (1 - LAST_DIGITS)) {
      best = value;
      least = found;
    }
    return found;
  }
}
