package org.safetystock.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.side.RowsByItem;
import org.safetystock.optimizer.assemble.attribution.DemandLinks;
import org.safetystock.optimizer.item.Term;

/**
 * The skus that must meet in one task: spellings of one code, and whatever kits and successors
 * link. One task follows the links, so the driver never holds them.
 */
final class Families {
  private static final StructType PAIR =
      new StructType().add("code", "string").add("head", "string");

  private @Nullable JavaRDD<Row> links;

  void addKits(InputTable kits) {
    add(kits.rows().select(kits.key("kit"), kits.key("component")).javaRDD());
  }

  void addSuccessors(InputTable items) {
    add(
        items
            .rows()
            .select(items.sku(), Cells.terms(items, Term.REPLACES.toString()))
            .javaRDD()
            .flatMap(
                row ->
                    DemandLinks.predecessors(row.getString(1))
                        .map(old -> RowFactory.create(old, row.getString(0)))
                        .iterator()));
  }

  private void add(JavaRDD<Row> more) {
    links = links == null ? more : links.union(more);
  }

  /** Fills the column {@code family} of the entries whose own sku does not name it. */
  Dataset<Row> mark(Dataset<Row> entries) {
    UDF1<String, String> codeOf = RowsByItem::code;
    Dataset<Row> coded =
        entries.withColumn(
            "family",
            when(col("sku").startsWith("["), udf(codeOf, DataTypes.StringType).apply(col("sku"))));
    if (links == null) {
      return coded;
    }
    Dataset<Row> heads =
        entries
            .sparkSession()
            .createDataFrame(links.repartition(1).mapPartitions(Families::heads), PAIR);
    return coded
        // A broadcast would pass the links through the driver.
        .join(heads.hint("merge"), coalesce(col("family"), col("sku")).equalTo(col("code")), "left")
        .withColumn("family", coalesce(col("head"), col("family")))
        .drop("code", "head");
  }

  /** Returns each linked code with the least one of its family, unless it is that one. */
  private static Iterator<Row> heads(Iterator<Row> links) {
    Map<String, String> above = new HashMap<>();
    links.forEachRemaining(
        link -> {
          String one = head(RowsByItem.code(link.getString(0)), above);
          String other = head(RowsByItem.code(link.getString(1)), above);
          int order = one.compareTo(other);
          if (order != 0 && !one.isEmpty() && !other.isEmpty()) {
            above.put(order < 0 ? other : one, order < 0 ? one : other);
          }
        });
    return List.copyOf(above.keySet()).stream()
        .map(code -> RowFactory.create(code, head(code, above)))
        .iterator();
  }

  /** Shortens the way that it walks, so that long chains stay cheap. */
  private static String head(String code, Map<String, String> above) {
    String at = code;
    for (String next = above.get(at); next != null; next = above.get(at)) {
      String further = above.getOrDefault(next, next);
      above.put(at, further);
      at = further;
    }
    return at;
  }
}
