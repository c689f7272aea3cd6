package org.safetystock.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.safetystock.api.InventoryModel;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.item.Origin;

/** Submits the job jar and a plugin jar to a cluster of two executor processes. */
class SubmitIT {
  private static final Path JOB = Path.of("target", "inventory-spark-job.jar").toAbsolutePath();
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final int ITEMS = 60;

  /** The libraries that the job must bring itself, so they stay out of Spark's class path. */
  private static final String NOT_SPARKS =
      "(inventory|guice|fastcsv|hipparchus|picocli|commons-(rng|numbers|statistics))-.*";

  @TempDir Path folder;

  @Test
  void plansWithAPluginOnRealExecutors() throws Exception {
    List<String> items = new ArrayList<>(List.of(Chain.ITEMS.get(0) + ",span"));
    Chain.ITEMS.stream().skip(1).forEach(line -> items.add(line + ","));
    IntStream.range(0, ITEMS).forEach(i -> items.add("w" + i + ",,witness,brown,,,,95%,,10,3,4"));
    Files.write(folder.resolve("items.csv"), items);
    Files.write(folder.resolve("sales.csv"), Chain.HISTORY);
    List<String> job = new ArrayList<>(List.of("--jars", pluginJar().toString(), JOB.toString()));
    job.addAll(List.of("plan --history sales.csv --items items.csv --out plan".split(" ")));
    Chain.TERMS.forEach((name, value) -> job.addAll(List.of(Origin.FLAGS.cell(name), value)));

    Process driver = submit(job);

    String log = Files.readString(folder.resolve("log"));
    assertThat(log).contains("Items failed: 4", "Only in the history: 1");
    assertThat(driver.exitValue()).as(log).isEqualTo(1);
    List<Map<String, Object>> rows = readPlan();
    List<Map<String, Object>> witnessed =
        rows.stream().filter(row -> "witness".equals(row.get("model"))).toList();
    // Four days of demand: a mean of 40 and an sd of 6; the normal law's 95% point is 1.644854.
    assertThat(witnessed)
        .hasSize(ITEMS)
        .allSatisfy(
            row -> assertThat((Double) row.get("order_up_to")).isCloseTo(49.86912, within(1e-4)));
    assertThat(distinct(witnessed, "process")).hasSize(2).doesNotContain((double) driver.pid());
    // Each injector makes its own instance of a model.
    assertThat(distinct(witnessed, "instance")).containsExactly(1.0);
    assertThat(distinct(witnessed, "loader").size()).isLessThanOrEqualTo(2);
    rows.removeAll(witnessed);
    assertThat(rows)
        .containsExactlyInAnyOrderElementsOf(
            new OneMachine(Chain.HISTORY, Chain.ITEMS, Chain.TERMS).plan());
  }

  @Test
  void runsTheWholeJobOnRealExecutorsAsOneMachineDoes() throws Exception {
    Wholesaler data = new Wholesaler(120);
    Files.write(folder.resolve("items.csv"), data.items);
    Files.write(folder.resolve("sales.csv"), data.history);
    List<String> job = new ArrayList<>(List.of(JOB.toString(), "plan", "--spend-limit", "9000"));
    job.addAll(List.of("--history sales.csv --items items.csv --out plan".split(" ")));
    Wholesaler.TERMS.forEach((name, value) -> job.addAll(List.of(Origin.FLAGS.cell(name), value)));
    for (SideFile kind : SideFile.values()) {
      Files.write(folder.resolve(kind + ".csv"), data.sides.get(kind));
      job.addAll(List.of(Origin.FLAGS.cell(kind.name().toLowerCase(Locale.ROOT)), kind + ".csv"));
    }

    submit(job);

    assertThat(folder.resolve("log")).content().contains("Items failed: 2", "\"nothing at North\"");
    List<Map<String, Object>> expected =
        new OneMachine(data.history, data.items, Wholesaler.TERMS, data.sides, false)
            .plan(CataloguePlanner.of(OneMachine.PLANNER).withSpendLimit(9000));
    OneMachine.assertSameRows(readPlan(), expected);
    assertThat(expected.toString()).contains("method=pooled", "the spend limit");
  }

  /** YARN's cluster mode sets the property and calls {@code main}, as this does. */
  @Test
  void aDriverOnTheClusterEndsWellThoughItemsFailed() throws Exception {
    Files.writeString(folder.resolve("items.csv"), "sku,mean,sd\nA,20000000,1\nB,many,1\n");
    String call =
        "-Dspark.submit.deployMode=cluster -Dspark.master=local -Dspark.app.name=test"
            + " -Dspark.ui.enabled=false org.safetystock.spark.ClusterJob"
            + " plan --items items.csv --lead-time 1 --service-level 90% --out plan.csv";

    Process driver = java(sparkHome(), File.pathSeparator + JOB, List.of(call.split(" ")));

    assertThat(folder.resolve("log")).content().contains("Rows: 2 in", "Items failed: 1");
    assertThat(driver.exitValue()).isZero();
  }

  private static Set<Object> distinct(List<Map<String, Object>> rows, String column) {
    return rows.stream().map(row -> row.get(column)).collect(Collectors.toSet());
  }

  private List<Map<String, Object>> readPlan() {
    return OneMachine.comparable(LocalSpark.SESSION.read().parquet(folder + "/plan"));
  }

  private Path pluginJar() throws IOException {
    Path classes = folder.resolve("plugin");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(InventoryModel.class.getName()), "plugin.WitnessModel");
    Path jar = folder.resolve("witness.jar");
    tool(
        "javac",
        "-cp",
        "" + JOB,
        "-d",
        "" + classes,
        "src/test/resources/plugin/WitnessModel.java");
    tool("jar", "cf", "" + jar, "-C", "" + classes, ".");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  /** Lays out Maven's jars as a distribution of Spark has them. */
  private Path sparkHome() throws IOException {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    Files.createFile(jars.resolveSibling("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      String name = Path.of(entry).getFileName().toString();
      if (name.endsWith(".jar") && !name.matches(NOT_SPARKS)) {
        Files.copy(Path.of(entry), jars.resolve(name));
      }
    }
    return jars.getParent();
  }

  private Process submit(List<String> job) throws IOException, InterruptedException {
    Path home = sparkHome();
    String jars = home.resolve("jars") + File.separator + "*";
    List<String> command =
        new ArrayList<>(
            List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.driver.bindAddress=127.0.0.1",
            "spark.executor.extraClassPath=" + jars,
            "spark.executor.extraJavaOptions=" + QUICK_START,
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.cores.max=2",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=5min",
            "spark.sql.shuffle.partitions=6",
            "spark.sql.adaptive.coalescePartitions.enabled=false")) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(job);
    return java(home, "", command);
  }

  private Process java(Path home, String moreJars, List<String> arguments)
      throws IOException, InterruptedException {
    String javaHome = System.getProperty("java.home");
    String jars = home.resolve("jars") + File.separator + "*" + moreJars;
    List<String> command =
        new ArrayList<>(List.of(javaHome + "/bin/java", QUICK_START, "-cp", jars));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                javaHome,
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1"));
    Process driver =
        builder.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
    if (!driver.waitFor(15, TimeUnit.MINUTES)) {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly().waitFor();
    }
    return driver;
  }
}
