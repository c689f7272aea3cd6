package org.safetystock.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.Backtester;

class ClusterJobTest extends JobInFolder {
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
        word,2025-01-01,1,two
        """);
  }

  @Test
  void keepsKeysAsTextFromCsvToCsv() {
    int exit =
        run(
            "plan --history @sales.csv --out @plan.csv --sku-column Article~no. --date-column Day"
                + " --quantity-column Units --lead-time 1 --set service_level=90% --method poisson");

    assertThat(messages()).contains("Rows: 4 in", "Items failed: 1");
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
        .containsExactlyInAnyOrder("0017 6", "'=1+1, \"big\" 1", "'-5 1", "word null");
    assertThat(rows).anyMatch(row -> ("" + row.get(2)).contains("\"two\" is not a quantity"));
  }

  @Test
  void aStampFallsOnItsDayInTheZoneGiven() throws IOException {
    write(
        "utc.csv",
        "sku,date,quantity\nA,2025-01-01,4\nA,2025-01-02T03:00:00Z,8\nA,2025-01-02,0\n"
            + "A,2025-01-03T03:00:00Z,6\n");
    String call = "plan --history @utc.csv --lead-time 1 --service-level 90% --method poisson";

    assertThat(run(call + " --out @written")).isZero();
    assertThat(run(call + " --out @moved --time-zone America/Chicago")).isZero();

    // The 18 units fall on three days as written, and on two in Chicago.
    assertThat(spark.read().parquet(folder + "/written").first().<Double>getAs("mean"))
        .isEqualTo(6);
    assertThat(spark.read().parquet(folder + "/moved").first().<Double>getAs("mean")).isEqualTo(9);
  }

  @Test
  void oneBadStatusFailsOneItem() throws IOException {
    write("items.csv", "sku,status\nA,discontinued\nB,sample\nC,active\n");

    int exit =
        run(
            "plan --items @items.csv --mean 5 --sd 1 --lead-time 1 --service-level 90% --out @plan");

    assertThat(exit).isEqualTo(1);
    assertThat(messages()).contains("Rows: 3 in", "Items failed: 1");
  }

  @Test
  void readsAFolderOfCsvOnlyIfItsHeadersAgree() throws IOException {
    Path list = Files.createDirectory(folder.resolve("list.csv"));
    Files.writeString(list.resolve("1.csv"), "sku;mean;sd\na;5;1\n");
    Files.writeString(list.resolve("2.csv"), "sku;mean;sd\nb;6;1\n");
    String call = "plan --items @list.csv --lead-time 1 --service-level 90% --out @";
    assertThat(run(call + "agreed")).isZero();

    Files.writeString(list.resolve("2.csv"), "sku;sd;mean\nb;1;6\n");

    assertThat(run(call + "mixed")).isEqualTo(2);
    assertThat(messages()).contains("Rows: 2 in", "CSV header does not conform");
  }

  @Test
  void backtestsFromParquetToParquet() {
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

    assertThat(exit).as(messages()).isZero();
    assertThat(OneMachine.comparable(spark.read().parquet(folder + "/test")))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource({"1, cluster, 0", "2, cluster, 2", "3, cluster, 3", "1, client, 1", "1, , 1"})
  void onlyADriverOnTheClusterKeepsFailedItemsOutOfItsExitCode(int code, String mode, int exit) {
    assertThat(JobExit.ofDriver(code, mode)).isEqualTo(exit);
  }

  @Test
  void aFaultIsNotTakenForFailedItems() throws IOException {
    write("items.csv", "sku,mean,sd,lead_time,service_level\nA,5,1,1,90%\n");
    ByteArrayOutputStream told = new ByteArrayOutputStream();
    PrintStream faulty =
        new PrintStream(told, true, UTF_8) {
          @Override
          public PrintStream printf(Locale locale, String format, Object... values) {
            throw new IllegalStateException("broken");
          }
        };

    int exit =
        new ClusterJob(faulty)
            .run("plan", "--items", folder + "/items.csv", "--out", folder + "/out");

    assertThat(exit).isEqualTo(3);
    assertThat(told.toString(UTF_8)).contains("IllegalStateException: broken", "\tat ");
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
          plan --out @out --history @sales.csv --seed 3            | are for backtest
          plan --out @out --history @sales.csv --decimal ,         | reads only a decimal dot
          plan --out @out --lead-time=${sys:os.name}$$ --items @sales.csv | "${sys:os.name}$$" is not
          plan --out @out --set=lead_time=${sys:os.name}$$ --items @sales.csv | "${sys:os.name}$$" is not
          plan --out @out --history @missing.csv                   | missing.csv
          plan --out @out --history @sales.csv --in-format parquet | --in-format
          plan --out @out --history @                              | lies within
          plan --out @sales.csv --history @sales.csv               | exists already
          backtest --out @out --items @sales.csv                   | give --history
          """)
  void writesNothingAfterAWrongCall(String arguments, String message) {
    assertThat(run(arguments)).isEqualTo(2);
    assertThat(messages()).contains(message).doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactly("sales.csv");
  }
}
