package org.safetystock.spark;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.PackedItem;
import org.safetystock.optimizer.learn.CatalogueSample;
import org.safetystock.optimizer.run.Learning;
import org.safetystock.optimizer.simulation.Backtester;

/**
 * Gives each process a planner that has learned from the catalogue's sample. The sample travels,
 * not the fit, so a method need not be serializable.
 */
final class FittedPlanners implements Serializable {
  private static final long serialVersionUID = 1;

  /** Soft values let an executor that outlives a run forget its fit. */
  private static final Cache<UUID, Planner> OF_THIS_PROCESS =
      CacheBuilder.newBuilder().softValues().build();

  private static final Cache<UUID, Backtester> BACKTESTERS =
      CacheBuilder.newBuilder().softValues().build();

  private final UUID run = UUID.randomUUID();
  private final Planners planners;
  private final Broadcast<Serialized<ArrayList<PackedItem>>> sample;

  /** Takes the sample, if it is {@code needed}. */
  FittedPlanners(JavaRDD<Item> items, boolean needed, Planners planners) {
    this.planners = planners;
    ArrayList<PackedItem> packed =
        new ArrayList<>(needed ? sample(items.filter(Learning::teaches)) : List.of());
    this.sample =
        JavaSparkContext.fromSparkContext(items.context()).broadcast(new Serialized<>(packed));
  }

  /** Chooses by the keys first, or every partition would send a whole sample. */
  private static List<PackedItem> sample(JavaRDD<Item> items) {
    HashSet<ItemKey> keys =
        new HashSet<>(
            Serialized.fold(
                    items,
                    new CatalogueSample<ItemKey>(),
                    (sum, item) -> sum.add(item.key(), item.key()),
                    CatalogueSample::merge)
                .items());
    return items
        .filter(item -> keys.contains(item.key()))
        .map(item -> new Serialized<>(new PackedItem(item)))
        .collect()
        .stream()
        .map(Serialized::open)
        .toList();
  }

  /** Returns the plans of a partition's items. */
  Iterator<Plan> plan(Iterator<Item> items) {
    Planner plain = planners.get();
    return Iterators.transform(
        items,
        item ->
            (plain.pipeline().forecaster().awaitsCatalogue(item) ? taught() : plain).tryPlan(item));
  }

  /** Returns the run's backtester, whose fits all partitions of this process share. */
  Backtester backtester(ClusterPlanner.BacktestSetup setup) {
    return BACKTESTERS
        .asMap()
        .computeIfAbsent(
            run, first -> setup.apply(Backtester.of(planners.get())).learnFrom(sampled()));
  }

  private Planner taught() {
    return OF_THIS_PROCESS
        .asMap()
        .computeIfAbsent(run, first -> Learning.from(sampled(), planners.get()));
  }

  private List<Item> sampled() {
    return Learning.sample(sample.value().open().stream().map(PackedItem::unpack).iterator());
  }
}
