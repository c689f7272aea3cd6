package org.safetystock.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;

import java.io.PrintStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import picocli.CommandLine;

/** The job for {@code spark-submit}: Parquet or CSV in, a folder of Parquet or CSV out. */
public final class ClusterJob {
  private final JobOptions options = new JobOptions();
  private final PrintStream messages;

  ClusterJob(PrintStream messages) {
    this.messages = messages;
  }

  /**
   * Runs the job. It exits with 1 if some items failed (0 in cluster mode), 2 after a wrong call or
   * an unreadable file, and 3 after any other fault.
   */
  public static void main(String[] args) {
    String deployMode = System.getProperty("spark.submit.deployMode");
    int exit = JobExit.ofDriver(new ClusterJob(System.err).run(args), deployMode);
    SparkSession.getDefaultSession().foreach(ClusterJob::stop);
    if (exit != JobExit.DONE) {
      System.exit(exit);
    }
  }

  private static SparkSession stop(SparkSession session) {
    session.stop();
    return session;
  }

  int run(String... args) {
    try {
      CommandLine parser = options.parser(new Planners().termNames());
      parser.parseArgs(args);
      if (options.help) {
        parser.usage(System.out);
        return JobExit.DONE;
      }
      return run(options.planner(LocalDate.now(ZoneId.systemDefault())));
    } catch (Exception | Error failure) {
      // Whatever escaped would end Java with 1, the code of failed items.
      return JobExit.report(failure, messages);
    }
  }

  private int run(ClusterPlanner plain) throws InterruptedException {
    CsvFiles csv = options.csv();
    TableFiles files = new TableFiles(session(), csv);
    List<String> taken = new ArrayList<>(options.sideTables().values());
    Stream.of(options.history, options.items).filter(Objects::nonNull).forEach(taken::add);
    files.requireFree(options.out, taken);
    if (options.lines != null) {
      taken.add(options.out);
      files.requireFree(options.lines, taken);
    }
    Dataset<Row> history = read(files, options.history);
    Dataset<Row> items = read(files, options.items);
    Map<String, String> columnNames = options.columnNames();
    Set<String> unmatched = new TreeSet<>(columnNames.values());
    history = rename(history, columnNames, unmatched);
    items = rename(items, columnNames, unmatched);
    columnNames.keySet().retainAll(Set.of("sku", "location"));
    ClusterPlanner planner = plain;
    for (Map.Entry<SideFile, String> side : options.sideTables().entrySet()) {
      Dataset<Row> table = rename(read(files, side.getValue()), columnNames, unmatched);
      planner = planner.withSideTable(side.getKey(), Objects.requireNonNull(table));
    }
    if (!unmatched.isEmpty()) {
      throw new InputException("no input has the column " + String.join(", ", unmatched));
    }
    if (options.task == JobOptions.Task.PLAN) {
      return write(planner.plan(history, items));
    }
    if (history == null) {
      throw new InputException("a backtest replays past demand: give --history");
    }
    if (options.sideTables().containsKey(SideFile.ORDERS)) {
      messages.println("Warning: --orders plays no part in a backtest: leave it out");
    }
    return write(planner.backtest(history, items, options.backtestSetup()));
  }

  private SparkSession session() {
    SparkSession spark = SparkSession.builder().getOrCreate();
    if (options.timeZone != null) {
      spark = spark.newSession();
      spark.conf().set("spark.sql.session.timeZone", options.timeZone.getId());
      spark.conf().set(Cells.MOVES_STAMPS, true);
    }
    return spark;
  }

  private @Nullable Dataset<Row> read(TableFiles files, @Nullable String path) {
    return path == null ? null : files.read(path, TableFiles.Format.of(path, options.inFormat));
  }

  private int write(ClusterResult result) throws InterruptedException {
    result.warnings().forEach(warning -> messages.println("Warning: " + warning));
    Observation counts = new Observation();
    TableFiles.write(
        result.rows().observe(counts, count(lit(1)).as("rows"), count(col("error")).as("failed")),
        options.out,
        TableFiles.Format.of(options.out, options.outFormat));
    if (options.lines != null) {
      TableFiles.write(
          result.lines(), options.lines, TableFiles.Format.of(options.lines, options.outFormat));
    }
    Map<String, Object> counted = counts.getAsJava();
    long failed = (Long) counted.getOrDefault("failed", 0L);
    messages.printf(Locale.ROOT, "Rows: %,d in %s%n", (Long) counted.get("rows"), options.out);
    messages.printf(Locale.ROOT, "Items failed: %,d%n", failed);
    if (options.history != null && options.items != null) {
      messages.printf(
          Locale.ROOT,
          "Only in the history: %,d; only in the item list: %,d%n",
          result.onlyInHistory(),
          result.onlyInList());
    }
    result
        .shadowPrice()
        .ifPresent(
            price -> messages.println("Shadow price: " + Rounded.of(price, Column.Kind.NUMBER)));
    return failed == 0 ? JobExit.DONE : JobExit.ITEMS_FAILED;
  }

  /** Gives the user's columns our names. A column that had such a name steps aside. */
  private static @Nullable Dataset<Row> rename(
      @Nullable Dataset<Row> table, Map<String, String> columnNames, Set<String> unmatched) {
    if (table == null) {
      return null;
    }
    String[] names = table.columns();
    List<String> given = Arrays.stream(names).map(InputTable::plain).toList();
    columnNames.forEach(
        (ours, theirs) -> {
          int chosen = given.indexOf(InputTable.plain(theirs));
          if (chosen != given.lastIndexOf(InputTable.plain(theirs))) {
            throw new InputException("an input has two columns called " + theirs + ": remove one");
          }
          if (chosen >= 0) {
            unmatched.remove(theirs);
            Arrays.setAll(
                names, i -> InputTable.plain(names[i]).equals(ours) ? "other " + ours : names[i]);
            names[chosen] = ours;
          }
        });
    return table.toDF(names);
  }
}
