package org.safetystock.spark;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.assemble.Timeline;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.Tally;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Route;

/**
 * The items of a run, spread over the cluster. Only tallies and a sample come back to the driver.
 */
final class ClusterCatalogue implements CataloguePass {
  private final Planners planners = new Planners();
  private final SparkSession session;
  private final List<String> warnings = new ArrayList<>();
  private final InputTotals totals;
  private final boolean hasBoth;
  private final JavaRDD<Item> items;
  private final boolean isConcerned;
  private final Set<Route> groups;
  private final Supplier<FittedPlanners> taught;

  /** Reads and shuffles the inputs, once. */
  ClusterCatalogue(
      @Nullable Dataset<Row> history,
      @Nullable Dataset<Row> list,
      Extras extras,
      Defaults defaults,
      CatalogueSteps steps) {
    if (history == null && list == null) {
      throw new InputException("there is nothing to plan: give a history, an item list or both");
    }
    session = Objects.requireNonNullElse(history, list).sparkSession();
    Item terms = defaults.item();
    planners.get().checkDefaults(terms);
    Shuffle shuffle =
        new Shuffle(history, list, extras, planners.termNames(), planners.parameterNames());
    // Later passes read these compact records, rather than sort the shuffled rows again.
    JavaRDD<FamilyBatch> batches = shuffle.batches().persist(StorageLevel.DISK_ONLY());
    SideTables sides = shuffle.sideTables();
    warnings.addAll(shuffle.warnings());
    totals =
        Serialized.fold(
            batches, new InputTotals(), (sum, batch) -> sum.add(batch, sides), InputTotals::merge);
    if (list != null && totals.listed == 0) {
      throw new InputException(Shuffle.LIST + " has no rows: give some, or leave it out");
    }
    Consumer<String> warn = warning -> warnings.add(Shuffle.HISTORY + ": " + warning);

    Period period = terms.has(Term.PERIOD) ? terms.period() : null;
    Timeline timeline = history == null ? null : totals.timeline(defaults.timeFrame(period), warn);
    sides.setForecastDays(totals.forecastDays, warnings::add);
    Assembly assembly =
        new Assembly(
            shuffle.termNames(), list != null, shuffle.listsStock(), timeline, defaults, sides);
    FirstPass firstPass = FirstPass.of(batches, assembly, planners, steps);
    warnings.addAll(firstPass.remarks.warnings());
    sides.setSuppliers(firstPass.suppliers);
    hasBoth = history != null && list != null;
    items = batches.flatMap(batch -> assembly.items(batch).iterator());
    taught = Suppliers.memoize(() -> new FittedPlanners(items, firstPass.needsFit, planners));
    isConcerned = firstPass.isConcerned;
    groups = firstPass.groups;
  }

  Planners planners() {
    return planners;
  }

  /** Returns the items. They are built anew in each pass, and never leave their executor. */
  JavaRDD<Item> items() {
    return items;
  }

  /** Returns each item's plan with no budget; like the items, plans stay on their executor. */
  JavaRDD<Plan> plans() {
    return items.mapPartitions(taught.get()::plan);
  }

  /** Returns planners that have seen the sample, whatever methods the items ask for. */
  FittedPlanners taught() {
    return new FittedPlanners(items, /* needed= */ true, planners);
  }

  boolean isConcerned() {
    return isConcerned;
  }

  @Override
  public <T extends Tally<T>> T take(T empty) {
    return Serialized.fold(
        plans(), empty.fresh(), (sum, plan) -> sum.add(plan), (sum, part) -> sum.merge(part));
  }

  /** Returns the result that has these rows, and these warnings beside those on the inputs. */
  ClusterResult result(
      JavaRDD<Row> rows,
      StructType schema,
      JavaRDD<Row> lines,
      List<String> more,
      OptionalDouble shadowPrice) {

    return new ClusterResult(
        session.createDataFrame(rows, schema),
        session.createDataFrame(lines, SparkRows.schema(OrderLine.columns())),
        Stream.concat(warnings.stream(), more.stream()).toList(),
        hasBoth ? totals.onlyInHistory : 0,
        hasBoth ? totals.onlyInList() : 0,
        shadowPrice);
  }

  /** Returns the routes whose items must be replayed together. */
  Set<Route> groups() {
    return groups;
  }
}
