package org.safetystock.spark;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.assemble.TimeFrame;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.run.CatalogueSteps;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job's arguments. They are named as on the command line of one machine. */
@Command(
    name = "spark-submit inventory-spark-job.jar",
    sortOptions = false,
    description =
        "Plan or backtest a catalogue on Spark. Each term is also a flag: --lead-time 2w.")
final class JobOptions {
  /** What the job does. */
  enum Task {
    PLAN,
    BACKTEST
  }

  @Parameters(paramLabel = "plan|backtest", description = "What to do.")
  Task task = Task.PLAN;

  @Option(names = "--history", paramLabel = "PATH", description = "Sales: sku, date, quantity.")
  @Nullable String history;

  @Option(names = "--items", paramLabel = "PATH", description = "Item list: sku and terms.")
  @Nullable String items;

  @Option(names = "--as-of", paramLabel = "DATE", description = "Day of the plan, or today.")
  @Nullable String asOf;

  @Option(names = "--time-zone", paramLabel = "ZONE", description = "Where stamps fall on a day.")
  @Nullable ZoneId timeZone;

  @Option(names = "--out", paramLabel = "PATH", required = true, description = "A new folder.")
  String out = "";

  @Option(
      names = "--lines",
      paramLabel = "PATH",
      description = "plan: a new folder for today's order lines.")
  @Nullable String lines;

  @Option(
      names = "--in-format",
      paramLabel = "csv|parquet",
      description = "Default: CSV for a path that ends in .csv, else Parquet.")
  TableFiles.@Nullable Format inFormat;

  @Option(names = "--out-format", paramLabel = "csv|parquet", description = "Likewise for --out.")
  TableFiles.@Nullable Format outFormat;

  @Option(names = "--pool-locations", description = "Plan each sku once, on all its locations.")
  boolean poolLocations;

  @Option(names = "--multi-line", description = "Quoted CSV cells may span lines.")
  boolean multiLine;

  @Option(names = "--decimal", paramLabel = ".", description = "1.234 is about one in any CSV.")
  @Nullable String decimal;

  @Option(names = "--budget", paramLabel = "AMOUNT", description = "plan: the most stock value.")
  @Nullable Double budget;

  @Option(
      names = "--spend-limit",
      paramLabel = "AMOUNT",
      description = "plan: the most to order today.")
  @Nullable Double spendLimit;

  @Option(names = "--warm-up", paramLabel = "TIME", description = "backtest: time only to learn.")
  String warmUp = "";

  @Option(names = "--replan-every", paramLabel = "TIME", description = "backtest: between plans.")
  String replanEvery = "";

  @Option(names = "--lost-sales", description = "Unmet demand is lost.")
  boolean lostSales;

  @Option(names = "--seed", paramLabel = "N", description = "backtest: seed of the lead times.")
  long seed;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A term or model parameter.")
  List<String> terms = new ArrayList<>();

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final Map<String, OptionSpec> termFlags = new TreeMap<>();
  private final Map<String, OptionSpec> columnFlags = new TreeMap<>();
  private final Map<SideFile, OptionSpec> sideFlags = new EnumMap<>(SideFile.class);

  /** Returns the parser that fills these options, with a flag for each of {@code termNames}. */
  CommandLine parser(List<String> termNames) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(this);
    for (String column : List.of("sku", "location", "date", "quantity")) {
      OptionSpec flag =
          flag(column + "_column").description("The column to take for " + column + ".").build();
      spec.addOption(flag);
      columnFlags.put(column, flag);
    }
    for (SideFile kind : SideFile.values()) {
      // A plugin's parameter keeps its flag, as on one machine.
      String name = kind.format().name().replace('-', '_');
      OptionSpec flag =
          flag(termNames.contains(name) ? "inventory_" + name : name)
              .paramLabel("PATH")
              .description("Columns: " + String.join(", ", kind.columns()) + ".")
              .build();
      spec.addOption(flag);
      sideFlags.put(kind, flag);
    }
    for (String name : termNames) {
      OptionSpec.Builder builder = flag(name).hidden(true);
      if (Term.named(name).filter(Term::isYesOrNo).isPresent()) {
        builder.arity("0..1").fallbackValue("yes");
      }
      OptionSpec flag = builder.build();
      if (spec.findOption(flag.longestName()) == null) {
        spec.addOption(flag);
        termFlags.put(name, flag);
      }
    }
    return new CommandLine(spec).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static OptionSpec.Builder flag(String name) {
    return OptionSpec.builder(Origin.FLAGS.cell(name)).type(String.class).paramLabel("NAME");
  }

  private static <K> Map<K, String> given(Map<K, OptionSpec> flags) {
    Map<K, String> values = new TreeMap<>();
    flags.forEach((name, flag) -> values.compute(name, (same, none) -> flag.getValue()));
    return values;
  }

  /** Returns the user's name for each of our columns that has one. */
  Map<String, String> columnNames() {
    return given(columnFlags);
  }

  /** Returns the path of each side table that is given. */
  Map<SideFile, String> sideTables() {
    return given(sideFlags);
  }

  CsvFiles csv() {
    if (decimal != null && !decimal.equals(".")) {
      throw new InputException(
          "--decimal: the job reads only a decimal dot; write numbers like 1234.5, or use Parquet");
    }
    return new CsvFiles(multiLine, /* decimalDot= */ decimal != null);
  }

  /** Returns the planner that the flags describe, after refusing those of the other task. */
  ClusterPlanner planner(LocalDate today) {
    if (task == Task.PLAN && (!(warmUp + replanEvery).isEmpty() || seed != 0)) {
      throw new InputException(
          "--warm-up, --replan-every and --seed are for backtest: leave them out");
    }
    if (task == Task.BACKTEST && (budget != null || spendLimit != null || lines != null)) {
      throw new InputException(
          (budget != null ? "--budget" : lines != null ? "--lines" : "--spend-limit")
              + " is for plan: leave it out");
    }
    Map<String, String> all = given(termFlags);
    terms.forEach(pair -> addOnce(all, pair));
    if (task == Task.PLAN && lostSales) {
      all.putIfAbsent(Term.LOST_SALES.toString(), "yes");
    }
    Defaults defaults =
        new Defaults(
            all,
            /* flags= */ true,
            asOf == null ? null : TimeFrame.dayOfPlan(asOf, today),
            task == Task.PLAN ? today : null);
    ClusterPlanner planner =
        new ClusterPlanner(
            defaults, CatalogueSteps.standard(), new Extras(Map.of(), poolLocations));
    planner = spendLimit == null ? planner : planner.withSpendLimit(spendLimit);
    return budget == null ? planner : planner.withBudget(budget);
  }

  private static void addOnce(Map<String, String> all, String pair) {
    String[] parts = pair.split("=", 2);
    if (parts.length < 2) {
      throw new InputException("--set " + pair + ": write NAME=VALUE");
    }
    if (all.put(parts[0].strip().replace('-', '_'), parts[1]) != null) {
      throw new InputException("--set " + pair + ": this term is given twice; keep one of the two");
    }
  }

  ClusterPlanner.BacktestSetup backtestSetup() {
    return backtestSetup(warmUp, replanEvery, lostSales, seed);
  }

  /** Static, so that the setup travels to the executors without these options. */
  private static ClusterPlanner.BacktestSetup backtestSetup(
      String warmUp, String replanEvery, boolean lostSales, long seed) {
    return plain ->
        plain
            .withWarmUp(warmUp)
            .withReplanEvery(replanEvery)
            .withLostSales(lostSales)
            .withSeed(seed);
  }
}
