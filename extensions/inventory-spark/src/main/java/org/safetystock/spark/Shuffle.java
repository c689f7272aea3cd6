package org.safetystock.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import com.google.common.collect.Iterators;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.assemble.LaterTerms;
import org.safetystock.optimizer.item.Term;

/** Brings each item's rows of all inputs together, in one shuffle. */
final class Shuffle {
  static final String HISTORY = "the history";
  static final String LIST = "the item list";

  /** A history's column with one of these names is more likely to mean something else. */
  private static final Set<String> ONLY_IN_A_LIST =
      Set.of("mean", "sd", "period", "model", "method");

  private final @Nullable InputTable history;
  private final @Nullable InputTable list;
  private final List<String> termNames;

  /** Whether locations take part in matching the list to the history. */
  private final boolean located;

  private final List<String> parameters;
  private final boolean pooled;
  private final Map<SideFile, SideInput> sides = new EnumMap<>(SideFile.class);

  /**
   * At least one input is given; {@code knownTerms} are the columns to take as terms, and {@code
   * parameters} those of them that models declare.
   */
  Shuffle(
      @Nullable Dataset<Row> history,
      @Nullable Dataset<Row> list,
      Extras extras,
      List<String> knownTerms,
      List<String> parameters) {
    this.pooled = extras.pooled();
    extras.tables().forEach((kind, rows) -> sides.put(kind, new SideInput(kind, rows, knownTerms)));
    this.parameters = parameters;
    this.history = history == null ? null : new InputTable(HISTORY, history);
    this.list = list == null ? null : new InputTable(LIST, list);
    // A bare holding_cost is passed on to be refused with advice.
    this.termNames =
        Stream.concat(knownTerms.stream(), Stream.of("holding_cost"))
            .distinct()
            .filter(name -> tables().anyMatch(table -> givesTerm(table, name)))
            .toList();
    this.located = pooled || this.history == null || list == null || hasLocations(this.history);
  }

  private Stream<InputTable> tables() {
    return Stream.of(history, list).filter(Objects::nonNull);
  }

  private boolean givesTerm(InputTable table, String name) {
    if (!table.has(name) || (!table.equals(list) && ONLY_IN_A_LIST.contains(name))) {
      return false;
    }
    Term later = parameters.contains(name) ? null : LaterTerms.named(name).orElse(null);
    if (later == null || later.isLabel()) {
      return true;
    }
    // Beside sales, lost_sales counts what was lost, and status is the invoice's.
    return (table.equals(list) || (later != Term.LOST_SALES && later != Term.STATUS))
        && table.fits(later);
  }

  private static boolean hasLocations(InputTable table) {
    return table.has("location") && !table.rows().where(table.location().notEqual("")).isEmpty();
  }

  /** Returns the names of the terms, in the order in which a record holds their values. */
  List<String> termNames() {
    return termNames;
  }

  boolean listsStock() {
    String name = Term.ON_HAND.toString();
    return list != null
        && list.has(name)
        && !list.rows().where(Cells.terms(list, name).notEqual("")).isEmpty();
  }

  SideTables sideTables() {
    return new SideTables(sides, hasSuccessors());
  }

  private boolean hasSuccessors() {
    String name = Term.REPLACES.toString();
    return list != null && !parameters.contains(name) && givesTerm(list, name);
  }

  /** Returns the rows in batches. Sorted rows make their sums the same under any partitioning. */
  JavaRDD<FamilyBatch> batches() {
    Dataset<Row> entries =
        Stream.concat(
                tables().map(table -> table.equals(list) ? listRows(table) : historyRows(table)),
                sides.values().stream().map(SideInput::entriesOfItems))
            .reduce(Dataset::union)
            .orElseThrow();
    Column family = col("sku");
    Column[] together = {family, col("place")};
    if (hasSuccessors() || sides.values().stream().anyMatch(SideInput::namesItems)) {
      entries = families().mark(entries);
      family = coalesce(col("family"), col("sku"));
      together = new Column[] {family};
    } else if (pooled || listsEverywhere()) {
      together = new Column[] {family};
    }
    boolean pool = pooled;
    return entries
        .repartition(together)
        .sortWithinPartitions(family, col("sku"), col("place"), col("day"), col("quantity"))
        .javaRDD()
        .mapPartitions(rows -> new FamilyBatches(Iterators.transform(rows, Entry::new), pool));
  }

  /** A listed item with no location must meet its history at every location. */
  private boolean listsEverywhere() {
    return history != null
        && list != null
        && located
        && !list.rows().where(list.location().equalTo("")).isEmpty();
  }

  private Families families() {
    Families families = new Families();
    Optional.ofNullable(sides.get(SideFile.KITS)).ifPresent(kits -> families.addKits(kits.table()));
    if (hasSuccessors()) {
      String name = Term.REPLACES.toString();
      Stream.concat(
              tables().filter(table -> givesTerm(table, name)),
              sides.values().stream()
                  .filter(side -> side.columns().contains(name))
                  .map(SideInput::table))
          .forEach(families::addSuccessors);
    }
    return families;
  }

  private Dataset<Row> historyRows(InputTable table) {
    Cells days = Cells.days(table, "date");
    Cells units = Cells.quantities(table, "quantity");
    Cells stockOuts = Cells.stockOuts(table, "in_stock");
    Column malformed = Cells.malformedLines(table);
    return Entry.select(
        table,
        table.sku(),
        table.location(),
        lit(null).cast("string"),
        coalesce(when(malformed.isNotNull(), Entry.MALFORMED), days.value(), lit(Entry.UNDATED)),
        coalesce(units.value(), lit(0.0)),
        coalesce(stockOuts.value(), lit(false)),
        terms(table),
        coalesce(
            malformed,
            days.mistake(),
            units.mistake(),
            stockOuts.mistake(),
            Cells.doubtfulDots(table, Stream.concat(Stream.of("quantity"), termsOf(table)))));
  }

  private Dataset<Row> listRows(InputTable table) {
    return Entry.select(
        table,
        table.sku(),
        located ? table.location() : lit(""),
        table.location(),
        lit(Entry.LISTED),
        lit(0.0),
        lit(false),
        terms(table),
        coalesce(Cells.malformedLines(table), Cells.doubtfulDots(table, termsOf(table))));
  }

  private Stream<String> termsOf(InputTable table) {
    return termNames.stream().filter(name -> givesTerm(table, name));
  }

  private Column terms(InputTable table) {
    if (termsOf(table).findAny().isEmpty()) {
      return lit(null).cast("array<string>");
    }
    return array(
        termNames.stream()
            .map(name -> givesTerm(table, name) ? Cells.terms(table, name) : lit(""))
            .toArray(Column[]::new));
  }

  /** Returns what the user should check in the columns, once {@link #batches} has read them. */
  List<String> warnings() {
    return Stream.concat(tables(), sides.values().stream().map(SideInput::table))
        .filter(table -> !table.unused().isEmpty())
        .map(
            table ->
                table.title()
                    + ": these columns are not used: "
                    + String.join(", ", table.unused()))
        .toList();
  }
}
