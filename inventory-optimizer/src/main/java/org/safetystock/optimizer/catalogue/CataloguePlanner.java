package org.safetystock.optimizer.catalogue;

import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.run.Learning;
import org.safetystock.optimizer.run.PlanningRun;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.table.RowSink;

/**
 * Plans a catalogue on several threads. The plans come in the items' order, and do not depend on
 * the number of threads. Immutable.
 */
public final class CataloguePlanner {
  private final Planner planner;
  private final Workers workers;
  private final CatalogueSteps steps;
  private final LongConsumer progress;

  private CataloguePlanner(
      Planner planner, Workers workers, CatalogueSteps steps, LongConsumer progress) {
    this.planner = planner;
    this.workers = workers;
    this.steps = steps;
    this.progress = progress;
  }

  /** Returns a catalogue planner that uses every core and has no budget. */
  public static CataloguePlanner of(Planner planner) {

    return new CataloguePlanner(planner, Workers.allCores(), CatalogueSteps.standard(), done -> {});
  }

  /** Returns a copy that plans on this many threads; 1 means the calling thread alone. */
  public CataloguePlanner withThreads(int threads) {
    return new CataloguePlanner(planner, Workers.threads(threads), steps, progress);
  }

  /** Returns a copy that plans on the executor's threads, and starts none of its own. */
  public CataloguePlanner withExecutor(Executor executor) {
    return new CataloguePlanner(planner, Workers.on(executor), steps, progress);
  }

  /** Returns a copy that keeps the value of the average stock within {@code amount}, 0 or more. */
  public CataloguePlanner withBudget(double amount) {
    return new CataloguePlanner(planner, workers, steps.withBudget(amount), progress);
  }

  /**
   * Returns a copy that keeps the value of today's orders within {@code amount}, 0 or more. Under
   * it, as under a {@code min_order_value}, no two items may have the same key.
   */
  public CataloguePlanner withSpendLimit(double amount) {
    return new CataloguePlanner(planner, workers, steps.withSpendLimit(amount), progress);
  }

  /** Returns a copy with these steps, limits included. */
  @Internal
  public CataloguePlanner withSteps(CatalogueSteps others) {
    return new CataloguePlanner(planner, workers, others, progress);
  }

  /** Returns a copy that reports the items done in each pass, on the calling thread. */
  public CataloguePlanner withProgress(LongConsumer itemsDone) {
    return new CataloguePlanner(planner, workers, steps, itemsDone);
  }

  /**
   * Returns a planner that has learned from these items, and so plans any one of them as {@link
   * #plan} does, apart from limits and suppliers' minimums.
   */
  public Planner learnFrom(Iterable<Item> items) {
    return Learning.from(Learning.sample(items.iterator()), planner);
  }

  /**
   * Plans every item, and hands each plan, failed ones too, to {@code sink}.
   *
   * @param items read once, once more if any has a unit cost, and a few more times under a limit.
   *     They are read once more if a method learns from them; if they cannot be, it learns from the
   *     first few thousand
   * @throws InputException if there is a limit, and nothing that it counts has a value
   */
  public Summary plan(Iterable<Item> items, RowSink<Plan> sink) {
    Summary summary = new Summary();
    RowSink<Plan> totals =
        plans -> {
          Summary part = new Summary();
          plans.forEach(part::add);
          return () -> summary.merge(part);
        };
    summary.end(
        new PlanningRun(items, planner, steps, workers, progress).plan(totals.and(sink)), steps);
    return summary;
  }
}
