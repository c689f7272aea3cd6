package org.safetystock.optimizer.forecast.sampled;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.optimizer.forecast.Moments;
import org.safetystock.optimizer.forecast.law.GammaLaw;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.ItemKey;

/**
 * The article's Monte Carlo method: the demand of a span is the law of {@link #DRAWS} sums of
 * independent periods. All spans are cut from the same futures, so a longer one never holds less.
 */
public final class SampledDemand implements Demand {
  /** The draws behind each distribution. */
  public static final int DRAWS = PeriodDraws.FUTURES;

  private static final int BINS = 1024;
  private static final int MOST_SPANS_KEPT = 8;

  private record Span(double periods, double sd) {}

  private final ItemKey key;
  private final Outcomes onePeriod;
  private final double mean;
  private final double sd;
  private final boolean whole;
  private final Map<Span, Distribution> drawn = new HashMap<>();

  private SampledDemand(ItemKey key, Outcomes onePeriod, double mean, double sd, boolean whole) {
    this.key = key;
    this.onePeriod = onePeriod;
    this.mean = mean;
    this.sd = sd;
    this.whole = whole;
  }

  /**
   * Returns demand that is drawn from the known periods of a history, which has at least one.
   *
   * @param wholeUnits whether a part of a period holds whole units too, if the history does
   */
  public static Demand resampling(ItemKey key, History history, boolean wholeUnits) {
    Moments moments = Moments.of(history);
    double[] known = Arrays.stream(history.toArray()).filter(d -> !Double.isNaN(d)).toArray();
    boolean whole = wholeUnits && moments.whole();
    return new SampledDemand(
        key, Outcomes.equallyLikely(known), moments.mean(), moments.sd(), whole);
  }

  /** Returns demand that is drawn from a gamma law with this mean and sd a period. */
  public static Demand ofGamma(ItemKey key, double mean, double sd) {
    return new SampledDemand(key, Outcomes.of(GammaLaw.of(mean, sd * sd), BINS), mean, sd, false);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sd() {
    return sd;
  }

  @Override
  public synchronized Distribution over(double periods, double periodsSd) {
    if (drawn.size() == MOST_SPANS_KEPT) {
      drawn.clear();
    }
    return drawn.computeIfAbsent(new Span(periods, periodsSd), this::draw);
  }

  private Distribution draw(Span span) {
    double[] lengths =
        Outcomes.of(GammaLaw.of(span.periods, span.sd * span.sd), BINS).stratified(DRAWS, 0.5);
    PeriodDraws futures = new PeriodDraws(onePeriod, key);
    UniformRandomProvider random = RandomStream.PARTS_OF_PERIODS.open(key, 0);
    double[] totals = new double[DRAWS];
    // Lengths ascend, so the futures before this one have ended.
    int running = 0;
    for (int period = 0; lengths[DRAWS - 1] > period + ROUNDING; period++) {
      futures.nextPeriod();
      for (; running < DRAWS && lengths[running] < period + 1 - ROUNDING; running++) {
        double fraction = lengths[running] - period;
        if (fraction > ROUNDING) {
          totals[running] += part(futures.demand(running), fraction, random);
        }
      }
      futures.addTo(totals, running);
    }
    return EmpiricalLaw.of(totals, whole);
  }

  /**
   * Returns what falls in a fraction f of a period: a share f of smooth demand, and all or nothing
   * of lumpy demand. The blend gives it the mean fμ and the variance fσ², as under every other law.
   */
  private double part(double units, double fraction, UniformRandomProvider random) {
    double lumpiness = sd == 0 ? 0 : sd / Math.sqrt(sd * sd + mean * mean);
    double allOrNothing = random.nextDouble() < fraction ? 1 : 0;
    double part = units * (fraction + lumpiness * (allOrNothing - fraction));
    return whole ? Math.floor(part + random.nextDouble()) : part;
  }
}
