package org.safetystock.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.io.read.SideFile;

/** The job reads and writes text as one machine does. */
class SpellingTest extends JobInFolder {
  private static final String TERMS = " --lead-time 1 --service-level 90% --method poisson";

  private List<String> planned() {
    return spark
        .read()
        .parquet(folder + "/out")
        .selectExpr("concat_ws('|', sku, location, error, mean, stock_position)")
        .javaRDD()
        .map(row -> row.getString(0))
        .collect();
  }

  /** Each table spells the keys in another way. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "parquet"})
  void keysThatLookTheSameAreOneItemInEveryTable(String format) throws IOException {
    Map<String, List<String>> tables =
        Map.of(
            "history",
            List.of(
                "sku,location,date,quantity",
                "Caf\u00E9 1,Gen\u00E8ve,2025-03-01,1",
                "Cafe\u0301\u00A01,Gene\u0300ve\u2003,2025-03-02,\u00A03",
                "Th\u00E9 2,Gen\u00E8ve,2025-03-01,20",
                "\uFF11\uFF17,Gen\u00E8ve,2025-03-02,100"),
            "items",
            List.of(
                "sku,location,on\u00A0hand,replaces",
                "Caf\u00E9\u202F1,Gene\u0300ve,5,The\u0301\u00A02"),
            "kits",
            List.of("kit,component,quantity", "1\uFF17,Cafe\u0301\u20071,2"),
            "orders",
            List.of("sku,location,due,quantity", "\uFEFFCafe\u0301 1,Gene\u0300ve,2025-03-03,7"));
    StringBuilder call = new StringBuilder("plan --out @out --in-format " + format + TERMS);
    for (String name : tables.keySet()) {
      call.append(" --" + name + " @" + name);
      if (format.equals("csv")) {
        Files.write(folder.resolve(name), tables.get(name));
      } else {
        LocalSpark.table(tables.get(name)).write().parquet(folder + "/" + name);
      }
    }

    assertThat(run(call.toString())).as(messages()).isZero();

    // Its own 4 units, its predecessor's 20 and the kits' 200 in two days; 5 on hand and 7 due.
    assertThat(planned()).contains("Caf\u00E9 1|Gen\u00E8ve|112.0|12.0");
    OneMachine.assertSameRows(
        OneMachine.comparable(spark.read().parquet(folder + "/out")),
        new OneMachine(
                tables.get("history"),
                tables.get("items"),
                Map.of("lead_time", "1", "service_level", "90%", "method", "poisson"),
                Map.of(SideFile.KITS, tables.get("kits"), SideFile.ORDERS, tables.get("orders")),
                false)
            .plan());
  }

  @Test
  void onlyCsvLosesWhatProtectsAKeyFromASpreadsheet() throws IOException {
    write("items.csv", "sku,mean,sd\n\"=\"\"0017\"\"\",1,1\n\"x;'=1\",2,1\n''-5,3,1\n");
    LocalSpark.table("sku,mean,sd\n'-5,3,1").write().parquet(folder + "/items");

    assertThat(run("plan --items @items.csv --out @out" + TERMS)).as(messages()).isZero();
    assertThat(run("plan --items @items --out @other" + TERMS)).as(messages()).isZero();

    assertThat(planned()).containsExactlyInAnyOrder("0017|1.0", "x;=1|2.0", "'-5|3.0");
    assertThat(spark.read().parquet(folder + "/other").first().<String>getAs("sku"))
        .isEqualTo("'-5");
  }

  @ParameterizedTest
  @CsvSource({"plan.csv,", "plan.csv.gz, gz", "plan.CSV.BZ2/, bzip2"})
  void writesCsvInOneMachinesSpellingAndCompressedAsNamed(String out, String compression)
      throws IOException {
    String cells = "'x;=1' a, 2e7 b, 1e-4 c, 2.5e-7 d, 2d / 3 e, 12L f, double(null) g, -0d h";

    CsvFiles.write(spark.sql("SELECT " + cells), folder + "/" + out);

    File[] parts = folder.resolve(out).toFile().listFiles((in, name) -> name.startsWith("part"));
    assertThat(parts).hasSize(1);
    try (InputStream file = Files.newInputStream(parts[0].toPath());
        InputStream text =
            compression == null
                ? file
                : new CompressorStreamFactory().createCompressorInputStream(compression, file)) {
      assertThat(new String(text.readAllBytes(), UTF_8))
          .isEqualTo("a,b,c,d,e,f,g,h\nx;'=1,20000000,0.0001,2.5e-7,0.666666666667,12,,0\n");
    }
  }
}
