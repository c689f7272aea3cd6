package org.safetystock.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InventoryModel;

/** Files that Spark's readers, left alone, would misread or fail on. */
class JobInputTest extends JobInFolder {
  private static final String SALE = "'A' sku, DATE '2025-03-01' date";
  private static final String DESCRIBED = "date,description,sku,quantity\n2025-03-02,Nut,A,3\n";

  private int plan(String inputs) {
    return run("plan --out @out --lead-time 1 --service-level 90% --method poisson " + inputs);
  }

  private List<String> outcomes() {
    return spark
        .read()
        .parquet(folder + "/out")
        .selectExpr("concat_ws(' ', sku, location, coalesce(error, string(mean)))")
        .javaRDD()
        .map(row -> row.getString(0))
        .collect();
  }

  private void writeParquet(String name, String columns) {
    spark.sql("SELECT " + columns).write().mode("append").parquet(folder + "/" + name);
  }

  private void assertRefused(String inputs, String... message) {
    assertThat(plan(inputs)).as(messages()).isEqualTo(2);
    assertThat(messages()).contains(message).doesNotContain("\tat ");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2025-03-01,"Bolt/zinc",A,5 | 2 | "2025-03-01,"Bolt" | ''
          2025-03-01,Bolt, zinc,A,5  | 1 | Bolt, zinc,A,5     | ''
          2025-03-01,Bolt,,A,5       | 1 | Bolt,,A,5          | ''
          2025-03-01,Bolt, zinc,A,5  | 1 | Bolt, zinc,A,5     | --multi-line
          """)
  void refusesAHistoryWithLinesThatCouldBeAnyItems(
      String line, int count, String example, String flag) throws IOException {
    write("sales.csv", DESCRIBED + line.replace('/', '\n'));
    write("items.csv", "sku\nA\n");
    assertRefused(
        "--history @sales.csv --items @items.csv " + flag,
        example,
        "--multi-line",
        "(such lines: " + count + ")");
  }

  @Test
  void readsCellsThatSpanLines() throws IOException {
    String sales = "\uFEFF" + DESCRIBED + "2025-03-01,\"Bolt\n\"\"zinc\"\"\",A,5\n";
    write("sales.csv", sales.replace("\n", "\r\n"));
    assertThat(plan("--history @sales.csv --multi-line")).as(messages()).isZero();
    assertThat(outcomes()).containsExactly("A 4.0");
  }

  @ParameterizedTest
  @CsvSource({"0, line 4", "50, line 54"})
  void anOpenQuoteDoesNotSwallowTheSalesBelowIt(int goodRows, String place) throws IOException {
    write(
        "sales.csv",
        "sku,date,quantity,note\n"
            + "B,2025-03-01,1,\n".repeat(goodRows)
            + "A,2025-03-01,1,\"big\nA,2025-03-02,2,\nA,2025-03-03,3,\"x\"\n");
    assertRefused("--history @sales.csv --multi-line", "sales.csv", place, "close each quote");
  }

  @Test
  void aRaggedRowOfTheListFailsAlone() throws IOException {
    write("items.csv", "sku,mean,sd\nA,5,1\nB,5,1,5\n");
    assertThat(plan("--items @items.csv")).isEqualTo(1);
    assertThat(outcomes()).contains("A 5.0").anyMatch(row -> row.contains("\"B,5,1,5\" does not"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "parquet"})
  void keepsTheNamesOfPartitionFoldersAsText(String format) throws IOException {
    for (String part : List.of("sales/location=007", "sales/location=7")) {
      if (format.equals("csv")) {
        write(part + "/1.csv", "sku,date,quantity\nA,2025-03-01,2\nA,2025-03-02,4\n");
      } else {
        writeParquet(part, SALE + ", 2 quantity UNION SELECT 'A', DATE '2025-03-02', 4");
      }
    }
    assertThat(plan("--history @sales --in-format " + format)).as(messages()).isZero();
    assertThat(outcomes()).containsExactlyInAnyOrder("A 007 3.0", "A 7 3.0");
  }

  @Test
  void refusesParquetFilesWhoseColumnsDiffer() {
    writeParquet("sales/year=1", SALE + ", 2 quantity");
    writeParquet("sales/year=2 b%", SALE + ", 4 qty");
    assertRefused("--history @sales", "year=1", "[date, quantity, sku]", "[date, qty, sku]");
  }

  @Test
  void failsANumberWhoseDotMayMarkThousands() throws IOException {
    write(
        "sales.csv",
        "sku;date;quantity\nA;2025-03-01;1.234\n1.234;2025-03-01;0.125\n1.234;2025-03-02;1.5\n");
    write("items.csv", "sku;unit_cost;fill_rate\nA;1;\n1.234;1;\nC;2.500;\n");
    assertThat(plan("--history @sales.csv --items @items.csv")).isEqualTo(1);
    assertThat(outcomes())
        .contains("1.234 0.8125")
        .anyMatch(row -> row.matches("A .*column quantity: \"1.234\".*--decimal \\..*"))
        .anyMatch(row -> row.matches("C .*column unit_cost: \"2.500\".*--decimal \\..*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"; | --decimal .", ", | ''"})
  void readsADotThatIsKnownToBeDecimal(String separator, String flag) throws IOException {
    write("items.csv", "sku,mean,sd\nA,1.125,1\n".replace(",", separator));
    assertThat(plan("--items @items.csv " + flag)).as(messages()).isZero();
    assertThat(outcomes()).containsExactly("A 1.125");
  }

  @Test
  void writesDecimalKeysWithoutTheirScale() {
    writeParquet("items", "1000::decimal(38,10) sku, 10.5::decimal(9,3) location, 5 mean, 1 sd");
    assertThat(plan("--items @items")).isZero();
    assertThat(outcomes()).containsExactly("1000 10.5 5.0");
  }

  @ParameterizedTest
  @CsvSource({"lead_time, ''", "Code, --sku-column Code"})
  void refusesAHeaderThatNamesAColumnTwice(String name, String flag) throws IOException {
    write("items.csv", "sku,mean,sd,%s,%s\nA,5,1,2,3\n".formatted(name, name));
    assertRefused("--items @items.csv " + flag, "two columns called " + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=", " "})
  void leavesDollarsInArgumentsAlone(String joint) throws IOException {
    write("a$$.csv", "$$${sys:os.name},${sys:user.name},mean,sd\nA,B,5,1\n");
    String flags =
        "--items=@a$$.csv --sku-column=$$${sys:os.name} --location-column=${sys:user.name}";
    assertThat(plan(flags.replace("=", joint))).as(messages()).isZero();
    assertThat(outcomes()).containsExactly("A B 5.0");
  }

  @ParameterizedTest
  @CsvSource({"location=1, year=1", "location=1, old/location=2"})
  void refusesPartitionFoldersThatDisagree(String first, String second) {
    writeParquet("sales/" + first, SALE + ", 2 quantity");
    writeParquet("sales/" + second, SALE + ", 2 quantity");
    assertRefused("--history @sales", "CONFLICTING_");
  }

  @Test
  void refusesAParquetTypeThatSparkLacks() throws IOException {
    String type = "message m { required fixed_len_byte_array(12) wait (INTERVAL); }";
    ExampleParquetWriter.builder(new LocalOutputFile(folder.resolve("items")))
        .withType(MessageTypeParser.parseMessageType(type))
        .build()
        .close();
    assertRefused("--items @items", "PARQUET_TYPE_");
  }

  @Test
  void refusesAPluginThatCannotBeLoaded() throws IOException {
    write("META-INF/services/" + InventoryModel.class.getName(), "plugin.Missing");
    Thread thread = Thread.currentThread();
    ClassLoader former = thread.getContextClassLoader();
    try (URLClassLoader jars = new URLClassLoader(new URL[] {folder.toUri().toURL()}, former)) {
      thread.setContextClassLoader(jars);
      assertRefused("--items @items.csv", "plugin.Missing", "--jars");
    } finally {
      thread.setContextClassLoader(former);
    }
  }
}
