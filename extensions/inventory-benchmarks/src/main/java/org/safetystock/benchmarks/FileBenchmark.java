package org.safetystock.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.write.Format;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.table.Column;

/** Reading and writing, in microseconds a row. */
public class FileBenchmark extends Settings {
  private static final int ROWS = 146_000;
  private static final int DAYS = 730;
  private static final int BATCH = 500;

  private final List<Column<Plan>> columns = PlanColumns.of(planner.models());
  private final Path history = temporary();
  private final Path items = temporary();
  private List<Plan> plans = List.of();

  private static Path temporary() {
    try {
      return Files.createTempFile("inventory-benchmark", ".csv");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes the files and plans a batch. */
  @Setup
  public void build() throws IOException {
    SampleData data = new SampleData();
    data.writeHistory(ROWS / DAYS, DAYS, history);
    data.writeItems(ROWS, items);
    plans =
        IntStream.range(0, BATCH)
            .mapToObj(i -> planner.plan(data.terms().item("S" + i, Method.ZAYATS)))
            .toList();
  }

  /** Removes the files. */
  @TearDown
  public void remove() throws IOException {
    Files.delete(history);
    Files.delete(items);
  }

  /** Reads a long history into items. */
  @Benchmark
  @OperationsPerInvocation(ROWS)
  public void readHistory(Blackhole sink) {
    ItemFiles.read(Input.of(history), null, ReadOptions.defaults()).forEach(sink::consume);
  }

  /** Parses the same file with FastCSV alone. */
  @Benchmark
  @OperationsPerInvocation(ROWS)
  public double readHistoryBare() throws IOException {
    return BareCsvPass.sum(history);
  }

  /** Checks an item list, then reads it into items. */
  @Benchmark
  @OperationsPerInvocation(ROWS)
  public void readItems(Blackhole sink) {
    ItemFiles.read(null, Input.of(items), ReadOptions.defaults()).forEach(sink::consume);
  }

  /** Spells plans as CSV. */
  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void writeCsv() {
    Format.CSV.write(OutputStream.nullOutputStream(), columns, plans);
  }

  /** Spells plans as JSON. */
  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void writeJson() {
    Format.JSON.write(OutputStream.nullOutputStream(), columns, plans);
  }
}
