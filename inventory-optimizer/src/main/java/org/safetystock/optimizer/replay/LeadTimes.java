package org.safetystock.optimizer.replay;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.forecast.law.GammaLaw;
import org.safetystock.optimizer.forecast.sampled.Outcomes;
import org.safetystock.optimizer.forecast.sampled.RandomStream;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;

/**
 * How long orders take, in the whole periods that the stock engine steps through.
 *
 * @param mean the lead time, rounded up; zero for a model that has none
 * @param sd its standard deviation
 */
public record LeadTimes(int mean, double sd) {
  private static final int BINS = 2048;

  /** Returns the lead times of a plan's item, whether or not its method allows for their spread. */
  public static LeadTimes of(Plan plan) {
    return new LeadTimes(
        Durations.roundUp(used(plan, Term.LEAD_TIME)), used(plan, Term.LEAD_TIME_SD));
  }

  private static double used(Plan plan, Term term) {
    return plan.uses(term) ? plan.item().number(term).orElse(0) : 0;
  }

  /** Returns independent lead times: gamma, rounded to the nearest period. */
  public IntSupplier sampler(ItemKey key, long seed) {
    if (sd == 0 || mean == 0) {
      return () -> mean;
    }
    DoubleSupplier exact =
        Outcomes.of(GammaLaw.of(mean, sd * sd), BINS)
            .sampler(RandomStream.LEAD_TIMES.open(key, seed));
    return () -> (int) Math.rint(exact.getAsDouble());
  }
}
