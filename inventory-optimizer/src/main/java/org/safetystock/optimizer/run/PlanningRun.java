package org.safetystock.optimizer.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.step.Tally;
import org.safetystock.optimizer.table.RowSink;

/**
 * One run over a catalogue on this machine: it learns, settles the steps, and plans. The first two
 * wait for a batch that needs them, so a plain item list is read only once.
 */
public final class PlanningRun implements CataloguePass {
  private final Iterable<Item> items;
  private final CatalogueSteps steps;
  private final Workers workers;
  private final LongConsumer progress;
  private volatile Planner planner;
  private volatile Settlements settled = Settlements.NONE;

  /** Takes what to plan and how; {@code progress} hears the items done in each pass. */
  public PlanningRun(
      Iterable<Item> items,
      Planner planner,
      CatalogueSteps steps,
      Workers workers,
      LongConsumer progress) {
    this.items = items;
    this.planner = planner;
    this.steps = steps;
    this.workers = workers;
    this.progress = progress;
  }

  /** Hands every plan to the sink, and returns what the steps have settled. */
  public Settlements plan(RowSink<Plan> sink) {
    pass(
        batch -> {
          if (settled.all().isEmpty() && batch.stream().anyMatch(steps::concern)) {
            settled = steps.settle(this);
          }
        },
        plans -> sink.prepare(plans.map(settled::apply).toList()));
    return settled;
  }

  @Override
  public <T extends Tally<T>> T take(T empty) {
    T total = empty.fresh();
    pass(
        batch -> {},
        plans -> {
          T part = empty.fresh();
          plans.forEach(part::add);
          return () -> total.merge(part);
        });
    return total;
  }

  private void pass(Consumer<List<Item>> before, Function<Stream<Plan>, Runnable> work) {
    Batches batches = new Batches(items);
    long[] done = {0};
    workers.inOrder(
        batches,
        batch -> {
          if (batch.stream().anyMatch(planner.pipeline().forecaster()::awaitsCatalogue)) {
            planner = Learning.from(batches.sample(), planner);
          }
          before.accept(batch);
        },
        batch -> {
          Runnable finish = work.apply(batch.stream().map(planner::tryPlan));
          int size = batch.size();
          return () -> {
            finish.run();
            done[0] += size;
            progress.accept(done[0]);
          };
        });
  }
}
