package org.safetystock.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.Backtester;

class ClusterJobTest {
  private final SparkSession spark = LocalSpark.SESSION;
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  @TempDir Path folder;

  @BeforeEach
  void writeSales() throws IOException {
    Files.writeString(
        folder.resolve("sales.csv"),
        """
        \uFEFFArticle no.,Day,quantity,Units
        0017,2025-01-01,1,4
        0017,2025-01-02,1,8
        "=1+1, ""big\"\"",2025-01-01,1,2
        '-5,2025-01-01,1,2
        ragged,2025-01-01,1,2,5
        """);
  }

  private int run(String arguments) throws InterruptedException {
    String[] words =
        Arrays.stream(arguments.split(" "))
            .map(word -> word.replace("@", folder + "/").replace('~', ' '))
            .toArray(String[]::new);
    return new ClusterJob(new PrintStream(messages, true, UTF_8)).run(words);
  }

  @Test
  void keepsKeysAsTextFromCsvToCsv() throws InterruptedException {
    int exit =
        run(
            "plan --history @sales.csv --out @plan.csv --sku-column Article~no. --date-column Day"
                + " --quantity-column Units --lead-time 1 --set service_level=90% --method poisson");

    assertThat(messages.toString(UTF_8)).contains("Rows: 4 in", "Items failed: 1");
    assertThat(exit).isEqualTo(1);
    List<Row> rows =
        spark
            .read()
            .option("header", true)
            .option("escape", "\"")
            .csv(folder + "/plan.csv")
            .select("sku", "mean", "error")
            .collectAsList();
    assertThat(rows)
        .extracting(row -> row.getString(0) + " " + row.getString(1))
        .containsExactlyInAnyOrder("0017 6.0", "'=1+1, \"big\" 1.0", "'-5 1.0", "ragged null");
    assertThat(rows)
        .anyMatch(row -> ("" + row.get(2)).contains("\"ragged,2025-01-01,1,2,5\" does not fit"));
  }

  @Test
  void readsAFolderOfCsvOnlyIfItsHeadersAgree() throws IOException, InterruptedException {
    Path list = Files.createDirectory(folder.resolve("list.csv"));
    Files.writeString(list.resolve("1.csv"), "sku;mean;sd\na;5;1\n");
    Files.writeString(list.resolve("2.csv"), "sku;mean;sd\nb;6;1\n");
    String call = "plan --items @list.csv --lead-time 1 --service-level 90% --out @";
    assertThat(run(call + "agreed")).isZero();

    Files.writeString(list.resolve("2.csv"), "sku;sd;mean\nb;1;6\n");

    assertThat(run(call + "mixed")).isEqualTo(2);
    assertThat(messages.toString(UTF_8)).contains("Rows: 2 in", "CSV header does not conform");
  }

  @Test
  void backtestsFromParquetToParquet() throws InterruptedException {
    List<String> flour = Chain.HISTORY.stream().filter(l -> l.matches("(sku|flour),.*")).toList();
    LocalSpark.table(flour).write().parquet(folder + "/sales");
    List<Map<String, Object>> expected = new ArrayList<>();
    Backtester.of(OneMachine.PLANNER)
        .withWarmUp("9w")
        .withReplanEvery("2w")
        .withLostSales(true)
        .run(
            new OneMachine(flour, null, Map.of("lead_time", "2", "service_level", "90%")).items,
            OneMachine.sink(BacktestRow.columns(), expected));

    int exit =
        run(
            "backtest --history @sales --out @test --lead-time 2 --service-level 90%"
                + " --warm-up 9w --replan-every 2w --lost-sales");

    assertThat(exit).as(messages.toString(UTF_8)).isZero();
    assertThat(OneMachine.comparable(spark.read().parquet(folder + "/test")))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plan --out @out                                          | there is nothing to plan
          plan --out @out --history @sales.csv --leadtime 3        | Unknown options: '--leadtime'
          plan --out @out --history @sales.csv --lead-time soon    | --lead-time: "soon" is not a duration
          plan --out @out --history @sales.csv --sku-column code   | no input has the column code
          plan --out @out --history @sales.csv --lost-sales        | are for backtest
          plan --out @out --history @missing.csv                   | missing.csv
          plan --out @out --history @sales.csv --in-format parquet | --in-format
          plan --out @out --history @                              | lies within
          plan --out @sales.csv --history @sales.csv               | exists already
          backtest --out @out --items @sales.csv                   | give --history
          """)
  void writesNothingAfterAWrongCall(String arguments, String message) throws InterruptedException {
    assertThat(run(arguments)).isEqualTo(2);
    assertThat(messages.toString(UTF_8)).contains(message).doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactly("sales.csv");
  }
}
