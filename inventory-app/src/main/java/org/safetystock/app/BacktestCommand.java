package org.safetystock.app;

import static org.safetystock.optimizer.simulation.BacktestRow.column;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.io.write.TableWriter;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.RuleComparison;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.service.Backtesting;
import org.safetystock.service.PlanRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Replay a sales history, following each plan, and compare the result with simple rules.",
    footer = {
      "%nExample:",
      "  inventory backtest --history sales.csv --lead-time 14 --service-level 95%%"
    })
final class BacktestCommand implements Callable<Integer> {
  private static final List<Column<BacktestRow>> FOR_PEOPLE =
      List.of(
          Column.ofText("method", BacktestRow::method),
          column("items", Score.ITEMS),
          column("annual cost", Score.ANNUAL_COST),
          column("vs textbook", Score.COST_VS_TEXTBOOK),
          column("promised", Score.PROMISED_SERVICE_LEVEL),
          column("delivered", Score.DELIVERED_SERVICE_LEVEL),
          column("fill rate", Score.DELIVERED_FILL_RATE),
          column("average stock", Score.AVERAGE_STOCK),
          column("cycles", Score.CYCLES));

  private final Context context;
  @Mixin private final FileOptions files = new FileOptions();
  @Mixin private final OutputOptions output = new OutputOptions.WithPage();

  @Option(
      names = "--warm-up",
      paramLabel = "DURATION",
      description = "History that is only learned from: days, or 26w, 6m. Default: half of it.")
  private String warmUp = "";

  @Option(
      names = "--replan-every",
      paramLabel = "DURATION",
      description =
          "Time between plans. Default: each review, and weekly for daily demand, else each period.")
  private String replanEvery = "";

  @Mixin private final ReplayOptions replay = new ReplayOptions();
  @Mixin private final WorkOptions work = new WorkOptions();
  @Mixin private final TermOptions terms = new TermOptions();

  BacktestCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    Console console = context.console();
    PlanRequest request =
        files.request(terms.defaults(context.planner()), console).threads(work.threads());
    try (OutputFiles targets = output.open(request.inputs())) {
      Backtesting backtesting =
          Backtesting.of(
              request,
              context.planner(),
              plain ->
                  plain
                      .withWarmUp(warmUp)
                      .withReplanEvery(replanEvery)
                      .withLostSales(replay.lostSales)
                      .withSeed(replay.seed));
      ItemFiles read = console.told(backtesting.catalogue()).files();
      Failures failures = new Failures();
      RowSink<BacktestRow> rows =
          RowSink.of(
              row ->
                  row.failure()
                      .ifPresent(failure -> failures.add(row.item().orElseThrow(), failure)));
      TableWriter<BacktestRow> printed =
          output.printed() == Format.TEXT
              ? null
              : output.printed().table(console.out(), BacktestRow.columns());
      BacktestTotals totals;
      try (Progress progress = new Progress(console, read.size())) {
        totals =
            backtesting.run(
                targets, output.files(), printed == null ? rows : rows.and(printed), progress);
      }
      Optional.ofNullable(printed).ifPresent(TableWriter::finish);
      failures.tell(console);
      print(totals, read.onlyInHistory(), console);
      return totals.failed() == 0 ? ExitCodes.DONE : ExitCodes.ITEMS_FAILED;
    }
  }

  private void print(BacktestTotals totals, long unlisted, Console console) {
    totals.assumptions().forEach(console::note);
    String summary =
        Console.counted(totals.tested())
            + " tested, "
            + Rounded.units((double) totals.failed())
            + " failed"
            + (unlisted > 0
                ? ", " + Console.counted(unlisted) + " only in the history (not tested)."
                : ".");
    if (output.printed() != Format.TEXT) {
      console.tell(summary);
      return;
    }
    if (totals.tested() > 0) {
      Format.TEXT.write(console.out(), FOR_PEOPLE, totals.rows());
      console.say("\nPromised and delivered are shares of order cycles without a shortage.\n");
      Format.TEXT.write(console.out(), RuleComparison.columns(), totals.comparisons());
      console.sayWrapped("\n" + RuleComparison.LEGEND + "\n");
    }
    console.say(summary + (output.files().isEmpty() ? " --out backtest.xlsx shows each." : ""));
    output.files().forEach(file -> console.say("Written: " + file));
  }
}
