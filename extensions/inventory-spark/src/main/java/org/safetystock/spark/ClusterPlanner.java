package org.safetystock.spark;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.present.TodaysOrders;
import org.safetystock.optimizer.run.Budget;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.simulation.Backtester;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.table.Column;

/**
 * Plans a catalogue on Spark, with the models that {@link java.util.ServiceLoader} finds. The rows
 * do not depend on how the inputs are partitioned or ordered. Immutable.
 *
 * <p>A history has the columns {@code sku}, {@code date} and {@code quantity}, and perhaps {@code
 * location} and {@code in_stock}. An item list has {@code sku}, perhaps {@code location}, and a
 * column for each term. The items are those of the list, or of the history when there is no list.
 *
 * <p>Read keys as text. Spark turns a folder {@code location=007} into the number 7 unless {@code
 * spark.sql.sources.partitionColumnTypeInference.enabled} is false.
 */
public final class ClusterPlanner {
  /** Chooses a backtest's options. It runs on the executors, so it must be serializable. */
  @FunctionalInterface
  public interface BacktestSetup extends Serializable {
    /** Returns the backtester to use, such as {@code plain.withWarmUp("26w")}. */
    Backtester apply(Backtester plain);
  }

  private final Defaults defaults;
  private final CatalogueSteps steps;
  private final Extras extras;

  ClusterPlanner(Defaults defaults, CatalogueSteps steps, Extras extras) {
    this.extras = extras;
    this.defaults = defaults;
    this.steps = steps;
  }

  /** Returns a planner with no default terms and no budget. */
  public static ClusterPlanner create() {
    return new ClusterPlanner(Defaults.NONE, CatalogueSteps.standard(), Extras.NONE);
  }

  /**
   * Returns a copy with a term or a model's parameter for the items that leave it out.
   *
   * @param name the column name, such as {@code lead_time}
   * @param value as in a cell, such as {@code 2w} or {@code 95%}
   */
  public ClusterPlanner withDefault(String name, String value) {
    return new ClusterPlanner(defaults.with(name, value), steps, extras);
  }

  /** Returns a copy that plans for this day, and leaves out the demand from then on. */
  public ClusterPlanner withAsOf(LocalDate day) {
    return new ClusterPlanner(
        new Defaults(defaults.terms(), defaults.flags(), day, null), steps, extras);
  }

  /**
   * Returns a copy that adds open orders, a forecast, kits or the like to the items.
   *
   * @param table has the columns that {@code kind} names; a forecast has those of a history
   */
  public ClusterPlanner withSideTable(SideFile kind, Dataset<Row> table) {
    return new ClusterPlanner(defaults, steps, extras.with(kind, table));
  }

  /**
   * Returns a copy that plans each sku once, with the demand and the stock of all its locations.
   */
  public ClusterPlanner withPooledLocations() {
    return new ClusterPlanner(defaults, steps, new Extras(extras.tables(), /* pooled= */ true));
  }

  /** Returns a copy whose plans keep the value of the average stock within this, 0 or more. */
  public ClusterPlanner withBudget(double amount) {
    return new ClusterPlanner(defaults, steps.withBudget(amount), extras);
  }

  /** Returns a copy whose plans keep the value of today's orders within this, 0 or more. */
  public ClusterPlanner withSpendLimit(double amount) {
    return new ClusterPlanner(defaults, steps.withSpendLimit(amount), extras);
  }

  /**
   * Returns a row for each item. The call itself shuffles the inputs and makes the passes that ABC
   * classes, limits and suppliers' minimums need; each action on the rows then plans the items.
   *
   * @param history null if the list gives {@code mean} and {@code sd}
   * @param items null to plan every item of the history
   * @throws InputException for a mistake that is not one item's, such as a missing column
   */
  public ClusterResult plan(@Nullable Dataset<Row> history, @Nullable Dataset<Row> items) {
    ClusterCatalogue catalogue = new ClusterCatalogue(history, items, extras, defaults, steps);
    Settlements settled = catalogue.isConcerned() ? steps.settle(catalogue) : Settlements.NONE;
    JavaRDD<Plan> plans = catalogue.plans().map(settled::apply);
    Planners planners = catalogue.planners();
    JavaRDD<Row> rows =
        plans.mapPartitions(
            partition -> {
              List<Column<Plan>> columns = PlanColumns.of(planners.get().models());
              return Iterators.transform(partition, plan -> SparkRows.of(plan, columns));
            });
    JavaRDD<Row> lines =
        plans.flatMap(
            plan ->
                TodaysOrders.lineOf(plan, List.of())
                    .map(line -> SparkRows.of(line, OrderLine.columns()))
                    .stream()
                    .iterator());
    return catalogue.result(
        rows,
        SparkRows.schema(PlanColumns.of(planners.get().models())),
        lines,
        settled.warnings(),
        settled
            .find(Budget.ShadowPrice.class)
            .map(Budget.ShadowPrice::ifMet)
            .orElse(OptionalDouble.empty()));
  }

  /** Like {@link #backtest(Dataset, Dataset, BacktestSetup)}, with the default options. */
  public ClusterResult backtest(Dataset<Row> history, @Nullable Dataset<Row> items) {
    return backtest(history, items, plain -> plain);
  }

  /**
   * Returns a row for each item and method, and a row of totals for each method. The call itself
   * replays the histories. The limits and open orders play no part.
   *
   * @param items null to test every item of the history
   * @throws InputException for a mistake that is not one item's, such as a missing column
   */
  public ClusterResult backtest(
      Dataset<Row> history, @Nullable Dataset<Row> items, BacktestSetup setup) {
    // A mistake in the options is told before any work.
    setup.apply(Backtester.of(new Planners().get()));
    return ClusterBacktest.run(
        new ClusterCatalogue(history, items, extras.with(SideFile.ORDERS, null), defaults, steps),
        steps,
        setup);
  }
}
