package org.safetystock.spark;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.PackedItem;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.Backtester;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import scala.Tuple2;

/** Replays every item once, for both its own rows and the totals. */
final class ClusterBacktest {
  private ClusterBacktest() {}

  static ClusterResult run(
      ClusterCatalogue catalogue, CatalogueSteps steps, ClusterPlanner.BacktestSetup setup) {
    FittedPlanners taught = catalogue.taught();
    JavaRDD<Object> replayed =
        groups(catalogue, steps.withGroups(catalogue.groups()))
            .mapPartitions(groups -> replay(groups, taught.backtester(setup)))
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
        JavaSparkContext.fromSparkContext(replayed.context()).emptyRDD(),
        assumptions,
        OptionalDouble.empty());
  }

  /** Only the items whose orders depend on each other are shuffled. */
  private static JavaRDD<List<Item>> groups(ClusterCatalogue catalogue, CatalogueSteps steps) {
    JavaRDD<List<Item>> alone =
        catalogue.items().filter(item -> steps.groupOf(item).isEmpty()).map(List::of);
    return steps.bound().isEmpty()
        ? alone
        : alone.union(
            catalogue
                .items()
                .filter(item -> steps.groupOf(item).isPresent())
                .mapToPair(
                    item ->
                        new Tuple2<>(
                            steps.groupOf(item).hashCode(), new Serialized<>(new PackedItem(item))))
                .groupByKey()
                .flatMap(
                    alike ->
                        Streams.stream(alike._2())
                            .map(packed -> packed.open().unpack())
                            .collect(Collectors.groupingBy(steps::groupOf))
                            .values()
                            .iterator()));
  }

  /** Returns the rows of a partition's items, and last a part of their totals. */
  private static Iterator<Object> replay(Iterator<List<Item>> groups, Backtester backtester) {
    BacktestTotals totals = new BacktestTotals();
    List<Column<BacktestRow>> columns = BacktestRow.columns();
    Iterator<Iterator<Row>> rows =
        Iterators.transform(
            groups,
            group -> {
              List<BacktestRow> ofItem =
                  backtester.runTogether(group).stream().flatMap(List::stream).toList();
              ofItem.forEach(totals::add);
              return ofItem.stream().map(row -> SparkRows.of(row, columns)).iterator();
            });
    // Packed only when it is reached, after the last item.
    return Iterators.concat(
        Iterators.concat(rows),
        Iterators.transform(Iterators.singletonIterator(totals), Serialized::new));
  }
}
