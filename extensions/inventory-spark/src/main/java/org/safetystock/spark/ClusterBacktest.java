package org.safetystock.spark;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.Backtester;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** Replays every item once, for both its own rows and the totals. */
final class ClusterBacktest {
  private ClusterBacktest() {}

  static ClusterResult run(ClusterCatalogue catalogue, ClusterPlanner.BacktestSetup setup) {
    FittedPlanners taught = catalogue.taught();
    JavaRDD<Object> replayed =
        catalogue
            .items()
            .mapPartitions(items -> replay(items, taught.backtester(setup)))
            .persist(StorageLevel.DISK_ONLY());
    @SuppressWarnings("unchecked") // As replay() packs them.
    JavaRDD<Serialized<BacktestTotals>> parts =
        replayed
            .filter(Serialized.class::isInstance)
            .map(part -> (Serialized<BacktestTotals>) part);
    BacktestTotals totals =
        Serialized.fold(
            parts,
            new BacktestTotals(),
            (sum, part) -> sum.merge(part.open()),
            BacktestTotals::merge);
    List<Column<BacktestRow>> columns = BacktestRow.columns();
    List<Row> totalRows = new ArrayList<>();
    totals.rows().forEach(row -> totalRows.add(SparkRows.of(row, columns)));
    List<String> assumptions = new ArrayList<>();
    totals
        .assumptions()
        .forEach(
            (note, n) -> assumptions.add(note + " (items: " + Rounded.units((double) n) + ")"));
    return catalogue.result(
        replayed
            .filter(Row.class::isInstance)
            .map(Row.class::cast)
            .union(JavaSparkContext.fromSparkContext(replayed.context()).parallelize(totalRows, 1)),
        SparkRows.schema(columns),
        assumptions,
        OptionalDouble.empty());
  }

  /** Returns the rows of a partition's items, and last a part of their totals. */
  private static Iterator<Object> replay(Iterator<Item> items, Backtester backtester) {
    BacktestTotals totals = new BacktestTotals();
    List<Column<BacktestRow>> columns = BacktestRow.columns();
    Iterator<Iterator<Row>> rows =
        Iterators.transform(
            items,
            item -> {
              List<BacktestRow> ofItem = backtester.run(item);
              ofItem.forEach(totals::add);
              return ofItem.stream().map(row -> SparkRows.of(row, columns)).iterator();
            });
    // Packed only when it is reached, after the last item.
    return Iterators.concat(
        Iterators.concat(rows),
        Iterators.transform(Iterators.singletonIterator(totals), Serialized::new));
  }
}
