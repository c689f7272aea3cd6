package org.safetystock.optimizer.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.replay.AssumedLot;
import org.safetystock.optimizer.replay.Durations;

/**
 * Runs any model's policy on demand that is drawn from its plan's own law. The result follows from
 * the item, its key and the seed alone. Immutable, and safe to share among threads.
 */
public final class Simulator {
  private static final long DEFAULT_PERIODS = 5_000_000;
  private static final long FEWEST_PERIODS = 1000;
  private static final long MOST_PERIODS = 10_000_000_000L;

  private final Planner planner;
  private final long periods;
  private final long seed;
  private final boolean lostSales;

  private Simulator(Planner planner, long periods, long seed, boolean lostSales) {
    this.planner = planner;
    this.periods = periods;
    this.seed = seed;
    this.lostSales = lostSales;
  }

  /** Returns a simulator of 5,000,000 periods, with backorders and the seed 0. */
  public static Simulator of(Planner planner) {
    return new Simulator(planner, DEFAULT_PERIODS, 0, false);
  }

  /**
   * Returns a copy that measures this many periods.
   *
   * @throws InputException unless there are from 1,000 to 10,000,000,000
   */
  public Simulator withPeriods(long periods) {
    if (periods < FEWEST_PERIODS || periods > MOST_PERIODS) {
      throw new InputException(
          "periods is " + periods + ": give a number from 1,000 to 10,000,000,000");
    }
    return new Simulator(planner, periods, seed, lostSales);
  }

  /** Returns a copy that draws other random numbers; any value will do. */
  public Simulator withSeed(long seed) {
    return new Simulator(planner, periods, seed, lostSales);
  }

  /** Returns a copy in which demand that finds no stock is lost, whatever the policy says. */
  public Simulator withLostSales(boolean lostSales) {
    return new Simulator(planner, periods, seed, lostSales);
  }

  /**
   * Plans the item and runs its policy. If the terms give no lot, one is assumed, with a note.
   *
   * @throws InputException if the item cannot be planned
   * @throws ModelException if the model or its policy fails
   */
  public Simulation run(Item item) {
    return run(item, AssumedLot.plan(planner, item));
  }

  /**
   * Runs the level of a plan that did not fail, such as one from {@link Plan#atLevel}.
   *
   * @throws ModelException if the model or its policy fails
   */
  public Simulation run(Plan plan) {
    Item item = plan.item();
    return run(
        item,
        AssumedLot.isNeeded(plan)
            ? planner.plan(AssumedLot.addTo(planner, item)).atLevel(plan.level())
            : plan);
  }

  private Simulation run(Item item, Plan plan) {
    return ModelException.guard(
        plan.model(),
        () -> {
          boolean loses = lostSales || plan.result().item().stock().losesSales();
          LongRun run = new LongRun(plan, onRealTerms(plan), periods, seed, loses);
          List<Comparison> singleCycles = SingleCycles.compare(plan, periods, seed);
          List<String> notes =
              SimulationNotes.of(item, plan, run.total(), loses, !singleCycles.isEmpty());
          return new Simulation(
              plan, Stream.concat(run.comparisons(), singleCycles.stream()).toList(), notes);
        });
  }

  /** The article's policy knows no check interval, but the stock is still checked at one. */
  private Policy onRealTerms(Plan plan) {
    if (!Durations.followsArticle(plan) || plan.item().number(Term.CHECK_INTERVAL).orElse(0) <= 1) {
      return plan.policy();
    }
    Item byBrown = plan.item().toBuilder().method(Method.BROWN).build();
    return planner.plan(byBrown).atLevel(plan.level()).policy();
  }
}
